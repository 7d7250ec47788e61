import { posix } from "node:path";
import { importName } from "./entry-points.ts";
import { ancestors, followLinks, type SourceFiles } from "./files.ts";
import { isObject, type JsonObject, readJson, stringIn } from "./json.ts";
import { packageSubpaths } from "./package-exports.ts";

/**
 * The import names of linked workspace packages and referenced projects, each with its source file. Going to the
 * sources gives the same pages whether or not a sibling has been built.
 */
export function siblingPaths(files: SourceFiles, referenced: readonly string[]): Record<string, string[]> {
  const paths: Record<string, string[]> = {};
  const folders = new Set([files.root, ...referenced]);
  for (const folder of folders) {
    const manifest = readJson(files, `${folder}/package.json`);
    if (!manifest) continue;
    for (const name of dependenciesOf(manifest, folder === files.root)) {
      const sibling = linkedFolder(files, folder, name);
      if (sibling) folders.add(sibling);
    }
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

function linkedFolder(files: SourceFiles, from: string, name: string): string | undefined {
  const installed = ancestors(from)
    .map((folder) => posix.join(folder, "node_modules", name))
    .find((folder) => files.isFolder(folder));
  const real = installed && followLinks(installed);
  return real && !real.includes("/node_modules/") ? real : undefined;
}
