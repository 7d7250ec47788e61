import { idOnPage, livePath, nameKey, type PublicName } from "@podstage/model";
import type { Subject } from "../subjects.ts";
import type { PageMemory, Tombstone } from "./memory.ts";

/** The tombstones of the whole base. */
export interface Tombstones {
  /** That of an entry, by its public name or, if it has none, its page. */
  ofEntry(subject: Subject): Tombstone | undefined;
  /** Those of all entries and members with this key. */
  withKey(key: string): readonly Tombstone[];
  /** The page that has it. */
  pathOf(tombstone: Tombstone): string | undefined;
}

export function indexTombstones(pages: ReadonlyMap<string, PageMemory>): Tombstones {
  const entries = new Map<string, Tombstone>();
  const paths = new Map<Tombstone, string>();
  const all = new Map<string, Tombstone[]>();
  const namesOf = (key: string, exports: readonly string[], path: string): string[] =>
    (exports.length > 0 ? exports : [path]).map((name) => `${key}\0${name}`);
  for (const [path, memory] of pages) {
    for (const [owner, { gone = [] }] of memory) {
      for (const tombstone of gone) {
        paths.set(tombstone, path);
        all.set(tombstone.key, [...(all.get(tombstone.key) ?? []), tombstone]);
        const former = (tombstone.memories?.[""]?.names ?? []).flatMap((name) =>
          namesOf(idOnPage(name), publicNames(name.exported ? [name.exported] : []), name.path),
        );
        for (const name of owner === "" ? former : []) if (!entries.has(name)) entries.set(name, tombstone);
        for (const name of owner === "" ? namesOf(tombstone.key, tombstone.exports, path) : [])
          entries.set(name, tombstone);
      }
    }
  }
  return {
    ofEntry: ({ node, page }) =>
      entries.size === 0
        ? undefined
        : namesOf(idOnPage(node), publicNames(node.exports), livePath(page.path)).flatMap(
            (name) => entries.get(name) ?? [],
          )[0],
    pathOf: (tombstone) => paths.get(tombstone),
    withKey: (key) => all.get(key) ?? [],
  };
}

export function publicNames(exports: Subject["node"]["exports"]): string[] {
  return exports.map((name) => nameKey(name).replace("\0", " "));
}

export function exportsOf({ exports }: Tombstone): PublicName[] {
  return exports.map((each) => ({
    from: each.slice(0, each.indexOf(" ")),
    name: each.slice(each.indexOf(" ") + 1),
  }));
}
