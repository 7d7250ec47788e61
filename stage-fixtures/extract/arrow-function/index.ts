/**
 * Keeps a number non-negative.
 * @param n - any number
 */
export const floorAtZero = (n: number): number => Math.max(0, n);
