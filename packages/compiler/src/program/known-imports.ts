// The packages of a workspace read each other's sources. What such a source imports is found once, as fetching its syntax
// from the compiler for each package would take a fifth of the time.
import { digestOf } from "@podstage/model";
import type { RawCompilerOptions } from "typescript/sync";

/** By a source's absolute path. It holds for as long as no file changes. */
export type KnownImports = Map<string, { specifiers: string[]; settings: string; targets: string[] }>;

/** The options that name a package's own files and folders, and have no say in a sibling's imports. */
const OWN_PLACES = new Set([
  "configFilePath",
  "outDir",
  "rootDir",
  "declarationDir",
  "tsBuildInfoFile",
  "pathsBasePath",
]);

/** The part of `known` that was found with settings like these. Targets are absolute paths. */
export function knownImportsFor(
  known: KnownImports,
  { paths = {}, ...options }: RawCompilerOptions,
): {
  get(path: string): string[] | undefined;
  set(path: string, specifiers: string[], targets: string[]): void;
} {
  const patterns = Object.entries(paths).filter(([name]) => name.includes("*"));
  const common = digestOf([patterns, Object.entries(options).filter(([name]) => !OWN_PLACES.has(name))]);
  const settingsFor = (specifiers: readonly string[]): string =>
    common + JSON.stringify(specifiers.map((each) => paths[each]));
  return {
    get(path) {
      const found = known.get(path);
      return found && found.settings === settingsFor(found.specifiers) ? found.targets : undefined;
    },
    set: (path, specifiers, targets) =>
      known.set(path, { specifiers, settings: settingsFor(specifiers), targets }),
  };
}
