import { join, resolve } from "node:path";
import { buildCatalog, Resolver, repositoryUrl, sourceLinker } from "@podstage/catalog";
import type { CheckInput } from "@podstage/checker";
import { once, remember } from "@podstage/model";
import { planSync } from "@podstage/syncer";
import type { Stage1 } from "../../cache/stage1.ts";
import { isInside, statOf } from "../../files/disk.ts";
import { linkedFiles, readReadme } from "../../files/linked-files.ts";
import { readStage } from "../../files/stage.ts";
import { readText } from "../../files/view.ts";
import { sourceHistory } from "../../git/history.ts";
import type { Project, Workspace } from "../../project.ts";
import { markHomes } from "../../workspace/homes.ts";
import { workspaceAround } from "../../workspace/packages.ts";
import { contentsOf, syncedPages } from "./prepare-sync.ts";
import { pagesOf, stageOfPackage, stageOfWorkspace } from "./published-stage.ts";
import { extractedPages, extractStage1 } from "./stage1.ts";

const NO_STAGE1: Stage1 = {
  pages: new Map(),
  origins: new Map(),
  warnings: [],
  passedOver: [],
  modules: [],
  inputs: {},
};

const resolvers = new WeakMap<Workspace, Promise<() => Resolver>>();

/**
 * Reads the sources and stage2 for the checker, and works out what a sync would do.
 * @param hasSources - False for a workspace's root, which has only guides.
 */
export async function checkInputOf(
  project: Project,
  severities: CheckInput["severities"],
  hasSources = true,
): Promise<CheckInput> {
  const { config } = project;
  const extracted = hasSources ? await extractStage1(project) : NO_STAGE1;
  project.progress("Checking stage2");
  const [stage2, base] = [readStage(project, "stage2"), readStage(project, ".base")];
  const stage1 = await markHomes(project, extracted, extractStage1);
  const plan = planSync({
    fresh: stage1.pages,
    edited: stage2.texts,
    base: base.texts,
    folders: { stage2: stage2.label, base: base.label },
    synced: syncedPages(project, contentsOf(stage2, base), stage2),
    sources: sourceHistory(project, base),
  });
  const stage = await stageOfPackage(project, { synced: stage2.texts, relocations: [] }, false);
  const all = pagesOf(stage, stage2.label);
  return {
    stage2: stage2.label,
    pages: all.filter((page) => !page.package),
    lenders: all.filter((page) => page.package),
    isElsewhere: await elsewhereTest(project),
    texts: stage2.texts,
    fresh: extractedPages(extracted),
    warnings: extracted.warnings,
    pending: plan.stage2,
    formerNames: plan.formerNames,
    relocations: plan.relocations,
    repository: { url: repositoryUrl(stage.manifest), directory: stage.manifest.repository.directory },
    version: stage.manifest.version,
    severities,
    tags: config.check?.tags ?? [],
    surroundings: {
      files: linkedFiles(project),
      readme: readReadme(project),
      sourceUrl: sourceLinker(stage.manifest, config.render?.sourceUrl),
    },
    read: (path) => readText(project, path),
  };
}

/** A link that leads nowhere in one package may lead somewhere on the workspace's site. */
async function elsewhereTest(project: Project): Promise<CheckInput["isElsewhere"]> {
  const workspace = await workspaceAround(project);
  if (
    !workspace ||
    ![workspace.root.root, ...workspace.packages.map(({ folder }) => folder)].includes(project.root)
  )
    return undefined;
  const open = async (): Promise<() => Resolver> => {
    const stage = await stageOfWorkspace(workspace);
    return once(() => new Resolver(buildCatalog(pagesOf(stage, ""))));
  };
  const resolver = await remember(resolvers, workspace, open);
  return (link) => {
    if ("name" in link) return resolver().resolve(link.name) !== undefined;
    const path = resolve(project.root, link.path);
    const isOnSite =
      isInside(workspace.root.root, path) &&
      !isInside(join(project.docs, "stage2"), path) &&
      /[\\/]stage2[\\/]/.test(path);
    return isOnSite && statOf(path) !== undefined;
  };
}
