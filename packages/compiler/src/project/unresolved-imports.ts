import { type Finding, remember } from "@podstage/model";
import { isImportDeclaration, isStringLiteralLikeNode, SyntaxKind } from "typescript/ast";
import type { Program } from "typescript/sync";
import { warningAt } from "./places.ts";
import type { CompilerProject } from "./program.ts";

/** A framework's `declare module "*.vue"` makes every such import resolve, to a type that says nothing of the file. */
const COMPONENT_FILE = /\.(?:vue|svelte|astro)$/;

/**
 * A warning for each import that leads to no module, as what it brings in would silently be `any`. Only the files that the
 * entry points lead to count.
 */
export function unresolvedImports(
  { files, entryPoints }: CompilerProject,
  program: Program,
  sources: readonly string[],
): Finding[] {
  const { checker } = program.getProject();
  const specifiers = sources
    .flatMap((path) => program.getSourceFile(path)?.imports ?? [])
    .filter((node) => node.pos >= 0);
  const modules = checker.getSymbolAtLocation(specifiers);
  const imported = new Map<string, string[]>();
  for (const [index, node] of specifiers.entries())
    remember(imported, node.getSourceFile().path, () => []).push(
      ...(modules[index]?.declarations.map(({ path }) => path) ?? []),
    );
  const reached = new Set<string>(
    entryPoints.flatMap(({ file }) => program.getSourceFile(files.resolve(file))?.path ?? []),
  );
  for (const path of reached) for (const next of imported.get(path) ?? []) reached.add(next);
  return specifiers.flatMap((node, index) => {
    if (
      !reached.has(node.getSourceFile().path) ||
      (isImportDeclaration(node.parent) && !node.parent.importClause)
    )
      return [];
    const path = isStringLiteralLikeNode(node) ? node.text : "";
    const module = modules[index];
    const isRead = module?.declarations.some(({ kind }) => kind === SyntaxKind.SourceFile);
    if (COMPONENT_FILE.test(path) && !isRead) {
      const message = `"${path}" is not read, as it is not TypeScript, so its props are not documented. Put its generated declaration file beside it.`;
      return warningAt(files, node, "unresolved-import", message);
    }
    const message = `cannot find "${path}" or its types, so what is inferred from it shows as \`any\`. Install it, or correct the path or the tsconfig.`;
    return module ? [] : warningAt(files, node, "unresolved-import", message);
  });
}
