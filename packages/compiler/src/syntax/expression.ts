import type * as ast from "typescript/ast";
import { SyntaxKind, tokenToString } from "typescript/ast";
import { isSynthesized } from "./source-text.ts";

type Printable =
  | ast.Identifier
  | ast.PrivateIdentifier
  | ast.StringLiteral
  | ast.NoSubstitutionTemplateLiteral
  | ast.NumericLiteral
  | ast.BigIntLiteral
  | ast.QualifiedName
  | ast.ComputedPropertyName
  | ast.PropertyAccessExpression
  | ast.ElementAccessExpression
  | ast.PrefixUnaryExpression
  | ast.BinaryExpression
  | ast.ConditionalExpression
  | ast.ParenthesizedExpression
  | ast.AsExpression
  | ast.SatisfiesExpression
  | ast.NonNullExpression
  | ast.TypeAssertion
  | ast.CallExpression
  | ast.NewExpression
  | ast.ArrayLiteralExpression
  | ast.ObjectLiteralExpression
  | ast.PropertyAssignment
  | ast.SpreadElement
  | ast.SpreadAssignment
  | ast.ArrowFunction
  | ast.FunctionExpression
  | ast.MethodDeclaration
  | ast.ClassExpression
  | ast.Block;

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export function isIdentifierText(text: string): boolean {
  return IDENTIFIER.test(text);
}

/** A member's name, quoted only where it must be. */
export function printName(name: ast.Node): string {
  const node = name as Printable;
  return node.kind === SyntaxKind.StringLiteral ? quoteName(node.text) : printExpression(name);
}

export function quoteName(text: string): string {
  return isIdentifierText(text) || /^(0|[1-9]\d*)$/.test(text) ? text : JSON.stringify(text);
}

/** An expression on one line, the same however it was formatted. Function bodies are left out. */
export function printExpression(expression: ast.Node): string {
  const node = expression as Printable;
  const print = printExpression;
  const all = (nodes: readonly ast.Node[] = []): string => Array.from(nodes, print).join(", ");
  switch (node.kind) {
    case SyntaxKind.Identifier:
    case SyntaxKind.PrivateIdentifier:
    case SyntaxKind.BigIntLiteral:
      return node.text;
    case SyntaxKind.NumericLiteral:
      return printNumber(node);
    case SyntaxKind.StringLiteral:
    case SyntaxKind.NoSubstitutionTemplateLiteral:
      return JSON.stringify(node.text).replace(
        /[\u2028\u2029]/g,
        (end) => `\\u${end.charCodeAt(0).toString(16)}`,
      );
    case SyntaxKind.QualifiedName:
      return `${print(node.left)}.${print(node.right)}`;
    case SyntaxKind.ComputedPropertyName:
      return `[${print(node.expression)}]`;
    case SyntaxKind.PropertyAccessExpression:
      return `${print(node.expression)}${node.questionDotToken ? "?." : "."}${print(node.name)}`;
    case SyntaxKind.ElementAccessExpression:
      return `${print(node.expression)}${node.questionDotToken ? "?." : ""}[${print(node.argumentExpression)}]`;
    case SyntaxKind.PrefixUnaryExpression:
      return `${tokenToString(node.operator)}${print(node.operand)}`;
    case SyntaxKind.BinaryExpression:
      return `${print(node.left)} ${tokenToString(node.operatorToken.kind)} ${print(node.right)}`;
    case SyntaxKind.ConditionalExpression:
      return `${print(node.condition)} ? ${print(node.whenTrue)} : ${print(node.whenFalse)}`;
    case SyntaxKind.ParenthesizedExpression:
      return `(${print(node.expression)})`;
    case SyntaxKind.AsExpression:
    case SyntaxKind.SatisfiesExpression:
    case SyntaxKind.NonNullExpression:
    case SyntaxKind.TypeAssertionExpression:
      return print(node.expression);
    case SyntaxKind.CallExpression:
      return `${print(node.expression)}${node.questionDotToken ? "?." : ""}(${all(node.arguments)})`;
    case SyntaxKind.NewExpression:
      return `new ${print(node.expression)}(${all(node.arguments)})`;
    case SyntaxKind.ArrayLiteralExpression:
      return `[${all(node.elements)}]`;
    case SyntaxKind.ObjectLiteralExpression:
      return node.properties.length === 0 ? "{}" : `{ ${all(node.properties)} }`;
    case SyntaxKind.PropertyAssignment:
      return `${printName(node.name)}: ${print(node.initializer)}`;
    case SyntaxKind.SpreadElement:
    case SyntaxKind.SpreadAssignment:
      return `...${print(node.expression)}`;
    case SyntaxKind.ArrowFunction:
    case SyntaxKind.FunctionExpression:
      return `(${all(node.parameters.map((parameter) => parameter.name))}) => ${print(node.body)}`;
    case SyntaxKind.MethodDeclaration:
      return `${printName(node.name)}(${all(node.parameters.map((parameter) => parameter.name))}) { /* … */ }`;
    case SyntaxKind.ClassExpression:
      return "class { /* … */ }";
    case SyntaxKind.Block:
      return node.statements.length === 0 ? "{}" : "{ /* … */ }";
    default:
      return (
        tokenToString(expression.kind) ??
        (isSynthesized(expression) ? "" : expression.getText().replace(/\s*\n\s*/g, " "))
      );
  }
}

/** `0xff`, `1_000` and `1e6` say more than their values do. */
function printNumber(node: ast.NumericLiteral): string {
  const written = isSynthesized(node) ? "" : node.getText().toLowerCase();
  return /^0[box]|[_e]/.test(written) ? written.replace("e+", "e") : node.text.replace("Infinity", "1e999");
}
