import { join } from "node:path";
import { compareText } from "@podstage/model";
import { type Edits, planSync, type SyncPlan } from "@podstage/syncer";
import { digestOf } from "../cache/digest.ts";
import { type Refreshed, refreshIncludes } from "../examples/includes.ts";
import { relativePath } from "../files/disk.ts";
import { readStage, type StageFiles, type StageTexts } from "../files/stage.ts";
import { changesOf, isUnchanged } from "../files/stage-changes.ts";
import { commitChanges, type FileChange } from "../files/transaction.ts";
import type { Project } from "../project.ts";
import type { SyncResult } from "../results.ts";
import type { Fresh } from "./fresh-pages.ts";
import { stateOf } from "./sync.ts";

/** A sync that is worked out but not yet written. */
export interface PreparedSync {
  fresh: Fresh;
  stage2: StageFiles;
  base: StageFiles;
  plan: SyncPlan;
  includes: Refreshed;
  files: FileChange[];
  /** Of the pages of stage2 and of the base, once the sync is written. */
  digests: readonly [Map<string, string>, Map<string, string>];
  result: SyncResult;
}

export function prepareSync(project: Project, fresh: Fresh): PreparedSync {
  project.progress("Merging into stage2");
  const known = new Map([...fresh.pages].map(([path, text]) => [fresh.digests.get(path) ?? "", text]));
  const [stage2, base] = [readStage(project, "stage2", known), readStage(project, ".base", known)];
  const folders = { stage2: stage2.label, base: base.label };
  const pairs = new Set(project.cache.read<string[]>("synced-pages"));
  const synced = new Set(
    [...stage2.digests.keys()].filter((path) => pairs.has(pairOf(path, [stage2.digests, base.digests]))),
  );
  const plan = planSync({ fresh: fresh.pages, edited: stage2.texts, base: base.texts, folders, synced });
  const includes = refreshIncludes(project, applied(stage2.texts, plan.stage2), stage2.label);
  for (const [path, text] of includes.pages) {
    if (text === stage2.texts.get(path)) plan.stage2.delete(path);
    else plan.stage2.set(path, text);
  }
  const files = [...changesOf(stage2, plan.stage2), ...changesOf(base, plan.base)];
  const pathsOf = (kept: boolean): string[] =>
    files
      .filter(({ after }) => (after !== undefined) === kept)
      .map(({ path }) => relativePath(project.root, path));
  const findings = [...fresh.warnings, ...plan.notices, ...includes.findings, ...plan.conflicts];
  const ok = plan.conflicts.length === 0;
  const result = {
    ok,
    written: pathsOf(true),
    removed: pathsOf(false),
    changes: plan.changes,
    findings,
    diff: "",
  };
  const digests = [digestsAfter(stage2, plan.stage2, files), digestsAfter(base, plan.base, files)] as const;
  return { fresh, stage2, base, plan, includes, files, digests, result };
}

/** Writes a prepared sync to the working tree. False means that the files changed meanwhile, and nothing was written. */
export async function commitSync(project: Project, { stage2, base, files }: PreparedSync): Promise<boolean> {
  return (
    files.length === 0 || commitChanges(project.docs, files, () => isUnchanged(stage2) && isUnchanged(base))
  );
}

/** stage2 once the sync is written. */
export function stage2After({ stage2, plan, digests }: PreparedSync): StageTexts {
  return { texts: applied(stage2.texts, plan.stage2), digests: digests[0] };
}

/** Notes that the state after this sync needs none, which is what makes the next check quick. */
export function rememberSynced(
  { cache }: Project,
  { fresh, plan, includes, digests: stages }: PreparedSync,
): void {
  if (plan.conflicts.length > 0 || includes.findings.some(({ rule }) => rule === "broken-include")) return;
  cache.write(
    "synced-pages",
    [...stages[0].keys()].map((path) => pairOf(path, stages)),
  );
  cache.write("included", [...includes.inputs.keys()]);
  cache.write(
    "synced",
    stateOf(
      fresh.digest,
      [...stages, includes.inputs].map((digests) => [...digests]),
    ),
  );
}

function digestsAfter(
  { folder, digests }: StageFiles,
  edits: Edits,
  files: readonly FileChange[],
): Map<string, string> {
  const written = new Map(files.map(({ path, after }) => [path, after]));
  const changed = [...edits.keys()].map((path) => [path, written.get(join(folder, path))] as const);
  return applied(digests, new Map(changed.map(([path, bytes]) => [path, bytes ? digestOf(bytes) : null])));
}

/** Stands for a page's stage2 and base together. */
function pairOf(path: string, stages: readonly ReadonlyMap<string, string>[]): string {
  return [path, ...stages.map((digests) => digests.get(path))].join();
}

function applied<T>(before: ReadonlyMap<string, T>, edits: ReadonlyMap<string, T | null>): Map<string, T> {
  const files = [...new Map([...before, ...edits])].sort(([a], [b]) => compareText(a, b));
  return new Map(files.flatMap(([path, content]) => (content === null ? [] : [[path, content]])));
}
