import type { showText } from "./terminal/show.ts";

/** `showText`, loaded when it is called. */
export const showEntry: typeof showText = async (...args) =>
  (await import("./terminal/show.ts")).showText(...args);
