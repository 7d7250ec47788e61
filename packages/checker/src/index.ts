export { type Checked, check } from "./check.ts";
export type { Coverage } from "./coverage.ts";
export type { CheckInput, Inclusion, KeyedFinding, Region, Severity } from "./input.ts";
export { RULES } from "./rule-list.ts";
export { didYouMean } from "./suggest.ts";
