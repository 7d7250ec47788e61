// Classes as JavaScript wrote them before it had any: a function, and assignments to its prototype. The compiler makes
// nothing of these, so they are read from the syntax.
import { remember } from "@podstage/model";
import type { Node, SourceFile } from "typescript/ast";
import {
  isBinaryExpression,
  isExpressionStatement,
  isObjectLiteralExpression,
  isPropertyAccessExpression,
  SyntaxKind,
} from "typescript/ast";
import { tagsOf } from "./attached-comment.ts";
import { declaredName, isJavaScript, partsOf } from "./declarations.ts";
import { printExpression } from "./expression.ts";

const assignments = new WeakMap<Node, Map<string, Node[]>>();

/** Whether a function is meant for `new`: its comment says so, or its prototype is given something. */
export function isConstructorFunction(node: Node): boolean {
  const isFunction =
    node.kind === SyntaxKind.FunctionDeclaration || node.kind === SyntaxKind.FunctionExpression;
  if (!isFunction || !isJavaScript(node)) return false;
  const isTagged = ["constructor", "class"].some((tag) => tagsOf(namedBy(node), tag).length > 0);
  return isTagged || assignedTo(node, ".prototype").length > 0;
}

/** The members that statements beside a class or a constructor function assign, and those that such a function's body does. */
export function assignedMembersOf(owner: Node): Node[] {
  const { body } = partsOf(owner);
  const inBody = body ? (assignmentsIn(body).get("this") ?? []) : [];
  return [...inBody, ...assignedTo(owner, ".prototype"), ...assignedTo(owner, "")];
}

/** Whether an assignment gives a class itself a member, as in `Stack.MAX = 9`. */
export function isStaticAssignment(node: Node): boolean {
  const target =
    isBinaryExpression(node) && isPropertyAccessExpression(node.left) ? node.left.expression : undefined;
  return target?.kind === SyntaxKind.Identifier && node.parent.parent.kind === SyntaxKind.SourceFile;
}

function assignedTo(owner: Node, suffix: string): Node[] {
  return assignmentsIn(owner.getSourceFile()).get(declaredName([namedBy(owner)]) + suffix) ?? [];
}

/** A function that is a variable's value goes by the variable's name. */
function namedBy(node: Node): Node {
  return node.parent.kind === SyntaxKind.VariableDeclaration ? node.parent : node;
}

/** A block's assignments to properties, by the object. `A.prototype = { … }` assigns each property in the braces. */
function assignmentsIn(block: Node): Map<string, Node[]> {
  return remember(assignments, block, () => {
    const found = new Map<string, Node[]>();
    for (const statement of (block as Partial<SourceFile>).statements ?? []) {
      const node = isExpressionStatement(statement) ? statement.expression : statement;
      if (!isBinaryExpression(node) || node.operatorToken.kind !== SyntaxKind.EqualsToken) continue;
      const { left, right } = node;
      if (!isPropertyAccessExpression(left) || left.name.text === "constructor") continue;
      if (left.name.text !== "prototype")
        remember(found, printExpression(left.expression), () => []).push(node);
      else if (isObjectLiteralExpression(right)) {
        const members = right.properties.filter((each) => declaredName([each]) !== "constructor");
        remember(found, printExpression(left), () => []).push(...members);
      }
    }
    return found;
  });
}
