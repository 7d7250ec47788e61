/** A map position. */
export interface Spot { /** Degrees north. */ lat: number }
/** Several positions. */
export type Trail = Spot[];
