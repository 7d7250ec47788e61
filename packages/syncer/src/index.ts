export type { Move } from "./follow/moves.ts";
export { type Suggestion, suggestMoves } from "./follow/suggestions.ts";
export {
  acceptGuesses,
  confirmedRelocations,
  findGuesses,
  type OpenGuess,
  withoutGuessedProse,
} from "./guesses.ts";
export { withHomes } from "./homes.ts";
export { clearReviews, entryAt, findReviews, type Mark, stampRelease } from "./marks.ts";
export type { SourceTexts } from "./match/bodies.ts";
export { forgetPast } from "./memory/forget.ts";
export { formerNamesIn } from "./memory/former-names.ts";
export { stage1In } from "./memory/memory.ts";
export { sourceWordsTest, writtenOnlyIn } from "./memory/source-words.ts";
export { mergeBranchBases } from "./merge-branch-bases.ts";
export { type Branches, mergeBranches } from "./merge-branches.ts";
export { type Edits, editsBetween, planSync } from "./plan.ts";
export { mergeLines } from "./prose/merge-lines.ts";
export { shelve } from "./shelf.ts";
