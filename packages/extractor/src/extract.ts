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
import type { Finding, Page } from "@podstage/model";
import { contextOf } from "./entries/context.ts";
import type { Holders } from "./entries/shape-members.ts";
import { type Memo, warningsOf } from "./memo/memo.ts";
import { codeHashes, programHash } from "./memo/recommented.ts";
import { memoOfSurface } from "./memo/surface-memo.ts";
import { buildPages, type PageMemo, planPages } from "./pages/pages.ts";

export interface Extraction<Kept = Page> {
  /** Sorted by path. */
  pages: Kept[];
  warnings: Finding[];
  entryPoints: EntryPoint[];
  /** Every absolute path whose content, or absence, the result depends on. A folder stands for the names in it. */
  inputs: string[];
  /** An input's text as it was read, if its bytes were exactly the UTF-8 of that. */
  textOf(input: string): string | undefined;
  /** What `reextract` needs. */
  memo(): Memo;
}

/**
 * Reads a library's public API and its comments. It writes nothing.
 * @throws `PodstageError` for a missing entry point, a broken tsconfig or package.json, or a source that does not parse.
 */
export function extract(request: ProjectRequest): Extraction {
  return run(request, true, (page) => page);
}

/** As `extract`, but without origins, and keeping only what `convert` makes of each page, which takes far less memory. */
export function extractAs<Kept>(request: ProjectRequest, convert: (page: Page) => Kept): Extraction<Kept> {
  return run(request, false, convert);
}

function run<Kept>(
  request: ProjectRequest,
  withOrigins: boolean,
  convert: (page: Page) => Kept,
): Extraction<Kept> {
  return withProject(request, (project) => {
    const { api, files, entryPoints, settings, warnings: surfaceWarnings } = project;
    const program = createProgram(project);
    const sources = ownSources(files, program);
    refuseSyntaxErrors(files, program, sources);
    const importWarnings = inOrder(unresolvedImports(project, program, sources));
    const compiler = new Compiler(api, program, files.root);
    const surface = findSurface(project, compiler, surfaceWarnings);
    const context = contextOf(files, compiler, surface, withOrigins);
    const paths = programHash(program);
    const holders: Holders = {};
    const pages: Kept[] = [];
    const memos: PageMemo[] = [];
    for (const { page, memo } of buildPages(context, planPages(context), holders)) {
      pages.push(convert(page));
      memos.push(memo);
    }
    return {
      pages,
      warnings: warningsOf({ surfaceWarnings, importWarnings, pages: memos }),
      entryPoints,
      inputs: files.inputs(),
      textOf: (input) => files.verbatimText(input),
      memo: () => ({
        ...{ entryPoints, settings, holders, surfaceWarnings, importWarnings },
        program: paths,
        sources: codeHashes(files, sources),
        verbatim: files.areVerbatim(),
        surface: memoOfSurface(surface),
        pages: memos,
      }),
    };
  });
}
