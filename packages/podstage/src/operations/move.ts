import { PodstageError } from "@podstage/model";
import type { Move } from "@podstage/syncer";
import type { MoveOptions } from "../options.ts";
import { openProject, type Package, type Project, type Workspace } from "../project.ts";
import type { SyncResult } from "../results.ts";
import { inEachPackage, workspaceAt } from "../workspace/packages.ts";
import { joinSyncs } from "../workspace/results.ts";
import { prepareSync } from "./steps/prepare-sync.ts";
import { readStage1 } from "./steps/stage1.ts";
import { syncAndKeep } from "./steps/sync-project.ts";

export async function move({ from, to, ...options }: MoveOptions): Promise<SyncResult> {
  const project = await openProject(options);
  const moveIn = async (each: Project): Promise<SyncResult> =>
    syncAndKeep(each, await readStage1(each), [{ from, to }]);
  const workspace = await workspaceAt(project);
  if (!workspace) return moveIn(project);
  return joinSyncs(await inEachPackage(workspace, moveIn, await packageFor(workspace, { from, to })), []);
}

/** The one package in which a move can be made. */
async function packageFor(workspace: Workspace, wanted: Move): Promise<Package[]> {
  const { outcomes } = await inEachPackage(
    workspace,
    async (each) => prepareSync(each, await readStage1(each), [wanted]).result,
  );
  const packages = outcomes.map((outcome) => outcome.package);
  if (packages.length === 1) return packages;
  const found =
    packages.length === 0
      ? "no package has both names"
      : `${packages.map(({ name }) => name).join(" and ")} each have both names`;
  throw new PodstageError(`${found}. Run this in the folder of the package that you mean.`);
}
