import { resolve as resolvePath } from "node:path";
import { isOrphanPath, once, PodstageError, warning } from "@podstage/model";
import type { Conflict, Side } from "@podstage/stage-format";
import { conflictFinding, findConflicts, SIDES, settleConflicts } from "@podstage/stage-format";
import type { Mark, Move, Suggestion } from "@podstage/syncer";
import { clearReviews, entryAt, findReviews, shelve, sourceWordsTest, suggestMoves } from "@podstage/syncer";
import { relativePath } from "../files/disk.ts";
import { readStage } from "../files/stage.ts";
import { isRebasing } from "../git/unmerged.ts";
import type { ResolveOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { ResolveResult } from "../results.ts";
import { inEachPackage, workspaceAt } from "../workspace/packages.ts";
import { joinReports, total } from "../workspace/results.ts";
import { editStages, type Stages } from "./steps/edit-stages.ts";
import { mergeUnmerged, syncWithBase } from "./steps/merge-unmerged.ts";

/** The conflicts, review marks and orphans in stage2, each with its file. In a conflict, `ours` is always this branch's. */
export interface Unsettled {
  conflicts: (Conflict & { file: string })[];
  reviews: (Mark & { file: string })[];
  orphans: () => (Suggestion & { file: string })[];
}

/** The side to keep of each conflict that is to be settled, the review marks to clear, and the orphans to move. */
export interface Choices {
  conflicts: (Unsettled["conflicts"][number] & { side: Side })[];
  reviews: Unsettled["reviews"];
  moves: Move[];
}

/** @param ask - Makes the choices in place of the options. */
export async function resolve(
  options: ResolveOptions,
  ask?: (unsettled: Unsettled) => Promise<Choices>,
): Promise<ResolveResult> {
  const project = await openProject(options);
  const workspace = await workspaceAt(project);
  if (!workspace) return resolvePackage(project, options, ask);
  // The root has guides of its own.
  const root = { name: "the root", folder: project.root, path: "." };
  const packages = [root, ...workspace.packages.filter(({ path }) => path !== ".")];
  const all = await inEachPackage(workspace, (each) => resolvePackage(each, options, ask), packages);
  return {
    ...joinReports(all),
    merged: total(all, ({ merged }) => merged),
    settled: total(all, ({ settled }) => settled),
    cleared: total(all, ({ cleared }) => cleared),
    needsSync: all.outcomes.some(({ result }) => result.needsSync),
  };
}

async function resolvePackage(
  project: Project,
  options: ResolveOptions,
  ask?: (unsettled: Unsettled) => Promise<Choices>,
): Promise<ResolveResult> {
  const { only = [], keep, reviewed } = options;
  if (keep !== undefined && !SIDES.includes(keep))
    throw new PodstageError(`"${keep}" is not a side to keep. Choose from ${SIDES.join(", ")}.`);
  const rebasing = once(() => isRebasing(project.root));
  const fromHere = (conflict: Conflict): Conflict =>
    conflict.isRaw && rebasing() ? { ...conflict, ours: conflict.theirs, theirs: conflict.ours } : conflict;

  let merged: number | undefined;
  const first = await editStages(project, (stages) => {
    merged = mergeUnmerged(project.root, stages);
    if (merged !== undefined) syncWithBase(stages, []);
  });
  const before = findUnsettled(project, only, fromHere);
  const choices = (await ask?.(before)) ?? {
    conflicts: keep ? before.conflicts.map((conflict) => ({ ...conflict, side: keep })) : [],
    reviews: reviewed ? before.reviews : [],
    moves: [],
  };
  const second = await editStages(project, (stages) => {
    applyChoices(stages, choices, fromHere);
    if (choices.moves.length > 0 || (merged !== undefined && choices.conflicts.length > 0))
      syncWithBase(stages, choices.moves);
  });

  const { conflicts, reviews } = findUnsettled(project, only, fromHere);
  const removed = [
    ...new Set([...first.removed.filter((file) => !second.written.includes(file)), ...second.removed]),
  ];
  return {
    ok: conflicts.length === 0,
    written: [...new Set([...first.written, ...second.written])].filter((file) => !removed.includes(file)),
    removed,
    merged: merged ?? 0,
    settled: Math.max(0, before.conflicts.length - conflicts.length),
    cleared: Math.max(0, before.reviews.length - reviews.length),
    needsSync: merged !== undefined || choices.conflicts.some(({ by }) => by === "git"),
    findings: [
      ...conflicts.map((conflict) => conflictFinding(conflict, conflict.file)),
      ...reviews.map((mark) => warning("review-mark", mark, `${mark.entry}: ${mark.text}`)),
    ],
  };
}

/** Choices go by text and not by line, so they still fit if a file is saved meanwhile. The side that loses is shelved. */
function applyChoices(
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
    stage2.set(
      path,
      clearReviews(settled, (mark) => cleared.has(markKey(file, mark))),
    );
  }
}

function findUnsettled(
  project: Project,
  only: readonly string[],
  fromHere: (conflict: Conflict) => Conflict,
): Unsettled {
  const { texts, label } = readStage(project, "stage2");
  const isChosenFile = (path: string): boolean =>
    only.length === 0 ||
    only.some(
      (name) =>
        name === path || relativePath(project.root, resolvePath(project.cwd, name)) === `${label}/${path}`,
    );
  const isChosen = (path: string, entry: () => string): boolean =>
    isChosenFile(path) || only.some((name) => entry() === name || entry().startsWith(`${name}.`));
  const unsettled: Unsettled = {
    conflicts: [],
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
    for (const mark of isOrphanPath(path) ? [] : findReviews(text))
      if (isChosen(path, () => mark.entry)) unsettled.reviews.push({ ...mark, file });
  }
  return unsettled;
}
