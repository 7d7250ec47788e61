import {
  isCallExpression,
  isIdentifier,
  isNewExpression,
  isThrowStatement,
  isTryStatement,
  type Node,
  SyntaxKind,
} from "typescript/ast";
import { printExpression } from "../print/expression.ts";

const OWN_BODIES = new Set([
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.FunctionExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.ClassExpression,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.GetAccessor,
  SyntaxKind.SetAccessor,
]);

/** For each `throw` that can leave a function's body, the error's class, or "" when that is not written there. */
export function thrownIn(body: Node | undefined): string[] {
  if (!body?.getFullText().includes("throw")) return [];
  const thrown: string[] = [];
  // A stack in place of recursion, as a long chain of operators is a very deep tree.
  const pending = [body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (OWN_BODIES.has(node.kind)) continue;
    if (isThrowStatement(node)) thrown.push(errorClass(node.expression));
    const caught = isTryStatement(node) && node.catchClause ? node.tryBlock : undefined;
    node.forEachChild((child) => void (child !== caught && pending.push(child)));
  }
  return thrown.reverse();
}

function errorClass(error: Node): string {
  if (isNewExpression(error)) return printExpression(error.expression);
  const callee = isCallExpression(error) && isIdentifier(error.expression) ? error.expression.text : "";
  return /^([A-Z]\w*)?Error$/.test(callee) ? callee : "";
}
