import { compareText, type Finding, type Page } from "@podstage/model";
import type { Program } from "typescript/sync";
import { Compiler } from "./api/compiler.ts";
import { Names } from "./api/names.ts";
import { findSurface } from "./api/surface.ts";
import { CommentReader } from "./comments/reader.ts";
import type { Context } from "./entries/context.ts";
import { Inference } from "./entries/inference.ts";
import { fingerprint, type Memo, recommented } from "./pages/memo.ts";
import { buildPages } from "./pages/pages.ts";
import type { EntryPoint, ProjectRequest } from "./project/entry-points.ts";
import { createProgram, type Project, withProject } from "./project/program.ts";
import { ownSources, refuseSyntaxErrors, unresolvedImports } from "./project/source-faults.ts";

export interface ExtractRequest extends ProjectRequest {
  /** The last extraction's memo. If only doc comments have changed since, pages that they cannot affect are not built. */
  previous?: Memo | undefined;
}

export interface Extraction {
  /** Sorted by path. Without `previous`, these are all the pages. */
  pages: Page[];
  /** The paths of the pages that are left out, because they are as the extraction that made `previous` had them. */
  unchanged: string[];
  /** Those of the unchanged pages too. */
  warnings: Finding[];
  entryPoints: EntryPoint[];
  /** Every absolute path whose content, or absence, the result depends on. A folder stands for the names in it. */
  inputs: string[];
  memo: Memo;
}

/**
 * Reads a library's public API and its comments. It writes nothing.
 * @throws `PodstageError` for a missing entry point, a broken tsconfig or package.json, or a source that does not parse.
 */
export function extract({ previous, ...request }: ExtractRequest): Extraction {
  return withProject(request, (project) => {
    const { files, entryPoints, warnings } = project;
    const program = createProgram(project);
    const own = ownSources(files, program);
    const now = fingerprint(project, own, previous);
    const changed = recommented(project, program, now, previous);
    const isKept = (file: string): boolean => changed?.has(file) === false;

    const sources = own.filter((path) => !isKept(files.relative(path)));
    refuseSyntaxErrors(files, program, sources);
    const importWarnings = [
      ...(previous?.importWarnings.filter(({ file }) => isKept(file)) ?? []),
      ...unresolvedImports(project, program, sources),
    ];
    const built = buildPages(contextOf(project, program), ({ path, source }) => {
      const memo = previous?.pages[path];
      return memo?.source === source && memo.consulted.every(isKept) ? memo : undefined;
    });
    return {
      pages: built.flatMap(({ page }) => page ?? []),
      unchanged: built.flatMap(({ path, page }) => (page ? [] : path)),
      warnings: inOrder([...warnings, ...importWarnings, ...built.flatMap(({ memo }) => memo.warnings)]),
      entryPoints,
      inputs: files.inputs(),
      memo: {
        ...now,
        pages: Object.fromEntries(built.map(({ path, memo }) => [path, memo])),
        importWarnings,
      },
    };
  });
}

function contextOf(project: Project, program: Program): Context {
  const { api, files, warnings } = project;
  const compiler = new Compiler(api, program, files.root);
  const surface = findSurface(project, compiler, warnings);
  const names = new Names(compiler, surface, files);
  const comments = new CommentReader(compiler, names);
  return { files, compiler, surface, names, comments, inference: new Inference(compiler), warnings: [] };
}

function inOrder(warnings: readonly Finding[]): Finding[] {
  return [...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values()].sort(
    (a, b) =>
      compareText(a.file, b.file) ||
      a.line - b.line ||
      a.column - b.column ||
      compareText(a.message, b.message),
  );
}
