import { isSynthesized } from "@podstage/compiler";
import { once, remember } from "@podstage/model";
import type * as ast from "typescript/ast";
import { isIdentifier, SyntaxKind } from "typescript/ast";
import type { Comment } from "../comments/comment.ts";
import type { PrintScope } from "../print/scope.ts";
import type { BagFields } from "./bag-fields.ts";
import { bagFields } from "./bag-fields.ts";
import { checkedField, keysOf } from "./checked-field.ts";
import type { Context } from "./context.ts";
import { keyOf, patternDefaults, patternsOf } from "./defaults.ts";
import type { Callable } from "./inference.ts";
import { objectFields } from "./object-fields.ts";

interface Parameter {
  call: Callable;
  node: ast.ParameterDeclaration;
  /** As it is shown. */
  name: string;
}

/**
 * The fields of a parameter: those of the object types in it, and those of a named type that its comment or a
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

  const written = call.written ?? (isSynthesized(node) ? undefined : call.syntax);
  const parameter = written && withoutThis(written)[position];
  const patterns = written && parameter ? patternsOf(written, parameter) : [];
  const defaults = new Map(patterns.flatMap((pattern) => patternDefaults(pattern, name)));
  const bound =
    parameter?.name.kind === SyntaxKind.ObjectBindingPattern ? parameter.name.elements.map(keyOf) : [];
  const documented =
    comment?.params.map((tag) => (bound.includes(tag.name) ? `${name}.${tag.name}` : tag.name)) ?? [];
  const place = { compiler: context.compiler, at: isSynthesized(node) ? call.at : node, scope };
  for (const path of new Set([
    ...documented.filter((tag) => tag.startsWith(`${name}.`)),
    ...defaults.keys(),
  ])) {
    const known = fields.find((field) => field.name === path);
    const facts = known ? undefined : checkedField(place, typeOf(), keysOf(path).slice(1));
    const field = known ?? (facts && { tag: "param", name: path, ...facts });
    const value = defaults.get(path);
    if (field && value !== undefined) field.default = value;
    if (field && !known) fields.push(field);
  }
  return { fields, fieldsFrom: bag.fieldsFrom };
}

const knownParameters = new WeakMap<ast.Node, ast.ParameterDeclaration[]>();

function withoutThis(syntax: Callable["syntax"]): ast.ParameterDeclaration[] {
  return remember(knownParameters, syntax, () => {
    const all = [...syntax.parameters];
    const name = all[0]?.name;
    return name && isIdentifier(name) && name.text === "this" ? all.slice(1) : all;
  });
}
