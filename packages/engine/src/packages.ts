// Goes through a workspace's packages.

import { type Finding, PodstageError } from "@podstage/model";
import { type Package, type Project, packageFolder, pathFromRoot, type Workspace } from "@podstage/project";
import { openPackage } from "./open.ts";
import type { Snapshot } from "./snapshot.ts";

/** What a command made of each package. A result's paths are from its package's folder. */
export interface Outcomes<Result> {
  outcomes: { package: Package; project: Project; result: Result }[];
  /** An error for each package that could not be run. */
  failures: Finding[];
}

/**
 * Does some work for each package. One that is at fault is named among the failures, and the others go on. Where it is the
 * only one, the command ends with its error.
 */
export async function inEachPackage<Result>(
  snapshot: Snapshot,
  workspace: Workspace,
  work: (snapshot: Snapshot, project: Project) => Promise<Result>,
  packages: readonly Package[] = workspace.packages,
): Promise<Outcomes<Result>> {
  const all: Outcomes<Result> = { outcomes: [], failures: [] };
  for (const [index, each] of packages.entries()) {
    const progress = (step: string): void =>
      snapshot.progress(`[${index + 1}/${packages.length}] ${each.name}: ${step}`);
    const inside = workspace.isLone ? snapshot : { ...snapshot, progress, workspace };
    try {
      const project =
        each.path === "." ? workspace.root : await openPackage(snapshot, packageFolder(workspace, each));
      all.outcomes.push({ package: each, project, result: await work(inside, project) });
    } catch (error) {
      if (workspace.isLone || !(error instanceof PodstageError)) throw error;
      const { file = "package.json", line = 1, column = 1 } = error.place ?? {};
      const message = `${each.name} was left out: ${error.reason}`;
      all.failures.push({
        rule: "package-failed",
        severity: "error",
        file: pathFromRoot(each, file),
        line,
        column,
        message,
      });
    }
  }
  return all;
}

/** What some work on a sibling gives. If that package is at fault, its own run says so. */
export async function unlessFailed<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof PodstageError) return undefined;
    throw error;
  }
}
