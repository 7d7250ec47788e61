import type { ExtractOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { ExtractResult } from "../results.ts";
import { inEachPackage, workspaceAt } from "../workspace/packages.ts";
import { joinReports } from "../workspace/results.ts";
import { readStage1, writeStage1 } from "./steps/stage1.ts";

export async function extract(options: ExtractOptions): Promise<ExtractResult> {
  const project = await openProject(options);
  const workspace = await workspaceAt(project);
  if (!workspace) return extractPackage(project);
  const { written, removed, findings } = joinReports(await inEachPackage(workspace, extractPackage));
  return { written, removed, findings };
}

async function extractPackage(project: Project): Promise<ExtractResult> {
  const stage1 = await readStage1(project);
  return { ...writeStage1(project, stage1), findings: stage1.warnings };
}
