import type { ObjectLiteralExpression, SourceFile } from "typescript/ast";
import { isExportAssignment, isIdentifier, isObjectLiteralExpression, SyntaxKind } from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import type { Compiler, CompilerSymbol, Task } from "../compiler.ts";
import { initializerOf } from "../syntax/declarations.ts";
import type { Augment } from "./augmentations.ts";

export interface Export {
  exported: CompilerSymbol;
  /** More than one where an alias shares its name with a declaration. */
  targets: CompilerSymbol[];
  aliases: CompilerSymbol[];
}

/** What `export =` assigns is the default export, and what its namespace holds are the named ones. */
export function* moduleExports(
  compiler: Compiler,
  symbol: CompilerSymbol,
): Task<Map<string, CompilerSymbol>> {
  const named = yield* compiler.loadExports(symbol);
  if (!mayAssign(compiler.sourceOf(symbol))) return named;
  const own = yield* symbol.getExports.gen();
  const assigned = [...own.values()].find(({ name }) => name === "export=");
  if (!assigned) return named;
  const value = compiler
    .declarationsOf(assigned)
    .map(initializerOf)
    .find((node) => node !== undefined);
  if (!value || !isObjectLiteralExpression(value)) return new Map([...named, ["export=", assigned]]);
  return new Map([...named, ...(yield* propertiesOf(compiler, value))]);
}

/** Only a TypeScript file's statements tell for certain that it has no `export =`. */
function mayAssign(source: SourceFile | undefined): boolean {
  return !source || !/\.[cm]?tsx?$/.test(source.fileName) || [...source.statements].some(isExportAssignment);
}

/** `module.exports = { a, b: c }` exports `a` and `b`. */
function* propertiesOf(
  compiler: Compiler,
  object: ObjectLiteralExpression,
): Task<Map<string, CompilerSymbol>> {
  const { checker } = compiler;
  const table = new Map<string, CompilerSymbol>();
  for (const property of object.properties) {
    const own = yield* checker.getSymbolOfNode.gen(property);
    const value = initializerOf(property);
    const isShorthand = property.kind === SyntaxKind.ShorthandPropertyAssignment;
    const named = isShorthand ? yield* checker.getShorthandAssignmentValueSymbol.gen(property) : undefined;
    const target = value && isIdentifier(value) ? yield* checker.getSymbolAtLocation.gen(value) : named;
    if (own) table.set(own.name, target?.declarations.length ? target : own);
  }
  return table;
}

/** Goes from an export through its aliases to what is declared. */
export function* follow(compiler: Compiler, augment: Augment, exported: CompilerSymbol): Task<Export> {
  const found: Export = { exported, targets: [], aliases: [] };

  let symbol: CompilerSymbol | undefined = exported;
  while (symbol && symbol.declarations.length > 0 && !found.aliases.includes(symbol)) {
    if (symbol.flags & ~(SymbolFlags.Alias | SymbolFlags.Transient)) found.targets.push(augment(symbol));
    if (!(symbol.flags & SymbolFlags.Alias)) break;
    found.aliases.push(symbol);
    symbol = yield* compiler.checker.getImmediateAliasedSymbol.gen(symbol);
  }
  return found;
}
