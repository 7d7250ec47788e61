import { join } from "node:path";
import { statOf } from "../files/disk.ts";
import { untilCommitted } from "../files/stage-changes.ts";
import { recover } from "../files/transaction.ts";
import type { BuildOptions } from "../options.ts";
import { openProject, type Project, type Workspace } from "../project.ts";
import type { BuildResult, SyncResult } from "../results.ts";
import { inEachPackage, workspaceAt } from "../workspace/packages.ts";
import { joinSyncs } from "../workspace/results.ts";
import { prepareRender } from "./steps/prepare-render.ts";
import { commitSync, prepareSync, rememberSynced } from "./steps/prepare-sync.ts";
import { stageOfPackage, stageOfWorkspace } from "./steps/published-stage.ts";
import { readStage1, writeStage1 } from "./steps/stage1.ts";
import { syncPackage } from "./sync.ts";

export async function build(options: BuildOptions): Promise<BuildResult> {
  const project = await openProject(options);
  const workspace = await workspaceAt(project);
  if (workspace) return buildWorkspace(workspace, options);
  const stage1 = await readStage1(project);
  return untilCommitted(async () => {
    await recover(project.docs);
    const prepared = prepareSync(project, stage1);
    const writeRender = await prepareRender(project, options, await stageOfPackage(project, prepared, true));
    project.progress("Writing");
    if (!(await commitSync(project, prepared))) return undefined;
    writeStage1(project, stage1);
    rememberSynced(project, prepared);
    return { ok: prepared.result.ok, sync: prepared.result, render: writeRender() };
  });
}

/** A package that fails is published as its stage2 has it. */
async function buildWorkspace(workspace: Workspace, options: BuildOptions): Promise<BuildResult> {
  // A package that the cache knows to be in step costs only that question.
  const syncIfStale = (project: Project): Promise<SyncResult> =>
    syncPackage(project, {
      check: statOf(join(project.docs, "stage1")) !== undefined && project.cache.whileSynced() !== undefined,
    });
  const all = await inEachPackage(workspace, syncIfStale);
  const sync = joinSyncs(all, workspace.passedOver);
  if (all.outcomes.length === 0)
    return { ok: false, sync, render: { ok: false, written: [], removed: [], findings: [] } };
  const write = await prepareRender(workspace.root, options, await stageOfWorkspace(workspace));
  return { ok: sync.ok, sync, render: write() };
}
