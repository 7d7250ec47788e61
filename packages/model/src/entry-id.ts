// How an entry or a member is named in every package.

import type { Item } from "./catalog.ts";
import type { Entry } from "./page.ts";

/** What the model, a page's tree and an address all have of an entry or a member. */
type Named = Pick<Entry, "kind" | "name"> & { static?: boolean };

/**
 * Tells an entry or a member from all others in a stage: `src/box.md: class Box / method static of`. It holds
 * no position, so an edit elsewhere does not change it.
 */
export type EntryId = string & { readonly isEntryId: true };

/**
 * @param page - The page's path in its stage.
 * @param owner - The entry that has a member.
 */
export function entryId(page: string, entry: Named, owner?: Named): EntryId {
  return `${page}: ${idOnPage(entry, owner)}` as EntryId;
}

/** An id without its page. The base stores these, so their form cannot change. */
export function idOnPage(entry: Named, owner?: Named): string {
  return `${owner ? `${idOnPage(owner)} / ` : ""}${entry.kind} ${entry.static ? "static " : ""}${entry.name}`;
}

export function idOfItem({ page, entry, owner }: Item): EntryId {
  return entryId(page.path, entry, owner?.entry);
}

export function idOfAddress(address: Named & { path: string; owner?: Named }): EntryId {
  return entryId(address.path, address, address.owner);
}

/** What a member has in common with one that it overrides, where a method may stand for a property. */
export function overrideKey({ kind, name, static: isStatic }: Named): string {
  return `${kind === "method" ? "property" : kind} ${isStatic === true} ${name}`;
}

/** The names that are part of a member list's notation. A type of such a name always has its file before it. */
export const LIST_WORDS: readonly string[] = "Pick Omit Partial Required Readonly Writable Unlisted".split(
  " ",
);

/** How `Pick` and `Omit` name a member in a member list: `"size"`, `"static of"`, `"constructor"`. */
export function listKey({ kind, name, static: isStatic }: Named): string {
  if (name.startsWith('"') && !isStatic) return name;
  return JSON.stringify(kind === "index" ? `[${name}]` : `${isStatic ? "static " : ""}${name || kind}`);
}
