import { once } from "@podstage/model";
import { importName } from "./entry-points.ts";
import { isObject, type JsonObject, readJson, stringIn } from "./json.ts";
import { importPaths, packageSubpaths } from "./package-exports.ts";
import { joinPath } from "./paths.ts";
import { followLinks, installedFolder, type SourceFiles } from "./source-files.ts";
import { packagesMatching, workspaceAbove, workspaceGlobs } from "./workspace-packages.ts";

/**
 * The import names of linked workspace packages and referenced projects, each with its source file. Going to the
 * sources gives the same pages whether or not a sibling has been built.
 */
export function siblingPaths(files: SourceFiles, referenced: readonly string[]): Record<string, string[]> {
  const paths: Record<string, string[]> = {};
  const folders = new Set([files.root, ...referenced]);
  // A sibling is found before anything is installed, too.
  const declared = once(() => declaredSiblings(files));
  for (const folder of folders) {
    const manifest = readJson(files, `${folder}/package.json`);
    if (!manifest) continue;
    for (const name of dependenciesOf(manifest, folder === files.root)) {
      const installed = installedFolder(files, folder, name);
      const sibling = installed === undefined ? declared().get(name) : ownFolder(installed);
      if (sibling) folders.add(sibling);
    }
    if (folder === files.root) Object.assign(paths, importPaths(files, folder, manifest));
    const name = stringIn(manifest, "name");
    // A package with `exports` may import itself by its name.
    if (!name || (folder === files.root && !manifest.exports)) continue;
    for (const { subpath, path } of packageSubpaths(files, folder, manifest)) {
      if (path) paths[importName(name, subpath)] ??= [path];
    }
  }
  return paths;
}

function dependenciesOf(manifest: JsonObject, withDevelopment: boolean): string[] {
  const lists = [
    manifest.dependencies,
    manifest.peerDependencies,
    withDevelopment && manifest.devDependencies,
  ];
  return lists.flatMap((list) => (isObject(list) ? Object.keys(list) : []));
}

function ownFolder(installed: string): string | undefined {
  const real = followLinks(installed);
  return real.includes("/node_modules/") ? undefined : real;
}

function declaredSiblings(files: SourceFiles): Map<string, string> {
  const root = workspaceAbove(files);
  const packages = root === undefined ? [] : packagesMatching(files, root, workspaceGlobs(files, root) ?? []);
  return new Map(packages.map(({ name, path }) => [name, joinPath(root ?? "", path)]));
}
