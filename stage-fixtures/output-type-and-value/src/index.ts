/** A distance. */
export type Metres = { value: number };
/**
 * Builds a distance.
 * @returns One that is that long.
 */
export function Metres(value: number): Metres { return { value }; }
