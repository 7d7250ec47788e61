import { compareText, type Finding, type Page } from "@podstage/model";
import { Compiler } from "./api/compiler.ts";
import { Names } from "./api/names.ts";
import { findSurface } from "./api/surface.ts";
import { CommentReader } from "./comments/reader.ts";
import { Inference } from "./entries/inference.ts";
import { buildPages } from "./pages/pages.ts";
import type { EntryPoint, ProjectRequest } from "./project/entry-points.ts";
import { createProgram, withProject } from "./project/program.ts";
import { ownSources, refuseSyntaxErrors, unresolvedImports } from "./project/source-faults.ts";

export type ExtractRequest = ProjectRequest;

export interface Extraction {
  /** Sorted by path. */
  pages: Page[];
  warnings: Finding[];
  entryPoints: EntryPoint[];
  /** Every absolute path whose content, or absence, the result depends on. A folder stands for the names in it. */
  inputs: string[];
}

/**
 * Reads a library's public API and its comments. It writes nothing.
 * @throws `PodstageError` for a missing entry point, a broken tsconfig or package.json, or a source that does not parse.
 */
export function extract(request: ExtractRequest): Extraction {
  return withProject(request, (project) => {
    const { api, files, entryPoints } = project;
    const program = createProgram(project);
    const sources = ownSources(files, program);
    refuseSyntaxErrors(files, program, sources);
    const warnings = [...project.warnings, ...unresolvedImports(project, program, sources)];
    const compiler = new Compiler(api, program, files.root);
    const surface = findSurface(project, compiler, warnings);
    const names = new Names(compiler, surface, files);
    const comments = new CommentReader(compiler, names);
    const built = buildPages(
      { files, compiler, surface, names, comments, inference: new Inference(compiler), warnings: [] },
      () => true,
    );
    return {
      pages: built.map(({ page }) => page),
      warnings: inOrder([...warnings, ...built.flatMap((page) => page.warnings)]),
      entryPoints,
      inputs: files.inputs(),
    };
  });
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
