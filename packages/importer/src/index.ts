export type { Ambiguity } from "./match.ts";
export type { Document } from "./outline.ts";
export { type ImportPlan, planImport } from "./plan.ts";
