// What the names in a type stand for, also inside the aliases that it leads through.
import { type CompilerSymbol, isSynthesized, partsOf, printExpression } from "@podstage/compiler";
import { remember } from "@podstage/model";
import type * as ast from "typescript/ast";
import { isImportTypeNode, isLiteralTypeNode, isTypeReferenceNode, SyntaxKind } from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import { flat } from "../print/layout.ts";
import { type Bindings, Rank, type Ranked } from "../print/scope.ts";
import { rankType, specifierOf } from "../print/type-printer.ts";
import type { NamedType } from "./named-types.ts";
import type { TypeContext } from "./type-context.ts";

/** A type as syntax, with what it takes to read its names. */
export interface Written {
  node: ast.Node;
  /** Where its names are looked up. For syntax that the checker made, there may be a second place to try. */
  at: readonly [ast.Node, ...ast.Node[]];
  bindings: Bindings;
  /** Inside an alias that was entered: what its type parameters stand for. */
  args?: ReadonlyMap<string, Written>;
  /** Those of a signature that the checker made. */
  typeParameters?: readonly ast.TypeParameterDeclaration[] | undefined;
}

export type Meaning =
  | { kind: "entry"; named: NamedType }
  /** A type parameter, with its argument or else its constraint. */
  | { kind: "parameter"; type: Written | undefined; isConstraint?: true }
  | { kind: "standard"; name: string }
  | { kind: "dependency"; symbol: CompilerSymbol }
  /** Only the checker can say. */
  | { kind: "other" };

/** Stands for what `infer` declares, which means nothing outside its type. */
export const UNKNOWN: Ranked = { layout: "\0", rank: Rank.tight };

/** Gives nothing for a type that is no name. */
export function meaningOf({ compiler, names, types }: TypeContext, written: Written): Meaning | undefined {
  const { node, at } = written;
  const nameNode = nameIn(node);
  if (!nameNode) return undefined;
  const name = printExpression(nameNode);
  const argument = written.args?.get(name);
  if (argument) return { kind: "parameter", type: argument };
  const parameter = isImportTypeNode(node) ? undefined : typeParameterNamed(name, written);
  if (parameter) {
    const type = parameter.constraint && { ...written, node: parameter.constraint };
    return { kind: "parameter", type, isConstraint: true };
  }
  const parts = name.split(".");
  const inScope = (place: ast.Node): CompilerSymbol | undefined =>
    names.nameLookup.lookUp(parts, place, SymbolFlags.Type)[parts.length - 1];
  const specifier = isImportTypeNode(node) ? specifierOf(node) : undefined;
  const symbol =
    specifier === undefined
      ? (names.outOfScope(name, node, at[0])?.symbols.at(-1) ??
        at.map(inScope).find(Boolean) ??
        compiler.globalNamed(name, SymbolFlags.Type))
      : names.importedSymbols(specifier, name, at[0])[parts.length];
  if (!symbol) return { kind: "other" };
  if (symbol.declarations.some((each) => compiler.isStandard(each))) return { kind: "standard", name };
  const named = types.ofSymbol(symbol, at[0]);
  if (named) return { kind: "entry", named };
  return symbol.declarations.some((each) => compiler.isNear(each, at[0]))
    ? { kind: "other" }
    : { kind: "dependency", symbol };
}

export function argumentsOf(written: Written): Written[] {
  const { typeArguments = [] } = written.node as ast.TypeReferenceNode;
  return Array.from(typeArguments, (node) => ({ ...written, node }));
}

/** The members of a union or an intersection, or else nothing. */
export function operandsOf(written: Written): Written[] {
  const { types = [] } = written.node as Partial<ast.UnionTypeNode>;
  return Array.from(types, (node) => ({ ...written, node }));
}

/** Whether a variant of a union is one that a value has, as against `undefined` and the like. */
export function isPresent({ node }: Pick<Written, "node">): boolean {
  return !ABSENT.has(isLiteralTypeNode(node) ? node.literal.kind : node.kind);
}

const ABSENT = new Set([
  SyntaxKind.UndefinedKeyword,
  SyntaxKind.NullKeyword,
  SyntaxKind.VoidKeyword,
  SyntaxKind.NeverKeyword,
]);

/** Without brackets, and JSDoc's marks for optional and nullable types. */
export function unwrapped(written: Written): Written {
  const inner = WRAPPERS.has(written.node.kind) ? partsOf(written.node).type : undefined;
  return inner ? unwrapped({ ...written, node: inner }) : written;
}

const WRAPPERS = new Set([
  SyntaxKind.ParenthesizedType,
  SyntaxKind.JSDocTypeExpression,
  SyntaxKind.JSDocOptionalType,
  SyntaxKind.JSDocNullableType,
  SyntaxKind.JSDocNonNullableType,
]);

export function typeParametersOf({ group }: NamedType): readonly ast.TypeParameterDeclaration[] {
  return group.nodes.map((node) => partsOf(node).typeParameters).find(Boolean) ?? [];
}

/** What an alias stands for: with these arguments, or without any in terms of its own type parameters. */
export function bodyOf(
  context: TypeContext,
  named: NamedType,
  given?: readonly Written[],
): Written | undefined {
  const [declaration] = named.group.nodes;
  const node = named.group.kind === "type" ? partsOf(declaration).type : undefined;
  if (!node) return undefined;
  const [args, bindings] = [new Map<string, Written>(), new Map<string, Ranked>()];
  for (const [index, { name, defaultType }] of [...typeParametersOf(named)].entries()) {
    const earlier = { at: [declaration] as const, args: new Map(args), bindings: new Map(bindings) };
    const argument = given && (given[index] ?? (defaultType && { ...earlier, node: defaultType }));
    if (argument) args.set(name.text, argument);
    bindings.set(name.text, argument ? ranked(context, argument) : { layout: name.text, rank: Rank.tight });
  }
  return { node, at: [declaration], bindings, ...(given && { args }) };
}

export function textOf(context: TypeContext, written: Written): string {
  return flat(ranked(context, written).layout);
}

function ranked({ names }: TypeContext, { node, at, bindings }: Written): Ranked {
  return rankType(node, names.scopeAt(at[0], bindings));
}

function nameIn(node: ast.Node): ast.Node | undefined {
  if (isTypeReferenceNode(node)) return node.typeName;
  if (isImportTypeNode(node)) return node.isTypeOf ? undefined : node.qualifier;
  const { expression } = partsOf(node);
  const isName =
    node.kind === SyntaxKind.ExpressionWithTypeArguments &&
    expression &&
    /^[^(]+$/.test(printExpression(expression));
  return isName ? expression : undefined;
}

function typeParameterNamed(
  name: string,
  { node, at, typeParameters }: Written,
): ast.TypeParameterDeclaration | undefined {
  return (
    typeParameters?.find((each) => each.name.text === name) ??
    typeParametersAt(isSynthesized(node) ? at[0] : node).get(name)
  );
}

type TypeParameters = ReadonlyMap<string, ast.TypeParameterDeclaration>;

const NO_TYPE_PARAMETERS: TypeParameters = new Map();
const knownTypeParameters = new WeakMap<ast.Node, TypeParameters>();

/** Those that are in scope at a node, by name. */
function typeParametersAt(node: ast.Node | undefined): TypeParameters {
  if (!node) return NO_TYPE_PARAMETERS;
  const own = partsOf(node).typeParameters;
  if (!own) return typeParametersAt(node.parent);
  return remember(
    knownTypeParameters,
    node,
    () =>
      new Map([
        ...typeParametersAt(node.parent),
        ...Array.from(own, (each) => [each.name.text, each] as const),
      ]),
  );
}
