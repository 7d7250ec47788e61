import { compareText, type Finding } from "@podstage/model";
import { isImportDeclaration, isStringLiteralLikeNode } from "typescript/ast";
import type { Program } from "typescript/sync";
import type { ProjectFiles } from "./files.ts";
import { warningAt } from "./places.ts";
import type { Project } from "./program.ts";
import { CODE_EXTENSION } from "./source-map.ts";
import { diagnosticError } from "./tsconfig.ts";

/** The program's files that are neither the compiler's nor an installed package's. */
export function ownSources(files: ProjectFiles, program: Program): string[] {
  return program
    .getSourceFileNames()
    .filter((path) => files.texts.has(path) && files.isOwn(path) && CODE_EXTENSION.test(path))
    .sort(compareText);
}

export function refuseSyntaxErrors(files: ProjectFiles, program: Program, sources: readonly string[]): void {
  if (sources.length === 0) return;
  const [first] = [...program.getSyntacticDiagnostics(sources)].sort(
    (a, b) => compareText(a.fileName ?? "", b.fileName ?? "") || a.pos - b.pos,
  );
  if (first) throw diagnosticError(files, first, files.root, "Correct this syntax error.");
}

/** A warning for each import that leads to no module, as what it brings in would silently be `any`. */
export function unresolvedImports(
  { api, files }: Project,
  program: Program,
  sources: readonly string[],
): Finding[] {
  const { checker } = program.getProject();
  // Fetching a file's syntax is slow, so it is done only where something that looks like an import does not resolve.
  const symbols = api.batch(
    ...sources.map((path) => checker.getSymbolAtPosition.gen(path, likelySpecifiers(files.read(path) ?? ""))),
  );
  const specifiers = sources
    .filter((_, index) => symbols[index]?.some((symbol) => !symbol))
    .flatMap((path) => program.getSourceFile(path)?.imports ?? [])
    .filter((node) => node.pos >= 0 && !(isImportDeclaration(node.parent) && !node.parent.importClause));
  const modules = checker.getSymbolAtLocation(specifiers);
  return specifiers
    .filter((_, index) => !modules[index])
    .map((node) =>
      warningAt(
        files,
        node,
        "unresolved-import",
        `cannot find "${isStringLiteralLikeNode(node) ? node.text : ""}" or its types, so what is inferred from it ` +
          "shows as `any`. Install it, or correct the path or the tsconfig.",
      ),
    );
}

/** Where a quote follows `from`, `import(` or `require(`, outside the examples in comments. */
function likelySpecifiers(text: string): number[] {
  return [...text.matchAll(/\b(?:from|(?:import|require)\s*\()\s*(?:\/\*[^*]*\*\/\s*)?["'`]/g)]
    .filter(
      ({ index }) =>
        !/^\s*\* (?!@)[^@]*$/.test(
          text.slice(Math.max(index - 500, text.lastIndexOf("\n", index) + 1), index),
        ),
    )
    .map((match) => match.index + match[0].length);
}
