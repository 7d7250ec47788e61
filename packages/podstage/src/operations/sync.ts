import { hasJournal } from "../files/work-folder.ts";
import type { SyncOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { SyncResult } from "../results.ts";

export async function sync(options: SyncOptions): Promise<SyncResult> {
  const project = await openProject(options);
  // A plain sync also writes stage1, which the cache does not vouch for.
  const mayAskCache = (options.check || options.dryRun || options.staged) && !hasJournal(project.docs);
  const synced = mayAskCache ? project.cache.whileSynced() : undefined;
  if (!synced) return (await import("./steps/sync-project.ts")).syncProject(project, options);
  const changes = { added: [], removed: [], changed: [] };
  return { ok: true, written: [], removed: [], changes, findings: synced.warnings, diff: "" };
}
