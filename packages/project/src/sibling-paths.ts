import { once } from "@podstage/model";
import { importName } from "./entry-points.ts";
import { isObject, type JsonObject, readJson, stringIn } from "./json.ts";
import { importPaths, packageSubpaths } from "./package-exports.ts";
import { joinPath } from "./paths.ts";
import { followLinks, installedFolder, type SourceFiles } from "./source-files.ts";
import { configIn, pathsOption, workspaceConfig } from "./tsconfig.ts";
import { packagesMatching, workspaceAbove, workspaceGlobs } from "./workspace-packages.ts";

type Paths = Record<string, string[]>;

export interface Siblings {
  /** Their import names, each with its source file. So the pages are the same whether or not a sibling has been built. */
  paths: Paths;
  /** By folder, the names that hold only inside a package: its `imports` and, but for the project itself, its tsconfig's `paths`. */
  aliases: Map<string, Paths>;
}

/** The workspace packages that a project is linked to, and the projects that it refers to. */
export function findSiblings(files: SourceFiles, referenced: readonly string[]): Siblings {
  const paths: Paths = {};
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
    const name = stringIn(manifest, "name");
    // A package with `exports` may import itself by its name.
    if (!name || (folder === files.root && !manifest.exports)) continue;
    for (const { subpath, path } of packageSubpaths(files, folder, manifest)) {
      if (path) paths[importName(name, subpath)] ??= [path];
    }
  }
  const aliases = [...folders].map((folder): [string, Paths] => {
    const config =
      folder === files.root ? undefined : (configIn(files, folder) ?? workspaceConfig(files, folder));
    const imports = importPaths(files, folder, readJson(files, `${folder}/package.json`) ?? {});
    return [folder, { ...imports, ...(config && pathsOption(files, config)) }];
  });
  return { paths, aliases: new Map(aliases) };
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
