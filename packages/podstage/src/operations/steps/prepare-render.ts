import { posix } from "node:path";
import { planRender } from "@podstage/renderer";
import { conflictsIn } from "@podstage/stage-format";
import { placeOutputs, planOutputs, writeOutputs } from "../../files/outputs.ts";
import type { RenderOptions } from "../../options.ts";
import type { Project } from "../../project.ts";
import type { RenderResult } from "../../results.ts";
import type { PublishedStage } from "./published-stage.ts";
import { renderInputOf } from "./render-input.ts";

/** Renders stage2's texts in memory, so that a failure changes no file. The result writes them. */
export async function prepareRender(
  project: Project,
  options: RenderOptions,
  stage: PublishedStage,
): Promise<() => RenderResult> {
  project.progress("Rendering");
  const input = renderInputOf(project, options, stage);
  const outputs = placeOutputs(project, planRender(input));
  const { stale, rememberWritten } = project.cache.staleOutputs(outputs);
  const contents = new Map<string, Uint8Array>();
  for (const { path, render } of stale) {
    const content = await render();
    contents.set(path, typeof content === "string" ? Buffer.from(content) : content);
  }
  const owners = new Map(outputs.map(({ path, formats }) => [path, formats]));
  const plan = planOutputs(project, input.formats, owners, contents);

  return () => {
    const report = writeOutputs(project, plan);
    rememberWritten();
    const published = new Map([...stage.texts].filter(([path]) => !stage.packageOf.get(path)?.lends));
    const findings = conflictsIn(published, input.files.stage2).map((finding) => ({
      ...finding,
      file: posix.normalize(finding.file),
    }));
    return { ...report, ok: findings.length === 0, findings };
  };
}
