// What the compiler sees of a folder: the names in it that may lead to a source.
import type { Dirent } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { oncePer, remember } from "@podstage/model";
import {
  defaultDocs,
  type FileView,
  isInside,
  type Project,
  packageFolder,
  readFolder,
  type Workspace,
} from "@podstage/project";

type Place = Pick<Project, "root" | "docs">;

/** The files that count. A subfolder does if it holds one of them, at any depth. */
export const SOURCE = /\.(?:[cm]?[jt]sx?|json)$/;

/**
 * The names that count in a folder, if there is such a folder.
 * @param docs - Making or filling the docs folder changes nothing for a folder above it.
 */
export function sourceNamesIn(
  view: FileView,
  folder: string,
  isOnDisk: boolean,
  docs: string,
): string[] | undefined {
  const leadsToDocs = docs.startsWith(folder) && isInside(folder, docs);
  // A folder that the disk lacks may still hold staged files.
  const hasStaged = (): boolean =>
    [...view.overlay].some(([file, bytes]) => bytes && file.startsWith(folder + sep));
  if (!leadsToDocs && !isOnDisk && !hasStaged()) return undefined;
  const isDocs = (name: string): boolean =>
    isInside(join(folder, name), docs) || isGenerated(docs, join(folder, name));
  return namesIn(folder, view, (name) => leadsToDocs && isDocs(name));
}

/**
 * The compiler's inputs without what podstage itself writes, each with the docs folder that means nothing to it. A tsconfig at
 * a workspace's root also has the compiler list the folders of other packages, which have docs of their own.
 */
export function withoutDocs(
  project: Project,
  workspace: Workspace | undefined,
  inputs: readonly string[],
): { path: string; docs: string }[] {
  const folders = workspace?.packages.map((each) => packageFolder(workspace, each)).sort() ?? [];
  const placeOf = oncePer((root: string): Place => ({ root, docs: join(root, defaultDocs(root)) }));
  const ownerOf = (path: string): Place => {
    const isIn = (folder: string): boolean => (path + sep).startsWith(folder + sep);
    if (!workspace || isIn(project.root) || !isIn(workspace.root.root)) return project;
    const folder = folders.findLast(isIn) ?? workspace.root.root;
    return folder === workspace.root.root ? workspace.root : placeOf(folder);
  };
  const byOwner = new Map<Place, string[]>();
  for (const path of inputs) remember(byOwner, ownerOf(path), () => []).push(path);
  return [...byOwner].flatMap(([owner, paths]) =>
    besideDocs(owner, paths).map((path) => ({ path, docs: owner.docs })),
  );
}

/**
 * The subfolder that leads to the docs does not count among a folder's names. A source that is added to that subfolder must
 * count, so it becomes an input itself.
 */
function besideDocs({ root, docs }: Place, inputs: readonly string[]): string[] {
  const paths = new Set(inputs.filter((path) => !isGenerated(docs, path)));
  const towardsDocs: string[] = [];
  for (let folder = docs; folder !== root && isInside(root, folder); folder = dirname(folder))
    towardsDocs.unshift(folder);
  for (const folder of towardsDocs) if (paths.has(dirname(folder))) paths.add(folder);
  return [...paths];
}

/** Whether a path is in one of the folders that podstage fills. */
function isGenerated(docs: string, path: string): boolean {
  return (
    path.startsWith(docs) &&
    /^[\\/](?:stage[123]|html|\.base|\.sync)(?:[\\/]|$)/.test(path.slice(docs.length))
  );
}

function namesIn(folder: string, { overlay }: FileView, isLeftOut: (name: string) => boolean): string[] {
  const items = readFolder(folder).filter((item) => !isLeftOut(item.name) && leadsToSource(folder, item));
  const names = new Set(items.map(({ name }) => name));
  for (const [path, bytes] of overlay) {
    if (dirname(path) === folder && bytes === null) names.delete(basename(path));
    else if (bytes && SOURCE.test(path) && path.startsWith(join(folder, "/")))
      names.add(path.slice(folder.length + 1).split(/[\\/]/)[0] ?? "");
  }
  return [...names].filter((name) => !isLeftOut(name)).sort();
}

/** A link may lead anywhere. No wildcard matches a hidden folder, so one that is used is an input of its own. */
function leadsToSource(folder: string, item: Dirent): boolean {
  if (!item.isDirectory()) return !item.isFile() || SOURCE.test(item.name);
  if (item.name.startsWith(".") || item.name === "node_modules") return false;
  const path = join(folder, item.name);
  const filesFirst = readFolder(path).sort((a, b) => Number(b.isFile()) - Number(a.isFile()));
  return filesFirst.some((inner) => leadsToSource(path, inner));
}
