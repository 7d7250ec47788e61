import { isSynthesized, printExpression, printName } from "@podstage/compiler";
import { type Field, once } from "@podstage/model";
import type * as ast from "typescript/ast";
import { isIdentifier, SyntaxKind } from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Comment } from "../comments/comment.ts";
import type { PrintScope } from "../print/scope.ts";
import type { BagFields } from "./bag-fields.ts";
import { bagFields, propertyField } from "./bag-fields.ts";
import type { Context } from "./context.ts";
import type { Callable } from "./inference.ts";
import { mergeField, objectFields } from "./object-fields.ts";
import { propertiesAt } from "./property-paths.ts";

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
): BagFields {
  const { checker } = context.compiler;
  const position = withoutThis(call.syntax).indexOf(node);
  const syntax = node.type ?? (isSynthesized(node) ? undefined : context.inference.typeOf(node));
  const fields = objectFields(context, syntax, scope, "param", name);
  const { signature } = call;
  if (isSynthesized(node) && (!signature || position === -1)) return { fields, fieldsFrom: [] };
  const typeOf = once(() =>
    signature ? checker.getParameterType(signature, position) : checker.getTypeAtLocation(node),
  );
  const bag = bagFields(
    context,
    { call, type: position === -1 || node.dotDotDotToken ? undefined : syntax, typeOf, name },
    scope,
    fields,
  );
  fields.push(...bag.fields);

  const pattern =
    (call.written && withoutThis(call.written)[position]?.name) ??
    (isSynthesized(node) ? undefined : node.name);
  const defaults = new Map(patternDefaults(pattern, name));
  const bound = pattern?.kind === SyntaxKind.ObjectBindingPattern ? pattern.elements.map(keyOf) : [];
  const documented =
    comment?.params.map((tag) => (bound.includes(tag.name) ? `${name}.${tag.name}` : tag.name)) ?? [];
  for (const path of new Set([
    ...documented.filter((tag) => tag.startsWith(`${name}.`)),
    ...defaults.keys(),
  ])) {
    const known = fields.find((field) => field.name === path);
    const field = known ?? namedField(context, typeOf(), path, isSynthesized(node) ? call.at : node, scope);
    const value = defaults.get(path);
    if (field && value !== undefined) field.default = value;
    if (field && !known) fields.push(field);
  }
  return { fields, fieldsFrom: bag.fieldsFrom };
}

function withoutThis({ parameters }: Callable["syntax"]): ast.ParameterDeclaration[] {
  return [...parameters].filter(({ name }) => !isIdentifier(name) || name.text !== "this");
}

/** @param path - Dotted, from the parameter's name on. */
function namedField(
  context: Context,
  type: Type,
  path: string,
  at: ast.Node,
  scope: PrintScope,
): Field | undefined {
  const properties = propertiesAt(context.compiler, type, path.slice(path.indexOf(".") + 1));
  const variants = properties.map((property) =>
    propertyField(context, property, { tag: "param", name: path }, at, scope),
  );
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
