import { isMade, printExpression, printName } from "@podstage/compiler";
import { type Field, once } from "@podstage/model";
import type * as ast from "typescript/ast";
import { isIdentifier, isUnionTypeNode, SyntaxKind } from "typescript/ast";
import { SymbolFlags, type Type } from "typescript/sync";
import type { Comment } from "../comments/comment.ts";
import { chain, flat, type Layout } from "../print/layout.ts";
import { type PrintScope, Rank } from "../print/scope.ts";
import { printType } from "../print/type-printer.ts";
import type { Context } from "./context.ts";
import type { Callable } from "./inference.ts";
import { mergeField, objectFields } from "./object-fields.ts";
import { propertiesAt, withDeclaredComments } from "./properties.ts";

interface Parameter {
  call: Callable;
  node: ast.ParameterDeclaration;
  /** As it is shown. */
  name: string;
}

/**
 * The fields of a parameter: those of the object types in it, and those of a named type that its comment or its
 * destructuring pattern speaks of.
 */
export function parameterFields(
  context: Context,
  { call, node, name }: Parameter,
  scope: PrintScope,
  comment: Comment | undefined,
): Field[] {
  const { checker } = context.compiler;
  const position = withoutThis(call.syntax).indexOf(node);
  const syntax = node.type ?? (isMade(node) ? undefined : context.inference.typeOf(node));
  const listed = objectFields(context, syntax, scope, "param", name);
  const { signature } = call;
  if (isMade(node) && (!signature || position === -1)) return listed;
  const typeOf = once(() =>
    signature ? checker.getParameterType(signature, position) : checker.getTypeAtLocation(node),
  );
  const fields = isMade(node) ? withDeclaredComments(context, listed, `${name}.`, typeOf) : listed;

  const pattern =
    (call.written && withoutThis(call.written)[position]?.name) ?? (isMade(node) ? undefined : node.name);
  const defaults = new Map(patternDefaults(pattern, name));
  const bound = pattern?.kind === SyntaxKind.ObjectBindingPattern ? pattern.elements.map(keyOf) : [];
  const documented =
    comment?.params.map((tag) => (bound.includes(tag.name) ? `${name}.${tag.name}` : tag.name)) ?? [];
  for (const path of new Set([
    ...documented.filter((tag) => tag.startsWith(`${name}.`)),
    ...defaults.keys(),
  ])) {
    const known = fields.find((field) => field.name === path);
    const field = known ?? namedField(context, typeOf(), path, isMade(node) ? call.at : node, scope);
    const value = defaults.get(path);
    if (field && value !== undefined) field.default = value;
    if (field && !known) fields.push(field);
  }
  return fields;
}

/** The checker spells out the `undefined` that a question mark implies. */
export function printOptionalType(type: ast.Node, scope: PrintScope): Layout {
  if (!isMade(type) || !isUnionTypeNode(type)) return printType(type, scope);
  const [only, ...more] = type.types.filter(({ kind }) => kind !== SyntaxKind.UndefinedKeyword);
  if (!only || more.length === 0) return printType(only ?? type, scope);
  return chain(
    "union",
    [only, ...more].map((part) => printType(part, scope, Rank.operator)),
  );
}

function withoutThis({ parameters }: Callable["syntax"]): ast.ParameterDeclaration[] {
  return [...parameters].filter(({ name }) => !isIdentifier(name) || name.text !== "this");
}

/** @param path - Dotted, from the parameter's name on. */
function namedField(
  { compiler }: Context,
  type: Type,
  path: string,
  at: ast.Node,
  scope: PrintScope,
): Field | undefined {
  const variants = propertiesAt(compiler, type, path.slice(path.indexOf(".") + 1)).map((property): Field => {
    const optional = (property.flags & SymbolFlags.Optional) !== 0;
    const syntax = compiler.run(compiler.typeSyntax(compiler.checker.getTypeOfSymbol(property), at));
    const text = syntax
      ? flat(optional ? printOptionalType(syntax, scope) : printType(syntax, scope))
      : "any";
    return { tag: "param", name: path, type: text, ...(optional && { optional }), text: "" };
  });
  return variants.length > 0 ? variants.reduce(mergeField) : undefined;
}

function patternDefaults(pattern: ast.Node | undefined, prefix: string): [string, string][] {
  if (pattern?.kind !== SyntaxKind.ObjectBindingPattern) return [];
  return (pattern as ast.ObjectBindingPattern).elements.flatMap((element) => {
    const path = `${prefix}.${keyOf(element)}`;
    const own: [string, string][] = element.initializer ? [[path, printExpression(element.initializer)]] : [];
    return [...own, ...patternDefaults(element.name, path)];
  });
}

function keyOf(element: ast.BindingElement): string {
  return printName(element.propertyName ?? element.name ?? element);
}
