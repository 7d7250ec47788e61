import { join, posix } from "node:path";
import { dependencyUrl, globalUrl, publishedPage } from "@podstage/catalog";
import { type FileView, type Project, readText, relativePath } from "@podstage/project";
import { type ImportedName, summaryOfPage } from "@podstage/renderer";
import { conflictsIn, parsePage } from "@podstage/stage-format";
import type { TypeUrls, Unit } from "./unit.ts";

/** `import type A, { B as C } from "package"`, where the path is not relative. */
const IMPORT = /^import\s+(?:type\s+)?([^;"'()=]+?)\s*from\s*["']([^"'.#/][^"']*)["']/gm;
/** `A`, `type A`, `A as B` or `* as B` */
const BINDING = /^(?:type\s+)?(?:(?<original>[\w$]+|\*)\s+as\s+)?(?<local>[\w$]+)$/;

/** Gives nothing for a page that has gone since it was listed. */
export function readUnit(
  files: FileView,
  { root, docs }: Project,
  path: string,
  typeUrls: TypeUrls,
): Unit | undefined {
  const label = relativePath(root, join(docs, "stage2"));
  const text = readText(files, root, join(docs, "stage2", path));
  if (text === undefined) return undefined;
  const page = publishedPage(parsePage(text, path, { file: posix.join(label, path), hasPlaces: false }));
  const source = page.source === "" ? undefined : files.read(join(root, page.source));
  return {
    page,
    summary: summaryOfPage(page, text),
    conflicts: conflictsIn(new Map([[path, text]]), label),
    isReordered: isReordered(text, readText(files, root, join(docs, ".base", path)) ?? text),
    hasDiagram: hasDiagram(text),
    imports: importedNames(source?.toString() ?? "", typeUrls),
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

/** Only the names that decide a link: those of a package that has an address, and those that hide a global. */
function importedNames(source: string, typeUrls: TypeUrls): Unit["imports"] {
  const names = [...source.matchAll(IMPORT)].flatMap(([, clause = "", from = ""]) =>
    clause.split(/[{},]/).flatMap((binding): [string, ImportedName][] => {
      const { local = "", original = local } = BINDING.exec(binding.trim())?.groups ?? {};
      const matters = globalUrl(local) ?? dependencyUrl(from, local, typeUrls);
      return local && matters ? [[local, { from, name: original === "*" ? "" : original }]] : [];
    }),
  );
  return Object.fromEntries(names);
}
