/** A distance. */
export type Metres = { value: number };
/** Builds a distance. */
export function Metres(value: number): Metres { return { value }; }
