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
