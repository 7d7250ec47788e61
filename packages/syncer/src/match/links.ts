// Once something is known to be an earlier version of something else, the two are linked. Lists of clues start with the
// links, so the later steps of a sync pair them, whatever their names.
import type { Clue } from "./align.ts";

/** Something that the source has now, and its earlier versions. */
export type Link = readonly [fresh: object, ...versions: (object | undefined)[]];

/** Linked things have the same number. */
export type Links = ReadonlyMap<object, number>;

export const NO_LINKS: Links = new Map();

export function withLinks(links: Links, added: readonly Link[]): Links {
  if (added.length === 0) return links;
  const next = new Map(links);
  for (const link of added) {
    const group = next.get(link[0]) ?? next.size;
    for (const item of link) if (item) next.set(item, group);
  }
  return next;
}

/** The clues, after those that the links give. Of two copies that are linked to one item, that with its name comes first. */
export function linkedFirst<T extends object>(
  links: Links,
  nameOf: (item: T) => string,
  clues: readonly Clue<T>[],
): readonly Clue<T>[] {
  if (links.size === 0) return clues;
  const keys = (item: T): string[] => (links.has(item) ? [`${links.get(item)}`] : []);
  return [
    { certain: true, keys: (item) => keys(item).map((group) => `${group} ${nameOf(item)}`) },
    { certain: true, keys },
    ...clues,
  ];
}
