/** Keeps a number from going below zero. */
export function floor(n: number): number { return Math.max(0, n); }
