import type { Entry, PublicName } from "./page.ts";

type Identity = Pick<Entry, "kind" | "name"> & { static?: boolean };

/** The public name of `name` inside a module or namespace. */
export function within(scope: PublicName, name: string): PublicName {
  return { from: scope.from, name: scope.name === "" ? name : `${scope.name}.${name}` };
}

/** The module or namespace that holds a name. */
export function scopeOf({ from, name }: PublicName): PublicName {
  return { from, name: name.slice(0, Math.max(0, name.lastIndexOf("."))) };
}

/** The last part of a dotted name. */
export function lastName(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** A string that is equal for equal public names, for use in maps. */
export function nameKey({ from, name }: PublicName): string {
  return `${from}\0${name}`;
}

/** How a module is titled: its import path, or a namespace's dotted name. */
export function titleOf({ from, name }: PublicName): string {
  return name === "" ? from : name;
}

/** What tells a member from its siblings. */
export function memberKey(member: Identity): string {
  return `${member.kind}\0${member.static ? "static" : ""}\0${member.name}`;
}

/** What a member has in common with one that it overrides, where a method may stand for a property. */
export function overrideKey({ kind, name, static: isStatic }: Identity): string {
  return `${kind === "method" ? "property" : kind} ${isStatic === true} ${name}`;
}

/** How `Pick` and `Omit` name a member in a member list: `"size"`, `"static of"`, `"constructor"`. */
export function listKey({ kind, name, static: isStatic }: Identity): string {
  if (name.startsWith('"') && !isStatic) return name;
  return JSON.stringify(kind === "index" ? `[${name}]` : `${isStatic ? "static " : ""}${name || kind}`);
}

/** What tells an entry, or a member of `owner`, from all others on its page. */
export function entryKey(entry: Identity, owner?: Identity): string {
  return owner ? `${memberKey(owner)}\n${memberKey(entry)}` : memberKey(entry);
}

/** Orders strings by code unit, which is the same on every machine and in every locale. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
