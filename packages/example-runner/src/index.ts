export { findExamples } from "./find/find-examples.ts";
export type { ReadIncluded } from "./find/regions.ts";
export { tryExamples, untried } from "./try-examples.ts";
