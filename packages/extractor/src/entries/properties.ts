// A type that the checker printed has no comments. Its properties still lead to their declarations, which do.

import { type Compiler, type CompilerSymbol, initializerOf, withoutHidden } from "@podstage/compiler";
import type { Field } from "@podstage/model";
import { isIdentifier, type Node, SyntaxKind } from "typescript/ast";
import type { Checker, Type } from "typescript/sync";
import type { Comment } from "../comments/comment.ts";
import type { Context } from "./context.ts";
import { describedField } from "./object-fields.ts";

/**
 * Fields with the comments of the properties that they stand for, where they have none.
 * @param prefix - What the fields' names start with.
 * @param typeOf - Gives the type that they are fields of.
 */
export function withDeclaredComments(
  context: Context,
  fields: Field[],
  prefix: string,
  typeOf: () => Type,
): Field[] {
  if (fields.every(({ text }) => text !== "")) return fields;
  const type = typeOf();
  return fields.map((field) => {
    if (field.text !== "") return field;
    const properties = propertiesAt(context.compiler, type, (field.name ?? "").slice(prefix.length));
    const comments = properties.flatMap((property) => nearDeclarations(context.compiler, property));
    return describedField(field, comments.map((node) => commentOf(context, node)).find(Boolean));
  });
}

/** The properties that a dotted path leads to: one for each variant of a union that has it. */
export function propertiesAt({ checker }: Compiler, type: Type, path: string): CompilerSymbol[] {
  let properties: CompilerSymbol[] | undefined;
  for (const key of path.match(/"(?:[^"\\]|\\.)*"|[^.]+/g) ?? []) {
    const name = /^".*"$/.test(key) ? key.slice(1, -1).replace(/\\(.)/g, "$1") : key;
    const holders = properties?.map((property) => checker.getTypeOfSymbol(property)) ?? [type];
    properties = [...new Set(holders.flatMap((holder) => propertiesNamed(checker, holder, name)))];
  }
  return properties ?? [];
}

/** As in a list of fields, an array stands for its items and a promise for its value. */
function propertiesNamed(
  checker: Checker,
  type: Type,
  name: string,
  seen = new Set<Type>(),
): CompilerSymbol[] {
  if (seen.has(type)) return [];
  seen.add(type);
  const apparent = checker.getApparentType(type);
  const own = apparent.isUnionType() ? undefined : checker.getPropertyOfType(apparent, name);
  const isArray = apparent.isTypeReference() && checker.isArrayType(apparent);
  if (own && !isArray) return [own];
  const inner = apparent.isUnionType()
    ? apparent.getTypes()
    : isArray
      ? checker.getTypeArguments(apparent)
      : [checker.getAwaitedType(apparent) ?? type];
  const found = inner.flatMap((each) => propertiesNamed(checker, each, name, seen));
  return found.length === 0 && own ? [own] : found;
}

/** A dependency's comments are not copied into the project's docs. */
function nearDeclarations(compiler: Compiler, symbol: CompilerSymbol | undefined): Node[] {
  const isNear = symbol?.declarations.every((declaration) => compiler.isNear(declaration));
  return symbol && isNear ? withoutHidden(compiler.declarationsOf(symbol)) : [];
}

/** In `{ bump }` and `{ add: bump }`, the comment may be where `bump` is declared. */
function commentOf({ compiler, comments }: Context, property: Node): Comment | undefined {
  const own = comments.of(property);
  const value = property.kind === SyntaxKind.PropertyAssignment ? initializerOf(property) : undefined;
  if (own) return own;
  const symbol =
    property.kind === SyntaxKind.ShorthandPropertyAssignment
      ? compiler.checker.getShorthandAssignmentValueSymbol(property)
      : value && isIdentifier(value)
        ? compiler.checker.getSymbolAtLocation(value)
        : undefined;
  return comments.ofAll(nearDeclarations(compiler, compiler.targetOf(symbol)).slice(0, 1));
}
