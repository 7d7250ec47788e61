/** Bakes a loaf. */
export declare function bake(minutes: number): void;
/** Warms the oven. */
export declare function preheat(degrees: number): void;
export type { Shelf } from "./shelf.js";
