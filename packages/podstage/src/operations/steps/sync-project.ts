import type { Move } from "@podstage/syncer";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Stage1 } from "../../cache/stage1.ts";
import { relativePath } from "../../files/disk.ts";
import { readStage } from "../../files/stage.ts";
import { untilCommitted } from "../../files/stage-changes.ts";
import { recover } from "../../files/transaction.ts";
import { WORKING_TREE } from "../../files/view.ts";
import { hasJournal, journalPath } from "../../files/work-folder.ts";
import { openIndexView } from "../../git/index-view.ts";
import { stageFiles } from "../../git/stage-files.ts";
import type { SyncOptions } from "../../options.ts";
import type { Project } from "../../project.ts";
import type { SyncResult } from "../../results.ts";
import { leftOutPages } from "./left-out-pages.ts";
import { commitSync, type PreparedSync, prepareSync, rememberSynced } from "./prepare-sync.ts";
import { readStage1, writeStage1 } from "./stage1.ts";

export async function syncProject(project: Project, options: SyncOptions): Promise<SyncResult> {
  const stage1 = await readStage1(project);
  const leftOut = options.staged ? leftOutPages(project, stage1) : [];
  if (options.check || options.dryRun) {
    const result = preview(project, stage1, options);
    return {
      ...result,
      ok: result.ok && leftOut.length === 0,
      findings: [...result.findings, ...leftOut.map(({ finding }) => finding)],
    };
  }
  if (!options.staged) return syncAndKeep(project, stage1);
  if (leftOut.length === 0) return syncIndex(project, stage1);
  stageFiles(
    project.root,
    leftOut.flatMap(({ files }) => files),
  );
  return syncIndex({ ...project, files: openIndexView(project.root) }, stage1);
}

/** Syncs the working tree, and writes stage1 beside it. */
export async function syncAndKeep(
  project: Project,
  stage1: Stage1,
  moves?: readonly Move[],
): Promise<SyncResult> {
  const prepared = await syncWorkingTree(project, stage1, moves);
  writeStage1(project, stage1);
  rememberSynced(project, prepared);
  return prepared.result;
}

function syncWorkingTree(project: Project, stage1: Stage1, moves?: readonly Move[]): Promise<PreparedSync> {
  return untilCommitted(async () => {
    await recover(project.docs);
    const prepared = prepareSync(project, stage1, moves);
    return (await commitSync(project, prepared)) ? prepared : undefined;
  });
}

function preview(project: Project, stage1: Stage1, { check, dryRun, staged }: SyncOptions): SyncResult {
  const prepared = prepareSync(project, stage1);
  const { result, changes } = prepared;
  if (!staged && hasJournal(project.docs)) {
    const message = "a sync was cut short. Run `podstage sync` to finish it.";
    const file = relativePath(project.root, journalPath(project.docs));
    return {
      ...result,
      ok: false,
      findings: [{ rule: "unfinished-sync", severity: "error", file, line: 1, column: 1, message }],
    };
  }
  if (changes.length === 0) rememberSynced(project, prepared);
  return { ...result, ok: result.ok && !(check && changes.length > 0), diff: dryRun ? diffOf(prepared) : "" };
}

/** Syncs the staged docs with the staged sources, and gives the working tree the same change. */
async function syncIndex(project: Project, stage1: Stage1): Promise<SyncResult> {
  await recover(project.docs);
  const staged = prepareSync(project, stage1);
  if (staged.changes.length > 0) {
    const onDisk = { ...project, files: WORKING_TREE };
    const base = readStage(onDisk, ".base").texts;
    // With another base, the working tree has been synced further than the index, and must not be set back.
    const isSameBase =
      base.size === staged.base.texts.size &&
      [...base].every(([path, text]) => staged.base.texts.get(path) === text);
    if (isSameBase) await syncWorkingTree(onDisk, stage1);
    if (staged.result.ok) stageFiles(project.root, staged.changes);
  }
  rememberSynced(project, staged);
  return staged.result;
}

function diffOf({ stage2, synced }: PreparedSync): string {
  const paths = [...new Set([...stage2.texts.keys(), ...synced.keys()])].sort();
  const patches = paths.map((path) => {
    const [before, after] = [stage2.texts.get(path), synced.get(path)];
    if (before === after) return "";
    const [from, to] = [
      before === undefined ? "/dev/null" : `a/${stage2.label}/${path}`,
      after === undefined ? "/dev/null" : `b/${stage2.label}/${path}`,
    ];
    return createTwoFilesPatch(from, to, before ?? "", after ?? "", undefined, undefined, {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    });
  });
  return patches.join("");
}
