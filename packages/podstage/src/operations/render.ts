import { readPublished } from "../files/stage.ts";
import type { RenderOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { RenderResult } from "../results.ts";
import { prepareRender } from "./steps/prepare-render.ts";

export async function render(options: RenderOptions): Promise<RenderResult> {
  const project = await openProject(options);
  const write = await prepareRender(project, options, readPublished(project, "render").texts);
  return write();
}
