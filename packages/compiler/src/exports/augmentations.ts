import type { SourceFiles } from "@podstage/project/sources";
import type { Node, SourceFile } from "typescript/ast";
import { isModuleBlock, isModuleDeclaration, isStringLiteral } from "typescript/ast";
import type { NodeHandle } from "typescript/sync";
import type { Compiler, CompilerSymbol } from "../compiler.ts";
import { declaredBy } from "../syntax/declarations.ts";

/** Gives a symbol with all that `declare module` blocks add to it. */
export type Augment = (symbol: CompilerSymbol) => CompilerSymbol;

/**
 * A block may add to a name through a module that only re-exports it, and then the module that declares it still lists
 * the old symbol. Starting from the blocks spares asking the compiler about every export.
 */
export function findAugmentations(files: SourceFiles, compiler: Compiler): Augment {
  const added = [...files.texts]
    .filter(([path, text]) => /\bmodule\s*["']/.test(text) && !isInstalledScript(files, path, text))
    .flatMap(([path]) => compiler.program.getSourceFile(path) ?? [])
    .flatMap(addedBy);
  const merged = new Map(
    compiler
      .runAll(added, (node) => compiler.checker.getSymbolOfNode.gen(node))
      .flatMap((symbol) => symbol?.declarations.map((handle) => [keyOf(handle), symbol] as const) ?? []),
  );
  return (symbol) => {
    const [first] = merged.size === 0 ? [] : symbol.declarations;
    return (first && merged.get(keyOf(first))) ?? symbol;
  };
}

/** In a file without imports or exports, `declare module` defines a module and augments none. Node's types have dozens. */
function isInstalledScript(files: SourceFiles, path: string, text: string): boolean {
  return !files.isOwn(path) && !/(?:^|[;}])(?:import|export)\b/m.test(text);
}

function addedBy(source: SourceFile): Node[] {
  return [...source.statements]
    .filter(isModuleDeclaration)
    .flatMap(({ name, body }) =>
      isStringLiteral(name) && body && isModuleBlock(body) ? [...body.statements] : [],
    )
    .flatMap(declaredBy);
}

function keyOf({ path, index }: NodeHandle): string {
  return `${index} ${path}`;
}
