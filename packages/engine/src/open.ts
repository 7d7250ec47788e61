// Finds the packages that a command covers.

import { join, resolve } from "node:path";
import { PodstageError } from "@podstage/model";
import {
  CONFIG_FILE,
  type Config,
  decodeText,
  findRoot,
  listPages,
  loneWorkspace,
  mayBeWorkspace,
  openIndexView,
  type Project,
  projectAt,
  realPath,
  relativePath,
  textOverlay,
  WORKING_TREE,
  type Workspace,
} from "@podstage/project";
import type { SourceFiles } from "@podstage/project/sources";
import { watchOutputs } from "./disk-inputs.ts";
import { NOTHING } from "./memo/reads.ts";
import type { Session } from "./session.ts";
import { ask, fileDigestIn, noteSources, type Snapshot, snapshotOf } from "./snapshot.ts";

export interface OpenOptions {
  cwd?: string | undefined;
  docs?: string | undefined;
  entries?: readonly string[] | undefined;
  /** Looks at git's index, and not at the working tree. */
  staged?: boolean | undefined;
  onProgress?: ((step: string) => void) | undefined;
}

export async function openSnapshot(
  session: Session,
  options: OpenOptions,
): Promise<{ snapshot: Snapshot; workspace: Workspace }> {
  if (process.versions.bun)
    throw new PodstageError(
      "podstage needs Node, as TypeScript's API does not work under Bun. Run it without `--bun`.",
    );
  if (process.versions.deno)
    throw new PodstageError(
      "podstage needs Node, as TypeScript's API does not work under Deno. Run it with `npx`.",
    );
  const folder = findRoot(options.cwd);
  const cwd = realPath(options.cwd ?? ".") ?? folder;
  const progress = options.onProgress ?? (() => undefined);
  const snapshot = snapshotOf(
    { session, cwd, progress },
    options.staged ? openIndexView(folder) : WORKING_TREE,
  );
  const root = projectAt(folder, await configOf(snapshot, folder), { ...options, cwd });
  watchOutputs(snapshot, root);
  const workspace = (await isWorkspaceRoot(snapshot, root))
    ? await workspaceAt(snapshot, root)
    : loneWorkspace(root);
  if (workspace.packages.length > 0) return { snapshot, workspace };
  const cause = `found no package to document: each is private or has no entry point. List their folders as "packages" in ${CONFIG_FILE}.`;
  throw new PodstageError(cause, { file: "package.json" });
}

export async function openPackage(snapshot: Snapshot, folder: string): Promise<Project> {
  return projectAt(folder, await configOf(snapshot, folder));
}

/** The workspace that a project may be one package of, wherever the command was run. */
export async function workspaceAround(snapshot: Snapshot, project: Project): Promise<Workspace | undefined> {
  if (snapshot.workspace) return snapshot.workspace;
  const above = await askAboutSources(snapshot, project, "workspace-above", [], (sources, filesAt) =>
    sources.workspaceAbove(filesAt(project.root)),
  );
  if (above !== undefined) return workspaceAt(snapshot, await openPackage(snapshot, resolve(above)));
  return project.config.packages === undefined ? undefined : workspaceAt(snapshot, project);
}

/** The validator takes longer to load than an up-to-date check takes to run, so this is a step. */
async function configOf(snapshot: Snapshot, root: string): Promise<Config> {
  if (fileDigestIn(snapshot, join(root, CONFIG_FILE)) === NOTHING) return {};
  return ask(snapshot, {
    project: { root, docs: "" },
    name: "config",
    key: [],
    async run({ files }) {
      const bytes = files.read(join(root, CONFIG_FILE));
      const [{ validateConfig }, { RULES }] = await Promise.all([
        import("@podstage/project/config/validate"),
        import("@podstage/checker"),
      ]);
      return bytes ? validateConfig(decodeText(bytes, CONFIG_FILE), CONFIG_FILE, RULES) : {};
    },
  });
}

/** A root that is a package with docs of its own is on its own, unless its config lists packages. */
async function isWorkspaceRoot(snapshot: Snapshot, project: Project): Promise<boolean> {
  const { files: view } = snapshot;
  const { root, docs, entries, config } = project;
  if (config.packages !== undefined) return true;
  if (
    !mayBeWorkspace(view, root) ||
    Object.keys(entries).length > 0 ||
    listPages(view, join(docs, ".base")).length > 0
  )
    return false;
  return askAboutSources(snapshot, project, "is-workspace", [], (sources, filesAt) => {
    const files = filesAt(root);
    return sources.workspaceGlobs(files, root) !== undefined && !sources.hasEntryPoint(files);
  });
}

async function workspaceAt(snapshot: Snapshot, root: Project): Promise<Workspace> {
  const setting = root.config.packages ?? [];
  const configFile = relativePath(snapshot.cwd, join(root.root, CONFIG_FILE));
  const found = await askAboutSources(snapshot, root, "packages", setting, (sources, filesAt) =>
    sources.documentedPackages(root.root, setting, filesAt, configFile),
  );
  return { root, ...found, isLone: false };
}

/** A step that reads manifests and looks for sources. The libraries that it needs are loaded only if it runs. */
function askAboutSources<Value>(
  outer: Snapshot,
  project: Project,
  name: string,
  key: unknown,
  find: (
    sources: typeof import("@podstage/project/sources"),
    filesAt: (folder: string) => SourceFiles,
  ) => Value,
): Promise<Value> {
  return ask(outer, {
    project,
    name,
    key,
    async run(snapshot) {
      const sources = await import("@podstage/project/sources");
      const [started, overlay, opened] = [Date.now(), textOverlay(snapshot.files), [] as SourceFiles[]];
      try {
        return find(sources, (folder) => {
          const files = new sources.SourceFiles(folder, overlay);
          opened.push(files);
          return files;
        });
      } finally {
        noteSources(
          snapshot,
          project,
          opened.flatMap((files) => files.inputs()),
          started,
        );
      }
    },
  });
}
