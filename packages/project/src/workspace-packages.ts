// The packages of a workspace, as npm, pnpm, Yarn, Bun, Deno, Lerna or Rush finds them.
import { compareText, PodstageError } from "@podstage/model";
import picomatch from "picomatch";
import { foldersMatching, plainGlob } from "./folder-globs.ts";
import { denoConfigAt, isObject, manifestAt, readJson, stringIn } from "./json.ts";
import { MANIFEST_FILES } from "./manifest-files.ts";
import { parseYaml } from "./parse-yaml.ts";
import { ancestors, joinPath } from "./paths.ts";
import type { SourceFiles } from "./source-files.ts";
import type { Package } from "./workspace.ts";

export interface WorkspacePackage extends Package {
  isPrivate: boolean;
  /** The folder that its `publishConfig.directory` names, from the workspace's root. pnpm links others to that. */
  publishedFrom?: string;
}

/** pnpm takes these for a package.json. podstage does not read them, and says so. */
export const UNREAD_MANIFESTS: readonly string[] = ["package.yaml", "package.json5"];

/** Every package of the workspace whose root this is. Yarn 2 and later also take those that a package lists in turn. */
export function workspacePackages(files: SourceFiles, root: string): WorkspacePackage[] {
  const found = new Map<string, WorkspacePackage>();
  const add = (from: string): void => {
    const globs = workspaceGlobs(files, joinPath(root, from)) ?? [];
    const inside = globs.map((glob) => glob.replace(/^!?/, (not) => (from === "." ? not : `${not}${from}/`)));
    for (const each of packagesMatching(files, root, inside)) found.set(each.path, each);
  };
  add(".");
  if (isModernYarn(files, root)) for (const path of found.keys()) if (path !== ".") add(path);
  const copies = new Set([...found.values()].map(({ publishedFrom }) => publishedFrom));
  return [...found.values()].filter(({ path }) => !copies.has(path));
}

/** The globs that a workspace's tool finds its packages by, if this folder is the root of one. */
export function workspaceGlobs(files: SourceFiles, root: string): string[] | undefined {
  const pnpmFile = joinPath(root, "pnpm-workspace.yaml");
  const pnpm = globsIn(parseYaml(files.read(pnpmFile) ?? "", files.relative(pnpmFile)).toJS(), "packages");
  if (pnpm) return [...pnpm, "!**/bower_components/**"];
  const npm = globsIn(readJson(files, joinPath(root, "package.json"))?.workspaces, "packages");
  if (npm && isModernYarn(files, root)) return npm;
  const deno = globsIn(denoConfigAt(files, root)?.workspace, "members");
  if (npm || deno) return withoutCancelled([...(npm ?? []), ...(deno ?? [])]);
  const lerna = readJson(files, joinPath(root, "lerna.json"));
  if (lerna) return globsIn(lerna, "packages") ?? ["packages/*"];
  const { projects } = readJson(files, joinPath(root, "rush.json")) ?? {};
  return Array.isArray(projects)
    ? projects.flatMap((each) => stringIn(each, "projectFolder") ?? [])
    : undefined;
}

/** The root of the workspace that a folder may be a package of. */
export function workspaceAbove(files: SourceFiles, inner = files.root): string | undefined {
  const all = ancestors(inner);
  const top = all.findIndex(
    (folder) => files.isFolder(joinPath(folder, ".git")) || files.isFile(joinPath(folder, ".git")),
  );
  const folders = all.slice(1, top === -1 ? undefined : top + 1);
  const nearest = folders.find((folder) => workspaceGlobs(files, folder));
  const hasNearest = (folder: string): boolean =>
    isModernYarn(files, folder) &&
    workspacePackages(files, folder).some(({ path }) => joinPath(folder, path) === nearest);
  return nearest && (folders.slice(folders.indexOf(nearest) + 1).find(hasNearest) ?? nearest);
}

/** The folders with a manifest that match some globs. One that starts with `!` takes away. */
export function packagesMatching(
  files: SourceFiles,
  root: string,
  globs: readonly string[],
): WorkspacePackage[] {
  const isExcluded = picomatch(globs.filter((glob) => glob.startsWith("!")).map(plainGlob));
  const paths = globs
    .filter((glob) => !glob.startsWith("!"))
    .flatMap((glob) => foldersMatching(files, root, plainGlob(glob)));
  const hasManifest = (path: string): boolean =>
    [...MANIFEST_FILES, ...UNREAD_MANIFESTS].some((name) => files.isFile(joinPath(root, path, name)));
  return [...new Set(paths)]
    .filter((path) => !isExcluded(path) && hasManifest(path))
    .sort(compareText)
    .map((path) => describe(files, root, path));
}

/** A list, or an object that has one under this key. */
function globsIn(setting: unknown, key: string): string[] | undefined {
  const list = isObject(setting) ? setting[key] : setting;
  return Array.isArray(list) ? list.filter((glob) => typeof glob === "string") : undefined;
}

/** In npm, Bun and Deno, a `!` no longer counts once a later item names what it took away. */
function withoutCancelled(globs: readonly string[]): string[] {
  const isCancelled = (glob: string, index: number): boolean =>
    globs
      .slice(index + 1)
      .some((later) => !later.startsWith("!") && picomatch.isMatch(plainGlob(later), plainGlob(glob)));
  return globs.filter((glob, index) => !glob.startsWith("!") || !isCancelled(glob, index));
}

function isModernYarn(files: SourceFiles, root: string): boolean {
  return files.isFile(joinPath(root, ".yarnrc.yml"));
}

/** A package whose manifest is broken is still one, so that its own run can say so. */
function describe(files: SourceFiles, root: string, path: string): WorkspacePackage {
  try {
    const { json } = manifestAt(files, joinPath(root, path)) ?? {};
    const publishedFrom = joinPath(path, stringIn(json?.publishConfig, "directory") ?? ".").replace(
      /\/$/,
      "",
    );
    return {
      name: stringIn(json, "name") ?? path,
      path,
      isPrivate: json?.private === true,
      ...(publishedFrom !== path && { publishedFrom }),
    };
  } catch (error) {
    if (!(error instanceof PodstageError)) throw error;
    return { name: path, path, isPrivate: false };
  }
}
