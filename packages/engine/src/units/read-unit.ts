import { join, posix } from "node:path";
import { publishedPage } from "@podstage/catalog";
import { digestOf } from "@podstage/model";
import { type FileView, type Project, readText, relativePath } from "@podstage/project";
import { summaryOfPage } from "@podstage/renderer";
import { conflictsIn, parsePage } from "@podstage/stage-format";
import type { Unit } from "./unit.ts";

/** Gives nothing for a page that has gone since it was listed. */
export async function readUnit(
  files: FileView,
  { root, docs }: Project,
  path: string,
): Promise<Unit | undefined> {
  const label = relativePath(root, join(docs, "stage2"));
  const text = readText(files, root, join(docs, "stage2", path));
  if (text === undefined) return undefined;
  const base = readText(files, root, join(docs, ".base", path));
  const shown = text.includes("@review")
    ? (await import("@podstage/syncer")).withoutGuessedProse(text, path, base)
    : text;
  const page = publishedPage(parsePage(shown, path, { file: posix.join(label, path), hasPlaces: false }));
  return {
    page,
    summary: summaryOfPage(page, shown),
    digest: digestOf(text),
    conflicts: conflictsIn(new Map([[path, text]]), label),
    isReordered: isReordered(text, base ?? text),
    hasDiagram: hasDiagram(shown),
  };
}

export function hasDiagram(markdown: string): boolean {
  return /(?:```|~~~) *mermaid\b/.test(markdown);
}

function isReordered(text: string, base: string): boolean {
  if (base === text) return false;
  const [edited, extracted] = [new Set(text.match(/^## @.*/gm)), new Set(base.match(/^## @.*/gm))];
  const shared = [...extracted].filter((heading) => edited.has(heading));
  return [...edited]
    .filter((heading) => extracted.has(heading))
    .some((heading, index) => heading !== shared[index]);
}
