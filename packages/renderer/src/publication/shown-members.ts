// Which of an entry's members have a heading under it, and where the others are.
import { isCallable, proseOwnerOf, resolved, typeOfMember } from "@podstage/catalog";
import { descriptionOf, docsOf, FACT_TAGS, hasOwnProse, type Item, oncePer } from "@podstage/model";
import { isPart, isVueComponent } from "./components.ts";
import { categoriesIn, categoryOf, type Group, memberGroups } from "./groups.ts";
import type { OutlinePlaces } from "./outline-places.ts";

/** Beyond this many, the members from a base that is not exported are listed by name, like those from one that is. */
const MOST_REPEATED_MEMBERS = 12;
/** So many properties of one type, with nothing said of any, are the keys of a map, however it was declared. */
export const FEWEST_KEYS = 12;

const NONE: ReadonlyMap<Item, Item> = new Map();

export class ShownMembers {
  constructor(private readonly outline: OutlinePlaces) {}

  /** The members that have a heading, in their groups. */
  groupsOf(owner: Item): Group<Item>[] {
    return owner.members.length === 0 ? [] : this.#groups(owner);
  }

  /** The same as one list. */
  withHeadings(owner: Item): Item[] {
    return this.groupsOf(owner).flatMap(({ rows }) => rows);
  }

  /** The members that an entry only links to, each with the member that is shown in full. */
  elsewhere(owner: Item): ReadonlyMap<Item, Item> {
    return owner.members.length === 0 ? NONE : this.#elsewhere(owner);
  }

  /** The members of which one line says it all: the keys of a map, or the props in a component's table. */
  withoutHeadings(owner: Item): Item[] {
    return owner.members.length === 0 ? [] : this.#withoutHeadings(owner);
  }

  readonly #withoutHeadings = oncePer((owner: Item) =>
    isVueComponent(owner)
      ? owner.members.filter((member) => !member.inheritedFrom && fitsInRow(member))
      : keysOf(owner),
  );

  readonly #groups = oncePer((owner: Item) => {
    const [elsewhere, rows] = [this.elsewhere(owner), new Set(this.withoutHeadings(owner))];
    const shown = owner.members.filter((member) => !elsewhere.has(member) && !rows.has(member));
    return memberGroups(owner, shown, this.outline, (member) => {
      const [category] = categoriesIn(docsOf(member.entry));
      const field = category ?? (member.inheritedFrom && categoriesIn(docsOf(proseOwnerOf(member).entry))[0]);
      if (field && proseOwnerOf(member).owner) return categoryOf(field).title;
      return isPart(member) ? "Parts" : "";
    });
  });

  readonly #elsewhere = oncePer((owner: Item) => {
    const places = new Map<Item, Item>();
    const fromUnexported: Item[] = [];
    for (const member of owner.members) {
      const proseOwner = proseOwnerOf(member);
      const place = placeOf(proseOwner);
      const ancestor = proseOwner.owner ?? proseOwner;
      const isHidden = !proseOwner.published && !ancestor.entry.notExported && ancestor !== owner;
      // A call has no name to be listed by.
      if (
        place === member ||
        member.isCalledHere ||
        member.entry.kind === "call" ||
        !proseOwner.owner ||
        (isHidden && place !== ancestor && place.entry.kind !== "member")
      )
        continue;
      places.set(member, place);
      const isUnexported = ancestor.entry.notExported ? ancestor !== owner : proseOwner.entry.inherited;
      if (isUnexported && !proseOwner.calledAs) fromUnexported.push(member);
    }
    const isType = ["class", "interface", "type"].includes(owner.entry.kind);
    if (isType && fromUnexported.length <= MOST_REPEATED_MEMBERS)
      for (const member of fromUnexported) places.delete(member);
    for (const member of fromUnexported) if (proseOwnerOf(member).shownAt === member) places.delete(member);
    return places;
  });
}

/** Where a member's prose is shown in full. */
export function placeOf(proseOwner: Item): Item {
  const { published, shownAt, calledAs } = proseOwner;
  return calledAs ?? (published || !shownAt ? proseOwner : placeOf(shownAt));
}

function keysOf({ entry, members }: Item): Item[] {
  const isMap =
    entry.kind === "type" &&
    members.length > 1 &&
    /\bRecord<|\[\w+ in /.test(entry.signatures[0]?.text ?? "");
  if (!isMap && (members.length < FEWEST_KEYS || entry.kind === "class")) return [];
  const isKey = (member: Item): boolean =>
    member.entry.kind === "property" &&
    !member.inheritedFrom &&
    !member.variants &&
    !hasOwnProse(member.entry) &&
    !isCallable(member.entry) &&
    member.entry.signatures.every(
      ({ doc, initialValue }) => doc.fields.length === 0 && initialValue === undefined,
    );
  if (!members.every(isKey)) return [];
  return new Set(members.map((member) => JSON.stringify(typeOfMember(member.entry)))).size === 1
    ? members
    : [];
}

function fitsInRow(member: Item): boolean {
  const { entry } = resolved(member);
  const description = descriptionOf(entry);
  const isSaidInRow = ({ tag, text }: { tag: string; text: string }): boolean =>
    tag === "default" ? /^`[^`\n]+`$/.test(text) : FACT_TAGS.includes(tag) && text === "";
  return (
    entry.kind === "property" &&
    entry.usage === undefined &&
    !/\n\n|^[^\p{L}`]/u.test(description) &&
    docsOf(entry).every(({ notes, fields }) => notes === "" && fields.every(isSaidInRow))
  );
}
