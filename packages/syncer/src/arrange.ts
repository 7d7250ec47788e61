/** Puts the items of `order` into that order, among the places that they hold in `items`. */
export function reorder<T>(items: readonly T[], order: readonly T[]): T[] {
  const [present, ordered] = [new Set(items), new Set(order)];
  const queue = order.filter((item) => present.has(item)).values();
  return items.map((item) => (ordered.has(item) ? (queue.next().value ?? item) : item));
}

/**
 * Adds the items of `order` that `items` lacks, each after the one that it follows there.
 * @param fallback - Where they go when the two lists have nothing in common.
 */
export function insertMissing<T>(items: readonly T[], order: readonly T[], fallback: number): T[] {
  const present = new Set(items);
  const leading: T[] = [];
  const followers = new Map<T, T[]>();
  let run = leading;
  for (const item of order) {
    if (!present.has(item)) run.push(item);
    else {
      run = [];
      followers.set(item, run);
    }
  }
  const first = items.findIndex((item) => followers.has(item));
  const start = first === -1 ? fallback : first;
  const rest = items.slice(start).flatMap((item) => [item, ...(followers.get(item) ?? [])]);
  return [...items.slice(0, start), ...leading, ...rest];
}

/** Whether a person left these items in the order that the base has them. */
export function keptOrder<T>(edited: readonly T[], base: readonly T[], baseOf: ReadonlyMap<T, T>): boolean {
  const ranks = new Map<T | undefined, number>(base.map((item, rank) => [item, rank]));
  const found = edited.flatMap((item) => ranks.get(baseOf.get(item)) ?? []);
  return found.every((rank, index) => rank > (found[index - 1] ?? -1));
}

/** What a person has made of a page's order. */
export interface Arrangement<T> {
  /** The merged items that have a place there, with those that once had one. */
  order: readonly T[];
  /** Whether the page has stopped following the source's order. */
  fixed: boolean;
  /** The merged version of each edited item that is no entry. */
  others: ReadonlyMap<T, T>;
}

/**
 * Merged entries in the person's order or, if they chose none, the source's. New ones follow their neighbours.
 * @param copies - For each merged entry, its copy in stage2.
 */
export function arrangeEntries<T>(
  copies: readonly (T | undefined)[],
  merged: readonly T[],
  { base, edited, baseOf }: { base: readonly T[]; edited: readonly T[]; baseOf: ReadonlyMap<T, T> },
  arrangement?: Arrangement<T>,
): T[] {
  const results = new Map(copies.map((copy, index) => [copy, merged[index]]));
  const stayed = edited.flatMap((item) => results.get(item) ?? arrangement?.others.get(item) ?? []);
  const kept = insertMissing(stayed, arrangement?.order ?? [], 0);
  // Without a base, any order of stage2 may be a person's.
  const isKnown = base.length > 0 || !edited.some((item) => results.has(item));
  const follows = !arrangement?.fixed && isKnown && keptOrder(edited, base, baseOf);
  return insertMissing(follows ? reorder(kept, merged) : kept, merged, kept.length);
}
