import { join } from "node:path";
import { planRender } from "@podstage/renderer";
import { conflictsIn } from "@podstage/stage-format";
import { stampOf } from "../cache/fingerprints.ts";
import { statOf } from "../files/disk.ts";
import { planOutputs, writeOutputs } from "../files/outputs.ts";
import { readPublished } from "../files/stage.ts";
import type { RenderOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { RenderResult } from "../results.ts";
import { renderInputOf, renderJobOf } from "./render-input.ts";
import { renderOutputs } from "./render-threads.ts";

/** For each output, the key that it was rendered from and the stamp that its file had then. */
type Rendered = Record<string, string>;

export async function render(options: RenderOptions): Promise<RenderResult> {
  const project = await openProject(options);
  return (await prepareRender(project, options, readPublished(project, "render").texts))();
}

/** Renders stage2's texts in memory, so that a failure changes no file. The result writes them. */
export async function prepareRender(
  project: Project,
  options: RenderOptions,
  texts: ReadonlyMap<string, string>,
): Promise<() => RenderResult> {
  project.progress("Rendering");
  const job = renderJobOf(project, options, texts);
  const outputs = planRender(renderInputOf(job));
  const rendered = project.cache.read<Rendered>("rendered") ?? {};
  const recordOf = (path: string, key: string): string => {
    const stats = statOf(join(project.docs, path));
    return `${key} ${stats && stampOf(stats)}`;
  };
  const stale = outputs.filter(({ path, key }) => rendered[path] !== recordOf(path, key));

  const size = job.pages.reduce((sum, { text }) => sum + text.length, 0);
  const contents = await renderOutputs(job, stale, (size * stale.length) / outputs.length);
  const plan = planOutputs(
    project,
    job.formats,
    new Map(outputs.map(({ path, formats }) => [path, formats])),
    contents,
  );

  return () => {
    const report = writeOutputs(project, plan);
    for (const { path, key } of stale) rendered[path] = recordOf(path, key);
    if (stale.length > 0)
      project.cache.write(
        "rendered",
        Object.fromEntries(Object.entries(rendered).filter(([path]) => plan.after.has(path))),
      );
    const findings = conflictsIn(texts, job.stage2);
    return { ...report, ok: findings.length === 0, findings };
  };
}
