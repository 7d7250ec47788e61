import { partsOf, printExpression } from "@podstage/compiler";
import type { Node } from "typescript/ast";
import {
  isCallExpression,
  isExpression,
  isIdentifier,
  isNewExpression,
  isReturnStatement,
  isThrowStatement,
  isTryStatement,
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
