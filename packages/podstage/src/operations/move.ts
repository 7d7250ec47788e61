import { inEachPackage, planSyncOf, type Snapshot, stage1Of } from "@podstage/engine";
import { PodstageError } from "@podstage/model";
import type { Package, Project, Workspace } from "@podstage/project";
import type { Move } from "@podstage/syncer";
import { joinSyncs } from "../join-results.ts";
import type { MoveOptions } from "../options.ts";
import { syncPackage } from "../package-sync.ts";
import type { SyncResult } from "../results.ts";
import { withSnapshot } from "../with-snapshot.ts";

export function move({ from, to, ...options }: MoveOptions): Promise<SyncResult> {
  return withSnapshot(options, async (snapshot, workspace) => {
    const packages = workspace.isLone
      ? workspace.packages
      : await packageFor(snapshot, workspace, { from, to });
    const moveIn = (inside: Snapshot, project: Project): Promise<SyncResult> =>
      syncPackage(inside, project, [{ from, to }]);
    return joinSyncs(await inEachPackage(snapshot, workspace, moveIn, packages), []);
  });
}

/** The one package in which a move can be made. */
async function packageFor(snapshot: Snapshot, workspace: Workspace, wanted: Move): Promise<Package[]> {
  const { outcomes } = await inEachPackage(snapshot, workspace, async (inside, project) =>
    planSyncOf(inside, project, await stage1Of(inside, project), [wanted]),
  );
  const packages = outcomes.map((outcome) => outcome.package);
  if (packages.length === 1) return packages;
  const found =
    packages.length === 0
      ? "no package has both names"
      : `${packages.map(({ name }) => name).join(" and ")} each have both names`;
  throw new PodstageError(`${found}. Run this in the folder of the package that you mean.`);
}
