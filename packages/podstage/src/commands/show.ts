import { showEntry } from "@podstage/renderer";
import { readPublished } from "../files/stage.ts";
import { renderInputOf } from "../operations/render-input.ts";
import type { RenderOptions } from "../options.ts";
import { openProject } from "../project.ts";
import { wantsColour } from "../terminal/output.ts";
import { page } from "../terminal/pager.ts";

/** Longer lines are hard to read, however wide the window. */
const WIDEST = 100;

export async function run(options: RenderOptions & { name: string }): Promise<number> {
  const project = await openProject(options);
  const input = renderInputOf(project, options, readPublished(project, "show"));
  const columns = Math.min(WIDEST, process.stdout.columns || 80);
  page(await showEntry(input, options.name, { columns, colour: wantsColour() }));
  return 0;
}
