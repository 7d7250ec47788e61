import { showText } from "@podstage/renderer";
import type { ShowOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { ShowResult } from "../results.ts";
import { readPublishedStage } from "./steps/published-stage.ts";
import { renderInputOf } from "./steps/render-input.ts";

export async function show(options: ShowOptions): Promise<ShowResult> {
  const { name, columns = 80, colour = false } = options;
  const project = await openProject(options);
  const input = renderInputOf(project, options, await readPublishedStage(project, "show"));
  return { text: await showText(input, name, { columns, colour }) };
}
