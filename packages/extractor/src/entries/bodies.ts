import { partsOf, printExpression } from "@podstage/compiler";
import type { Node } from "typescript/ast";
import {
  isBlock,
  isCallExpression,
  isExpression,
  isIdentifier,
  isNewExpression,
  isObjectBindingPattern,
  isReturnStatement,
  isThrowStatement,
  isTryStatement,
  isVariableStatement,
  SyntaxKind,
} from "typescript/ast";

const OWN_BODIES = new Set([SyntaxKind.FunctionDeclaration, SyntaxKind.ClassDeclaration]);

/** For each `throw` that can leave a function's body, the error's class, or "" when that is not written there. */
export function thrownIn(body: Node | undefined): string[] {
  if (!body?.getFullText().includes("throw")) return [];
  const isCaught = (node: Node): boolean =>
    isTryStatement(node.parent) && node.parent.tryBlock === node && !!node.parent.catchClause;
  return statementsIn(body, isCaught)
    .filter(isThrowStatement)
    .map(({ expression }) => errorClass(expression));
}

/** The expressions that a function returns. */
export function returnedBy(owner: Node): Node[] {
  const { body } = partsOf(owner);
  if (body?.kind !== SyntaxKind.Block) return body ? [body] : [];
  return statementsIn(body, () => false)
    .filter(isReturnStatement)
    .flatMap(({ expression }) => expression ?? []);
}

/** A body's own statements at any depth, in their order. Expressions are not entered, as only other bodies lie in them. */
function statementsIn(body: Node, skips: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  const pending = [body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (OWN_BODIES.has(node.kind) || isExpression(node) || skips(node)) continue;
    found.push(node);
    node.forEachChild((child) => void pending.push(child));
  }
  return found.sort((a, b) => a.pos - b.pos);
}

function errorClass(error: Node): string {
  if (isNewExpression(error)) return printExpression(error.expression);
  const callee = isCallExpression(error) && isIdentifier(error.expression) ? error.expression.text : "";
  return /^([A-Z]\w*)?Error$/.test(callee) ? callee : "";
}

/** The defaults in `const { fill = " " } = options` at the top of a function, by dotted name. A flag that has none gets "". */
export function bodyDefaults(owner: Node): Record<string, string> {
  const { body } = partsOf(owner);
  const defaults: Record<string, string> = {};
  const text = body?.kind === SyntaxKind.Block ? body.getFullText() : "";
  const statements =
    body && /\}\s*=/.test(text) && isBlock(body) ? body.statements.filter(isVariableStatement) : [];
  for (const { name, initializer } of statements.flatMap(({ declarationList }) => [
    ...declarationList.declarations,
  ])) {
    const parameter = /^([\w$]+)(?: *(?:\?\?|\|\|) *\{\})?$/.exec(initializer?.getText() ?? "")?.[1];
    if (parameter === undefined || !isObjectBindingPattern(name)) continue;
    for (const element of name.elements.filter(({ dotDotDotToken }) => !dotDotDotToken)) {
      const [key, local = ""] = [(element.propertyName ?? element.name)?.getText(), element.name?.getText()];
      const uses = text.split(/[^\w$]+/).filter((word) => word === local).length - 1;
      const tests = [...text.matchAll(/if \(([\w$]+)\)|(?<![.\w$])([\w$]+) (?:\? |&&)/g)].filter(
        ([, a, b]) => (a ?? b) === local,
      ).length;
      const isFlag =
        uses > 0 && uses === tests && text.split(/[^\w$]+/).filter((word) => word === parameter).length === 1;
      if (element.initializer || isFlag)
        defaults[`${parameter}.${key}`] = element.initializer ? printExpression(element.initializer) : "";
    }
  }
  return defaults;
}
