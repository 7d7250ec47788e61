import { dirname, join, resolve } from "node:path";
import { decodeText, PodstageError } from "@podstage/model";
import { digestOf } from "./cache/digest.ts";
import { type Fingerprints, openFingerprints } from "./cache/fingerprints.ts";
import { type Cache, NO_CACHE, openCache } from "./cache/store.ts";
import type { Config } from "./config/schema.ts";
import { realPath, relativePath, statOf } from "./files/disk.ts";
import { type FileView, WORKING_TREE } from "./files/view.ts";
import type { SyncOptions } from "./options.ts";

/** A library to document, with its settings worked out. All folders are absolute. */
export interface Project {
  root: string;
  cwd: string;
  docs: string;
  /** Relative to the root. Empty when they are to be found. */
  entries: string[];
  config: Config;
  files: FileView;
  cache: Cache;
  fingerprints: Fingerprints;
  progress(step: string): void;
}

export const CONFIG_FILE = "podstage.config.json";

export async function openProject(options: SyncOptions): Promise<Project> {
  const root = findRoot(options.cwd);
  const cwd = realPath(options.cwd ?? ".") ?? root;
  const files = options.staged ? (await import("./git/index-view.ts")).openIndexView(root) : WORKING_TREE;
  const cacheFor = (purpose: string): Cache =>
    options.cache === false ? NO_CACHE : openCache(root, purpose);
  const config = await loadConfig(files.read(join(root, CONFIG_FILE)), cacheFor(CONFIG_FILE));
  const docs = options.docs === undefined ? resolve(root, config.docs ?? "docs") : resolve(cwd, options.docs);
  if (statOf(docs)?.isDirectory() === false) {
    throw new PodstageError("this is a file, so it cannot be the docs folder. Choose another with --docs.", {
      file: relativePath(root, docs),
    });
  }
  const entries = options.entries?.length
    ? options.entries.map((entry) => resolve(cwd, entry))
    : (config.entries ?? []);
  const cache = cacheFor(docs);
  return {
    ...{ root, cwd, docs, config, files, cache },
    entries: entries.map((entry) => relativePath(root, resolve(root, entry))),
    fingerprints: openFingerprints(cache, files, docs),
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

/** The validator takes longer to load than an up-to-date check takes to run, so its verdict is cached. */
async function loadConfig(bytes: Buffer | undefined, cache: Cache): Promise<Config> {
  if (!bytes) return {};
  const digest = digestOf(bytes);
  const known = cache.read<{ digest: string; config: Config }>("config");
  if (known?.digest === digest) return known.config;
  const { validateConfig } = await import("./config/validate.ts");
  const config = validateConfig(decodeText(bytes, CONFIG_FILE), CONFIG_FILE);
  cache.write("config", { digest, config });
  return config;
}
