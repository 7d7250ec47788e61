import { compareText } from "@podstage/model";
import type { SourceFiles } from "@podstage/project/sources";
import { CODE_EXTENSION } from "@podstage/project/sources";
import type { Program } from "typescript/sync";
import { diagnosticError } from "./settings.ts";

/** Of a program's files, those that are neither the compiler's nor an installed package's. */
export function ownSources(files: SourceFiles, fileNames: readonly string[]): string[] {
  return fileNames
    .filter((path) => files.texts.has(path) && files.isOwn(path) && CODE_EXTENSION.test(path))
    .sort(compareText);
}

export function refuseSyntaxErrors(files: SourceFiles, program: Program, sources: readonly string[]): void {
  if (sources.length === 0) return;
  const [first] = [...program.getSyntacticDiagnostics(sources)].sort(
    (a, b) => compareText(a.fileName ?? "", b.fileName ?? "") || a.pos - b.pos,
  );
  if (first) throw diagnosticError(files, first, files.root, "Correct this syntax error.");
}
