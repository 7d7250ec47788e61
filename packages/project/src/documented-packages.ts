// Which of a workspace's packages get docs.

import { resolve } from "node:path";
import { compareText, escapeRegExp, type Finding, PodstageError, warning } from "@podstage/model";
import { defaultDocs } from "./docs-folder.ts";
import { hasEntryPoint } from "./entry-points.ts";
import { MANIFEST_FILES } from "./manifest-files.ts";
import { CONFIG_FILE } from "./project.ts";
import type { SourceFiles } from "./source-files.ts";
import {
  packagesMatching,
  UNREAD_MANIFESTS,
  type WorkspacePackage,
  workspacePackages,
} from "./workspace-packages.ts";

export interface DocumentedPackages {
  /** By name. */
  packages: WorkspacePackage[];
  /** A warning for each package that has nothing to document. */
  passedOver: Finding[];
}

/**
 * @param setting - `packages` of the config. A name, or a folder without a wildcard, brings in a private package too. Only a
 *   `!` narrows the default.
 * @param filesAt - Opens the files of the root, or of a package.
 * @param configFile - How an error names the root's config.
 */
export function documentedPackages(
  root: string,
  setting: readonly string[],
  filesAt: (folder: string) => SourceFiles,
  configFile: string,
): DocumentedPackages {
  const sources = filesAt(root);
  const all = workspacePackages(sources, root);
  const find = (item: string): WorkspacePackage[] => {
    const pattern = new RegExp(`^${item.split("*").map(escapeRegExp).join(".*")}$`);
    const named = all.filter(({ name }) => pattern.test(name));
    return named.length > 0 ? named : packagesMatching(sources, root, [item]);
  };
  const wanted = setting.filter((item) => !item.startsWith("!"));
  const unknown = wanted.find((item) => find(item).length === 0);
  if (unknown !== undefined)
    throw new PodstageError(`"${unknown}" in "packages" is neither a package's name nor its folder.`, {
      file: configFile,
    });
  const named = wanted.filter((item) => !item.includes("*")).flatMap(find);
  const excluded = setting.filter((item) => item.startsWith("!")).flatMap((item) => find(item.slice(1)));
  const matched = (wanted.length > 0 ? wanted.flatMap(find) : all.filter(({ path }) => path !== ".")).filter(
    ({ isPrivate }) => !isPrivate,
  );
  const byPath = new Map(
    [...matched, ...named]
      .filter(({ path }) => !excluded.some((each) => each.path === path))
      .map((each) => [each.path, each]),
  );

  const found: DocumentedPackages = { packages: [], passedOver: [] };
  for (const each of [...byPath.values()].sort((a, b) => compareText(a.name, b.name))) {
    const files = filesAt(resolve(root, each.path));
    const isAsked = named.some(({ path }) => path === each.path) || files.isFile(files.resolve(CONFIG_FILE));
    const manifest =
      [...MANIFEST_FILES, ...UNREAD_MANIFESTS].find((name) => files.isFile(files.resolve(name))) ?? "";
    const isRead = MANIFEST_FILES.includes(manifest);
    const message = `passed over ${each.name}, ${isRead ? "which has no entry point." : "as podstage cannot read this file. Make it a package.json."}`;
    if (isAsked || (isRead && mayHaveEntryPoint(files)) || hasStage2(files)) found.packages.push(each);
    else found.passedOver.push(warning("entry-passed-over", { file: `${each.path}/${manifest}` }, message));
  }
  return found;
}

/** Such a package can be rendered without its sources. */
function hasStage2(files: SourceFiles): boolean {
  const { files: pages, directories } = files.list(files.resolve(`${defaultDocs(files.root)}/stage2`));
  return pages.length + directories.length > 0;
}

/** A package that cannot be read is run, which says why. */
function mayHaveEntryPoint(files: SourceFiles): boolean {
  try {
    return hasEntryPoint(files);
  } catch (error) {
    if (error instanceof PodstageError) return true;
    throw error;
  }
}
