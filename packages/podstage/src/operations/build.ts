import { untilCommitted } from "../files/stage-changes.ts";
import { recover } from "../files/transaction.ts";
import type { BuildOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { BuildResult } from "../results.ts";
import { writeStage1 } from "./extract.ts";
import { freshPages, keepPages } from "./fresh-pages.ts";
import { commitSync, prepareSync, rememberSynced, stage2After } from "./prepare-sync.ts";
import { prepareRender } from "./render.ts";

export async function build(options: BuildOptions): Promise<BuildResult> {
  const project = await openProject(options);
  const fresh = await freshPages(project);
  return untilCommitted(async () => {
    await recover(project.docs);
    const prepared = prepareSync(project, fresh);
    const writeRender = await prepareRender(project, options, stage2After(prepared));
    project.progress("Writing");
    if (!(await commitSync(project, prepared))) return undefined;
    writeStage1(project, fresh);
    rememberSynced(project, prepared);
    const render = writeRender();
    project.fingerprints.save();
    return { ok: prepared.result.ok, sync: prepared.result, render };
  }).catch((error: unknown) => {
    // Mending a template or a page should not cost another extraction.
    keepPages(project, fresh);
    throw error;
  });
}
