import { once } from "@podstage/model";
import { importName } from "./entry-points.ts";
import { importMapOf } from "./import-map.ts";
import { denoConfigAt, isObject, type JsonObject, manifestAt, stringIn } from "./json.ts";
import { importPaths, packageSubpaths } from "./package-exports.ts";
import { joinPath } from "./paths.ts";
import { followLinks, installedFolder, type SourceFiles } from "./source-files.ts";
import { configIn, pathsOption, workspaceConfig } from "./tsconfig.ts";
import { type WorkspacePackage, workspaceAbove, workspacePackages } from "./workspace-packages.ts";

type Paths = Record<string, string[]>;

export interface Siblings {
  /** Their import names, each with its source file. So the pages are the same whether or not a sibling has been built. */
  paths: Paths;
  /**
   * By folder, the names that hold only inside a package: its `imports`, its other names for siblings and, but for the project
   * itself, its tsconfig's `paths`.
   */
  aliases: Map<string, Paths>;
}

/** The workspace around the project, as its manifests have it. */
interface Declared {
  root: string | undefined;
  packages: (WorkspacePackage & { folder: string })[];
}

/** A range that says where a dependency is, or what it is really called: `workspace:../core`, `npm:@acme/core@1`. */
const PROTOCOL = /^(workspace|link|portal|file|npm|jsr):\/?(.*)/;
const NAME_BEFORE_VERSION = /^((?:@[^/@]+\/)?[^/@]+)@|^(@[^/@]+\/[^/@]+)$/;

/** The workspace packages that a project is linked to, and the projects that it refers to. */
export function findSiblings(files: SourceFiles, referenced: readonly string[]): Siblings {
  const siblings: Siblings = { paths: {}, aliases: new Map() };
  const folders = new Set([files.root, ...referenced]);
  // A sibling is found before anything is installed, too. This reads every manifest, so it is put off while links will do.
  const declared = once(() => declaredSiblings(files));
  for (const folder of folders) {
    const { file, json: manifest = {} } = manifestAt(files, folder) ?? {};
    const isRoot = folder === files.root;
    const isDeno =
      file !== undefined && (file !== "package.json" || denoConfigAt(files, folder) !== undefined);
    const importMap = isDeno ? importMapOf(files, [declared().root ?? folder, folder]) : undefined;
    const aliases: Paths = { ...importMap?.paths };
    // In a Deno workspace, each package may import any other by its name.
    if (isDeno) for (const each of declared().packages) folders.add(each.folder);
    for (const [name, range] of Object.entries({
      ...importMap?.packages,
      ...dependenciesOf(manifest, isRoot),
    })) {
      const sibling = siblingFor(files, folder, { name, range, manifest }, declared);
      if (!sibling) continue;
      folders.add(sibling);
      if (stringIn(manifestAt(files, sibling)?.json, "name") !== name)
        Object.assign(aliases, exportsAs(files, sibling, name));
    }
    const name = stringIn(manifest, "name");
    // A package with `exports` may import itself by its name.
    if (name && (!isRoot || manifest.exports))
      siblings.paths = { ...exportsAs(files, folder, name), ...siblings.paths };
    const config = isRoot ? undefined : (configIn(files, folder) ?? workspaceConfig(files, folder));
    siblings.aliases.set(folder, {
      ...aliases,
      ...importPaths(files, folder, manifest),
      ...(config && pathsOption(files, config)),
    });
  }
  return siblings;
}

/** What a package exports, for those who import it by this name. */
function exportsAs(files: SourceFiles, folder: string, name: string): Paths {
  const subpaths = packageSubpaths(files, folder, manifestAt(files, folder)?.json ?? {});
  return Object.fromEntries(
    subpaths.flatMap(({ subpath, path }) => (path ? [[importName(name, subpath), [path]]] : [])),
  );
}

function dependenciesOf(manifest: JsonObject, withDevelopment: boolean): Record<string, string> {
  const lists = [
    manifest.peerDependencies,
    withDevelopment && manifest.devDependencies,
    manifest.optionalDependencies,
    manifest.dependencies,
  ];
  const all = lists.flatMap((list) => (isObject(list) ? Object.entries(list) : []));
  return Object.fromEntries(all.map(([name, range]) => [name, String(range)]));
}

/** The folder with a dependency's sources, unless it comes from a registry. */
function siblingFor(
  files: SourceFiles,
  from: string,
  { name, range, manifest }: { name: string; range: string; manifest: JsonObject },
  declared: () => Declared,
): string | undefined {
  const installed = installedFolder(files, from, name);
  const real = installed && followLinks(installed);
  if (real && !real.includes("/node_modules/")) {
    // The link may lead to what a package publishes, which has no tsconfig.
    if (configIn(files, real)) return real;
    const { root = "", packages } = declared();
    return (
      packages.find(({ publishedFrom }) => publishedFrom && joinPath(root, publishedFrom) === real)?.folder ??
      real
    );
  }
  const [, protocol, target = ""] = PROTOCOL.exec(range) ?? [];
  const settings = isObject(manifest.dependenciesMeta) ? manifest.dependenciesMeta[name] : undefined;
  // pnpm injects a sibling as a copy, in a folder that is named for where it came from.
  const isCopy =
    protocol === "workspace" ||
    protocol === "file" ||
    real?.includes("@file+") ||
    (isObject(settings) && settings.injected);
  if (real && !isCopy) return undefined;
  const { packages } = declared();
  const atPath = packages.find(
    ({ folder, path }) => target !== "" && (path === target || folder === files.resolve(target, from)),
  );
  if (atPath || protocol === "file") return atPath?.folder;
  const realName = NAME_BEFORE_VERSION.exec(target)?.slice(1).find(Boolean) ?? name;
  return packages.find((each) => each.name === realName)?.folder;
}

function declaredSiblings(files: SourceFiles): Declared {
  const root = workspaceAbove(files);
  const packages = root === undefined ? [] : workspacePackages(files, root);
  return { root, packages: packages.map((each) => ({ ...each, folder: joinPath(root ?? "", each.path) })) };
}
