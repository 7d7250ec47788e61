// The files that prose may draw on. Neither a link nor an include may publish one from outside the project.

import { join, resolve } from "node:path";
import type { ProjectFiles } from "@podstage/catalog";
import type { ReadIncluded } from "@podstage/example-runner";
import { oncePer } from "@podstage/model";
import {
  type FileView,
  isInside,
  outputFolder,
  type Project,
  readFolder,
  readText,
  relativePath,
} from "@podstage/project";

export function linkedFiles(files: FileView, project: Project): ProjectFiles {
  const { root, docs } = project;
  const isAllowed = (real: string): boolean =>
    isInside(root, real) || isInside(files.realPath(join(docs, "stage2")) ?? root, real);
  return {
    stage2: relativePath(root, join(docs, "stage2")),
    markdown: relativePath(root, outputFolder(project, "markdown")),
    exists: (path) => files.exists(resolve(root, path)),
    read: (path) => {
      const real = files.realPath(resolve(root, path));
      return real && isAllowed(real) ? files.read(real) : undefined;
    },
  };
}

/** The name of the project's README. It reads the disk, so a step has it in its key. */
export function readmeName({ root }: Pick<Project, "root">): string | undefined {
  const names = readFolder(root).map(({ name }) => name);
  return names.sort().find((name) => /^readme\.(?:md|markdown)$/i.test(name));
}

export function includedFiles(files: FileView, { root }: Project): ReadIncluded {
  return oncePer((written: string) => {
    const path = resolve(root, written);
    const file = relativePath(root, path);
    if (!isInside(root, files.realPath(path) ?? path))
      return `${file} is outside the project. Include a file of its own.`;
    const text = readText(files, root, path);
    return text === undefined
      ? `there is no file ${file}. Give its path from the project's folder.`
      : { file, text };
  });
}
