import { type Entry, type Item, isHidden, type Page, type PublicModule } from "@podstage/model";
import { entryAnchor, memberAnchor } from "./anchors.ts";

export function isHiddenPage(page: Page): boolean {
  return page.doc.fields.some(({ tag }) => tag === "hidden");
}

/** An entry's item, with the members that stage2 lists under it. It has no anchors until it is published. */
export function itemOf(entry: Entry, name: string, page: Page, module: PublicModule): Item {
  const item = newItem(entry, name, page, module);
  item.members = entry.members.filter((member) => !isHidden(member)).map((member) => memberOf(item, member));
  return item;
}

export function memberOf(owner: Item, entry: Entry): Item {
  const member = newItem(entry, entry.name, owner.page, owner.module);
  member.owner = owner;
  return member;
}

function newItem(entry: Entry, name: string, page: Page, module: PublicModule): Item {
  return { is: "item", entry, name, exports: [], anchor: "", page, module, members: [], published: false };
}

/**
 * Puts an item on a module's page, once it has all its members.
 * @param taken - The anchors of the module's other items.
 */
export function publish(item: Item, module: PublicModule, taken: Set<string>): void {
  Object.assign(item, {
    module,
    published: true,
    anchor: claim(entryAnchor(item.entry.kind, item.name), taken),
  });
  // A member's anchor starts with its owner's, so only its siblings can want the same.
  const siblings = new Set<string>();
  for (const member of item.members) {
    const anchor = claim(memberAnchor(item.anchor, member.entry), siblings);
    Object.assign(member, { module, published: true, anchor });
  }
  module.items.push(item);
}

/** An anchor that is not taken yet. A number is needed only where two entries have one kind and one name. */
function claim(anchor: string, taken: Set<string>): string {
  let free = anchor;
  for (let count = 2; taken.has(free); count++) free = `${anchor}--${count}`;
  taken.add(free);
  return free;
}
