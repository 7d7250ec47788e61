// Callers look for `ky.get`, whichever type declares `get`. So here an exported value gains the members of its type, and those
// that lie further on, such as `dice.roll.one`.
import { type Entry, fieldOfWhole, type Item, type NameLookup, remember } from "@podstage/model";
import { readMember, readReference, splitType } from "@podstage/tokenizer";
import { asSeenFrom, ownPageOf } from "./homes.ts";
import { inheritedEntry } from "./inheritance.ts";
import { memberOf } from "./items.ts";
import { argumentsFor } from "./member-lists.ts";
import { originOf, proseOwnerOf, resolved } from "./resolved-members.ts";
import { fieldEntries, listedFields } from "./written-members.ts";

/** An entry that a value's type names, with the type arguments. */
export interface ValueType {
  type: Item;
  args: string[];
  names: NameLookup;
}

/** What more values than this share is shown once, and they link to it. */
const MOST_SHARING = 2;
/** The most steps that a name has after the value's own. */
const DEEPEST = 4;
/** How a type opens if it may name an entry. Most are function types, literals or keywords. */
const NAMED = /^(?:typeof |[\p{Lu}$_]|[\w$]+\.|\{.*\} & )/su;

const knownTypes = new WeakMap<Item, ValueType[]>();

export function addCalledNames(exported: readonly Item[]): void {
  // Most are plain functions, which lead nowhere.
  const values = exported.filter(
    ({ entry, members }) => isValue(entry) && (entry.kind !== "function" || members.length > 0),
  );
  // A package that re-exports a value is no further user of its type.
  const countAt = ({ reExport }: Item): number => Number(!reExport?.original?.exports.length);
  const users = new Map<Item, number>();
  const count = (holder: Item, weight: number, trail: readonly Item[]): void => {
    for (const { type } of trail.length < DEEPEST ? typesToUnfold(holder, trail) : []) {
      const total = (users.get(type) ?? 0) + weight;
      users.set(type, total);
      if (total <= MOST_SHARING)
        for (const member of membersOfValue(type)) count(member, weight, [...trail, type]);
    }
  };
  for (const value of values.filter(countAt)) for (const holder of holdersIn(value)) count(holder, 1, []);
  const isFew = ({ type }: ValueType): boolean => (users.get(type) ?? 0) <= MOST_SHARING;
  for (const value of values)
    value.members = holdersIn(value).flatMap((holder) => [
      ...(holder === value ? [] : [holder]),
      ...reachedThrough(value, holder, isFew, []),
    ]);
  chooseWhereShown(values, countAt);
  for (const { members } of exported.filter(({ entry }) => entry.instance))
    for (const member of members)
      if (member.inheritedFrom && !member.entry.static) member.isCalledHere = true;
}

export function isValue({ kind, typeOnly }: Entry): boolean {
  return (kind === "function" || kind === "const" || kind === "variable") && !typeOnly;
}

/** Whether a member is a method, or a property whose type is a function's. */
export function isCallable({ kind, signatures: [first] }: Entry): boolean {
  if (kind !== "property") return kind === "method" || kind === "function";
  const isCalled = first?.callsFrom !== undefined || first?.doc.fields.some(({ tag }) => tag === "return");
  return isCalled || /^[^:(]*: [(<].*=>/s.test(first?.text ?? "");
}

/** The entries with members that the type of a constant or a property consists of. */
export function typesOf(holder: Item): ValueType[] {
  const { kind } = holder.entry;
  if (kind !== "property" && kind !== "const" && kind !== "variable") return [];
  return remember(knownTypes, holder, () => {
    const { entry, names } = resolved(holder);
    const [signature] = entry.signatures;
    if (!signature || !NAMED.test(signature.text.slice(signature.text.indexOf(": ") + 2))) return [];
    const read = (part: string): ValueType[] => {
      const use = part.startsWith("typeof ") ? "value" : "type";
      const { name, args = [] } = readReference(part.replace(/^typeof /, "")) ?? {};
      if (name === "Readonly") return splitType(args[0] ?? "", "&").flatMap(read);
      const reference = name === undefined ? undefined : names(name, use);
      if (reference?.kind !== "entry" || reference.target.is !== "item") return [];
      const type = asSeenFrom(ownPageOf(holder), reference.target);
      const hasMembers = use === "value" ? isValue(type.entry) : type.entry.kind !== "enum" && !type.owner;
      return hasMembers && type.members.length > 0 ? [{ type, args, names }] : [];
    };
    const { type } = readMember(signature.text);
    return splitType(type, "|").length > 1 ? [] : splitType(type, "&").flatMap(read);
  });
}

/** The members that anyone can use on a value of a type. */
export function membersOfValue(type: Item): Item[] {
  return type.members.filter((member) => {
    const { kind, static: isStatic, signatures } = (originOf(member) ?? member).entry;
    const isPublic = !signatures[0]?.text.startsWith("protected ") && /^[\p{ID_Start}$]/u.test(member.name);
    return (kind === "method" || kind === "property") && !isStatic && isPublic && !member.isReached;
  });
}

/** What may lead further: a value's members or, if it has none, the value. */
function holdersIn(value: Item): Item[] {
  return value.members.length > 0 ? value.members : [value];
}

/** @param trail - The types on the way here. One that comes again would unfold without end. */
function typesToUnfold(holder: Item, trail: readonly Item[]): ValueType[] {
  const types = /^[_["]/.test(holder.name) || needsInstance(holder) ? [] : typesOf(holder);
  return types.length > 0 && fieldOfWhole(resolved(holder).entry, "deprecated") && holder.owner
    ? []
    : types.filter(
        ({ type }) => !trail.includes(type) && !isOwnType(holder, type) && isCalledThrough(type, [type]),
      );
}

/** Another name for a class lists the members of its instances, which are not reached through that name. */
function needsInstance({ owner, inheritedFrom, entry, isReached }: Item): boolean {
  if (!inheritedFrom || isReached || entry.static || !owner?.entry.membersFrom?.startsWith("typeof "))
    return false;
  return inheritedFrom.member.owner?.entry.kind === "class" || needsInstance(inheritedFrom.member);
}

/** As with a property that leads back to the value, or a member that the value has from this very type. */
function isOwnType({ owner, inheritedFrom }: Item, type: Item): boolean {
  return owner === type || inheritedFrom?.member.owner === type;
}

/** Whether a type's values are there to be called. Options may have callbacks, but those are optional, and few. */
function isCalledThrough(type: Item, trail: readonly Item[]): boolean {
  const members = membersOfValue(type);
  const leadsToCall = (member: Item): boolean => {
    const { entry } = originOf(member) ?? member;
    if (/^[^:(<]*\?/.test(entry.signatures[0]?.text ?? "")) return false;
    if (isCallable(entry)) return true;
    const inner = trail.length < DEEPEST ? typesOf(member).filter(({ type }) => !trail.includes(type)) : [];
    return hasCallableField(entry) || inner.some(({ type }) => isCalledThrough(type, [...trail, type]));
  };
  if (type.entry.kind === "class") return members.some(leadsToCall);
  return members.length > 0 && members.filter(leadsToCall).length * 2 >= members.length;
}

function hasCallableField(entry: Entry): boolean {
  return listedFields({ entry }).some(({ type = "", optional }) => !optional && /^[(<].*=>/.test(type));
}

/** The members that a value gains through one of its own, or through its type. Each is followed by those beyond it. */
function reachedThrough(
  value: Item,
  holder: Item,
  isFew: (type: ValueType) => boolean,
  trail: readonly Item[],
): Item[] {
  if (trail.length >= DEEPEST || needsInstance(holder)) return [];
  const taken = new Set<string>();
  const reach = (entry: Entry, from: Partial<Item>, type: Item): Item[] => {
    const name = holder === value ? entry.name : `${holder.name}.${entry.name}`;
    if (taken.has(name) || value.entry.members.some((own) => own.name === name)) return [];
    taken.add(name);
    const member = Object.assign(memberOf(value, { ...entry, name }), from, { isReached: true });
    return [member, ...reachedThrough(value, member, isFew, [...trail, type])];
  };
  const ofTypes = typesToUnfold(holder, trail)
    .filter(isFew)
    .flatMap(({ type, args, names }) => {
      const given = argumentsFor(type, args, names);
      return membersOfValue(type).flatMap((member) =>
        reach(inheritedEntry(member, value), { inheritedFrom: { member, args: given } }, type),
      );
    });
  if (holder === value || !hasCallableField((originOf(holder) ?? holder).entry)) return ofTypes;
  const { entry, proseOwner, names } = resolved(holder);
  const fields = fieldEntries(listedFields({ entry })).filter(({ name }) => /^[\p{ID_Start}$_]/u.test(name));
  return [...fields.flatMap((field) => reach(field, { page: proseOwner.page, names }, holder)), ...ofTypes];
}

/** A member is shown in full at the few values that have it. If its type is there only to describe one value, it is shown nowhere else. */
function chooseWhereShown(values: readonly Item[], countAt: (value: Item) => number): void {
  const heirs = new Map<Item, Item[]>();
  for (const member of values.flatMap(({ members }) => members)) {
    const origin = proseOwnerOf(member);
    if (origin !== member && origin.owner && !needsInstance(member))
      remember(heirs, origin, () => []).push(member);
  }
  for (const [origin, members] of heirs) {
    const [only, ...others] = members.filter(({ owner }) => owner && countAt(owner));
    if (others.length >= MOST_SHARING) continue;
    const type = origin.owner?.entry;
    const isData = (member: Item): boolean =>
      member.owner?.entry.kind === "const" &&
      !member.isReached &&
      !type?.notExported &&
      !isCallable(origin.entry);
    for (const member of members) if (!isData(member)) member.isCalledHere = true;
    const describesValue = type?.notExported || (only?.owner?.entry.kind === "function" && !only.isReached);
    const hasOwnName = type?.kind === "class" || type?.instance !== undefined || (type && isValue(type));
    if (only?.isCalledHere && others.length === 0 && describesValue && !hasOwnName) origin.calledAs = only;
  }
}
