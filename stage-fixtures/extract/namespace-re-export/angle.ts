/**
 * Angle helpers.
 * @module
 */
/** Half a turn. */
export const HALF = 180;
