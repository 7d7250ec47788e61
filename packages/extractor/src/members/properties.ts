// What the checker says a type's properties are.
import {
  type Compiler,
  type CompilerSymbol,
  entryKindOf,
  memberName,
  partsOf,
  quoteName,
  withoutHidden,
} from "@podstage/compiler";
import { isVariableDeclaration, type Node, SyntaxKind } from "typescript/ast";
import { type NodeHandle, SymbolFlags, type Type, TypeFlags, type UnionType } from "typescript/sync";
import type { TypeContext } from "./type-context.ts";

/** The object types that a value of this type may have. A primitive or an array has no members of the project's. */
export function variantsOf(compiler: Compiler, type: Type): Type[] {
  const { checker } = compiler;
  if (type.isUnionType()) return possibleIn(compiler, type).flatMap((each) => variantsOf(compiler, each));
  const isObject = (each: Type): boolean =>
    each.isIntersectionType()
      ? !each.getTypes().some(({ flags }) => flags & TypeFlags.Primitive)
      : each.isObjectType() && !compiler.isArray(each) && !each.isTupleType();
  if (!(type.flags & TypeFlags.Instantiable)) return isObject(type) ? [type] : [];
  const constraint = checker.getBaseConstraintOfType(type);
  // The constraint of a condition on another condition may be unknown, though its branches are not.
  const branches = type.isConditionalType() ? [type.getTrueType(), type.getFalseType()] : [];
  const all =
    !constraint || constraint === type
      ? branches
      : constraint.isUnionType()
        ? constraint.getTypes()
        : [constraint];
  const present = all.filter(({ flags }) => !(flags & (TypeFlags.Never | TypeFlags.Nullable)));
  // A condition that has yet to be decided may come to anything. Its branches are variants only if all are objects.
  return type.isConditionalType() && !present.every(isObject) ? [] : present.filter(isObject);
}

/** Whether a type's members depend on type arguments that are yet to be given. The checker then gives its constraint's. */
export function isOpenType(type: Type | undefined): boolean {
  if (type?.isUnionType() || type?.isIntersectionType()) return type.getTypes().some(isOpenType);
  return type !== undefined && (type.flags & TypeFlags.InstantiableNonPrimitive) !== 0;
}

/** The variants of a type, or of its constraint, without `undefined` and the like. */
export function presentTypesOf(compiler: Compiler, type: Type): Type[] {
  if (type.isUnionType()) return possibleIn(compiler, type).flatMap((each) => presentTypesOf(compiler, each));
  const constraint =
    type.flags & TypeFlags.InstantiableNonPrimitive
      ? compiler.checker.getBaseConstraintOfType(type)
      : undefined;
  if (constraint && constraint !== type) return presentTypesOf(compiler, constraint);
  return type.flags & (TypeFlags.Nullable | TypeFlags.Void | TypeFlags.Never) ? [] : [type];
}

/** A union's variants without those that no value has, such as `{ ok: true } & { ok: false }`. */
function possibleIn({ checker }: Compiler, union: UnionType): readonly Type[] {
  const reduced = union.getTypes().some((each) => each.isIntersectionType())
    ? checker.getReducedType(union)
    : union;
  return reduced.isUnionType() ? reduced.getTypes() : [reduced];
}

/** A type's properties that readers may know of, apart from the standard library's. */
export function propertiesOf(
  { compiler, publicApi }: TypeContext,
  type: Type,
  at: Node,
): { near: CompilerSymbol[]; foreign: CompilerSymbol[] } {
  const [near, foreign]: [CompilerSymbol[], CompilerSymbol[]] = [[], []];
  // A dependency's type that the project exports has an entry like any other.
  const isExported = (handle: NodeHandle): boolean => {
    const declaration = publicApi.hasFile(handle.path) ? handle.resolve() : undefined;
    const owner = declaration && ownerOf(declaration);
    return owner !== undefined && publicApi.publicSymbolAt(owner) !== undefined;
  };
  for (const symbol of compiler.checker.getPropertiesOfType(type)) {
    const { declarations, flags } = symbol;
    if (flags & SymbolFlags.Prototype) continue;
    if (declarations.length === 0) near.push(symbol);
    else if (declarations.some((each) => compiler.isNear(each, at) || isExported(each))) {
      if (withoutHidden(compiler.declarationsOf(symbol)).length > 0) near.push(symbol);
    } else if (!declarations.some((each) => compiler.isStandard(each))) foreign.push(symbol);
  }
  return { near, foreign };
}

/** A property's name as its entry has it. */
export function propertyName(compiler: Compiler, symbol: CompilerSymbol): string {
  const [first] = compiler.declarationsOf(symbol);
  if (first && partsOf(first).name?.kind === SyntaxKind.ComputedPropertyName) return memberName(first);
  const wellKnown = /^__@([^@]*)/.exec(symbol.name)?.[1];
  return wellKnown ? `[${wellKnown}]` : quoteName(symbol.name);
}

export function isOptional({ flags }: CompilerSymbol): boolean {
  return (flags & SymbolFlags.Optional) !== 0;
}

/** A string that is equal for properties that come from the same declarations. */
export function declarationsKey(symbols: readonly CompilerSymbol[]): string {
  const keys = symbols.flatMap(({ declarations }) =>
    declarations.map(({ path, index }) => `${index} ${path}`),
  );
  return [...new Set(keys)].sort().join("\n");
}

/** The nearest declaration with a name that holds a node. */
export function ownerOf(node: Node): Node | undefined {
  let owner: Node | undefined = node.parent;
  const isOwner = (each: Node): boolean =>
    isVariableDeclaration(each) ||
    (["class", "interface", "type", "function"].includes(entryKindOf(each) ?? "") &&
      !!partsOf(each).name &&
      each.kind !== SyntaxKind.MethodDeclaration);
  while (owner && !isOwner(owner)) owner = owner.parent;
  return owner;
}
