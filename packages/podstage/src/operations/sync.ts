import { join } from "node:path";
import { isInside } from "../files/disk.ts";
import { hasJournal } from "../files/work-folder.ts";
import type { SyncOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { SyncResult } from "../results.ts";
import { inEachPackage, workspaceAt } from "../workspace/packages.ts";
import { joinSyncs } from "../workspace/results.ts";

export async function sync(options: SyncOptions): Promise<SyncResult> {
  const project = await openProject(options);
  const workspace = await workspaceAt(project);
  if (!workspace) return syncPackage(project, options);
  return joinSyncs(
    await inEachPackage(workspace, (each) => syncPackage(each, options)),
    workspace.passedOver,
  );
}

export async function syncPackage(project: Project, options: SyncOptions): Promise<SyncResult> {
  // A plain sync also writes stage1, which the cache does not vouch for.
  const mayAskCache =
    (options.check || options.dryRun || options.staged) &&
    !hasJournal(project.docs) &&
    !hasUntrackedPages(project);
  const synced = mayAskCache ? project.cache.whileSynced() : undefined;
  if (!synced) return (await import("./steps/sync-project.ts")).syncProject(project, options);
  const changes = { added: [], removed: [], changed: [] };
  return { ok: true, written: [], removed: [], changes, findings: synced.warnings, diff: "" };
}

/** The cache knows the staged files, and not what a commit of them would leave out. */
function hasUntrackedPages({ docs, files }: Project): boolean {
  return [...files.overlay].some(([path, bytes]) => bytes === null && isInside(join(docs, "stage2"), path));
}
