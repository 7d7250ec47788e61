import { type Finding, remember } from "@podstage/model";
import { isImportDeclaration, isStringLiteralLikeNode, type Node, SyntaxKind } from "typescript/ast";
import type { Program } from "typescript/sync";
import { type KnownImports, knownImportsFor } from "./known-imports.ts";
import { warningAt } from "./places.ts";
import type { CompilerProject } from "./program.ts";

/** A framework's `declare module "*.vue"` makes every such import resolve, to a type that says nothing of the file. */
const COMPONENT_FILE = /\.(?:vue|svelte|astro)$/;

/** By a source's path from the project's folder: the project's files that it imports, and the imports that lead nowhere. */
export type ImportGraph = Record<string, { targets: string[]; warnings: Finding[] }>;

export function readImports(
  { files, settings }: CompilerProject,
  program: Program,
  sources: readonly string[],
  known: KnownImports = new Map(),
): ImportGraph {
  const siblings = knownImportsFor(known, settings.options);
  const isSibling = (path: string): boolean => !path.startsWith(`${files.root}/`);
  const graph: ImportGraph = {};
  const fetched = new Set<string>();
  for (const path of sources) {
    const targets = isSibling(path) ? siblings.get(path) : undefined;
    graph[files.relative(path)] = {
      targets: targets?.map((each) => files.relative(each)) ?? [],
      warnings: [],
    };
    if (!targets) fetched.add(path);
  }
  const specifiers = [...fetched]
    .flatMap((path) => program.getSourceFile(path)?.imports ?? [])
    .filter((node) => node.pos >= 0);
  const modules = program.getProject().checker.getSymbolAtLocation(specifiers);
  // A declaration knows its file only by a path whose case may be folded.
  const names = new Map(
    program.getSourceFileNames().flatMap((name) => [
      [name.toLowerCase(), name],
      [name, name],
    ]),
  );
  for (const [index, node] of specifiers.entries()) {
    const { fileName } = node.getSourceFile();
    const { targets = [], warnings = [] } = graph[files.relative(fileName)] ?? {};
    const declarations = modules[index]?.declarations;
    const isRead = declarations?.some(({ kind }) => kind === SyntaxKind.SourceFile);
    // What a `declare module` block stands in for, or nothing does, may be another matter in the next package.
    if (!isRead) fetched.delete(fileName);
    targets.push(
      ...(declarations ?? [])
        .filter(({ kind }) => !isRead || !isSibling(fileName) || kind === SyntaxKind.SourceFile)
        .map(({ path }) => names.get(path) ?? path)
        .filter((path) => files.isOwn(path))
        .map((path) => files.relative(path)),
    );
    if (isImportDeclaration(node.parent) && !node.parent.importClause) continue;
    const path = textOf(node);
    if (COMPONENT_FILE.test(path) && !isRead) {
      const message = `"${path}" is not read, as it is not TypeScript, so its props are not documented. Put its generated declaration file beside it.`;
      warnings.push(warningAt(files, node, "unresolved-import", message));
    } else if (!declarations) {
      const message = `cannot find "${path}" or its types, so what is inferred from it shows as \`any\`. Install it, or correct the path or the tsconfig.`;
      warnings.push(warningAt(files, node, "unresolved-import", message));
    }
  }
  for (const path of [...fetched].filter(isSibling)) {
    const written = Array.from(program.getSourceFile(path)?.imports ?? [], textOf);
    siblings.set(
      path,
      written,
      graph[files.relative(path)]?.targets.map((each) => files.resolve(each)) ?? [],
    );
  }
  return graph;
}

/**
 * A warning for each import that leads to no module, as what it brings in would silently be `any`. Only the files that the
 * entry points lead to count.
 */
export function unresolvedImports({ entryPoints }: CompilerProject, graph: ImportGraph): Finding[] {
  const reached = new Set(entryPoints.map(({ file }) => file));
  for (const file of reached) for (const next of graph[file]?.targets ?? []) reached.add(next);
  return [...reached].flatMap((file) => graph[file]?.warnings ?? []);
}

/** Some files, and all that import them, however indirectly. */
export function withImporters(graph: ImportGraph, some: readonly string[]): Set<string> {
  const importers = new Map<string, string[]>();
  for (const [file, { targets }] of Object.entries(graph))
    for (const target of targets) remember(importers, target, () => []).push(file);
  const found = new Set(some);
  for (const file of found) for (const next of importers.get(file) ?? []) found.add(next);
  return found;
}

function textOf(specifier: Node): string {
  return isStringLiteralLikeNode(specifier) ? specifier.text : "";
}
