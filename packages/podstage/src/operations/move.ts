import type { MoveOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { SyncResult } from "../results.ts";
import { readStage1 } from "./steps/stage1.ts";
import { syncAndKeep } from "./steps/sync-project.ts";

export async function move({ from, to, ...options }: MoveOptions): Promise<SyncResult> {
  const project = await openProject(options);
  return syncAndKeep(project, await readStage1(project), [{ from, to }]);
}
