import type { RenderOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { RenderResult } from "../results.ts";
import { prepareRender } from "./steps/prepare-render.ts";
import { readPublishedStage } from "./steps/published-stage.ts";

export async function render(options: RenderOptions): Promise<RenderResult> {
  const project = await openProject(options);
  const write = await prepareRender(project, options, await readPublishedStage(project, "render"));
  return write();
}
