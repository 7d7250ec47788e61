export { findExamples } from "./find/find-examples.ts";
export type { ReadIncluded } from "./find/regions.ts";
export type { TriedExamples } from "./tally.ts";
export { tryExamples } from "./try-examples.ts";
