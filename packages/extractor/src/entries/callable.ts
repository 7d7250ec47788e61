import { isFunctionValue, isJavaScript, isSynthesized, printExpression } from "@podstage/compiler";
import { listOf } from "@podstage/markdown";
import type { FieldsFrom, Signature } from "@podstage/model";
import { type Field, joinProse, once } from "@podstage/model";
import type * as ast from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Comment } from "../comments/comment.ts";
import { closureRestType, statedType } from "../print/jsdoc-types.ts";
import { chain, flat, type Layout, list, sequence } from "../print/layout.ts";
import { isMarkedOptional, isRest, parameterNames, printParameter } from "../print/parameters.ts";
import { markNames, type PrintScope, Rank } from "../print/scope.ts";
import type { TypeParameterFacts } from "../print/type-printer.ts";
import {
  printOptionalType,
  printType,
  printTypeParameters,
  readTypeParameters,
} from "../print/type-printer.ts";
import { bagFields } from "./bag-fields.ts";
import { returnedBy } from "./bodies.ts";
import type { Context } from "./context.ts";
import type { Callable } from "./inference.ts";
import { describedField, hasComments, objectFields } from "./object-fields.ts";
import { parameterFields } from "./parameter-fields.ts";

export interface SignatureFacts extends Pick<Signature, "fieldsFrom" | "callsFrom" | "initialValue"> {
  layout: Layout;
  fields: Field[];
  /** The types after `implements` that are not exported. The class has all that they have, so they get no entry. */
  implemented?: string[];
}

/**
 * A signature's code, from the type parameters to the return type, and its fields.
 * @param comment - The comment that covers it, which names its destructured parameters.
 * @param arrow - What stands before the return type. A constructor has nothing.
 */
export function describeCallable(
  context: Context,
  call: Callable,
  outer: PrintScope,
  comment: Comment | undefined,
  arrow: ": " | " => " | undefined,
): SignatureFacts {
  const { syntax } = call;
  const [typeParameters, scope] = readTypeParameters(syntax.typeParameters, outer);
  const fields = typeParameterFields(context, typeParameters, scope);
  const nodes = [...syntax.parameters];
  const documented = comment?.params.map(({ name }) => name).filter((name) => !name.includes(".")) ?? [];
  const names = parameterNames(nodes, documented);
  const lastRequired = nodes.findLastIndex(
    (node) => !node.initializer && !isMarkedOptional(node) && !isRest(node),
  );
  const fieldsFrom: FieldsFrom[] = [];
  const parameters = nodes.map((node, index) => {
    const name = names[index] ?? "";
    const { layout, field } = describeParameter(
      context,
      { node, name, comment },
      index < lastRequired,
      scope,
    );
    const inner = parameterFields(context, { call, node, name }, scope, comment);
    fields.push(field, ...inner.fields);
    fieldsFrom.push(...inner.fieldsFrom);
    return layout;
  });
  // In JavaScript, `@param {...number} nums` may describe `arguments`.
  const spread = isJavaScript(syntax) && !nodes.some(isRest) ? comment?.params.at(-1) : undefined;
  if (spread?.type?.startsWith("...") && !names.includes(spread.name)) {
    const type = markNames(closureRestType(spread.type), scope);
    fields.push({ tag: "param", name: spread.name, type, rest: true, text: "" });
    parameters.push(printParameter({ name: spread.name, rest: true, optional: false }, type));
  }
  const head = [printTypeParameters(typeParameters), list("(", parameters, ")")];
  const factsOf = (layout: Layout): SignatureFacts => ({
    layout,
    fields,
    ...(fieldsFrom.length > 0 && { fieldsFrom }),
  });
  if (arrow === undefined) return factsOf(sequence(...head));
  const type = context.inference.resultOf(syntax);
  const result = type ? printType(type, scope) : "any";
  const listed = resultFields(context, call, type, scope);
  const { checker } = context.compiler;
  const typeOf = once((): Type | undefined =>
    call.signature || !isSynthesized(syntax)
      ? checker.getReturnTypeOfSignature(call.signature ?? checker.getSignatureFromDeclaration(syntax))
      : undefined,
  );
  const bag = bagFields(context, { call, type, typeOf, name: "return" }, scope, listed);
  fields.push({ tag: "return", type: flat(result), text: "" }, ...listed, ...bag.fields);
  fieldsFrom.push(...bag.fieldsFrom);
  return factsOf(sequence(...head, arrow, result));
}

/** Where the result is an inferred function, its comments are on the parameters of the one that is returned. */
function resultFields(
  context: Context,
  { syntax }: Callable,
  type: ast.Node | undefined,
  scope: PrintScope,
): Field[] {
  const fields = objectFields(context, type, scope, "field", "return");
  if (!type || !isSynthesized(type)) return fields;
  const curried = (hasComments(syntax) ? returnedBy(syntax) : [])
    .filter(isFunctionValue)
    .slice(0, 1)
    .flatMap(({ typeParameters = [], parameters }) => [...typeParameters, ...parameters]);
  const deeper = curried.flatMap((node) => objectFields(context, node, scope, "field", "return"));
  return [...new Map([...deeper, ...fields].map((field) => [field.name, field])).values()];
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

function describeParameter(
  context: Context,
  { node, name, comment }: { node: ast.ParameterDeclaration; name: string; comment: Comment | undefined },
  isFollowed: boolean,
  scope: PrintScope,
): { layout: Layout; field: Field } {
  const rest = isRest(node);
  const mayBeUndefined = !rest && (node.initializer !== undefined || isMarkedOptional(node));
  const optional = mayBeUndefined && !isFollowed;
  const syntax = node.type ?? (isSynthesized(node) ? undefined : context.inference.typeOf(node));
  let type: Layout = rest ? "any[]" : "any";
  if (syntax) type = optional ? printOptionalType(syntax, scope) : printType(syntax, scope);
  const stated = isJavaScript(node) && statedType(comment?.params.find((tag) => tag.name === name)?.type);
  if (stated) type = markNames(stated, scope);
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
  return { layout: printParameter({ name, rest, optional }, type), field };
}
