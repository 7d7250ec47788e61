// What can be read of a tsconfig without starting the compiler.

import { posix } from "node:path";
import { PodstageError } from "@podstage/model";
import { readJson, stringIn } from "./json.ts";
import { ancestors, joinPath } from "./paths.ts";
import { installedFolder, type SourceFiles } from "./source-files.ts";

/** The tsconfig that was asked for, or else the nearest one that is the project's. */
export function findConfig(files: SourceFiles, given: string | undefined): string | undefined {
  if (given !== undefined) {
    const path = configAt(files, files.resolve(given));
    if (files.isFile(path)) return path;
    const cause = "this tsconfig does not exist. Correct the path.";
    throw new PodstageError(cause, { file: files.relative(path) });
  }
  for (const folder of ancestors(files.root)) {
    const names = ["tsconfig.json", "jsconfig.json"].map((name) => joinPath(folder, name));
    const path = names.find((name) => files.isFile(name));
    // What lies above a package or a repository is another project's.
    if (path || files.isFile(joinPath(folder, "package.json")) || files.isFolder(joinPath(folder, ".git"))) {
      return path;
    }
  }
  return undefined;
}

/** A path to a tsconfig may name its folder. */
export function configAt(files: SourceFiles, path: string): string {
  return files.isFolder(path) ? `${path}/tsconfig.json` : path;
}

/** A compiler option that names a folder, looked up through `extends` without starting the compiler. */
export function folderOption(
  files: SourceFiles,
  config: string,
  key: string,
  seen: Set<string>,
): string | undefined {
  if (seen.has(config)) return undefined;
  const [first = config] = seen.add(config);
  const json = readJson(files, config);
  const value = stringIn(json?.compilerOptions, key)?.replace(/^\$\{configDir\}/, () => posix.dirname(first));
  if (value) return files.resolve(value, posix.dirname(config));
  for (const base of [json?.extends].flat().reverse()) {
    const path = typeof base === "string" ? extendedConfig(files, base, posix.dirname(config)) : undefined;
    const found = path && folderOption(files, path, key, seen);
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
  return [path, `${path}.json`, joinPath(path, "tsconfig.json")].find((each) => files.isFile(each));
}
