// The defaults that a function gives the fields of its parameters, where it takes those apart.
import { type FunctionSyntax, partsOf, printExpression, printName } from "@podstage/compiler";
import type * as ast from "typescript/ast";
import {
  isBinaryExpression,
  isBlock,
  isIdentifier,
  isObjectBindingPattern,
  isObjectLiteralExpression,
  isVariableStatement,
  SyntaxKind,
} from "typescript/ast";

const SEEN_THROUGH = new Set([
  SyntaxKind.ParenthesizedExpression,
  SyntaxKind.AsExpression,
  SyntaxKind.SatisfiesExpression,
  SyntaxKind.NonNullExpression,
]);
const FALLBACKS = new Set([SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken]);

/**
 * The patterns that take a parameter apart: its own, and those in the body's statements that take it or its `...rest`. The
 * search ends at any other kind of statement that names it, as that may change it.
 */
export function patternsOf(owner: ast.Node, parameter: ast.ParameterDeclaration): ast.ObjectBindingPattern[] {
  const patterns: ast.ObjectBindingPattern[] = [];
  const names = new Set<string>();
  const take = (name: ast.Node): void => {
    if (isIdentifier(name)) names.add(name.text);
    if (!isObjectBindingPattern(name)) return;
    patterns.push(name);
    const rest = name.elements.find(({ dotDotDotToken }) => dotDotDotToken)?.name;
    if (rest) take(rest);
  };
  if (!parameter.dotDotDotToken) take(parameter.name);
  const { body } = partsOf(owner);
  // Most bodies take nothing apart, which their text tells sooner than their syntax.
  if (names.size === 0 || !body || !isBlock(body) || !/\}\s*[:=]/.test(body.getFullText())) return patterns;
  for (const statement of body.statements) {
    if (!isVariableStatement(statement)) {
      if (
        statement
          .getText()
          .split(/[^\w$]+/)
          .some((word) => names.has(word))
      )
        break;
      continue;
    }
    for (const { name, initializer } of statement.declarationList.declarations)
      if (initializer && isObjectBindingPattern(name) && names.has(variableIn(initializer))) take(name);
  }
  return patterns;
}

/** Each default in a pattern, by its field's dotted name. */
export function patternDefaults(pattern: ast.Node | undefined, prefix: string): [string, string][] {
  if (!pattern || !isObjectBindingPattern(pattern)) return [];
  return pattern.elements.flatMap((element) => {
    const path = `${prefix}.${keyOf(element)}`;
    const own: [string, string][] = element.initializer ? [[path, printExpression(element.initializer)]] : [];
    return [...own, ...patternDefaults(element.name, path)];
  });
}

/** What a body's patterns give each field, by dotted name. A flag that has no default, and is only ever tested, gets "". */
export function bodyDefaults(owner: ast.Node): Record<string, string> {
  const defaults: Record<string, string> = {};
  for (const parameter of (partsOf(owner).body && (owner as Partial<FunctionSyntax>).parameters) || []) {
    const { name } = parameter;
    if (!isIdentifier(name)) continue;
    for (const pattern of patternsOf(owner, parameter)) {
      const text = partsOf(owner).body?.getFullText() ?? "";
      const countOf = (word: string): number => text.split(/[^\w$]+/).filter((each) => each === word).length;
      const tested = [...text.matchAll(/if \(([\w$]+)\)|(?<![.\w$])([\w$]+) (?:\? |&&)/g)].map(
        ([, a, b]) => a ?? b,
      );
      for (const element of pattern.elements.filter(({ dotDotDotToken }) => !dotDotDotToken)) {
        const local = element.name?.getText() ?? "";
        const tests = tested.filter((each) => each === local).length;
        const isFlag = tests > 0 && countOf(local) === tests + 1 && countOf(name.text) === 1;
        if (element.initializer || isFlag)
          defaults[`${name.text}.${keyOf(element)}`] = element.initializer
            ? printExpression(element.initializer)
            : "";
      }
    }
  }
  return defaults;
}

export function keyOf(element: ast.BindingElement): string {
  return printName(element.propertyName ?? element.name ?? element);
}

/** The name in `options`, `options ?? {}` or `options as Options`, or else "". */
function variableIn(value: ast.Node): string {
  const { expression } = partsOf(value);
  if (expression && SEEN_THROUGH.has(value.kind)) return variableIn(expression);
  if (!isBinaryExpression(value)) return isIdentifier(value) ? value.text : "";
  const isEmpty = isObjectLiteralExpression(value.right) && value.right.properties.length === 0;
  return isEmpty && FALLBACKS.has(value.operatorToken.kind) ? variableIn(value.left) : "";
}
