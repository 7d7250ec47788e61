import { hash } from "node:crypto";
import type { CompilerProject, EntryPoint, ImportGraph, ProjectRequest, Surface } from "@podstage/compiler";
import {
  Compiler,
  createProgram,
  findSurface,
  inOrder,
  ownSources,
  readImports,
  refuseSyntaxErrors,
  unresolvedImports,
  withProject,
} from "@podstage/compiler";
import { compareText, type Finding, type Page } from "@podstage/model";
import { type Edit, untouchedPages } from "./edits.ts";
import { contextOf } from "./entries/context.ts";
import { buildPages, type PageMemo, rebuildPages } from "./pages/pages.ts";

export interface ExtractRequest extends ProjectRequest {
  /** The last extraction's memo, and each of its inputs that may differ now. The others are taken on trust. */
  last?: { memo: Memo; changed: readonly string[] } | undefined;
}

export interface Extraction<Kept = Page> {
  /** The pages that were built, sorted by path. */
  pages: Kept[];
  /** The paths of the pages that are as the last extraction had them. */
  unchanged: string[];
  warnings: Finding[];
  entryPoints: EntryPoint[];
  /** What package.json offers and the docs leave out on purpose. */
  passedOver: Finding[];
  /** Every absolute path whose content, or absence, the result depends on. A folder stands for the names in it. */
  inputs: string[];
  memo: Memo;
}

/** What one extraction tells the next. It is plain JSON, and holds for one version of podstage only. */
export interface Memo {
  /** A digest of the program's file names, which a link can change with no file's content changing. */
  program: string;
  /** A digest of every public name, with the files that declare it. Any page may depend on those. */
  surface: string;
  /** The text of each of the project's own files, by its path from the project's folder. */
  sources: Record<string, string>;
  imports: ImportGraph;
  pages: PageMemo[];
}

/**
 * Reads a library's public API and its comments. It writes nothing.
 * @param keep - What to keep of each page.
 * @throws `PodstageError` for a missing entry point, a broken tsconfig or package.json, or a source that does not parse.
 */
export function extract<Kept = Page>(
  request: ExtractRequest,
  keep = (page: Page) => page as Kept,
): Extraction<Kept> {
  return withProject({ ...request, vetted: request.last?.memo.sources }, (project) => {
    const { api, files, entryPoints, passedOver, warnings } = project;
    const program = createProgram(project);
    const sources = ownSources(files, program);
    refuseSyntaxErrors(files, program, sources);
    const texts = Object.fromEntries(sources.map((path) => [files.relative(path), files.read(path) ?? ""]));
    const fileNames = digestOf(program.getSourceFileNames().toSorted());
    const edits =
      request.last?.memo.program === fileNames ? editsSince(project, request.last, texts) : undefined;
    const last = edits && request.last?.memo;
    const edited = readImports(project, program, edits?.map(({ file }) => files.resolve(file)) ?? sources);
    const compiler = new Compiler(api, program, files.root);
    const surface = findSurface(project, compiler, warnings);
    const names = namesDigest(surface);

    const reusable =
      edits && last?.surface === names
        ? untouchedPages(project, program, edits, { ...last.imports, ...edited }, last.pages)
        : [];
    const some =
      last && reusable.length > 0
        ? rebuildPages(contextOf(files, compiler, surface), sources, last.pages, reusable)
        : undefined;
    const built = some ?? buildPages(contextOf(files, compiler, surface), sources);
    const reused = some ? reusable : [];
    const imports = !last || some ? { ...last?.imports, ...edited } : readImports(project, program, sources);
    const pages = built.map(({ page }) => keep(page));
    const memos = [...reused, ...built.map(({ memo }) => memo)].sort((a, b) => compareText(a.path, b.path));
    return {
      ...{
        pages,
        entryPoints,
        passedOver,
        unchanged: reused.map(({ path }) => path),
        inputs: files.inputs(),
      },
      warnings: inOrder([
        ...warnings,
        ...unresolvedImports(project, imports),
        ...memos.flatMap((memo) => memo.warnings),
      ]),
      memo: { program: fileNames, surface: names, sources: texts, imports, pages: memos },
    };
  });
}

/** Nothing unless all that has changed is the text of some sources. */
function editsSince(
  { files }: CompilerProject,
  { memo, changed }: NonNullable<ExtractRequest["last"]>,
  texts: Memo["sources"],
): Edit[] | undefined {
  // An included file may be a source, whose code is then part of another's comment.
  if (Object.values(texts).some((text) => text.includes("{@include"))) return undefined;
  const edits = changed
    .map((path) => files.relative(files.resolve(path)))
    .map((file) => ({ file, before: memo.sources[file], after: texts[file] }));
  return edits.every((edit): edit is Edit => edit.before !== undefined && edit.after !== undefined)
    ? edits
    : undefined;
}

function namesDigest({ publicSymbols, modules }: Surface): string {
  return digestOf([
    [...modules].map(([path, { names }]) => [path, names]),
    publicSymbols.map(({ declarations, routes }) => [
      [...new Set(declarations.map((node) => `${node.kind} ${node.getSourceFile().fileName}`))],
      routes.map(({ scope, name, title, typeOnly }) => [scope, name, title, typeOnly]),
    ]),
  ]);
}

function digestOf(data: unknown): string {
  return hash("sha1", JSON.stringify(data), "base64");
}
