// One package's sync: from the engine's plan to the files, and to the result that a caller gets.

import {
  lookAgain,
  type PlannedSync,
  planSyncOf,
  type Snapshot,
  type Stage1,
  stage1Of,
  unlessFailed,
} from "@podstage/engine";
import { type Finding, warning } from "@podstage/model";
import { type Project, siteNotice } from "@podstage/project";
import type { Move } from "@podstage/syncer";
import { commitToStages, recover, reportOf, untilCommitted } from "./files/stage-changes.ts";
import { writeStage1 } from "./files/stage1.ts";
import type { SyncResult } from "./results.ts";

export interface PackageSync {
  project: Project;
  stage1: Stage1;
  plan: PlannedSync;
}

/** Plans a sync of the working tree, once any that was cut short has been finished. */
export async function prepareSync(
  snapshot: Snapshot,
  project: Project,
  stage1: Stage1,
  moves?: readonly Move[],
): Promise<PackageSync> {
  await recover(project.docs);
  return { project, stage1, plan: await planSyncOf(snapshot, project, stage1, moves) };
}

/** Writes a plan to the working tree, with stage1 beside it. False means that a page was saved meanwhile, and nothing was written. */
export async function applySync(snapshot: Snapshot, sync: PackageSync): Promise<boolean> {
  const { project, stage1, plan } = sync;
  if (!(await commitToStages(project.docs, plan.changes, plan.digests))) return false;
  await writeStage1(snapshot, project, stage1);
  await rememberSynced(lookAgain(snapshot), sync);
  return true;
}

/** Syncs the working tree. */
export async function syncPackage(
  snapshot: Snapshot,
  project: Project,
  moves?: readonly Move[],
): Promise<SyncResult> {
  const stage1 = await stage1Of(snapshot, project);
  return untilCommitted(async () => {
    const sync = await prepareSync(lookAgain(snapshot), project, stage1, moves);
    return (await applySync(snapshot, sync)) ? resultOfSync(sync) : undefined;
  });
}

/** Asks about the files as a sync has left them, so that the next check finds its answer. */
export async function rememberSynced(after: Snapshot, { project, stage1, plan }: PackageSync): Promise<void> {
  if (plan.changes.length > 0) await unlessFailed(() => planSyncOf(after, project, stage1));
}

export function resultOfSync({ project, stage1, plan }: PackageSync): SyncResult {
  const first = plan.isFirst ? [...placeNotice(project), ...stage1.passedOver] : [];
  return {
    ok: plan.ok,
    ...reportOf(project.root, plan.changes),
    changes: plan.apiChanges,
    ...(plan.isFirst && { modules: stage1.modules }),
    ...(plan.guesses > 0 && { guesses: plan.guesses }),
    findings: [...first, ...stage1.warnings, ...plan.findings],
    diff: "",
  };
}

function placeNotice(project: Project): Finding[] {
  const notice = siteNotice(project);
  return notice ? [warning("docs-elsewhere", { file: notice.file }, notice.message)] : [];
}
