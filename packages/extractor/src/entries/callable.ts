import { isFunctionValue, isMade, printExpression } from "@podstage/compiler";
import { listOf } from "@podstage/markdown";
import { type Field, joinProse } from "@podstage/model";
import type * as ast from "typescript/ast";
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
import { describedField, hasComments, objectFields } from "./object-fields.ts";
import { parameterFields, printOptionalType } from "./parameter-fields.ts";
import { withDeclaredComments } from "./properties.ts";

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
  call: Callable,
  outer: PrintScope,
  comment: Comment | undefined,
  arrow: ": " | " => " | undefined,
): CallableFacts {
  const { syntax } = call;
  const [typeParameters, scope] = readTypeParameters(syntax.typeParameters, outer);
  const fields = typeParameterFields(context, typeParameters, scope);
  const nodes = [...syntax.parameters];
  const documented = comment?.params.map(({ name }) => name).filter((name) => !name.includes(".")) ?? [];
  const names = parameterNames(nodes, documented);
  const lastRequired = nodes.findLastIndex(
    (node) => !node.initializer && !isMarkedOptional(node) && !isRest(node),
  );
  const parameters = nodes.map((node, index) => {
    const name = names[index] ?? "";
    const { layout, field } = describeParameter(context, node, name, index < lastRequired, scope);
    fields.push(field, ...parameterFields(context, { call, node, name }, scope, comment));
    return layout;
  });
  const head = [printTypeParameters(typeParameters), list("(", parameters, ")")];
  if (arrow === undefined) return { layout: sequence(...head), fields };
  const type = context.inference.resultOf(syntax);
  const result = type ? printType(type, scope) : "any";
  fields.push({ tag: "return", type: flat(result), text: "" }, ...resultFields(context, call, type, scope));
  return { layout: sequence(...head, arrow, result), fields };
}

/** Where the result is inferred, its comments are where its properties are declared, or on a returned function's parameters. */
function resultFields(
  context: Context,
  { syntax, signature }: Callable,
  type: ast.Node | undefined,
  scope: PrintScope,
): Field[] {
  const fields = objectFields(context, type, scope, "field", "return");
  if (!type || !isMade(type)) return fields;
  const { checker } = context.compiler;
  const described = withDeclaredComments(context, fields, "return.", () =>
    checker.getReturnTypeOfSignature(signature ?? checker.getSignatureFromDeclaration(syntax)),
  );
  const curried = (hasComments(syntax) ? returnedBy(syntax) : [])
    .filter(isFunctionValue)
    .slice(0, 1)
    .flatMap(({ typeParameters = [], parameters }) => [...typeParameters, ...parameters]);
  const deeper = curried.flatMap((node) => objectFields(context, node, scope, "field", "return"));
  return [...new Map([...deeper, ...described].map((field) => [field.name, field])).values()];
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
  node: ast.ParameterDeclaration,
  name: string,
  isFollowed: boolean,
  scope: PrintScope,
): { layout: Layout; field: Field } {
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
  return { layout: printParameter({ name, rest, optional }, type), field };
}
