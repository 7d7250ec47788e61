import { lookAgain, type Snapshot, stage1Of } from "@podstage/engine";
import { type FileView, openIndexView, type Project, readStage, WORKING_TREE } from "@podstage/project";
import { commitToStages, untilCommitted } from "../files/stage-changes.ts";
import { prepareSync, rememberSynced, resultOfSync } from "../package-sync.ts";
import type { SyncResult } from "../results.ts";
import { refuseHiddenChanges } from "./hidden-changes.ts";
import { leftOutPages } from "./left-out-pages.ts";
import { stageFiles } from "./stage-files.ts";

/** Syncs the staged docs with the staged sources, and gives the working tree the same change. */
export async function syncIndex(opened: Snapshot, project: Project): Promise<SyncResult> {
  const stage1 = await stage1Of(opened, project);
  const leftOut = (await leftOutPages(opened.files, project, stage1)).flatMap(({ files }) => files);
  stageFiles(project.root, leftOut);
  const snapshot = leftOut.length > 0 ? lookAgain(opened, openIndexView(project.root)) : opened;
  const staged = await prepareSync(snapshot, project, stage1);
  const { changes, ok } = staged.plan;
  if (changes.length === 0) return resultOfSync(staged);
  refuseHiddenChanges(project.root, changes);
  // With another base, the working tree has been synced further than the index, and must not be set back.
  if (hasSameBase(snapshot.files, project)) {
    await untilCommitted(async () => {
      const { plan } = await prepareSync(lookAgain(snapshot, WORKING_TREE), project, stage1);
      return (await commitToStages(project.docs, plan.changes, plan.digests)) || undefined;
    });
  }
  if (ok) {
    stageFiles(project.root, changes);
    await rememberSynced(lookAgain(snapshot, openIndexView(project.root)), staged);
  }
  return resultOfSync(staged);
}

function hasSameBase(index: FileView, project: Project): boolean {
  const [staged, onDisk] = [
    readStage(index, project, ".base").texts,
    readStage(WORKING_TREE, project, ".base").texts,
  ];
  return onDisk.size === staged.size && [...onDisk].every(([path, text]) => staged.get(path) === text);
}
