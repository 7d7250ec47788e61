// A hook runs at every commit, so it repeats no warning about the sources that the commit has nothing to do with.

import { resolve } from "node:path";
import { type Snapshot, stage1Of } from "@podstage/engine";
import { baselineEntryOf, type Finding } from "@podstage/model";
import { checkoutOf, type Project, tryGit } from "@podstage/project";
import type { SyncResult } from "../results.ts";

/**
 * A result without the sources' warnings that the baseline accepts or the config turns off. If the docs are up to date, it is
 * also without those in files that the commit leaves as they are.
 */
export async function withNewWarnings(
  snapshot: Snapshot,
  project: Project,
  result: SyncResult,
): Promise<SyncResult> {
  if (result.findings.length === 0) return result;
  const { warnings } = await stage1Of(snapshot, project);
  const rules = { ...snapshot.workspace?.root.config.check?.rules, ...project.config.check?.rules };
  const changed = result.written.length + result.removed.length === 0 ? stagedFiles(project.root) : undefined;
  const reached = warnings
    .map((warning) => {
      const { id, key } = baselineEntryOf(warning);
      return { ...warning, rule: id, key };
    })
    .filter(({ rule, file }) => rules[rule] !== "off" && (changed?.has(resolve(project.root, file)) ?? true));
  const repeated = new Set(warnings.map(textOf));
  if (reached.length > 0) {
    const { applyBaseline, readBaseline } = await import("../files/baseline.ts");
    for (const each of applyBaseline(readBaseline(snapshot.files, project), reached, () => true).fresh)
      repeated.delete(textOf(each));
  }
  return { ...result, findings: result.findings.filter((each) => !repeated.has(textOf(each))) };
}

function textOf({ file, line, column, message }: Finding): string {
  return [file, line, column, message].join("\0");
}

/** The absolute paths of the files that the commit changes. */
function stagedFiles(root: string): Set<string> | undefined {
  const names = tryGit(root, ["diff", "--cached", "--name-only", "--no-renames", "--no-relative", "-z"]);
  const top = checkoutOf(root) ?? root;
  return names === undefined ? undefined : new Set(names.split("\0").map((name) => resolve(top, name)));
}
