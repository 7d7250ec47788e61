import { showText } from "@podstage/renderer";
import { readPublished } from "../files/stage.ts";
import type { ShowOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { ShowResult } from "../results.ts";
import { renderInputOf } from "./steps/render-input.ts";

export async function show(options: ShowOptions): Promise<ShowResult> {
  const { name, columns = 80, colour = false } = options;
  const project = await openProject(options);
  const input = renderInputOf(project, options, readPublished(project, "show").texts);
  return { text: await showText(input, name, { columns, colour }) };
}
