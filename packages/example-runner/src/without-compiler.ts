// What needs no compiler. It is an entry of its own, so that a command which tries no example does not load TypeScript.
export { findExamples } from "./find/find-examples.ts";
export { refreshIncludes } from "./find/includes.ts";
export { untried } from "./tally.ts";
