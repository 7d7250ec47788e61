import { untilCommitted } from "../files/stage-changes.ts";
import { recover } from "../files/transaction.ts";
import type { BuildOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { BuildResult } from "../results.ts";
import { prepareRender } from "./steps/prepare-render.ts";
import { commitSync, prepareSync, rememberSynced } from "./steps/prepare-sync.ts";
import { readStage1, writeStage1 } from "./steps/stage1.ts";

export async function build(options: BuildOptions): Promise<BuildResult> {
  const project = await openProject(options);
  const stage1 = await readStage1(project);
  return untilCommitted(async () => {
    await recover(project.docs);
    const prepared = prepareSync(project, stage1);
    const writeRender = await prepareRender(project, options, prepared.synced, prepared.relocations);
    project.progress("Writing");
    if (!(await commitSync(project, prepared))) return undefined;
    writeStage1(project, stage1);
    rememberSynced(project, prepared);
    return { ok: prepared.result.ok, sync: prepared.result, render: writeRender() };
  });
}
