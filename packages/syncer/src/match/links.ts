// Once something is known to be an earlier version of something else, the two are linked. Every list of clues starts with
// the links, so all later steps of a merge pair them, whatever their names.
import type { Clue } from "./align.ts";

const groups = new WeakMap<object, string>();
let count = 0;

export function link(target: object, ...versions: readonly (object | undefined)[]): void {
  const group = groups.get(target) ?? String(count++);
  for (const item of [target, ...versions]) if (item) groups.set(item, group);
}

export function isLinked(item: object): boolean {
  return groups.has(item);
}

/** Of two copies that are linked to one item, that with its name comes first. */
export function linkClues<T extends object>(nameOf: (item: T) => string): Clue<T>[] {
  const keys = (item: T): string[] => [groups.get(item) ?? []].flat();
  return [
    { certain: true, keys: (item) => keys(item).map((group) => `${group} ${nameOf(item)}`) },
    { certain: true, keys },
  ];
}
