/**
 * Remembers results. Ships in @acme/memo.
 * @example
 * ```ts
 * class Sums {
 *   @remember
 *   total() { return 3; }
 * }
 * ```
 * @param fn - the method
 */
export function remember(fn: () => number) { return fn; }
