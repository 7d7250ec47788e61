export { clearReviews, entryAt, findReviews, type Mark, stampRelease } from "./marks.ts";
export { type Edits, planSync } from "./plan.ts";
export { mergeLines } from "./prose/merge-lines.ts";
