// The types that only one function or class uses, such as its options. They are shown with it, and are not in the sidebar.
import { asSeenFrom, isCallable, namesAt, ownPageOf } from "@podstage/catalog";
import { type Catalog, docsOf, type Entry, type Item, lastName, remember } from "@podstage/model";
import { categoriesIn } from "./groups.ts";
import type { OutlinePlaces } from "./outline-places.ts";

export interface OwnTypes {
  /** By a function or a class, in the order in which it comes to them. */
  of: ReadonlyMap<Item, Item[]>;
  userOf: ReadonlyMap<Item, Item>;
}

/** A type with more methods than this is a subject of its own. */
const MOST_METHODS = 8;
/** A type with more users than this is taken for a common one, whoever uses those. */
const MOST_USERS = 6;
/** A name that may be a type's, with any namespaces before it. */
const TYPE_NAME = /(?<![\w$.])(?:[\w$]+\.)*[$_]*[A-Z][\w$]*/g;

/** `serve` keeps the entries of unchanged pages from one build to the next. */
const knownNames = new WeakMap<Entry, string[]>();

export function findOwnTypes({ modules }: Catalog, outline: OutlinePlaces): OwnTypes {
  const items = modules.flatMap((module) => module.items);
  const users = new Map(
    items.filter((item) => mayBeOwned(item, outline)).map((type) => [type, new Set<Item>()]),
  );
  // Most names are settled by their text, as resolving them all would take as long as rendering.
  const open = new Map<string, number>();
  for (const { name } of users.keys()) open.set(name, (open.get(name) ?? 0) + 1);
  const used = new Map<Item, Item[]>();
  for (const user of open.size > 0 ? items : []) {
    for (const name of remember(knownNames, user.entry, () => typeNamesIn(user.entry))) {
      const reference = open.get(lastName(name)) ? namesAt(user)(name, "type") : undefined;
      if (reference?.kind !== "entry" || reference.target.is !== "item") continue;
      const type = asSeenFrom(ownPageOf(user), reference.target);
      if (type === user || !users.get(type)?.add(user)) continue;
      remember(used, user, () => []).push(type);
      if (mayHaveOneOwner(type, users.get(type) ?? [])) continue;
      users.delete(type);
      open.set(type.name, (open.get(type.name) ?? 0) - 1);
    }
  }
  const own = { of: new Map<Item, Item[]>(), userOf: new Map<Item, Item>() };
  for (const [user, direct] of used) {
    if (user.exports.length === 0 || (user.entry.kind !== "function" && user.entry.kind !== "class"))
      continue;
    const circle = new Set([user]);
    const isOwn = (type: Item): boolean =>
      type.module === user.module &&
      [...(users.get(type) ?? [type])].every((each) => circle.has(each)) &&
      isInGroupOf(user, type) &&
      (type.exports.length > 0 || direct.includes(type));
    for (const each of circle) for (const type of used.get(each) ?? []) if (isOwn(type)) circle.add(type);
    circle.delete(user);
    if (circle.size > 0) own.of.set(user, [...circle]);
    for (const type of circle) own.userOf.set(type, user);
  }
  return own;
}

function mayHaveOneOwner(type: Item, users: Iterable<Item>): boolean {
  const all = [...users];
  const values = all.filter(({ entry }) => entry.kind !== "interface" && entry.kind !== "type");
  return all.length <= MOST_USERS && values.length <= 1 && all.every(({ module }) => module === type.module);
}

function mayBeOwned(item: Item, outline: OutlinePlaces): boolean {
  const { entry, module, name, members } = item;
  if ((entry.kind !== "interface" && entry.kind !== "type") || entry.addsTo || entry.instance) return false;
  if ((module.exports.get(name)?.length ?? 0) > 1 || outline.of.has(item)) return false;
  return (
    members.length <= MOST_METHODS ||
    members.filter((member) => !member.calledAs && isMethod(member.entry)).length <= MOST_METHODS
  );
}

/** An optional one is a callback among options. */
function isMethod(entry: Entry): boolean {
  return isCallable(entry) && !entry.signatures[0]?.text.includes(`${entry.name}?`);
}

/** An author who has given a type a category of its own wants it found there. */
function isInGroupOf(user: Item, type: Item): boolean {
  const theirs = categoriesIn(docsOf(user.entry));
  return categoriesIn(docsOf(type.entry)).every(({ text }) => theirs.some((each) => each.text === text));
}

function typeNamesIn(entry: Entry): string[] {
  const code = [entry, ...entry.members].flatMap(({ signatures }) => signatures.map(({ text }) => text));
  // A function has the members of the type that it was declared with, and its signatures do not name that.
  return [...new Set(`${code.join(" ")} ${entry.membersFrom ?? ""}`.match(TYPE_NAME))];
}
