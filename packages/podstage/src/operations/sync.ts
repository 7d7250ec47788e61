import { inEachPackage, lookAgain, planSyncOf, type Snapshot, stage1Of } from "@podstage/engine";
import { planRegions } from "@podstage/engine/own-pages/regions";
import type { Finding } from "@podstage/model";
import { openIndexView, type Project, relativePath, WORKING_TREE, type Workspace } from "@podstage/project";
import { hasJournal, journalPath } from "../files/work-folder.ts";
import { leftOutPages } from "../git/left-out-pages.ts";
import { withNewWarnings } from "../git/new-warnings.ts";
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
  return withSnapshot(options, async (snapshot, workspace) => {
    const outcomes = await inEachPackage(snapshot, workspace, async (inside, project) => {
      const own = await syncOne(inside, project);
      return options.staged ? withNewWarnings(inside, project, own) : own;
    });
    const result = joinSyncs(outcomes, workspace.passedOver);
    // Regions follow stage2, so they are judged only once that is in step.
    const isInStep = result.ok && (!options.dryRun || result.written.length + result.removed.length === 0);
    const findings = isInStep ? await regionFindings(snapshot, workspace, options) : [];
    const ok = result.ok && findings.every(({ severity }) => severity !== "error");
    return { ...result, ok, findings: [...result.findings, ...findings] };
  });
}

/** A check fails on a region that is not current, and a sync warns of one. A sync of the index is a hook's, so it fills them. */
async function regionFindings(
  opened: Snapshot,
  workspace: Workspace,
  { check, dryRun, staged }: SyncOptions,
): Promise<Finding[]> {
  const { root } = workspace.root;
  const snapshot = check || dryRun ? opened : lookAgain(opened, staged ? openIndexView(root) : WORKING_TREE);
  const regions = await planRegions(snapshot, workspace);
  if (check || regions.findings.length === 0) return regions.findings;
  if (dryRun || !staged) return regions.findings.map((finding) => ({ ...finding, severity: "warning" }));
  const [{ stageFiles }, { refuseHiddenChanges }, { faultsLeft, writeRegions }] = await Promise.all([
    import("../git/stage-files.ts"),
    import("../git/hidden-changes.ts"),
    import("../files/regions.ts"),
  ]);
  refuseHiddenChanges(root, regions.changes);
  stageFiles(root, regions.changes);
  // A page with changes that are not staged keeps them, and the next build fills it.
  for (const change of regions.changes) writeRegions({ changes: [change] });
  return faultsLeft(regions);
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
