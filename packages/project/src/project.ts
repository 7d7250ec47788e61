import { dirname, join, resolve } from "node:path";
import { type Format, PodstageError } from "@podstage/model";
import type { Config } from "./config/schema.ts";
import { isInside, realPath, relativePath, statOf } from "./disk.ts";
import { defaultDocs } from "./docs-folder.ts";
import { MANIFEST_FILES } from "./manifest-files.ts";
import { ancestors } from "./paths.ts";

/** One package with its settings worked out. Its folders are absolute. */
export interface Project {
  root: string;
  docs: string;
  /** Relative to the root. Empty when they are to be found. */
  entries: string[] | Record<string, string>;
  config: Config;
}

/** What a command line may say in place of the config. Its paths are relative to `cwd`. */
export interface Overrides {
  cwd: string;
  docs?: string | undefined;
  entries?: readonly string[] | undefined;
}

export const CONFIG_FILE = "podstage.config.json";

export function projectAt(
  root: string,
  config: Config,
  { cwd, ...given }: Overrides = { cwd: root },
): Project {
  const docs =
    given.docs === undefined ? resolve(root, config.docs ?? defaultDocs(root)) : resolve(cwd, given.docs);
  if (statOf(docs)?.isDirectory() === false) {
    const cause = "this is a file, so it cannot be the docs folder. Choose another with --docs.";
    throw new PodstageError(cause, { file: relativePath(root, docs) });
  }
  const listed = given.entries?.length
    ? given.entries.map((entry) => resolve(cwd, entry))
    : (config.entries ?? []);
  const fromRoot = (entry: string): string => relativePath(root, resolve(root, entry));
  const entries = Array.isArray(listed)
    ? listed.map(fromRoot)
    : Object.fromEntries(Object.entries(listed).map(([name, file]) => [name, fromRoot(file)]));
  return { root, docs, entries, config };
}

/** The folder itself if it has sources of its own, or else the nearest one with a config or a manifest. */
export function findRoot(start = "."): string {
  const cwd = realPath(start);
  if (cwd === undefined) throw new PodstageError(`the folder ${start} does not exist.`);
  const has = (folder: string, names: readonly string[]): boolean =>
    names.some((name) => statOf(join(folder, name)));
  if (has(cwd, ["src/index.ts"])) return cwd;
  return (
    ancestors(cwd, dirname)
      .slice(0, -1)
      .find((folder) => has(folder, [CONFIG_FILE, ...MANIFEST_FILES])) ?? cwd
  );
}

/** Where a format is written, as an absolute path. */
export function outputFolder({ root, docs, config }: Project, format: Format): string {
  const chosen = config.output?.[format];
  if (chosen === undefined) return join(docs, format === "html" ? "html" : "stage3");
  const folder = resolve(root, chosen);
  if (
    !isInside(folder, root) &&
    !["stage1", "stage2", ".base"].some((stage) => isInside(join(docs, stage), folder))
  )
    return folder;
  throw new PodstageError(`"output.${format}" must be a folder of its own, outside the stages.`, {
    file: CONFIG_FILE,
  });
}
