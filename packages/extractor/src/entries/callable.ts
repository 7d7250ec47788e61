import { type FunctionSyntax, isFunctionValue, isMade, printExpression, printName } from "@podstage/compiler";
import { listOf } from "@podstage/markdown";
import { type Field, joinProse } from "@podstage/model";
import type * as ast from "typescript/ast";
import { isUnionTypeNode, SyntaxKind } from "typescript/ast";
import { SymbolFlags, type Type } from "typescript/sync";
import type { Comment } from "../comments/comment.ts";
import { chain, flat, type Layout, list, sequence } from "../print/layout.ts";
import { type PrintScope, Rank } from "../print/scope.ts";
import type { TypeParameterFacts } from "../print/signature.ts";
import {
  isMarkedOptional,
  isRest,
  parameterNames,
  printParameter,
  printTypeParameters,
  readTypeParameters,
} from "../print/signature.ts";
import { printType } from "../print/type-printer.ts";
import { returnedBy } from "./bodies.ts";
import type { Context } from "./context.ts";
import type { Callable } from "./inference.ts";
import { withLiteralComments } from "./literal-comments.ts";
import { describedField, hasComments, objectFields } from "./object-fields.ts";

export interface CallableFacts {
  /** From the type parameters to the return type. */
  layout: Layout;
  fields: Field[];
}

/**
 * A signature's code and fields.
 * @param comment - The comment that covers it, which names its destructured parameters.
 * @param arrow - What stands before the return type. A constructor has nothing.
 */
export function describeCallable(
  context: Context,
  { syntax }: Callable,
  outer: PrintScope,
  comment: Comment | undefined,
  arrow: ": " | " => " | undefined,
): CallableFacts {
  const [typeParameters, scope] = readTypeParameters(syntax.typeParameters, outer);
  const fields = typeParameterFields(context, typeParameters, scope);
  const nodes = [...syntax.parameters];
  const documented = comment?.params.map(({ name }) => name).filter((name) => !name.includes(".")) ?? [];
  const names = parameterNames(nodes, documented);
  const lastRequired = nodes.findLastIndex(
    (node) => !node.initializer && !isMarkedOptional(node) && !isRest(node),
  );
  const parameters = nodes.map((node, index) => {
    const [layout, ...more] = describeParameter(
      context,
      node,
      names[index] ?? "",
      index < lastRequired,
      scope,
      comment,
    );
    fields.push(...more);
    return layout;
  });
  const head = [printTypeParameters(typeParameters), list("(", parameters, ")")];
  if (arrow === undefined) return { layout: sequence(...head), fields };
  const type = context.inference.resultOf(syntax);
  const result = type ? printType(type, scope) : "any";
  fields.push({ tag: "return", type: flat(result), text: "" }, ...resultFields(context, syntax, type, scope));
  return { layout: sequence(...head, arrow, result), fields };
}

/** Where the result is inferred, its comments are on what the body returns: an object, or a function's parameters. */
function resultFields(
  context: Context,
  syntax: FunctionSyntax,
  type: ast.Node | undefined,
  scope: PrintScope,
): Field[] {
  const fields = objectFields(context, type, scope, "field", "return");
  if (syntax.type || !hasComments(syntax)) return fields;
  const values = returnedBy(syntax);
  const curried = values
    .filter(isFunctionValue)
    .slice(0, 1)
    .flatMap(({ typeParameters = [], parameters }) => [...typeParameters, ...parameters]);
  const deeper = curried.flatMap((node) => objectFields(context, node, scope, "field", "return"));
  const distinct = new Map(
    [...deeper, ...withLiteralComments(context, fields, "return.", () => values)].map((field) => [
      field.name,
      field,
    ]),
  );
  return [...distinct.values()];
}

export function typeParameterFields(
  context: Context,
  typeParameters: readonly TypeParameterFacts[],
  scope: PrintScope,
): Field[] {
  return typeParameters.map(({ name, constraint, default: fallback, node }) => {
    const facts = {
      ...(constraint && { type: flat(constraint) }),
      ...(fallback && { default: flat(fallback) }),
    };
    const field = describedField({ tag: "typeParam", name, ...facts }, context.comments.of(node));
    if (!constraint || !node.constraint || !hasComments(node.constraint)) return field;
    // A type parameter has no fields of its own, so the comments in its constraint become a list.
    const inner = objectFields(context, node.constraint, scope, "field", "").map(({ name = "", text }) => ({
      name,
      text,
    }));
    return { ...field, text: joinProse([field.text, listOf(inner)]) };
  });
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

function describeParameter(
  context: Context,
  node: ast.ParameterDeclaration,
  name: string,
  isFollowed: boolean,
  scope: PrintScope,
  comment: Comment | undefined,
): [Layout, ...Field[]] {
  const rest = isRest(node);
  const mayBeUndefined = !rest && (node.initializer !== undefined || isMarkedOptional(node));
  const optional = mayBeUndefined && !isFollowed;
  const syntax = node.type ?? (isMade(node) ? undefined : context.inference.typeOf(node));
  let type: Layout = rest ? "any[]" : "any";
  if (syntax) type = optional ? printOptionalType(syntax, scope) : printType(syntax, scope);
  // A default before a required parameter is reached by passing `undefined`.
  if (syntax && mayBeUndefined && isFollowed && !/(^|\| )(undefined|any|unknown)$/.test(flat(type))) {
    type = chain("union", [printType(syntax, scope, Rank.union), "undefined"]);
  }
  const facts = {
    ...(optional && { optional }),
    ...(rest && { rest }),
    ...(node.initializer && { default: printExpression(node.initializer) }),
  };
  const field = describedField({ tag: "param", name, type: flat(type), ...facts }, context.comments.of(node));
  const inner = objectFields(context, syntax, scope, "param", name);
  addNamedFields(context, node, name, inner, scope, comment);
  return [printParameter({ name, rest, optional }, type), field, ...inner];
}

/** Adds defaults from a destructuring pattern, and the fields of a named type that the pattern or the comment speaks of. */
function addNamedFields(
  context: Context,
  node: ast.ParameterDeclaration,
  name: string,
  fields: Field[],
  scope: PrintScope,
  comment: Comment | undefined,
): void {
  if (isMade(node)) return;
  const defaults = new Map(patternDefaults(node.name, name));
  const bound = node.name.kind === SyntaxKind.ObjectBindingPattern ? node.name.elements.map(keyOf) : [];
  const documented =
    comment?.params.map((tag) => (bound.includes(tag.name) ? `${name}.${tag.name}` : tag.name)) ?? [];
  for (const path of new Set([
    ...documented.filter((tag) => tag.startsWith(`${name}.`)),
    ...defaults.keys(),
  ])) {
    const known = fields.find((field) => field.name === path);
    const field = known ?? namedField(context, node, path, scope);
    const value = defaults.get(path);
    if (field && value !== undefined) field.default = value;
    if (field && !known) fields.push(field);
  }
}

function namedField(
  { compiler }: Context,
  node: ast.Node,
  path: string,
  scope: PrintScope,
): Field | undefined {
  const { checker } = compiler;
  let type: Type = checker.getTypeAtLocation(node);
  let optional = false;
  for (const key of path.split(".").slice(1)) {
    const property = checker.getPropertyOfType(
      checker.getApparentType(checker.getNonNullableType(type)),
      key,
    );
    if (!property) return undefined;
    optional = (property.flags & SymbolFlags.Optional) !== 0;
    type = checker.getTypeOfSymbol(property);
  }
  const syntax = compiler.run(compiler.typeSyntax(type, node));
  const text = syntax ? flat(optional ? printOptionalType(syntax, scope) : printType(syntax, scope)) : "any";
  return { tag: "param", name: path, type: text, ...(optional && { optional }), text: "" };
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
