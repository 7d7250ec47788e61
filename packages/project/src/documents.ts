// Finds the Markdown pages that people keep outside stage2.
import { basename, dirname, join, resolve, sep } from "node:path";
import { type Document, FORMATS, PodstageError } from "@podstage/model";
import picomatch from "picomatch";
import { isInside, listFiles, relativePath, statOf } from "./disk.ts";
import { type FileView, readText } from "./file-view.ts";
import { CONFIG_FILE, outputFolder, type Project } from "./project.ts";

type OnFolder = (folder: string) => void;

const MARKDOWN = /\.(?:mdx?|markdown|svx|mdoc)$/i;
const STAGES: readonly string[] = ["stage1", "stage2", "stage3", "html"];

/** The Markdown files that some files, folders or globs stand for. What podstage writes itself is never among them. */
export function readDocuments(
  { files, cwd }: { files: FileView; cwd: string },
  project: Project,
  paths: readonly string[],
): Document[] {
  return documentsAt(files, project, findPages(project, cwd, paths));
}

/** Those that the config key `pages` names. */
export function configuredPages({ files }: { files: FileView }, project: Project): Document[] {
  return documentsAt(files, project, configuredFiles(project));
}

/**
 * The absolute paths of the same.
 * @param onFolder - Gets each folder that is searched.
 */
export function configuredFiles(project: Project, onFolder?: OnFolder): string[] {
  return findPages(project, project.root, project.config.pages ?? [], CONFIG_FILE, onFolder);
}

function documentsAt(files: FileView, { root }: Project, paths: readonly string[]): Document[] {
  return paths.flatMap((file) => {
    const text = readText(files, root, file);
    return text === undefined ? [] : { path: relativePath(root, file), text };
  });
}

/** A pattern after `!` takes files out. */
function findPages(
  project: Project,
  cwd: string,
  paths: readonly string[],
  namedIn?: string,
  onFolder?: OnFolder,
): string[] {
  const isOwn = (file: string): boolean => STAGES.some((name) => isInside(join(project.docs, name), file));
  const filesAt = (path: string): string[] =>
    matching(project, cwd, path, onFolder).filter((file) => MARKDOWN.test(file) && !isOwn(file));
  const excluded = new Set(paths.flatMap((path) => (path.startsWith("!") ? filesAt(path.slice(1)) : [])));
  const files = paths
    .filter((path) => !path.startsWith("!"))
    .flatMap((path) => {
      const found = filesAt(path);
      if (found.length > 0) return found;
      const cause = `there is no Markdown or MDX file at ${path}, outside podstage's own folders.`;
      throw new PodstageError(cause, namedIn === undefined ? undefined : { file: namedIn });
    });
  return [...new Set(files)].filter((file) => !excluded.has(file));
}

function matching(project: Project, cwd: string, path: string, onFolder?: OnFolder): string[] {
  const stats = statOf(resolve(cwd, path));
  if (stats?.isFile()) return [resolve(cwd, path)];
  const { base, glob } = stats ? { base: path, glob: "**" } : picomatch.scan(path.replaceAll(sep, "/"));
  const outputs = FORMATS.map((format) => outputFolder(project, format));
  // The stages of a workspace's other packages are known by their base.
  const isSkipped = (folder: string): boolean =>
    basename(folder) === "node_modules" ||
    outputs.includes(folder) ||
    (STAGES.includes(basename(folder)) && statOf(join(dirname(folder), ".base")) !== undefined);
  const isMatch = glob === "" ? () => false : picomatch(glob);
  onFolder?.(resolve(cwd, base));
  return listFiles(resolve(cwd, base), (folder) => {
    const skips = isSkipped(folder);
    if (!skips) onFolder?.(folder);
    return skips;
  })
    .filter((name) => isMatch(name))
    .map((name) => resolve(cwd, base, name));
}
