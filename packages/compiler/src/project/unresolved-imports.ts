import { posix } from "node:path";
import type { Finding } from "@podstage/model";
import { remember } from "@podstage/model";
import { isImportDeclaration, isStringLiteralLikeNode } from "typescript/ast";
import { ModuleResolutionKind, type Program } from "typescript/sync";
import { warningAt } from "./places.ts";
import type { CompilerProject } from "./program.ts";

/** A quote after `from`, `import(` or `require(`, and what it holds if that is a plain relative path. */
const SPECIFIER =
  /\b(?:from|(?:import|require)\s*\()\s*(?:\/\*[^*]*\*\/\s*)?(["'`])(?=(\.\.?\/[\w./-]*[\w-])\1|)/g;

/** A warning for each import that leads to no module, as what it brings in would silently be `any`. */
export function unresolvedImports(
  project: CompilerProject,
  program: Program,
  sources: readonly string[],
): Finding[] {
  const { api, files } = project;
  const { checker } = program.getProject();
  const isPlain = plainImports(project, sources);
  const doubted = sources.flatMap((path) => {
    const positions = likelySpecifiers(files.read(path) ?? "", (specifier) => isPlain(path, specifier));
    return positions.length > 0 ? [{ path, positions }] : [];
  });
  // Fetching a file's syntax is slow, so it is done only where something that looks like an import does not resolve.
  const symbols = api.batch(
    ...doubted.map(({ path, positions }) => checker.getSymbolAtPosition.gen(path, positions)),
  );
  const specifiers = doubted
    .filter((_, index) => symbols[index]?.some((symbol) => !symbol))
    .flatMap(({ path }) => program.getSourceFile(path)?.imports ?? [])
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

/** Most imports name one of the sources by its path. Asking the compiler would make it parse that file's comments. */
function plainImports(
  { files, settings: { options } }: CompilerProject,
  sources: readonly string[],
): (importer: string, specifier: string) => boolean {
  if (options.moduleSuffixes) return () => false;
  const modules = new Set(sources.filter((path) => /^(?:import|export) /m.test(files.read(path) ?? "")));
  const mayOmitExtension = options.moduleResolution === ModuleResolutionKind.Bundler;
  const known = new Map<string, boolean>();
  return (importer, specifier) => {
    const written = importer.slice(0, importer.lastIndexOf("/") + 1) + specifier;
    return remember(known, written, () => {
      const path = posix.normalize(written);
      if (/\.[jt]s$/.test(path)) return modules.has(`${path.slice(0, -".js".length)}.ts`);
      return mayOmitExtension && !/\.[^/]*$/.test(path) && modules.has(`${path}.ts`);
    });
  };
}

/** The positions of what may be imports, outside the examples in comments. */
function likelySpecifiers(text: string, isPlain: (specifier: string) => boolean): number[] {
  return [...text.matchAll(SPECIFIER)]
    .filter(({ 2: relative, index }) => {
      if (relative && isPlain(relative)) return false;
      return !/^\s*\* (?!@)[^@]*$/.test(
        text.slice(Math.max(index - 500, text.lastIndexOf("\n", index) + 1), index),
      );
    })
    .map((match) => match.index + match[0].length);
}
