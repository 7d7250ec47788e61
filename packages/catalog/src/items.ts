import { type Entry, type Item, isHidden, type Page, type PublicModule, remember } from "@podstage/model";
import { type Anchors, entryAnchors, memberAnchors } from "./anchors.ts";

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
  return {
    is: "item",
    entry,
    name,
    exports: [],
    anchor: "",
    hashedAnchor: "",
    page,
    module,
    members: [],
    published: false,
  };
}

/** Gives the function that puts an item on a module's page, once it has all its members. */
export function publisher(): (item: Item, module: PublicModule) => void {
  const takenIn = new Map<PublicModule, Taken>();
  return (item, module) => {
    const taken = remember(takenIn, module, (): Taken => new Map());
    for (const each of [item, ...item.members]) Object.assign(each, { module, published: true });
    const rival = claim(item, entryAnchors(item.entry.kind, item.name), taken);
    for (const owner of rival ? [rival, item] : [item]) {
      // A member's anchor starts with its owner's, so only its siblings can want the same.
      const [siblings, anchors]: [Taken, Anchors] = [
        new Map(),
        { anchor: owner.anchor, hashed: owner.hashedAnchor },
      ];
      for (const member of owner.members) claim(member, memberAnchors(anchors, member.entry), siblings);
    }
    module.items.push(item);
  };
}

/** The item that first wanted each anchor. GitHub ignores an anchor's case, so they are in lower case. */
type Taken = Map<string, Item>;

/**
 * Gives an item an anchor that is not taken. Two names that want the same both get their hashed ones, so that their order does
 * not matter. A number is needed only where two entries have one kind and one name.
 * @returns The other item, if its anchor has changed for this one.
 */
function claim(item: Item, { anchor, hashed }: Anchors, taken: Taken): Item | undefined {
  const first = remember(taken, anchor.toLowerCase(), () => item);
  item.anchor = anchor;
  item.hashedAnchor = hashed;
  if (first === item) return undefined;
  if (first.name !== item.name) {
    item.anchor = hashed;
    first.anchor = first.hashedAnchor;
    return first;
  }
  let count = 2;
  while (remember(taken, `${anchor}--${count}`.toLowerCase(), () => item) !== item) count++;
  item.anchor += `--${count}`;
  item.hashedAnchor += `--${count}`;
  return undefined;
}
