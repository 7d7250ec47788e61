// The pages that a command publishes: a package's own and those that its siblings lend it, or all of a workspace's.
import { basename, join, posix } from "node:path";
import {
  isOrphanPath,
  type Manifest,
  type Page,
  type PagePackage,
  PodstageError,
  type Relocation,
} from "@podstage/model";
import { formerNamesIn } from "@podstage/syncer";
import { sharedPage } from "../../cache/parsed-pages.ts";
import { relativePath } from "../../files/disk.ts";
import { readManifest } from "../../files/manifest.ts";
import { readPublished, readStage } from "../../files/stage.ts";
import { openPackage, type Project, type Workspace } from "../../project.ts";
import { homesNamedIn, unlessFailed } from "../../workspace/homes.ts";
import { inEachPackage, workspaceAt } from "../../workspace/packages.ts";
import { prepareSync } from "./prepare-sync.ts";
import { readStage1 } from "./stage1.ts";

export interface PublishedStage {
  /** By path from the project's stage2. */
  texts: Map<string, string>;
  packageOf: Map<string, PagePackage>;
  relocations: Relocation[];
  /** The pages whose entries the author has put in another order than the source has. */
  ordered: Set<string>;
  manifest: Manifest;
  /** Those of a workspace. */
  packages?: Manifest[];
}

/** One package's stage2, and what its base remembers. */
export interface OwnStage {
  synced: ReadonlyMap<string, string>;
  relocations: readonly Relocation[];
  baseTexts?: ReadonlyMap<string, string>;
}

/** stage2 as it is on disk. */
export async function readPublishedStage(project: Project, verb: string): Promise<PublishedStage> {
  const workspace = await workspaceAt(project);
  if (!workspace)
    return stageOfPackage(
      project,
      { synced: readPublished(project, verb).texts, ...memoryOf(project) },
      false,
    );
  const stage = await stageOfWorkspace(workspace);
  if (stage.packages?.length === 0)
    throw new PodstageError(`no package has anything to ${verb}. Run \`podstage sync\` first.`);
  return stage;
}

/** @param isFresh - What a sibling lends is as a sync would make it, so that its facts are not stale. It always is if it has no stage2. */
export async function stageOfPackage(
  project: Project,
  own: OwnStage,
  isFresh: boolean,
): Promise<PublishedStage> {
  const stage: PublishedStage = {
    texts: new Map(own.synced),
    packageOf: new Map(),
    relocations: [...own.relocations],
    ordered: new Set(reorderedPages(own)),
    manifest: readManifest(project),
  };
  const siblings = await homesNamedIn(project, own.synced);
  for (const sibling of siblings) {
    const lender = await unlessFailed(() => openPackage(project, sibling.folder));
    if (!lender) continue;
    const { texts } = readStage(lender, "stage2");
    const synced =
      texts.size > 0 && (!isFresh || lender.cache.whileSynced())
        ? texts
        : prepareSync(lender, await readStage1(lender)).synced;
    addPackage(stage, project, lender, { synced, relocations: [] }, true);
    // What the sibling has from a third package may be among its members.
    siblings.push(
      ...(await homesNamedIn(project, synced)).filter(
        ({ folder }) => folder !== project.root && !siblings.some((each) => each.folder === folder),
      ),
    );
  }
  return stage;
}

export async function stageOfWorkspace(workspace: Workspace): Promise<PublishedStage> {
  const { root } = workspace;
  const stage: PublishedStage = {
    texts: readStage(root, "stage2").texts,
    packageOf: new Map(),
    relocations: [],
    ordered: new Set(),
    manifest: readManifest(root),
    packages: [],
  };
  const { outcomes } = await inEachPackage(workspace, async (project) => {
    const own = { synced: readStage(project, "stage2").texts, ...memoryOf(project) };
    if (own.synced.size > 0) addPackage(stage, root, project, own, false);
    return own.synced.size > 0 ? [readManifest(project)] : [];
  });
  stage.packages = outcomes.flatMap(({ result }) => result);
  // A workspace's root is private, and often says less about the repository than its packages do.
  const url =
    [stage.manifest, ...stage.packages].find(({ repository }) => repository.url)?.repository.url ?? "";
  const isNameless = /^(?:root|monorepo|workspace|)$/.test(stage.manifest.name);
  const name = isNameless ? basename(url || root.root, ".git") : stage.manifest.name;
  return {
    ...stage,
    manifest: { ...stage.manifest, name, repository: { ...stage.manifest.repository, url } },
  };
}

/** @param stage2 - How messages name the project's stage2. */
export function pagesOf({ texts, packageOf }: PublishedStage, stage2: string): Page[] {
  return [...texts].map(([path, text]) => ({
    ...sharedPage(text, path, posix.join(stage2, path)),
    package: packageOf.get(path),
  }));
}

function addPackage(
  stage: PublishedStage,
  host: Project,
  project: Project,
  own: OwnStage,
  lends: boolean,
): void {
  const { synced, relocations } = own;
  const prefix = relativePath(join(host.docs, "stage2"), join(project.docs, "stage2"));
  const from = {
    name: readManifest(project).name,
    folder: relativePath(host.root, project.root),
    ...(lends && { lends }),
  };
  for (const [path, text] of synced) {
    if (isOrphanPath(path)) continue;
    stage.texts.set(posix.join(prefix, path), text);
    stage.packageOf.set(posix.join(prefix, path), { ...from, path });
  }
  for (const path of reorderedPages(own)) stage.ordered.add(posix.join(prefix, path));
  stage.relocations.push(
    ...relocations.map(({ was, now }) => ({ was, now: { ...now, path: posix.join(prefix, now.path) } })),
  );
}

function memoryOf(project: Project): Omit<OwnStage, "synced"> {
  const { texts } = readStage(project, ".base");
  return { relocations: formerNamesIn(texts).relocations, baseTexts: texts };
}

function reorderedPages({ synced, baseTexts }: OwnStage): string[] {
  const headingsOf = (text: string): Set<string> => new Set(text.match(/^## @.*/gm));
  return [...synced].flatMap(([path, text]) => {
    const base = baseTexts?.get(path) ?? text;
    if (base === text) return [];
    const [edited, extracted] = [headingsOf(text), headingsOf(base)];
    const shared = [...extracted].filter((heading) => edited.has(heading));
    return [...edited]
      .filter((heading) => extracted.has(heading))
      .some((heading, index) => heading !== shared[index])
      ? path
      : [];
  });
}
