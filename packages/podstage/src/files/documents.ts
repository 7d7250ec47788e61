import { join, resolve, sep } from "node:path";
import type { Snapshot } from "@podstage/engine";
import type { Document } from "@podstage/importer";
import { PodstageError } from "@podstage/model";
import { isInside, listFiles, type Project, readText, relativePath, statOf } from "@podstage/project";
import picomatch from "picomatch";

const MARKDOWN = /\.(?:mdx?|markdown)$/i;

/** The Markdown files that some files, folders or globs stand for. What podstage writes itself is never among them. */
export function readDocuments(
  { files: view, cwd }: Snapshot,
  project: Project,
  paths: readonly string[],
): Document[] {
  const isOwn = (file: string): boolean =>
    ["stage1", "stage2", "stage3", "html"].some((name) => isInside(join(project.docs, name), file));
  const files = paths.flatMap((path) => {
    const found = filesAt(cwd, path).filter((file) => MARKDOWN.test(file) && !isOwn(file));
    if (found.length > 0) return found;
    throw new PodstageError(`there is no Markdown or MDX file at ${path}, outside podstage's own folders.`);
  });
  return [...new Set(files)].map((file) => ({
    path: relativePath(project.root, file),
    text: readText(view, project.root, file) ?? "",
  }));
}

function filesAt(cwd: string, path: string): string[] {
  const stats = statOf(resolve(cwd, path));
  if (stats?.isFile()) return [resolve(cwd, path)];
  const { base, glob } = stats ? { base: path, glob: "**" } : picomatch.scan(path.replaceAll(sep, "/"));
  const isMatch = glob === "" ? () => false : picomatch(glob, { ignore: "**/node_modules/**" });
  return listFiles(resolve(cwd, base))
    .filter((name) => isMatch(name))
    .map((name) => resolve(cwd, base, name));
}
