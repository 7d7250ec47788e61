/** Converts inches to millimetres. */
export declare function toMillimetres(inches: number): number;
