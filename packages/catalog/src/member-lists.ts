// Reads a member list, such as `Omit<Base<T>, "id"> & Extra`. The extractor writes one only where it gives the members
// that the compiler gives, so there is no guessing here.

import type { Catalog, Code, Entry, Field, Item, ListedMember, NameLookup } from "@podstage/model";
import { LIST_WORDS, listKey, overrideKey, remember } from "@podstage/model";
import { outerTokens, readReference, splitType } from "@podstage/tokenizer";
import { asSeenFrom, isInSamePackage, ownPageOf } from "./homes.ts";
import { namesAt } from "./references.ts";
import { originOf } from "./resolved-members.ts";
import { withTypeArguments } from "./type-arguments.ts";
import { callOfAlias, fieldOfLiteral, writtenCall } from "./written-members.ts";

export interface ListedMembers {
  members: ListedMember[];
  /** The dependencies' types that have more. */
  unlisted: Code[];
  /** The variants of a union that have no members to list, such as `string`. */
  alternatives: Code[];
}

/** Where a list stands. */
export interface ListPlace {
  named: Catalog["named"];
  /** The entry or the member that has it. */
  item: Item;
  /** What the names in its type arguments mean. By default, what they do in the item's own signatures. */
  names?: NameLookup;
  /** Gives all of an entry's members, if that has yet to be worked out. */
  membersOf?: (entry: Item) => readonly Item[];
}

/** The types that a list names and has no members from, by their text. */
type Others = Record<"unlisted" | "alternatives", Map<string, Code>>;

/** `typeof "src/a.ts".Name<T>`, of which only the name must be there. */
const REFERENCE = /^(?<isValue>typeof )?(?:(?<file>"(?:[^"\\]|\\.)*")\.)?(?<rest>.*)$/s;
const CONSTRAINT = "extends ";
const TYPE_KINDS: readonly string[] = ["class", "interface", "type"];
const NO_ARGUMENTS: ReadonlyMap<string, Code> = new Map();

export function readMemberList(list: string, place: ListPlace): ListedMembers {
  const { names = namesAt(place.item) } = place;
  const others: Others = { unlisted: new Map(), alternatives: new Map() };
  const read = (text: string, isVariant = false): ListedMember[] => {
    const variants = splitType(text, "|");
    if (variants.length > 1) return unionOf(variants.map((each) => [labelOf(each), read(each, true)]));
    const parts = splitType(text, "&");
    if (parts.length > 1)
      return combine(
        withoutRepeats(
          parts.flatMap((part) => read(part)),
          place.item,
        ),
        "&",
      );
    if (text.startsWith(CONSTRAINT))
      return read(text.slice(CONSTRAINT.length)).map((each) => ({ ...each, isConstraint: true }));
    if (text.startsWith("(")) return read(text.slice(1, -1));
    if (text.startsWith("{")) return literalMembers(text, place);
    const { name = "", args: [inner = "", keys = ""] = [] } = readReference(text) ?? {};
    if (name === "Unlisted")
      return others[isVariant ? "alternatives" : "unlisted"].set(inner, { text: inner, names }) && [];
    const change = OPERATORS.get(name);
    if (change && name === "Pick") return change(readMemberList(inner, place).members, splitType(keys, "|"));
    return change ? change(read(inner), splitType(keys, "|")) : referredMembers(text, place, others);
  };
  const members = read(list);
  return {
    members,
    unlisted: [...others.unlisted.values()],
    alternatives: [...others.alternatives.values()],
  };
}

const OPERATORS = new Map<string, (members: ListedMember[], keys: string[]) => ListedMember[]>([
  ["Pick", (members, keys) => members.filter(isAmong(keys, true)).map(inOneVariant)],
  ["Omit", (members, keys) => members.filter(isAmong(keys, false))],
  ["Partial", (members) => changed(members, { optional: true })],
  ["Required", (members) => changed(members, { optional: false })],
  ["Readonly", (members) => changed(members, { readonly: true })],
  ["Writable", (members) => changed(members, { readonly: false })],
]);

/** What is picked from a union makes one variant, which has it for certain. */
function inOneVariant(listed: ListedMember): ListedMember {
  return listed.variants ? { ...listed, variants: undefined, pickedFrom: listed.variants } : listed;
}

function isAmong(keys: readonly string[], wanted: boolean): (listed: ListedMember) => boolean {
  const known = new Set(keys);
  return ({ member }) => known.has(listKey(member.entry)) === wanted;
}

function changed(members: readonly ListedMember[], change: Partial<ListedMember>): ListedMember[] {
  return members.filter(({ member }) => member.name !== "").map((each) => ({ ...each, ...change }));
}

function referredMembers(text: string, place: ListPlace, others: Others): ListedMember[] {
  const { isValue, file, rest = "" } = REFERENCE.exec(text)?.groups ?? {};
  const { name = "", args = [] } = readReference(rest) ?? {};
  const found = findEntry(
    place.named.get(name) ?? [],
    file,
    isValue !== undefined,
    place.item.owner ?? place.item,
  );
  if (!found) return [];
  const source = asSeenFrom(ownPageOf(place.item), found);
  const members = place.membersOf?.(source) ?? source.members;
  const given = argumentsFor(source, args, place.names ?? namesAt(place.item));
  for (const kind of ["unlisted", "alternatives"] as const)
    for (const code of source[kind]?.map((each) => withTypeArguments(each, given)) ?? [])
      others[kind].set(code.text, code);
  const heir = place.item.entry.kind;
  const hasStatics = isValue !== undefined || (heir === "class" && source.entry.kind === "class");
  const isPassedOn = ({ entry }: Item): boolean =>
    entry.kind !== "member" && (hasStatics || !(entry.static || entry.kind === "constructor"));
  return [...callOfAlias(source), ...members.filter(isPassedOn)].map((member) => ({
    member,
    args: given,
    ...(member.variants && { variants: member.variants }),
    ...(member.isConstraint && { isConstraint: true }),
  }));
}

/** A name without a file is that of an entry on the same page, or else of the one such export. */
function findEntry(
  items: readonly Item[],
  file: string | undefined,
  isValue: boolean,
  { page, module }: Item,
): Item | undefined {
  const fitting = items
    .filter((item) => isInSamePackage(ownPageOf(item), page))
    .filter(
      ({ entry }) =>
        (entry.addsTo ?? "global") === "global" &&
        (entry.kind === "class" || TYPE_KINDS.includes(entry.kind) !== isValue) &&
        entry.kind !== "namespace",
    );
  const onPage = fitting.filter((item) =>
    file === undefined ? ownPageOf(item) === page : JSON.stringify(ownPageOf(item).source) === file,
  );
  // A file of several `declare module` blocks may have one name in each.
  const found = onPage.find((item) => item.module === module && !item.entry.addsTo) ?? onPage[0];
  return (
    found ??
    (file === undefined ? fitting.find(({ entry }) => !entry.notExported && !entry.addsTo) : undefined)
  );
}

/** What some type arguments put in for an entry's type parameters. */
export function argumentsFor(
  source: Item,
  args: readonly string[],
  names: NameLookup,
): ReadonlyMap<string, Code> {
  const given = new Map<string, Code>();
  for (const [index, { name = "", default: fallback = "any" }] of typeParametersOf(source.entry).entries()) {
    const text = args[index];
    const argument =
      text === undefined
        ? withTypeArguments({ text: fallback, names: namesAt(source) }, given)
        : { text, names };
    if (argument.text !== name || argument.names(name, "type")?.kind !== "typeParameter")
      given.set(name, argument);
  }
  return given;
}

const knownTypeParameters = new WeakMap<Entry, Field[]>();

function typeParametersOf(entry: Entry): Field[] {
  return remember(knownTypeParameters, entry, () => {
    const [signature] = TYPE_KINDS.includes(entry.kind) ? entry.signatures : [];
    const listed = signature?.doc.fields.filter(({ tag }) => tag === "typeParam") ?? [];
    return listed.length > 0 && entry.kind === "type"
      ? listed.slice(0, countOfTypeParameters(signature?.text))
      : listed;
  });
}

/** An alias of a generic function type also lists the function's type parameters, after its own. */
function countOfTypeParameters(declaration = ""): number {
  const tokens = outerTokens(declaration);
  const open = tokens.findIndex(({ text }) => ["<", "=", "extends", "implements"].includes(text));
  if (tokens[open]?.text !== "<") return 0;
  return splitType(declaration.slice((tokens[open]?.start ?? 0) + 1, tokens[open + 1]?.start), ",").length;
}

function literalMembers(literal: string, { item, names = namesAt(item) }: ListPlace): ListedMember[] {
  const written = splitType(literal.slice(1, -1), ";");
  return written.flatMap((each) => {
    const member = /^[(<]/.test(each)
      ? writtenCall(item, { text: each, names })
      : fieldOfLiteral(item, each, written);
    return member ? [{ member, args: NO_ARGUMENTS }] : [];
  });
}

/** Each member of any variant, once. */
function unionOf(variants: readonly [label: string, members: ListedMember[]][]): ListedMember[] {
  const holders = new Map<string, { labels: string[]; wholeVariants: number }>();
  for (const [label, members] of variants) {
    for (const { member, variants: inner, pickedFrom } of members) {
      const found = remember(holders, overrideKey(member.entry), () => ({ labels: [], wholeVariants: 0 }));
      found.labels.push(...(inner ?? pickedFrom ?? [label]));
      if (!inner) found.wholeVariants++;
    }
  }
  return combine(
    variants.flatMap(([, members]) => members),
    "|",
  ).map((merged) => {
    const { labels = [], wholeVariants } = holders.get(overrideKey(merged.member.entry)) ?? {};
    return { ...merged, variants: wholeVariants === variants.length ? undefined : [...new Set(labels)] };
  });
}

/** Two parts may lead to one member. The bases of a class or an interface have to agree, so there the first counts. */
function withoutRepeats(members: readonly ListedMember[], { entry }: Item): ListedMember[] {
  const seen = new Set<Item | string>();
  const isShape = entry.kind === "class" || entry.kind === "interface";
  return members.filter(({ member, optional }) => {
    const key = isShape && member.name !== "" ? overrideKey(member.entry) : (originOf(member) ?? member);
    return (!seen.has(key) && seen.add(key)) || optional === false;
  });
}

/** The members of one name as one. */
function combine(members: readonly ListedMember[], operator: "|" | "&"): ListedMember[] {
  const byKey = new Map<string, ListedMember[]>();
  for (const each of members) remember(byKey, overrideKey(each.member.entry), () => []).push(each);
  return [...byKey.values()].flatMap((parts) => {
    const [first, second] = parts;
    return first && second
      ? [
          {
            member: first.member,
            args: NO_ARGUMENTS,
            combined: { operator, parts },
            isConstraint: parts.some((part) => part.isConstraint) || undefined,
          },
        ]
      : parts;
  });
}

/** A variant goes by the first name in it, or by its first literal field. */
function labelOf(variant: string): string {
  const [first = ""] = splitType(variant, "&");
  if (first.startsWith(CONSTRAINT)) return labelOf(first.slice(CONSTRAINT.length));
  if (first.startsWith("(")) return splitType(first.slice(1, -1), "|").map(labelOf).join(" | ");
  if (first.startsWith("{")) {
    const keys = splitType(first.slice(1, -1), ";");
    return `{ ${keys.find((key) => splitType(key, ":").length > 1) ?? keys.slice(0, 3).join(", ")} }`;
  }
  const { file, rest = "" } = REFERENCE.exec(first)?.groups ?? {};
  const { name = first, args: [inner = ""] = [] } = readReference(rest) ?? {};
  return file === undefined && LIST_WORDS.includes(name) ? labelOf(inner) : name;
}
