import { inEachPackage, type Snapshot, stage1Of } from "@podstage/engine";
import type { Project } from "@podstage/project";
import { writeStage1 } from "../files/stage1.ts";
import { joinReports } from "../join-results.ts";
import type { ExtractOptions } from "../options.ts";
import type { ExtractResult } from "../results.ts";
import { withSnapshot } from "../with-snapshot.ts";

export function extract(options: ExtractOptions): Promise<ExtractResult> {
  return withSnapshot(options, async (snapshot, workspace) => {
    const { written, removed, findings } = joinReports(
      await inEachPackage(snapshot, workspace, extractPackage),
    );
    return { written, removed, findings };
  });
}

async function extractPackage(snapshot: Snapshot, project: Project): Promise<ExtractResult> {
  const stage1 = await stage1Of(snapshot, project);
  return { ...(await writeStage1(snapshot, project, stage1)), findings: stage1.warnings };
}
