import { inEachPackage, planSyncOf, type Snapshot, stage1Of } from "@podstage/engine";
import { type Project, relativePath } from "@podstage/project";
import { hasJournal, journalPath } from "../files/work-folder.ts";
import { leftOutPages } from "../git/left-out-pages.ts";
import { joinSyncs } from "../join-results.ts";
import type { SyncOptions } from "../options.ts";
import { resultOfSync, syncPackage } from "../package-sync.ts";
import type { SyncResult } from "../results.ts";
import { withSnapshot } from "../with-snapshot.ts";

export async function sync(options: SyncOptions): Promise<SyncResult> {
  const syncOne =
    options.check || options.dryRun
      ? (snapshot: Snapshot, project: Project) => preview(snapshot, project, options)
      : options.staged
        ? (await import("../git/sync-index.ts")).syncIndex
        : syncPackage;
  return withSnapshot(options, async (snapshot, workspace) =>
    joinSyncs(await inEachPackage(snapshot, workspace, syncOne), workspace.passedOver),
  );
}

/** What a sync would do. */
async function preview(
  snapshot: Snapshot,
  project: Project,
  { check, dryRun, staged }: SyncOptions,
): Promise<SyncResult> {
  const stage1 = await stage1Of(snapshot, project);
  const plan = await planSyncOf(snapshot, project, stage1);
  const result = resultOfSync({ project, stage1, plan });
  if (!staged && hasJournal(project.docs)) {
    const message = "a sync was cut short. Run `podstage sync` to finish it.";
    const file = relativePath(project.root, journalPath(project.docs));
    return {
      ...result,
      ok: false,
      findings: [{ rule: "unfinished-sync", severity: "error", file, line: 1, column: 1, message }],
    };
  }
  const leftOut = await leftOutPages(snapshot.files, project, stage1);
  return {
    ...result,
    ok: result.ok && !(check && plan.changes.length > 0) && leftOut.length === 0,
    findings: [...result.findings, ...leftOut.map(({ finding }) => finding)],
    diff: dryRun ? (await import("../stage-diff.ts")).diffOf(snapshot.files, project, plan.edits) : "",
  };
}
