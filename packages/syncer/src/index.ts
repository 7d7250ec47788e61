export { clearReviews, entryAt, findReviews, type Mark, stampRelease } from "./marks.ts";
export { type Edits, planSync, type Stage, type SyncInput, type SyncPlan } from "./plan.ts";
export { mergeLines } from "./prose/merge-lines.ts";
