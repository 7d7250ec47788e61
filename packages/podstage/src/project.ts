import { dirname, join, resolve } from "node:path";
import { decodeText, type Finding, PodstageError } from "@podstage/model";
import { type Cache, cachedConfig, openCache } from "./cache/cache.ts";
import { NO_STORE, openStore, type Store } from "./cache/store.ts";
import type { Config } from "./config/schema.ts";
import { realPath, relativePath, statOf } from "./files/disk.ts";
import { defaultDocs } from "./files/docs-folder.ts";
import { type FileView, type ProjectView, WORKING_TREE } from "./files/view.ts";
import type { SyncOptions } from "./options.ts";

/** A library to document, with its settings worked out. All folders are absolute. */
export interface Project extends ProjectView {
  cwd: string;
  /** Relative to the root. Empty when they are to be found. */
  entries: string[] | Record<string, string>;
  config: Config;
  cache: Cache;
  isCached: boolean;
  progress(step: string): void;
  /** Set while a command goes through a workspace's packages. */
  workspace?: Workspace;
}

export interface Workspace {
  root: Project;
  packages: Package[];
  /** A warning for each package that has nothing to document. */
  passedOver: Finding[];
}

export interface Package {
  name: string;
  /** Absolute, and from the workspace's root. */
  folder: string;
  path: string;
}

export const CONFIG_FILE = "podstage.config.json";

export async function openProject(options: SyncOptions): Promise<Project> {
  if (process.versions.bun)
    throw new PodstageError(
      "podstage needs Node, as TypeScript's API does not work under Bun. Run it without `--bun`.",
    );
  const root = findRoot(options.cwd);
  const files = options.staged ? (await import("./git/index-view.ts")).openIndexView(root) : WORKING_TREE;
  return projectAt(root, files, options);
}

/** Opens another package of the project's workspace, with the same view of the files. */
export function openPackage({ files, cwd, isCached, progress }: Project, root: string): Promise<Project> {
  return projectAt(root, files, { cwd, cache: isCached, onProgress: progress });
}

async function projectAt(root: string, files: FileView, options: SyncOptions): Promise<Project> {
  const cwd = realPath(options.cwd ?? ".") ?? root;
  const storeFor = (purpose: string): Store =>
    options.cache === false ? NO_STORE : openStore(root, purpose);
  const config = await loadConfig(files.read(join(root, CONFIG_FILE)), storeFor(CONFIG_FILE));
  const docs =
    options.docs === undefined ? resolve(root, config.docs ?? defaultDocs(root)) : resolve(cwd, options.docs);
  if (statOf(docs)?.isDirectory() === false) {
    const cause = "this is a file, so it cannot be the docs folder. Choose another with --docs.";
    throw new PodstageError(cause, { file: relativePath(root, docs) });
  }
  const given = options.entries?.length
    ? options.entries.map((entry) => resolve(cwd, entry))
    : (config.entries ?? []);
  const fromRoot = (entry: string): string => relativePath(root, resolve(root, entry));
  const entries = Array.isArray(given)
    ? given.map(fromRoot)
    : Object.fromEntries(Object.entries(given).map(([name, file]) => [name, fromRoot(file)]));
  const cache = openCache(storeFor(docs), files, { root, docs, entries, tsconfig: config.tsconfig });
  return {
    root,
    cwd,
    docs,
    entries,
    config,
    files,
    cache,
    isCached: options.cache !== false,
    progress: options.onProgress ?? (() => undefined),
  };
}

/** The folder itself if it has sources of its own, or else the nearest one with a config or a `package.json`. */
export function findRoot(start = "."): string {
  const cwd = realPath(start);
  if (cwd === undefined) throw new PodstageError(`the folder ${start} does not exist.`);
  const has = (folder: string, names: readonly string[]): boolean =>
    names.some((name) => statOf(join(folder, name)));
  if (has(cwd, ["src/index.ts"])) return cwd;
  for (let folder = cwd; dirname(folder) !== folder; folder = dirname(folder)) {
    if (has(folder, [CONFIG_FILE, "package.json"])) return folder;
  }
  return cwd;
}

async function loadConfig(bytes: Buffer | undefined, store: Store): Promise<Config> {
  if (!bytes) return {};
  return cachedConfig(store, bytes, async () =>
    (await import("./config/validate.ts")).validateConfig(decodeText(bytes, CONFIG_FILE), CONFIG_FILE),
  );
}
