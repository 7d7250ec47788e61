// What can be read of a tsconfig without starting the compiler.

import { posix } from "node:path";
import { PodstageError } from "@podstage/model";
import { isObject, readJson, stringIn } from "./json.ts";
import { MANIFEST_FILES } from "./manifest-files.ts";
import { ancestors, joinPath } from "./paths.ts";
import { followLinks, installedFolder, type SourceFiles } from "./source-files.ts";
import { workspaceAbove, workspacePackages } from "./workspace-packages.ts";

/** The tsconfig that was asked for, or else the nearest one that is the project's, or else its workspace's. */
export function findConfig(files: SourceFiles, given: string | undefined): string | undefined {
  if (given !== undefined) {
    const path = configAt(files, files.resolve(given));
    if (files.isFile(path)) return path;
    const cause = "this tsconfig does not exist. Correct the path.";
    throw new PodstageError(cause, { file: files.relative(path) });
  }
  for (const folder of ancestors(files.root)) {
    const path = configIn(files, folder);
    // What lies above a package or a repository is another project's.
    if (
      path ||
      MANIFEST_FILES.some((name) => files.isFile(joinPath(folder, name))) ||
      files.isFolder(joinPath(folder, ".git"))
    ) {
      return path ?? (folder === files.root ? workspaceConfig(files, folder) : undefined);
    }
  }
  return undefined;
}

/** The tsconfig at the root of a package's workspace. */
export function workspaceConfig(files: SourceFiles, folder: string): string | undefined {
  const root = workspaceAbove(files, folder);
  const path = root === undefined ? undefined : configIn(files, root);
  if (root === undefined || path === undefined) return undefined;
  return workspacePackages(files, root).some((each) => joinPath(root, each.path) === folder)
    ? path
    : undefined;
}

export function configIn(files: SourceFiles, folder: string): string | undefined {
  return ["tsconfig.json", "jsconfig.json"]
    .map((name) => joinPath(folder, name))
    .find((path) => files.isFile(path));
}

/** A path to a tsconfig may name its folder. */
export function configAt(files: SourceFiles, path: string): string {
  return files.isFolder(path) ? `${path}/tsconfig.json` : path;
}

/** A compiler option that names a folder, looked up through `extends`. */
export function folderOption(files: SourceFiles, config: string, key: string): string | undefined {
  const { value, folder } = findOption(files, config, key, new Set()) ?? {};
  return typeof value === "string" && value !== "" ? absolute(files, config, value, folder) : undefined;
}

/** A tsconfig's `paths` with absolute targets, and its `baseUrl` as one more pattern. */
export function pathsOption(files: SourceFiles, config: string): Record<string, string[]> {
  const baseUrl = folderOption(files, config, "baseUrl");
  const { value, folder } = findOption(files, config, "paths", new Set()) ?? {};
  const paths = Object.fromEntries(
    Object.entries(isObject(value) ? value : {}).map(([key, targets]) => [
      key,
      [targets]
        .flat()
        .flatMap((target) =>
          typeof target === "string" ? absolute(files, config, target, baseUrl ?? folder) : [],
        ),
    ]),
  );
  return baseUrl ? { ...paths, "*": [...(paths["*"] ?? []), `${baseUrl}/*`] } : paths;
}

function absolute(files: SourceFiles, config: string, path: string, folder: string | undefined): string {
  return files.resolve(
    path.replace(/^\$\{configDir\}/, () => posix.dirname(config)),
    folder,
  );
}

/** An option, and the folder of the tsconfig that sets it. */
function findOption(
  files: SourceFiles,
  config: string,
  key: string,
  seen: Set<string>,
): { value: unknown; folder: string } | undefined {
  if (seen.has(config)) return undefined;
  seen.add(config);
  const [json, folder] = [readJson(files, config), posix.dirname(config)];
  const value = isObject(json?.compilerOptions) ? json.compilerOptions[key] : undefined;
  if (value !== undefined) return { value, folder };
  for (const base of [json?.extends].flat().reverse()) {
    const path = typeof base === "string" ? extendedConfig(files, base, folder) : undefined;
    const found = path && findOption(files, path, key, seen);
    if (found) return found;
  }
  return undefined;
}

/** The file that an `extends` names: by its path, or as a file of an installed package. */
function extendedConfig(files: SourceFiles, base: string, folder: string): string | undefined {
  const [, name, rest = ""] = /^((?:@[^/]+\/)?[^./][^/]*)(.*)$/.exec(base) ?? [];
  const owner = name === undefined ? folder : installedFolder(files, folder, name);
  if (owner === undefined) return undefined;
  const manifest = name === undefined ? undefined : readJson(files, joinPath(owner, "package.json"));
  const exported =
    stringIn(manifest?.exports, `.${rest}`) ??
    (rest === "" ? (stringIn(manifest, "exports") ?? stringIn(manifest, "tsconfig")) : undefined);
  const path = name === undefined ? files.resolve(base, folder) : joinPath(owner, exported ?? `.${rest}`);
  const found = [path, `${path}.json`, joinPath(path, "tsconfig.json")].find((each) => files.isFile(each));
  // The paths in a linked package's tsconfig start from where that really is.
  return found && name !== undefined ? followLinks(found) : found;
}
