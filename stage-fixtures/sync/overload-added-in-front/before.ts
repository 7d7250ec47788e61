/** Doubles a number. */
export function twice(x: number): number { return x * 2; }
