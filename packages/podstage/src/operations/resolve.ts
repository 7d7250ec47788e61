import { resolve as resolvePath } from "node:path";
import { PodstageError, warning } from "@podstage/model";
import type { Conflict, Side } from "@podstage/stage-format";
import { conflictFinding, findConflicts, SIDES, settleConflicts } from "@podstage/stage-format";
import { clearReviews, entryAt, findReviews, type Mark } from "@podstage/syncer";
import { relativePath } from "../files/disk.ts";
import { readStage } from "../files/stage.ts";
import type { ResolveOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { ResolveResult } from "../results.ts";
import { editStage2 } from "./steps/edit-stage2.ts";

/** The conflicts and review marks in stage2, each with its file. */
export interface Unsettled {
  conflicts: (Conflict & { file: string })[];
  reviews: (Mark & { file: string })[];
}

/** The side to keep of each conflict that is to be settled, and the review marks to clear. */
export interface Choices {
  conflicts: (Unsettled["conflicts"][number] & { side: Side })[];
  reviews: Unsettled["reviews"];
}

/** @param ask - Makes the choices in place of the options. */
export async function resolve(
  options: ResolveOptions,
  ask?: (unsettled: Unsettled) => Promise<Choices>,
): Promise<ResolveResult> {
  const { only = [], keep, reviewed } = options;
  if (keep !== undefined && !SIDES.includes(keep))
    throw new PodstageError(`"${keep}" is not a side to keep. Choose from ${SIDES.join(", ")}.`);
  const project = await openProject(options);
  const before = findUnsettled(project, only);
  const choices = (await ask?.(before)) ?? {
    conflicts: keep ? before.conflicts.map((conflict) => ({ ...conflict, side: keep })) : [],
    reviews: reviewed ? before.reviews : [],
  };

  // Choices go by text and not by line, so they still fit if a file is saved meanwhile.
  const conflictKey = (file: string, { ours, theirs }: Conflict): string =>
    JSON.stringify([file, ours, theirs]);
  const markKey = (file: string, { entry, text }: Mark): string => JSON.stringify([file, entry, text]);
  const sides = new Map(
    choices.conflicts.map((conflict) => [conflictKey(conflict.file, conflict), conflict.side]),
  );
  const cleared = new Set(choices.reviews.map((mark) => markKey(mark.file, mark)));
  const written = await editStage2(project, (text, file) =>
    clearReviews(
      settleConflicts(text, (conflict) => sides.get(conflictKey(file, conflict))),
      (mark) => cleared.has(markKey(file, mark)),
    ),
  );

  const { conflicts, reviews } = findUnsettled(project, only);
  return {
    ok: conflicts.length === 0,
    written,
    removed: [],
    settled: before.conflicts.length - conflicts.length,
    cleared: Math.max(0, before.reviews.length - reviews.length),
    needsSync: choices.conflicts.some(({ by }) => by === "git"),
    findings: [
      ...conflicts.map((conflict) => conflictFinding(conflict, conflict.file)),
      ...reviews.map((mark) => warning("review-mark", mark, `${mark.entry}: ${mark.text}`)),
    ],
  };
}

function findUnsettled(project: Project, only: readonly string[]): Unsettled {
  const { texts, label } = readStage(project, "stage2");
  const unsettled: Unsettled = { conflicts: [], reviews: [] };
  for (const [path, text] of texts) {
    const file = `${label}/${path}`;
    const isChosenFile =
      only.length === 0 ||
      only.some(
        (name) => name === path || relativePath(project.root, resolvePath(project.cwd, name)) === file,
      );
    const isChosen = (entry: string): boolean =>
      isChosenFile || only.some((name) => entry === name || entry.startsWith(`${name}.`));
    for (const conflict of findConflicts(text))
      if (isChosenFile || isChosen(entryAt(text, conflict.start + 1)))
        unsettled.conflicts.push({ ...conflict, file });
    for (const mark of findReviews(text)) if (isChosen(mark.entry)) unsettled.reviews.push({ ...mark, file });
  }
  return unsettled;
}
