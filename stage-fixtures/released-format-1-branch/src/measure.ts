/**
 * Scales a length.
 * @param length - The length to scale.
 * @beta
 */
export function scale(length: number, factor: number, options?: { round?: boolean }): number {
  return options?.round ? Math.round(length * factor) : length * factor;
}

/** Gives the total of the sides around a square. */
export function perimeter(side: number): number {
  return side * 4;
}

/** Halves a length. */
export function half(of: string | number): number {
  return Number(of) / 2;
}

/** Doubles a length. */
export function double(length: number, options: { round?: boolean }): number {
  const { round = false } = options;
  return round ? Math.round(length * 2) : length * 2;
}
