import { inEachPackage } from "@podstage/engine";
import { once, PodstageError, warning } from "@podstage/model";
import { type Project, ROOT_PACKAGE } from "@podstage/project";
import type { Conflict } from "@podstage/stage-format";
import { conflictFinding, SIDES } from "@podstage/stage-format";
import { editStages } from "../files/edit-stages.ts";
import { mergeUnmerged, syncWithBase } from "../git/merge-unmerged.ts";
import { isRebasing } from "../git/unmerged.ts";
import { joinReports, total } from "../join-results.ts";
import type { ResolveOptions } from "../options.ts";
import type { ResolveResult } from "../results.ts";
import { applyChoices, type Choices, findUnsettled, plainReviews, type Unsettled } from "../unsettled.ts";
import { withSnapshot } from "../with-snapshot.ts";

/** Makes the choices in place of the options. */
type Ask = (unsettled: Unsettled) => Promise<Choices>;

export function resolve(options: ResolveOptions, ask?: Ask): Promise<ResolveResult> {
  return withSnapshot(options, async (snapshot, workspace) => {
    // The root has guides of its own.
    const packages = [ROOT_PACKAGE, ...workspace.packages.filter(({ path }) => path !== ".")];
    const all = await inEachPackage(
      snapshot,
      workspace,
      ({ cwd }, project) => resolvePackage(project, { ...options, cwd }, ask),
      packages,
    );
    return {
      ...joinReports(all),
      merged: total(all, ({ merged }) => merged),
      settled: total(all, ({ settled }) => settled),
      cleared: total(all, ({ cleared }) => cleared),
      guesses: total(all, ({ guesses }) => guesses),
      needsSync: all.outcomes.some(({ result }) => result.needsSync),
    };
  });
}

async function resolvePackage(
  project: Project,
  options: ResolveOptions & { cwd: string },
  ask?: Ask,
): Promise<ResolveResult> {
  const { keep, reviewed, guesses: verdict } = options;
  if (keep !== undefined && !SIDES.includes(keep))
    throw new PodstageError(`"${keep}" is not a side to keep. Choose from ${SIDES.join(", ")}.`);
  if (verdict !== undefined && verdict !== "accept" && verdict !== "refuse")
    throw new PodstageError(`"${verdict}" is not what to do with a guess. Choose from accept, refuse.`);
  const rebasing = once(() => isRebasing(project.root));
  const fromHere = (conflict: Conflict): Conflict =>
    conflict.isRaw && rebasing() ? { ...conflict, ours: conflict.theirs, theirs: conflict.ours } : conflict;

  let merged: number | undefined;
  const first = await editStages(project, (stages) => {
    merged = mergeUnmerged(project.root, stages);
    if (merged !== undefined) syncWithBase(stages, []);
  });
  const before = findUnsettled(project, options, fromHere);
  const choices = (await ask?.(before)) ?? {
    conflicts: keep ? before.conflicts.map((conflict) => ({ ...conflict, side: keep })) : [],
    accepted: verdict === "accept" || (reviewed && !verdict) ? before.guesses : [],
    reviews: !reviewed ? [] : verdict === "refuse" ? plainReviews(before) : before.reviews,
    moves: verdict === "refuse" ? before.guesses.map(({ name }) => ({ from: name })) : [],
  };
  const second = await editStages(project, (stages) => {
    applyChoices(stages, choices, fromHere);
    // Links follow a rename once it is accepted.
    const hasMoves = choices.moves.length + choices.accepted.length > 0;
    if (hasMoves || (merged !== undefined && choices.conflicts.length > 0))
      syncWithBase(stages, choices.moves);
  });

  const { conflicts, guesses, reviews } = findUnsettled(project, options, fromHere);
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
    guesses: Math.max(0, before.guesses.length - guesses.length),
    needsSync: merged !== undefined || choices.conflicts.some(({ by }) => by === "git"),
    findings: [
      ...conflicts.map((conflict) => conflictFinding(conflict, conflict.file)),
      ...reviews.map((mark) => warning("review-mark", mark, `${mark.entry}: ${mark.text}`)),
    ],
  };
}
