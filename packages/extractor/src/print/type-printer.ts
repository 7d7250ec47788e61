// Prints types, and the signatures and members inside them. Each can hold the others, so they are one recursion.
import {
  type FunctionSyntax,
  isSynthesized,
  MAX_NESTING,
  printExpression,
  printName,
} from "@podstage/compiler";
import type * as ast from "typescript/ast";
import {
  isCallExpression,
  isLiteralTypeNode,
  isPropertyAccessExpression,
  isStringLiteral,
  isUnionTypeNode,
  SyntaxKind,
  tokenToString,
} from "typescript/ast";
import { namePathType } from "./jsdoc-types.ts";
import { angleBrackets, chain, conditional, flat, type Layout, list, sequence } from "./layout.ts";
import { methodName, printModifiers, printVariance } from "./modifiers.ts";
import { isMarkedOptional, isRest, parameterNames, printParameter } from "./parameters.ts";
import { bindTypeParameters, markKey, markNames, type PrintScope, Rank, type Ranked } from "./scope.ts";
import type { MemberSyntax, TypeSyntax } from "./type-syntax.ts";

export interface TypeParameterFacts {
  name: string;
  constraint: Layout | undefined;
  default: Layout | undefined;
  layout: Layout;
  node: ast.TypeParameterDeclaration;
}

/** Thrown for a type that nests past the limit. The caller knows where it stands. */
export class NestingError extends Error {}

let depth = 0;

/**
 * Prints a type that was written, or that the checker made. Quotes, separators and brackets are put in afresh, so
 * formatting makes no difference.
 * @param least - The loosest kind of type that can stand here without brackets.
 */
export function printType(node: ast.Node, scope: PrintScope, least: number = Rank.loose): Layout {
  const { layout, rank } = rankType(node, scope);
  return rank < least ? sequence("(", layout, ")") : layout;
}

export function rankType(node: ast.Node, scope: PrintScope): Ranked {
  try {
    if (++depth > MAX_NESTING) throw new NestingError();
    const stated = depth === 1 ? namePathType(node) : undefined;
    if (stated !== undefined) return { layout: markNames(stated, scope), rank: Rank.loose };
    return (
      compound(node as TypeSyntax, scope) ?? { layout: simple(node as TypeSyntax, scope), rank: Rank.tight }
    );
  } finally {
    depth--;
  }
}

export function printTypeArguments(nodes: readonly ast.Node[] | undefined, scope: PrintScope): Layout {
  if (!nodes?.length) return "";
  return angleBrackets(Array.from(nodes, (node) => printType(node, scope)));
}

/** The types that may need brackets. */
function compound(node: TypeSyntax, scope: PrintScope): Ranked | undefined {
  switch (node.kind) {
    case SyntaxKind.TypeReference:
      return reference(node, scope);
    case SyntaxKind.ParenthesizedType:
    case SyntaxKind.JSDocTypeExpression:
    case SyntaxKind.JSDocNonNullableType:
    case SyntaxKind.JSDocOptionalType:
      return rankType(node.type, scope);
    case SyntaxKind.JSDocNullableType:
      return { layout: chain("union", [printType(node.type, scope, Rank.union), "null"]), rank: Rank.union };
    case SyntaxKind.UnionType:
    case SyntaxKind.IntersectionType: {
      const [only] = node.types;
      if (only && node.types.length === 1) return rankType(only, scope);
      const parts = Array.from(node.types, (type) => printType(type, scope, Rank.operator));
      const shape = node.kind === SyntaxKind.UnionType ? "union" : "intersection";
      return { layout: chain(shape, parts), rank: Rank[shape] };
    }
    case SyntaxKind.ConditionalType:
      return { layout: conditionalType(node, scope), rank: Rank.loose };
    case SyntaxKind.FunctionType:
      return { layout: printSignature(node, scope, " => "), rank: Rank.function };
    case SyntaxKind.ConstructorType: {
      const lead = node.modifiers?.length ? "abstract new " : "new ";
      return { layout: sequence(lead, printSignature(node, scope, " => ")), rank: Rank.function };
    }
    case SyntaxKind.TypeOperator: {
      const operand = printType(node.type, scope, Rank.operator);
      return { layout: sequence(`${tokenToString(node.operator)} `, operand), rank: Rank.operator };
    }
    case SyntaxKind.TypeQuery: {
      const name = scope.rename(printExpression(node.exprName), "value", node);
      return {
        layout: sequence(`typeof ${name}`, printTypeArguments(node.typeArguments, scope)),
        rank: Rank.operator,
      };
    }
    case SyntaxKind.InferType: {
      const { name, constraint } = node.typeParameter;
      const head = `infer ${flat(scope.bindings.get(name.text)?.layout ?? name.text)}`;
      if (!constraint) return { layout: head, rank: Rank.operator };
      return {
        layout: sequence(head, " extends ", printType(constraint, scope, Rank.union)),
        rank: Rank.function,
      };
    }
    default:
      return undefined;
  }
}

function simple(node: TypeSyntax, scope: PrintScope): Layout {
  switch (node.kind) {
    case SyntaxKind.ExpressionWithTypeArguments:
      return sequence(printBase(node.expression, scope), printTypeArguments(node.typeArguments, scope));
    case SyntaxKind.ArrayType:
      return sequence(printType(node.elementType, scope, Rank.tight), "[]");
    case SyntaxKind.JSDocVariadicType:
      return sequence(printType(node.type, scope, Rank.tight), "[]");
    case SyntaxKind.IndexedAccessType:
      return sequence(
        printType(node.objectType, scope, Rank.tight),
        "[",
        printType(node.indexType, scope),
        "]",
      );
    case SyntaxKind.LiteralType:
      return printExpression(node.literal);
    case SyntaxKind.ThisType:
      return "this";
    case SyntaxKind.JSDocAllType:
      return "any";
    case SyntaxKind.TypePredicate: {
      const parameter =
        node.parameterName.kind === SyntaxKind.ThisType ? "this" : printExpression(node.parameterName);
      const head = (node.assertsModifier ? "asserts " : "") + parameter;
      return node.type ? sequence(head, " is ", printType(node.type, scope)) : head;
    }
    case SyntaxKind.ImportType:
      return importType(node, scope);
    case SyntaxKind.MappedType:
      return mappedType(node, scope);
    case SyntaxKind.TypeLiteral:
      return list(
        "{",
        node.members.filter(scope.shows).map((member) => printMember(member, scope)),
        "}",
        ";",
      );
    case SyntaxKind.TupleType:
      return list(
        "[",
        Array.from(node.elements, (element) => printType(element, scope)),
        "]",
      );
    case SyntaxKind.NamedTupleMember: {
      const label = `${node.dotDotDotToken ? "..." : ""}${node.name.text}${node.questionToken ? "?" : ""}: `;
      return sequence(label, printType(node.type, scope));
    }
    case SyntaxKind.OptionalType:
      return sequence(printType(node.type, scope, Rank.tight), "?");
    case SyntaxKind.RestType:
      return sequence("...", printType(node.type, scope));
    case SyntaxKind.TemplateLiteralType: {
      const spans = node.templateSpans.map(
        (span) => `\${${flat(printType(span.type, scope))}}${templateText(span.literal.text)}`,
      );
      return `\`${templateText(node.head.text)}${spans.join("")}\``;
    }
    default:
      return tokenToString(node.kind) ?? "unknown";
  }
}

/** What a class extends may be a call, whose long arguments are more implementation than signature. */
function printBase(node: ast.Node, scope: PrintScope): Layout {
  if (isCallExpression(node)) {
    const values = Array.from(node.arguments, printExpression).join(", ");
    const call = values.length > 40 ? "(/* … */)" : `(${values})`;
    return sequence(printBase(node.expression, scope), printTypeArguments(node.typeArguments, scope), call);
  }
  const text = printExpression(node);
  if (isPropertyAccessExpression(node) && text.includes("("))
    return sequence(printBase(node.expression, scope), `.${node.name.text}`);
  return text.includes("(")
    ? text
    : scope.rename(text, isCallExpression(node.parent) ? "value" : "type", node);
}

function reference(node: ast.TypeReferenceNode, scope: PrintScope): Ranked {
  const [name, { typeArguments }] = [printExpression(node.typeName), node];
  const bound = scope.bindings.get(name);
  if (bound) return bound;
  // JSDoc's `Object<K, V>`.
  const shown =
    name === "Object" && typeArguments?.length === 2 ? "Record" : scope.rename(name, "type", node);
  return { layout: sequence(shown, printTypeArguments(typeArguments, scope)), rank: Rank.tight };
}

function conditionalType(node: ast.ConditionalTypeNode, scope: PrintScope): Layout {
  const inner = bindTypeParameters(scope, inferredNames(node.extendsType, []));
  const { layout, rank } = rankType(node.extendsType, inner);
  // A function type ends where its return type does, so a constraint or a condition there would take in the `?`.
  const isOpen = rank === Rank.loose || (rank === Rank.function && / extends /.test(flat(layout)));
  const test = sequence(
    printType(node.checkType, scope, Rank.union),
    " extends ",
    isOpen ? sequence("(", layout, ")") : layout,
  );
  return conditional(test, printType(node.trueType, inner), printType(node.falseType, scope));
}

export function inferredNames(node: ast.Node, names: string[], level = 0): string[] {
  if (level > MAX_NESTING) throw new NestingError();
  if (node.kind === SyntaxKind.InferType) names.push((node as ast.InferTypeNode).typeParameter.name.text);
  node.forEachChild((child) => void inferredNames(child, names, level + 1));
  return names;
}

function mappedType(node: ast.MappedTypeNode, scope: PrintScope): Layout {
  const { name, constraint } = node.typeParameter;
  const inner = bindTypeParameters(scope, [name.text]);
  const sign = (token: ast.Node): string => (token.kind === SyntaxKind.MinusToken ? "-" : "");
  const member = sequence(
    node.readonlyToken ? `${sign(node.readonlyToken)}readonly ` : "",
    `[${flat(inner.bindings.get(name.text)?.layout ?? name.text)} in `,
    constraint ? printType(constraint, scope) : "never",
    node.nameType ? sequence(" as ", printType(node.nameType, inner)) : "",
    node.questionToken ? `]${sign(node.questionToken)}?` : "]",
    node.type ? sequence(": ", printType(node.type, inner)) : "",
  );
  return list("{", [member], "}", ";");
}

function importType(node: ast.ImportTypeNode, scope: PrintScope): Layout {
  const name = scope.imported(
    specifierOf(node),
    node.qualifier ? printExpression(node.qualifier) : "",
    node.isTypeOf ? "value" : "type",
  );
  return sequence(node.isTypeOf ? `typeof ${name}` : name, printTypeArguments(node.typeArguments, scope));
}

export function specifierOf({ argument }: ast.ImportTypeNode): string {
  return isLiteralTypeNode(argument) && isStringLiteral(argument.literal) ? argument.literal.text : "";
}

function templateText(text: string): string {
  return JSON.stringify(text)
    .slice(1, -1)
    .replaceAll('\\"', '"')
    .replace(/`|\$\{/g, "\\$&");
}

/** The checker spells out the `undefined` that a question mark implies. */
export function printOptionalType(type: ast.Node, scope: PrintScope): Layout {
  if (!isSynthesized(type) || !isUnionTypeNode(type)) return printType(type, scope);
  const [only, ...more] = type.types.filter(({ kind }) => kind !== SyntaxKind.UndefinedKeyword);
  if (!only || more.length === 0) return printType(only ?? type, scope);
  return chain(
    "union",
    [only, ...more].map((part) => printType(part, scope, Rank.operator)),
  );
}

/** Type parameters, and the scope that has them. */
export function readTypeParameters(
  nodes: readonly ast.TypeParameterDeclaration[] | undefined,
  outer: PrintScope,
): [TypeParameterFacts[], PrintScope] {
  if (!nodes) return [[], outer];
  const scope = bindTypeParameters(
    outer,
    Array.from(nodes, ({ name }) => name.text),
  );
  const facts = Array.from(nodes, (node): TypeParameterFacts => {
    const name = flat(scope.bindings.get(node.name.text)?.layout ?? node.name.text);
    const constraint = node.constraint && printType(node.constraint, scope);
    const fallback = node.defaultType && printType(node.defaultType, scope);
    const layout = sequence(
      printVariance(node.modifierFlags) + name,
      constraint ? sequence(" extends ", constraint) : "",
      fallback ? sequence(" = ", fallback) : "",
    );
    return { name, constraint, default: fallback, layout, node };
  });
  return [facts, scope];
}

export function printTypeParameters(facts: readonly TypeParameterFacts[]): Layout {
  return angleBrackets(facts.map((fact) => fact.layout));
}

/** A signature that stands inside a type. `arrow` comes before its return type. */
export function printSignature(node: FunctionSyntax, outer: PrintScope, arrow: string): Layout {
  const [typeParameters, scope] = readTypeParameters(node.typeParameters, outer);
  const nodes = [...node.parameters];
  const names = parameterNames(nodes, []);
  const parameters = nodes.map((parameter, index) =>
    printParameter(
      { name: names[index] ?? "", rest: isRest(parameter), optional: isMarkedOptional(parameter) },
      parameter.type ? printType(parameter.type, scope) : "any",
    ),
  );
  const result = node.type
    ? sequence(arrow, printType(node.type, scope))
    : arrow === ": "
      ? ""
      : `${arrow}any`;
  return sequence(printTypeParameters(typeParameters), list("(", parameters, ")"), result);
}

/** A member of an object type. */
export function printMember(member: ast.Node, scope: PrintScope): Layout {
  const node = member as MemberSyntax;
  switch (node.kind) {
    case SyntaxKind.PropertySignature: {
      const head = `${printModifiers(node.modifierFlags)}${markKey(printName(node.name), scope)}${isMarkedOptional(node) ? "?" : ""}: `;
      return sequence(head, node.type ? printType(node.type, scope) : "any");
    }
    case SyntaxKind.MethodSignature:
      return sequence(
        markKey(methodName(printName(node.name)), scope) + (node.postfixToken ? "?" : ""),
        printSignature(node, scope, ": "),
      );
    case SyntaxKind.CallSignature:
      return printSignature(node, scope, ": ");
    case SyntaxKind.ConstructSignature:
      return sequence("new ", printSignature(node, scope, ": "));
    case SyntaxKind.GetAccessor:
      return sequence(`get ${markKey(printName(node.name), scope)}`, printSignature(node, scope, ": "));
    case SyntaxKind.SetAccessor:
      return sequence(`set ${markKey(printName(node.name), scope)}`, printSignature(node, scope, ": "));
    case SyntaxKind.IndexSignature:
      return printIndex(node, node.type, scope);
  }
}

export function printIndex(
  node: ast.IndexSignatureDeclaration,
  type: ast.Node | undefined,
  scope: PrintScope,
): Layout {
  const [key] = node.parameters;
  const keyText = key?.type ? `${printName(key.name)}: ${flat(printType(key.type, scope))}` : "key: string";
  const message = `${printModifiers(node.modifierFlags)}[${keyText}]: `;
  return sequence(message, type ? printType(type, scope) : "any");
}
