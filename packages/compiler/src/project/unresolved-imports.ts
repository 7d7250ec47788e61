import type { Finding } from "@podstage/model";
import { isImportDeclaration, isStringLiteralLikeNode } from "typescript/ast";
import type { Program } from "typescript/sync";
import { warningAt } from "./places.ts";
import type { CompilerProject } from "./program.ts";

/** A warning for each import that leads to no module, as what it brings in would silently be `any`. */
export function unresolvedImports(
  { files }: CompilerProject,
  program: Program,
  sources: readonly string[],
): Finding[] {
  const { checker } = program.getProject();
  const specifiers = sources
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
