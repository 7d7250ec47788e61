import { join } from "node:path";
import { planRender } from "@podstage/renderer";
import { conflictsIn } from "@podstage/stage-format";
import { stampOf } from "../cache/fingerprints.ts";
import { openShelves } from "../cache/shelves.ts";
import { statOf } from "../files/disk.ts";
import { planOutputs, writeOutputs } from "../files/outputs.ts";
import { readPublished, type StageTexts } from "../files/stage.ts";
import type { RenderOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { RenderResult } from "../results.ts";
import { renderInputOf } from "./render-input.ts";

/** For each output, the key that it was rendered from and the stamp that its file had then. */
type Rendered = Record<string, string>;

export async function render(options: RenderOptions): Promise<RenderResult> {
  const project = await openProject(options);
  return (await prepareRender(project, options, readPublished(project, "render")))();
}

/** Renders stage2's texts in memory, so that a failure changes no file. The result writes them. */
export async function prepareRender(
  project: Project,
  options: RenderOptions,
  stage: StageTexts,
): Promise<() => RenderResult> {
  project.progress("Rendering");
  const shelves = openShelves(project.cache);
  const input = { ...renderInputOf(project, options, stage), recall: shelves.recall };
  const outputs = planRender(input);
  const rendered = project.cache.read<Rendered>("rendered") ?? {};
  const recordOf = (path: string, key: string): string => {
    const stats = statOf(join(project.docs, path));
    return `${key} ${stats && stampOf(stats)}`;
  };
  const stale = outputs.filter(({ path, key }) => rendered[path] !== recordOf(path, key));

  const contents = new Map<string, Uint8Array>();
  for (const output of stale) {
    const content = await output.render();
    contents.set(output.path, typeof content === "string" ? Buffer.from(content) : content);
  }
  const plan = planOutputs(
    project,
    input.formats,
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
    shelves.save();
    const findings = conflictsIn(stage.texts, input.files.stage2);
    return { ...report, ok: findings.length === 0, findings };
  };
}
