export { findExamples } from "./find/find-examples.ts";
export { refreshIncludes } from "./find/includes.ts";
export type { ReadIncluded } from "./find/regions.ts";
export { tryExamples } from "./try-examples.ts";
