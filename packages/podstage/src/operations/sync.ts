import { join } from "node:path";
import { digestOf } from "../cache/digest.ts";
import { listPages } from "../files/stage.ts";
import { hasJournal } from "../files/work-folder.ts";
import type { SyncOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { SyncResult } from "../results.ts";
import { currentVerdict } from "./fresh-pages.ts";

export async function sync(options: SyncOptions): Promise<SyncResult> {
  const project = await openProject(options);
  const readOnly = options.check === true || options.dryRun === true;
  const known = readOnly || options.staged ? knownToBeSynced(project) : undefined;
  const result = known ?? (await (await import("./run-sync.ts")).runSync(project, options));
  project.fingerprints.save();
  return result;
}

/** Stands for one state of the sources, stage2, the base and the files that examples are included from. `files` holds their paths and digests. */
export function stateOf(
  fresh: string,
  files: readonly (readonly [path: string, digest: string])[][],
): string {
  return digestOf(JSON.stringify([fresh, files]));
}

/** The answer for a state that an earlier run found or left in sync, at the cost of one `stat` a file. */
function knownToBeSynced(project: Project): SyncResult | undefined {
  const synced = project.cache.read<string>("synced");
  const verdict = synced === undefined || hasJournal(project.docs) ? undefined : currentVerdict(project);
  if (!verdict) return undefined;
  const files = ["stage2", ".base"].map((name) => {
    const folder = join(project.docs, name);
    return listPages(project, folder).map(
      (path) => [path, project.fingerprints.of(join(folder, path))] as const,
    );
  });
  const included = (project.cache.read<string[]>("included") ?? []).map(
    (path) => [path, project.fingerprints.of(path)] as const,
  );
  if (stateOf(verdict.digest, [...files, included]) !== synced) return undefined;
  const changes = { added: [], removed: [], changed: [] };
  return { ok: true, written: [], removed: [], changes, findings: verdict.warnings, diff: "" };
}
