// The members that an entry shows without a heading: as rows of a list or a table, or as links.
import {
  asSeenFrom,
  fieldChoicesOf,
  isValue,
  membersOfValue,
  originOf,
  ownPageOf,
  proseOwnerOf,
  titleOfItem,
  typesOf,
} from "@podstage/catalog";
import { type Item, remember } from "@podstage/model";
import { isVueComponent, propMembers } from "../publication/components.ts";
import type { Publication } from "../publication/publication.ts";
import { membersBag } from "./bag-view.ts";
import { bagView } from "./field-lists.ts";
import type { BagView, DocView, EntryView, Reference } from "./types.ts";

type Lists = Pick<EntryView, "listed" | "inherited" | "calledAs" | "keys" | "events" | "rowAnchors"> &
  Pick<DocView, "props">;

export function memberLists(publication: Publication, item: Item): Lists {
  const { layout, arrangement, forwarding } = publication;
  const { kind } = item.entry;
  if (item.members.length === 0) {
    const inherited = membersOfTypes(publication, item);
    return { listed: null, inherited, calledAs: [], keys: null, props: null, events: null, rowAnchors: [] };
  }
  const listOf = (members: readonly Item[], title: string): BagView | null =>
    members.length > 0
      ? (bagView({ ...membersBag(publication, item, members), title }, fieldChoicesOf(item.entry)) ?? null)
      : null;
  const elsewhere = [...arrangement.members.elsewhere(item)].filter(([, place]) => place.owner !== item);
  const props = new Set(propMembers(item));
  const rowKinds = kind === "type" ? ["property", "method"] : kind === "const" ? ["property"] : [];
  const [called, rows, linked]: [Reference[], Item[], [Item, Item][]] = [[], [], []];
  for (const [member, place] of elsewhere) {
    if (place === proseOwnerOf(member).calledAs)
      called.push({ name: titleOfItem(place), link: layout.linkTo(place) });
    else if (props.has(member)) continue;
    else if (rowKinds.includes(member.entry.kind)) rows.push(member);
    else linked.push([member, place]);
  }
  // Vue makes a prop of each event that a component emits.
  const isEvent = ({ name }: Item): boolean => isVueComponent(item) && /^"?on\p{Lu}/u.test(name);
  const withoutHeadings = arrangement.members.withoutHeadings(item);
  const keys =
    props.size === 0 && withoutHeadings.length > 0
      ? membersBag(publication, item, withoutHeadings)
      : undefined;
  const keyList =
    keys &&
    bagView(
      { ...keys, fields: keys.fields.map((field) => ({ ...field, isInline: true })), title: "Keys" },
      { hidden: [], order: [] },
    );
  const events = listOf([...props].filter(isEvent), "Events");
  const named =
    events?.fields.map((field) => ({ ...field, name: eventName(field.name), optional: false })) ?? [];
  return {
    listed: listOf(rows, item.members.length > elsewhere.length ? "Other members" : "Members"),
    inherited: [...inheritedGroups(publication, linked), ...membersOfTypes(publication, item)],
    calledAs: called,
    keys: keyList ? { ...keyList, isMap: true } : null,
    props: listOf(
      [...props].filter((member) => !isEvent(member)),
      "Props",
    ),
    events: events && { ...events, types: [], fields: named, shown: named, folded: [] },
    rowAnchors: withoutHeadings.flatMap((member) => [member.anchor, ...forwarding.anchorsOf(member)]),
  };
}

function eventName(prop: string): string {
  return prop.replace(/^"?on(.)(.*?)"?$/s, (_, first: string, rest: string) => first.toLowerCase() + rest);
}

/** The type that an inherited member is declared in. */
export function baseOf({ layout }: Publication, member: Item): Reference {
  const { from = "", see } = member.entry.inherited ?? {};
  const origin = see === undefined ? originOf(member) : undefined;
  const base = origin && asSeenFrom(ownPageOf(member), origin.owner ?? origin);
  return { name: from, link: base?.published ? layout.linkTo(base) : null };
}

function inheritedGroups(publication: Publication, origins: readonly [Item, Item][]): EntryView["inherited"] {
  const groups = new Map<string, EntryView["inherited"][number]>();
  for (const [member, origin] of origins) {
    const base = member.entry.inherited?.from ?? "";
    const group = remember(groups, base, () => ({
      from: baseOf(publication, member),
      members: [],
      isType: isValue((member.owner ?? member).entry),
    }));
    group.members.push({ name: member.name || member.entry.kind, link: publication.layout.linkTo(origin) });
  }
  return [...groups.values()];
}

/** Links to the members of a value's type, where the value does not show them. */
function membersOfTypes({ layout }: Publication, holder: Item): EntryView["inherited"] {
  const value = holder.owner ?? holder;
  const isUnfolded = (): boolean =>
    value.members.some(({ name }) => holder === value || name.startsWith(`${holder.name}.`));
  const types = isValue(value.entry) && value.exports.length > 0 ? typesOf(holder) : [];
  return (types.length === 0 || isUnfolded() ? [] : types).flatMap(({ type }) => {
    const members = membersOfValue(type).filter((member) => member.published || proseOwnerOf(member).shownAt);
    if (members.length === 0) return [];
    const from = { name: type.name, link: type.published ? layout.linkTo(type) : null };
    return {
      from,
      members: members.map((member) => ({ name: member.name, link: layout.linkTo(member) })),
      isType: true,
    };
  });
}
