// The packages of a pnpm, npm, Yarn or Bun workspace.
import { compareText, PodstageError } from "@podstage/model";
import picomatch from "picomatch";
import { parseDocument } from "yaml";
import { isObject, readJson, stringIn } from "./json.ts";
import { ancestors, joinPath } from "./paths.ts";
import type { SourceFiles } from "./source-files.ts";
import type { Package } from "./workspace.ts";

export interface WorkspacePackage extends Package {
  isPrivate: boolean;
}

/** The globs that the package manager finds a workspace's packages by, if this folder is the root of one. */
export function workspaceGlobs(files: SourceFiles, root: string): string[] | undefined {
  const path = joinPath(root, "pnpm-workspace.yaml");
  const document = parseDocument(files.read(path) ?? "");
  const [fault] = document.errors;
  if (fault) {
    const [{ line = 1, col = 1 } = {}] = fault.linePos ?? [];
    throw new PodstageError(`this is not valid YAML: ${fault.message.split(" at line")[0]}. Correct it.`, {
      file: files.relative(path),
      line,
      column: col,
    });
  }
  const { workspaces } = readJson(files, joinPath(root, "package.json")) ?? {};
  const lists: unknown[] = [
    document.toJS()?.packages,
    isObject(workspaces) ? workspaces.packages : workspaces,
  ];
  return lists.find(Array.isArray)?.filter((glob) => typeof glob === "string");
}

/** The root of the workspace that a folder may be a package of. */
export function workspaceAbove(files: SourceFiles, inner = files.root): string | undefined {
  const folders = ancestors(inner);
  const top = folders.findIndex(
    (folder) => files.isFolder(joinPath(folder, ".git")) || files.isFile(joinPath(folder, ".git")),
  );
  return folders.slice(1, top === -1 ? undefined : top + 1).find((folder) => workspaceGlobs(files, folder));
}

/** The folders with a package.json that match some globs. One that starts with `!` takes away. */
export function packagesMatching(
  files: SourceFiles,
  root: string,
  globs: readonly string[],
): WorkspacePackage[] {
  const bare = (glob: string): string => glob.replace(/^!?(?:\.\/)?|\/+$/g, "") || ".";
  const isExcluded = picomatch(globs.filter((glob) => glob.startsWith("!")).map(bare));
  const paths = globs
    .filter((glob) => !glob.startsWith("!"))
    .flatMap((glob) => foldersMatching(files, root, ".", bare(glob).split("/")));
  return [...new Set(paths)]
    .filter((path) => !isExcluded(path) && files.isFile(joinPath(root, path, "package.json")))
    .sort(compareText)
    .map((path) => describe(files, root, path));
}

/** A package whose package.json is broken is still one, so that its own run can say so. */
function describe(files: SourceFiles, root: string, path: string): WorkspacePackage {
  try {
    const manifest = readJson(files, joinPath(root, path, "package.json"));
    return { name: stringIn(manifest, "name") ?? path, path, isPrivate: manifest?.private === true };
  } catch (error) {
    if (!(error instanceof PodstageError)) throw error;
    return { name: path, path, isPrivate: false };
  }
}

function foldersMatching(
  files: SourceFiles,
  root: string,
  path: string,
  [step, ...rest]: readonly string[],
): string[] {
  if (step === undefined) return [path];
  if (!picomatch.scan(step).isGlob) return foldersMatching(files, root, joinPath(path, step), rest);
  const folder = joinPath(root, path);
  const isMatch = picomatch(step);
  const inside = (files.isFolder(folder) ? files.list(folder).directories : []).filter(
    (name) => name !== "node_modules" && isMatch(name),
  );
  if (step !== "**")
    return inside.flatMap((name) => foldersMatching(files, root, joinPath(path, name), rest));
  // A link may lead back up, so the depth has an end.
  const deeper = path.split("/").length < 8 ? inside : [];
  return [
    ...foldersMatching(files, root, path, rest),
    ...deeper.flatMap((name) => foldersMatching(files, root, joinPath(path, name), [step, ...rest])),
  ];
}
