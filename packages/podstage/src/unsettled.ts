// What `resolve` finds in stage2, and what it makes of a person's choices.
import { resolve as resolvePath } from "node:path";
import { isOrphanPath, PodstageError } from "@podstage/model";
import { type Project, readStage, relativePath, WORKING_TREE } from "@podstage/project";
import type { Conflict, Side } from "@podstage/stage-format";
import { findConflicts, settleConflicts } from "@podstage/stage-format";
import type { Mark, OpenGuess } from "@podstage/syncer";
import {
  acceptGuesses,
  clearReviews,
  entryAt,
  findGuesses,
  findReviews,
  type Move,
  type Suggestion,
  shelve,
  sourceWordsTest,
  suggestMoves,
} from "@podstage/syncer";
import type { Stages } from "./files/edit-stages.ts";
import type { ResolveOptions } from "./options.ts";

/** The conflicts, guesses, review marks and orphans in stage2, each with its file. In a conflict, `ours` is always this branch's. */
export interface Unsettled {
  conflicts: (Conflict & { file: string })[];
  guesses: (OpenGuess & { file: string })[];
  /** Those that tell of a guess are among them. */
  reviews: (Mark & { file: string })[];
  orphans: () => (Suggestion & { file: string })[];
}

/** The side to keep of each conflict that is to be settled, the guesses to accept, the review marks to clear, and the prose to move. */
export interface Choices {
  conflicts: (Unsettled["conflicts"][number] & { side: Side })[];
  accepted: Unsettled["guesses"];
  reviews: Unsettled["reviews"];
  moves: Move[];
}

/** Choices go by text and not by line, so they still fit if a file is saved meanwhile. The side that loses is shelved. */
export function applyChoices(
  { stage2, base, folders }: Stages,
  choices: Choices,
  fromHere: (conflict: Conflict) => Conflict,
): void {
  const conflictKey = (file: string, { ours, theirs }: Conflict): string =>
    JSON.stringify([file, ours, theirs]);
  const markKey = (file: string, { entry, text }: Mark): string => JSON.stringify([file, entry, text]);
  const sides = new Map(
    choices.conflicts.map((conflict) => [conflictKey(conflict.file, conflict), conflict.side]),
  );
  const cleared = new Set(choices.reviews.map((mark) => markKey(mark.file, mark)));
  for (const [path, text] of [...stage2]) {
    const file = `${folders.stage2}/${path}`;
    const settled = settleConflicts(text, (found) => {
      const conflict = fromHere(found);
      const side = sides.get(conflictKey(file, conflict));
      if (side !== undefined && conflict.isAmbiguous) {
        const cause =
          "this conflict has more than one line of equals signs, so it is not clear where its sides part. Settle it by hand.";
        throw new PodstageError(cause, { file, line: conflict.start + 1 });
      }
      if (side === undefined || side === "both") return side;
      const loser = conflict[side === "ours" ? "theirs" : "ours"];
      if (!sourceWordsTest(base.get(path) ?? "")(loser)) shelve(stage2, path, loser.join("\n"));
      return loser === found.theirs ? "ours" : "theirs";
    });
    const reviewed = clearReviews(settled, (mark) => cleared.has(markKey(file, mark)));
    stage2.set(
      path,
      acceptGuesses(
        reviewed,
        path,
        choices.accepted.filter((guess) => guess.file === file),
      ),
    );
  }
}

/** Those that tell of no guess. */
export function plainReviews({ guesses, reviews }: Unsettled): Unsettled["reviews"] {
  return reviews.filter(
    (mark) => !guesses.some(({ file, entry }) => file === mark.file && entry === mark.entry),
  );
}

export function findUnsettled(
  project: Project,
  { only = [], cwd }: ResolveOptions & { cwd: string },
  fromHere: (conflict: Conflict) => Conflict,
): Unsettled {
  const { texts, label } = readStage(WORKING_TREE, project, "stage2");
  const isChosenFile = (path: string): boolean =>
    only.length === 0 ||
    only.some(
      (name) => name === path || relativePath(project.root, resolvePath(cwd, name)) === `${label}/${path}`,
    );
  const isChosen = (path: string, entry: () => string): boolean =>
    isChosenFile(path) || only.some((name) => entry() === name || entry().startsWith(`${name}.`));
  const unsettled: Unsettled = {
    conflicts: [],
    guesses: [],
    reviews: [],
    orphans: () =>
      suggestMoves(texts).flatMap((each) =>
        isChosen(each.path, () => each.name) ? { ...each, file: `${label}/${each.path}` } : [],
      ),
  };
  for (const [path, text] of texts) {
    const file = `${label}/${path}`;
    for (const conflict of findConflicts(text))
      if (isChosen(path, () => entryAt(text, conflict.start + 1)))
        unsettled.conflicts.push({ ...fromHere(conflict), file });
    for (const guess of findGuesses(text, path))
      if (isChosen(path, () => guess.entry)) unsettled.guesses.push({ ...guess, file });
    for (const mark of isOrphanPath(path) ? [] : findReviews(text))
      if (isChosen(path, () => mark.entry)) unsettled.reviews.push({ ...mark, file });
  }
  return unsettled;
}
