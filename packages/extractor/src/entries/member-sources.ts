import type { CompilerSymbol, DeclaredMember, Task } from "@podstage/compiler";
import { declaredMember, isPrivate, MEMBER_KINDS, memberName, withoutHidden } from "@podstage/compiler";
import type { MemberKind } from "@podstage/model";
import type * as ast from "typescript/ast";
import { SyntaxKind } from "typescript/ast";
import { all, SignatureKind, SymbolFlags, type Type } from "typescript/sync";
import { propertyName } from "../members/properties.ts";
import type { TypeContext } from "../members/type-context.ts";
import type { Callable } from "./inference.ts";

/** A member, before it is printed. */
export interface MemberSource extends DeclaredMember {
  /** What the checker made of it, where it is not as it was declared. */
  synthesized?: {
    at: ast.Node;
    type?: ast.Node | undefined;
    /** What `type` or `calls` was made from. */
    checked?: Type;
    calls?: Callable[];
    optional: boolean;
    readonly: boolean;
  };
}

/** Properties of objects and functions, which are methods if their value can be called. */
const HOLDS_VALUE = new Set([
  SyntaxKind.PropertyAssignment,
  SyntaxKind.ShorthandPropertyAssignment,
  SyntaxKind.BinaryExpression,
  SyntaxKind.FunctionDeclaration,
]);

export function isShown(member: MemberSource): boolean {
  return member.nodes.length > 0 || member.synthesized !== undefined;
}

/** Whether a member is no property of instances. */
export function isUnnamedOrStatic({ kind, static: isStatic }: MemberSource): boolean {
  return isStatic || (kind !== "property" && kind !== "method");
}

/** A property with its declarations, apart from hidden ones, and without its type. */
export function declaredProperty(
  { compiler }: TypeContext,
  symbol: CompilerSymbol,
  isStatic: boolean,
): MemberSource {
  const nodes = withoutHidden(compiler.declarationsOf(compiler.targetOf(symbol) ?? symbol));
  return declaredMember("property", propertyName(compiler, symbol), isStatic, nodes);
}

/** The members of a type that has no declaration to read them from, such as `Omit<T, K>` or an inferred object. */
export function* computedMembers(
  context: TypeContext,
  type: Type,
  at: ast.Node,
  isStatic: boolean,
): Task<MemberSource[]> {
  const { compiler } = context;
  const properties = (yield* compiler.checker.getPropertiesOfType.gen(type)).filter(
    ({ declarations, flags }) =>
      !(flags & SymbolFlags.Prototype) &&
      (declarations.length === 0 || declarations.some((node) => compiler.isNear(node, at))),
  );
  const members = yield* all(
    ...properties.map((property) => computedMember(context, property, at, { isStatic })),
  );
  const [calls, indexes] = yield* unnamedMembers(context, type, at, isStatic);
  return [...calls, ...members, ...indexes];
}

/** A type's call and construct signatures, and its index signatures. */
export function* unnamedMembers(
  context: TypeContext,
  type: Type,
  at: ast.Node,
  isStatic: boolean,
): Task<[MemberSource[], MemberSource[]]> {
  if (isStatic) return [yield* computedSignatures(context, type, at, "constructor"), []];
  const [calls, constructs, indexes] = yield* all(
    computedSignatures(context, type, at, "call"),
    computedSignatures(context, type, at, "construct"),
    computedIndexes(context, type, at),
  );
  return [[...calls, ...constructs], indexes];
}

function* computedSignatures(
  { inference }: TypeContext,
  type: Type,
  at: ast.Node,
  kind: MemberKind,
): Task<MemberSource[]> {
  const calls = yield* inference.callsOf(
    type,
    at,
    kind === "call" ? SignatureKind.Call : SignatureKind.Construct,
  );
  const near = calls.flatMap(({ declaration }) => declaration ?? []);
  if (near.length === 0 || near.some(isPrivate)) return [];
  return [
    {
      ...declaredMember(kind, "", false, near),
      synthesized: { at, calls, optional: false, readonly: false },
    },
  ];
}

export function* computedMember(
  context: TypeContext,
  symbol: CompilerSymbol,
  at: ast.Node,
  { isStatic = false, isProperty = false }: { isStatic?: boolean; isProperty?: boolean },
): Task<MemberSource> {
  const { compiler, inference } = context;
  const [first] = compiler.declarationsOf(compiler.targetOf(symbol) ?? symbol);
  const property = declaredProperty(context, symbol, isStatic);
  const { name, nodes } = property;
  if (first && nodes.length === 0) return property;
  const isMethod = !!first && (MEMBER_KINDS.get(first.kind) === "method" || HOLDS_VALUE.has(first.kind));
  const optional = (symbol.flags & SymbolFlags.Optional) !== 0;
  const type = yield* compiler.checker.getTypeOfSymbol.gen(symbol);
  const calls =
    isMethod && !isProperty
      ? yield* inference.callsOf(optional ? yield* type.getNonNullableType.gen() : type, at)
      : [];
  if (calls.length > 0)
    return {
      ...declaredMember("method", name, isStatic, nodes),
      synthesized: { at, calls, checked: type, optional, readonly: false },
    };
  const [syntax, readonly] = yield* all(
    compiler.typeSyntax(type, at),
    compiler.checker.isReadonlySymbol.gen(symbol),
  );
  return {
    ...property,
    synthesized: { at, type: syntax, checked: type, optional, readonly },
  };
}

function* computedIndexes({ compiler }: TypeContext, type: Type, at: ast.Node): Task<MemberSource[]> {
  const members: MemberSource[] = [];
  for (const { declaration, valueType, isReadonly } of yield* compiler.checker.getIndexInfosOfType.gen(
    type,
  )) {
    const node = declaration && compiler.isNear(declaration, at) ? declaration.resolve() : undefined;
    if (!node) continue;
    const synthesized = {
      at,
      type: yield* compiler.typeSyntax(valueType, at),
      optional: false,
      readonly: isReadonly,
    };
    members.push({ ...declaredMember("index", memberName(node), false, withoutHidden([node])), synthesized });
  }
  return members;
}
