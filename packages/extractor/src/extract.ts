import type { EntryPoint, ProjectRequest } from "@podstage/compiler";
import {
  Compiler,
  createProgram,
  findSurface,
  inOrder,
  ownSources,
  refuseSyntaxErrors,
  unresolvedImports,
  withProject,
} from "@podstage/compiler";
import { compareText, type Finding, type Page } from "@podstage/model";
import { type CodeHashes, codeHashes, editedOnlyInComments } from "./comment-edits.ts";
import { contextOf } from "./entries/context.ts";
import { buildPages, type PageMemo } from "./pages/pages.ts";

export interface ExtractRequest extends ProjectRequest {
  /** The last extraction's memo, and each of its inputs that may differ now. The others are taken on trust. */
  last?: { memo: Memo; changed: readonly string[] } | undefined;
}

export interface Extraction<Kept = Page> {
  /** The pages that were built, sorted by path. */
  pages: Kept[];
  /** The paths of the pages that are as the last extraction had them. Only an edit to doc comments leaves any. */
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
export interface Memo extends CodeHashes {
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
  return withProject(request, (project) => {
    const { api, files, entryPoints, passedOver, warnings } = project;
    const program = createProgram(project);
    const sources = ownSources(files, program);
    refuseSyntaxErrors(files, program, sources);
    warnings.push(...unresolvedImports(project, program, sources));
    const compiler = new Compiler(api, program, files.root);
    const context = contextOf(files, compiler, findSurface(project, compiler, warnings));

    const hashes = codeHashes(files, program, sources);
    const { last } = request;
    // An included file may be a source, whose comments are then part of another's.
    const mayInclude = sources.some((path) => files.read(path)?.includes("{@include"));
    const edited =
      last && !mayInclude ? editedOnlyInComments(files, program, last.changed, last.memo, hashes) : undefined;
    const reused =
      last?.memo.pages.filter(
        ({ consulted }) => edited && !consulted.some((file) => edited.includes(file)),
      ) ?? [];
    const unchanged = new Set(reused.map(({ path }) => path));
    const built = buildPages(context, sources, last && edited && { memos: last.memo.pages, unchanged });
    const pages = built.map(({ page }) => keep(page));
    const memos = [...reused, ...built.map(({ memo }) => memo)];
    return {
      ...{ pages, entryPoints, passedOver, unchanged: [...unchanged], inputs: files.inputs() },
      warnings: inOrder([...warnings, ...memos.flatMap((memo) => memo.warnings)]),
      memo: { ...hashes, pages: memos.sort((a, b) => compareText(a.path, b.path)) },
    };
  });
}
