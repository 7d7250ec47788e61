// Which packages a command covers, and how it goes through them.
import { join, resolve } from "node:path";
import type { SourceFiles, WorkspacePackage } from "@podstage/compiler/layout";
import { type Finding, PodstageError, warning } from "@podstage/model";
import { relativePath, statOf } from "../files/disk.ts";
import { listPages } from "../files/stage.ts";
import { CONFIG_FILE, openPackage, type Package, type Project, type Workspace } from "../project.ts";

/** What a command made of one package. Its paths are from that package's folder. */
export interface Outcome<Result> {
  package: Package;
  result: Result;
}

/** The workspace that a command at this project covers. A root that is a package with docs of its own covers none. */
export async function workspaceAt(root: Project): Promise<Workspace | undefined> {
  const { config, entries, files, docs } = root;
  if (config.packages === undefined) {
    const mayBeOne =
      statOf(join(root.root, "pnpm-workspace.yaml")) ||
      files.read(join(root.root, "package.json"))?.includes('"workspaces"');
    if (!mayBeOne || Object.keys(entries).length > 0 || listPages(files, join(docs, ".base")).length > 0)
      return undefined;
  }
  const layout = await import("@podstage/compiler/layout");
  const sources = await sourceFilesAt(root, root.root);
  if (
    config.packages === undefined &&
    (!layout.workspaceGlobs(sources, root.root) || layout.hasEntryPoint(sources))
  )
    return undefined;
  const workspace = await coveredFrom(root);
  if (workspace.packages.length > 0) return workspace;
  const cause = `found no package to document: each is private or has no entry point. List their folders as "packages" in ${CONFIG_FILE}.`;
  throw new PodstageError(cause, { file: "package.json" });
}

/** The workspace that this project is one of the packages of. */
export async function workspaceAround(project: Project): Promise<Workspace | undefined> {
  if (project.workspace) return project.workspace;
  const { workspaceAbove } = await import("@podstage/compiler/layout");
  const folder = workspaceAbove(await sourceFilesAt(project, project.root));
  const root = folder === undefined ? project : await openPackage(project, resolve(folder));
  return folder === undefined && project.config.packages === undefined ? undefined : coveredFrom(root);
}

/**
 * Runs a command in each package. One that cannot be run gives an error among `failures`, and the others go on.
 * A check's settings are the root's, as far as the package has none.
 */
export async function inEachPackage<Result>(
  workspace: Workspace,
  run: (project: Project) => Promise<Result>,
  packages: readonly Package[] = workspace.packages,
): Promise<{ outcomes: Outcome<Result>[]; failures: Finding[] }> {
  const { root } = workspace;
  const [outcomes, failures] = [[] as Outcome<Result>[], [] as Finding[]];
  const { baseline: _baseline, ...shared } = root.config.check ?? {};
  for (const [index, each] of packages.entries()) {
    const progress = (step: string): void =>
      root.progress(`[${index + 1}/${packages.length}] ${each.name}: ${step}`);
    try {
      const project =
        each.path === "." ? { ...root, progress } : await openPackage({ ...root, progress }, each.folder);
      const { check } = project.config;
      const config = {
        ...project.config,
        check: { ...shared, ...check, rules: { ...shared.rules, ...check?.rules } },
      };
      outcomes.push({ package: each, result: await run({ ...project, config, workspace }) });
    } catch (error) {
      if (!(error instanceof PodstageError)) throw error;
      const { file = "package.json", line = 1, column = 1 } = error.place ?? {};
      const message = `${each.name} was left out: ${error.reason}`;
      failures.push({
        rule: "package-failed",
        severity: "error",
        file: pathFromRoot(each, file),
        line,
        column,
        message,
      });
    }
  }
  return { outcomes, failures };
}

export function pathFromRoot({ path }: Package, file: string): string {
  return relativePath(".", join(path, file));
}

/** A name, or a folder without a wildcard, brings in a private package too. Only a `!` narrows the default. */
async function coveredFrom(root: Project): Promise<Workspace> {
  const { hasEntryPoint, packagesMatching, workspaceGlobs } = await import("@podstage/compiler/layout");
  const sources = await sourceFilesAt(root, root.root);
  const all = packagesMatching(sources, root.root, workspaceGlobs(sources, root.root) ?? []);
  const find = (item: string): WorkspacePackage[] => {
    const pattern = new RegExp(`^${item.replace(/[\\^$.+?()[\]{}|]/g, "\\$&").replaceAll("*", ".*")}$`);
    const named = all.filter(({ name }) => pattern.test(name));
    return named.length > 0 ? named : packagesMatching(sources, root.root, [item]);
  };
  const setting = root.config.packages ?? [];
  const wanted = setting.filter((item) => !item.startsWith("!"));
  const unknown = wanted.find((item) => find(item).length === 0);
  if (unknown !== undefined)
    throw new PodstageError(`"${unknown}" in "packages" is neither a package's name nor its folder.`, {
      file: relativePath(root.cwd, join(root.root, CONFIG_FILE)),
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

  const workspace: Workspace = { root, packages: [], passedOver: [] };
  for (const each of [...byPath.values()].sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const folder = resolve(root.root, each.path);
    const isAsked =
      named.some(({ path }) => path === each.path) ||
      root.files.read(join(folder, CONFIG_FILE)) !== undefined;
    if (isAsked || mayHaveEntryPoint(hasEntryPoint, await sourceFilesAt(root, folder)))
      workspace.packages.push({ ...each, folder });
    else
      workspace.passedOver.push(
        warning(
          "entry-passed-over",
          { file: `${each.path}/package.json` },
          `passed over ${each.name}, which has no entry point.`,
        ),
      );
  }
  return workspace;
}

/** A package that cannot be read is run, which says why. */
function mayHaveEntryPoint(hasEntryPoint: (files: SourceFiles) => boolean, files: SourceFiles): boolean {
  try {
    return hasEntryPoint(files);
  } catch (error) {
    if (error instanceof PodstageError) return true;
    throw error;
  }
}

async function sourceFilesAt({ files }: Project, folder: string): Promise<SourceFiles> {
  const { SourceFiles } = await import("@podstage/compiler/layout");
  return new SourceFiles(
    folder,
    new Map([...files.overlay].map(([path, bytes]) => [path, bytes?.toString() ?? null])),
  );
}
