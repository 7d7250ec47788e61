import { formerNamesIn } from "@podstage/syncer";
import { readPublished, readStage } from "../files/stage.ts";
import type { RenderOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { RenderResult } from "../results.ts";
import { prepareRender } from "./steps/prepare-render.ts";

export async function render(options: RenderOptions): Promise<RenderResult> {
  const project = await openProject(options);
  const { relocations } = formerNamesIn(readStage(project, ".base").texts);
  const write = await prepareRender(project, options, readPublished(project, "render").texts, relocations);
  return write();
}
