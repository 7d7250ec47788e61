export * from "./letters.js";
export * from "./parcels.js";
export * from "./send.js";

/** How to stamp a letter. */
export interface Options {
  /** Whether it goes by air. */
  air?: boolean;
  /** Its weight in grams. */
  grams?: number;
}
