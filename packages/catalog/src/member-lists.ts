// Reads a member list, such as `Omit<Base<T>, "id"> & Extra`. The extractor writes one only where it gives the members
// that the compiler gives, so there is no guessing here.

import type { Catalog, Item, ListedMember, Page } from "@podstage/model";
import { listKey, overrideKey, remember } from "@podstage/model";
import { outerTokens, readReference, splitType, withTypeArguments } from "@podstage/tokenizer";
import { isInSamePackage, ownPageOf, publishedOriginal } from "./homes.ts";
import { originOf } from "./resolved-members.ts";
import { callOfAlias, fieldOfLiteral, writtenCall } from "./written-members.ts";

export interface ListedMembers {
  members: ListedMember[];
  /** The dependencies' types that have more. */
  unlisted: string[];
}

/** Where a list stands. */
export interface ListPlace {
  named: Catalog["named"];
  /** The entry or the member that has it. */
  item: Item;
  /** Gives all of an entry's members, if that has yet to be worked out. */
  membersOf?: (entry: Item) => readonly Item[];
}

/** `typeof "src/a.ts".Name<T>`, of which only the name must be there. */
const REFERENCE = /^(?<isValue>typeof )?(?:(?<file>"(?:[^"\\]|\\.)*")\.)?(?<rest>.*)$/s;
const TYPE_KINDS: readonly string[] = ["class", "interface", "type"];
const NO_ARGUMENTS: ReadonlyMap<string, string> = new Map();

export function readMemberList(list: string, place: ListPlace): ListedMembers {
  const unlisted = new Set<string>();
  const read = (text: string): ListedMember[] => {
    const variants = splitType(text, "|");
    if (variants.length > 1) return unionOf(variants.map((each) => [labelOf(each), read(each)]));
    const parts = splitType(text, "&");
    if (parts.length > 1) return combine(withoutRepeats(parts.flatMap(read), place.item), "&");
    if (text.startsWith("(")) return read(text.slice(1, -1));
    if (text.startsWith("{")) return literalMembers(text, place.item);
    const { name = "", args: [inner = "", keys = ""] = [] } = readReference(text) ?? {};
    if (name === "Unlisted") return unlisted.add(inner) && [];
    const change = OPERATORS.get(name);
    if (change && name === "Pick") return change(readMemberList(inner, place).members, splitType(keys, "|"));
    return change ? change(read(inner), splitType(keys, "|")) : referredMembers(text, place, unlisted);
  };
  return { members: read(list), unlisted: [...unlisted] };
}

const OPERATORS = new Map<string, (members: ListedMember[], keys: string[]) => ListedMember[]>([
  ["Pick", (members, keys) => members.filter(isAmong(keys, true))],
  ["Omit", (members, keys) => members.filter(isAmong(keys, false))],
  ["Partial", (members) => changed(members, { optional: true })],
  ["Required", (members) => changed(members, { optional: false })],
  ["Readonly", (members) => changed(members, { readonly: true })],
  ["Writable", (members) => changed(members, { readonly: false })],
]);

function isAmong(keys: readonly string[], wanted: boolean): (listed: ListedMember) => boolean {
  const known = new Set(keys);
  return ({ member }) => known.has(listKey(member.entry)) === wanted;
}

function changed(members: readonly ListedMember[], change: Partial<ListedMember>): ListedMember[] {
  return members.filter(({ member }) => member.name !== "").map((each) => ({ ...each, ...change }));
}

function referredMembers(text: string, place: ListPlace, unlisted: Set<string>): ListedMember[] {
  const { isValue, file, rest = "" } = REFERENCE.exec(text)?.groups ?? {};
  const { name = "", args = [] } = readReference(rest) ?? {};
  const source = asSeenFrom(
    place.item,
    findEntry(place.named.get(name) ?? [], file, isValue !== undefined, place.item.page),
    place.named,
  );
  if (!source) return [];
  const members = place.membersOf?.(source) ?? source.members;
  for (const each of source.unlisted ?? []) unlisted.add(each);
  const given = argumentsFor(source, args);
  const heir = place.item.entry.kind;
  const hasStatics = isValue !== undefined || (heir === "class" && source.entry.kind === "class");
  const isPassedOn = ({ entry }: Item): boolean =>
    entry.kind !== "member" && (hasStatics || !(entry.static || entry.kind === "constructor"));
  return [...callOfAlias(source), ...members.filter(isPassedOn)].map((member) => ({
    member,
    args: given,
    ...(member.variants && { variants: member.variants }),
  }));
}

/** A re-exported entry's base is the one beside it, if that is re-exported too. Any other is its own package's. */
function asSeenFrom(heir: Item, base: Item | undefined, named: ListPlace["named"]): Item | undefined {
  if (!base) return undefined;
  const here = ownPageOf(heir);
  const copy =
    here === heir.page
      ? undefined
      : named
          .get(base.entry.name)
          ?.find(({ reExport }) => reExport?.original === base && isInSamePackage(reExport.page, here));
  return publishedOriginal(copy ?? base) ?? copy ?? base;
}

/** A name without a file is that of an entry on the same page, or else of the one such export. */
function findEntry(
  items: readonly Item[],
  file: string | undefined,
  isValue: boolean,
  page: Page,
): Item | undefined {
  const fitting = items
    .filter((item) => isInSamePackage(ownPageOf(item), page))
    .filter(
      ({ entry }) =>
        !entry.addsTo &&
        (entry.kind === "class" || TYPE_KINDS.includes(entry.kind) !== isValue) &&
        entry.kind !== "namespace",
    );
  if (file !== undefined) return fitting.find((item) => JSON.stringify(ownPageOf(item).source) === file);
  return fitting.find((item) => ownPageOf(item) === page) ?? fitting.find(({ entry }) => !entry.notExported);
}

function argumentsFor({ entry }: Item, args: readonly string[]): ReadonlyMap<string, string> {
  const [signature] = TYPE_KINDS.includes(entry.kind) ? entry.signatures : [];
  const declared = signature?.doc.fields.filter(({ tag }) => tag === "typeParam") ?? [];
  const given = new Map<string, string>();
  for (const [index, { name = "", default: fallback }] of declared
    .slice(0, countOfTypeParameters(signature?.text))
    .entries()) {
    const argument = args[index] ?? withTypeArguments(fallback ?? "any", given);
    if (argument !== name) given.set(name, argument);
  }
  return given;
}

/** An alias of a generic function type also lists the function's type parameters, after its own. */
function countOfTypeParameters(declaration = ""): number {
  const tokens = outerTokens(declaration);
  const open = tokens.findIndex(({ text }) => ["<", "=", "extends", "implements"].includes(text));
  if (tokens[open]?.text !== "<") return 0;
  return splitType(declaration.slice((tokens[open]?.start ?? 0) + 1, tokens[open + 1]?.start), ",").length;
}

function literalMembers(literal: string, item: Item): ListedMember[] {
  const written = splitType(literal.slice(1, -1), ";");
  return written.flatMap((each) => {
    const member = /^[(<]/.test(each) ? writtenCall(item, each) : fieldOfLiteral(item, each, written);
    return member ? [{ member, args: NO_ARGUMENTS }] : [];
  });
}

/** Each member of any variant, once. */
function unionOf(variants: readonly [label: string, members: ListedMember[]][]): ListedMember[] {
  const holders = new Map<string, { labels: string[]; wholeVariants: number }>();
  for (const [label, members] of variants) {
    for (const { member, variants: inner } of members) {
      const found = remember(holders, overrideKey(member.entry), () => ({ labels: [], wholeVariants: 0 }));
      found.labels.push(...(inner ?? [label]));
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
      ? [{ member: first.member, args: NO_ARGUMENTS, combined: { operator, parts } }]
      : parts;
  });
}

/** A variant goes by the first name in it, or by its first literal field. */
function labelOf(variant: string): string {
  const [first = ""] = splitType(variant, "&");
  if (first.startsWith("(")) return splitType(first.slice(1, -1), "|").map(labelOf).join(" | ");
  if (first.startsWith("{")) {
    const keys = splitType(first.slice(1, -1), ";");
    return `{ ${keys.find((key) => splitType(key, ":").length > 1) ?? keys.slice(0, 3).join(", ")} }`;
  }
  const { name = first, args: [inner = ""] = [] } =
    readReference(REFERENCE.exec(first)?.groups?.rest ?? "") ?? {};
  return OPERATORS.has(name) || name === "Unlisted" ? labelOf(inner) : name;
}
