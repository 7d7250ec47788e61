export { check, oneForEachCause } from "./check.ts";
export { readStage2 } from "./context.ts";
export type { CheckInput, KeyedFinding, Severity } from "./input.ts";
export { RULES } from "./rule-list.ts";
export { didYouMean } from "./suggest.ts";
