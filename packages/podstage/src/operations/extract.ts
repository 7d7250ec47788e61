import type { ExtractOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { ExtractResult } from "../results.ts";
import { readStage1, writeStage1 } from "./steps/stage1.ts";

export async function extract(options: ExtractOptions): Promise<ExtractResult> {
  const project = await openProject(options);
  const stage1 = await readStage1(project);
  return { ...writeStage1(project, stage1), findings: stage1.warnings };
}
