/** Keeps a number from going below zero. */
export const atLeastZero = (n: number): number => Math.max(0, n);
