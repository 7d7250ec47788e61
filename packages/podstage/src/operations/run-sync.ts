import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { relativePath } from "../files/disk.ts";
import { readStage } from "../files/stage.ts";
import { untilCommitted } from "../files/stage-changes.ts";
import { recover } from "../files/transaction.ts";
import { WORKING_TREE } from "../files/view.ts";
import { hasJournal, journalPath } from "../files/work-folder.ts";
import type { SyncOptions } from "../options.ts";
import type { Project } from "../project.ts";
import type { SyncResult } from "../results.ts";
import { writeStage1 } from "./extract.ts";
import { type Fresh, freshPages, keepPages } from "./fresh-pages.ts";
import { commitSync, type PreparedSync, prepareSync, rememberSynced } from "./prepare-sync.ts";

export async function runSync(project: Project, options: SyncOptions): Promise<SyncResult> {
  const fresh = await freshPages(project);
  if (options.check || options.dryRun || options.staged) keepPages(project, fresh);
  if (options.check || options.dryRun) return preview(project, fresh, options);
  if (options.staged) return syncIndex(project, fresh);
  const prepared = await syncWorkingTree(project, fresh);
  writeStage1(project, fresh);
  rememberSynced(project, prepared);
  return prepared.result;
}

function syncWorkingTree(project: Project, fresh: Fresh): Promise<PreparedSync> {
  return untilCommitted(async () => {
    await recover(project.docs);
    const prepared = prepareSync(project, fresh);
    return (await commitSync(project, prepared)) ? prepared : undefined;
  });
}

function preview(project: Project, fresh: Fresh, { check, dryRun, staged }: SyncOptions): SyncResult {
  const prepared = prepareSync(project, fresh);
  const { result, files } = prepared;
  if (!staged && hasJournal(project.docs)) {
    const message = "a sync was cut short. Run `podstage sync` to finish it.";
    const file = relativePath(project.root, journalPath(project.docs));
    return {
      ...result,
      ok: false,
      findings: [{ rule: "unfinished-sync", severity: "error", file, line: 1, column: 1, message }],
    };
  }
  if (files.length === 0) rememberSynced(project, prepared);
  return { ...result, ok: result.ok && !(check && files.length > 0), diff: dryRun ? diffOf(prepared) : "" };
}

/** Syncs the staged docs with the staged sources, and gives the working tree the same change. */
async function syncIndex(project: Project, fresh: Fresh): Promise<SyncResult> {
  await recover(project.docs);
  const staged = prepareSync(project, fresh);
  if (staged.files.length > 0) {
    const onDisk = { ...project, files: WORKING_TREE };
    const base = readStage(onDisk, ".base").texts;
    // With another base, the working tree has been synced further than the index, and must not be set back.
    const level =
      base.size === staged.base.texts.size &&
      [...base].every(([path, text]) => staged.base.texts.get(path) === text);
    if (level) await syncWorkingTree(onDisk, fresh);
    if (staged.result.ok) (await import("../git/stage-files.ts")).stageFiles(project.root, staged.files);
  }
  rememberSynced(project, staged);
  return staged.result;
}

function diffOf({ stage2, plan }: PreparedSync): string {
  const patches = [...plan.stage2].map(([path, after]) => {
    const before = stage2.texts.get(path);
    const [from, to] = [
      before === undefined ? "/dev/null" : `a/${stage2.label}/${path}`,
      after === null ? "/dev/null" : `b/${stage2.label}/${path}`,
    ];
    return createTwoFilesPatch(from, to, before ?? "", after ?? "", undefined, undefined, {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    });
  });
  return patches.join("");
}
