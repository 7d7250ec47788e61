// The files that prose may draw on. Neither a link nor an include may publish one from outside the project.
import { join, resolve } from "node:path";
import type { ProjectFiles } from "@podstage/catalog";
import type { ReadIncluded } from "@podstage/example-runner";
import { decodeText, toLf } from "@podstage/model";
import { isInside, readBytes, readFolder, realPath, relativePath, statOf } from "./disk.ts";
import { type ProjectView, readText } from "./view.ts";

export function linkedFiles({ root, docs }: ProjectView): ProjectFiles {
  const allowed = [root, realPath(join(docs, "stage2")) ?? root];
  return {
    stage2: relativePath(root, join(docs, "stage2")),
    exists: (path) => statOf(resolve(root, path)) !== undefined,
    read: (path) => {
      const real = realPath(resolve(root, path));
      return real && allowed.some((folder) => isInside(folder, real)) ? readBytes(real) : undefined;
    },
  };
}

export function readReadme(project: ProjectView): string | undefined {
  const names = readFolder(project.root).map(({ name }) => name);
  const readme = names.sort().find((name) => /^readme\.(?:md|markdown)$/i.test(name));
  return readme && readText(project, readme);
}

/** @param contents - Gets the bytes of each file that is read, by absolute path. */
export function includedFiles(
  { root, files }: ProjectView,
  contents = new Map<string, Uint8Array>(),
): ReadIncluded {
  return (written) => {
    const path = resolve(root, written);
    const file = relativePath(root, path);
    if (!isInside(root, realPath(path) ?? path))
      return `${file} is outside the project. Include a file of its own.`;
    const bytes = contents.get(path) ?? files.read(path);
    if (!bytes) return `there is no file ${file}. Give its path from the project's folder.`;
    contents.set(path, bytes);
    return { file, text: toLf(decodeText(bytes, file)) };
  };
}
