import type { showText } from "./formats/terminal/show.ts";

/** `showText`, loaded when it is called. */
export const showEntry: typeof showText = async (...args) =>
  (await import("./formats/terminal/show.ts")).showText(...args);
