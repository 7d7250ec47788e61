import { memberName, printExpression } from "@podstage/compiler";
import type { Signature } from "@podstage/model";
import { isCallExpression, isObjectLiteralExpression, type Node, SyntaxKind } from "typescript/ast";

/** A longer decorator has its arguments cut. */
const LONGEST = 80;
const LONGEST_ARGUMENT = 48;

/** The decorators of a class or a member. Angular's hold whole templates, so what is long is left out. */
export function decoratorsOf(nodes: readonly Node[]): Pick<Signature, "decorators"> {
  const decorators = nodes.flatMap((node) => {
    const { modifiers = [] } = node as { modifiers?: Iterable<Node & { expression: Node }> };
    return [...modifiers].filter(({ kind }) => kind === SyntaxKind.Decorator);
  });
  return decorators.length === 0
    ? {}
    : { decorators: decorators.map(({ expression }) => `@${shortened(expression)}`) };
}

function shortened(expression: Node): string {
  const whole = printExpression(expression);
  if (!isCallExpression(expression) || whole.length <= LONGEST) return whole;
  return `${printExpression(expression.expression)}(${[...expression.arguments].map(shortArgument).join(", ")})`;
}

function shortArgument(argument: Node): string {
  const whole = printExpression(argument);
  if (whole.length <= LONGEST_ARGUMENT) return whole;
  if (!isObjectLiteralExpression(argument)) return "…";
  const kept = [...argument.properties].flatMap((property) => {
    const text = printExpression(property);
    return text.length <= LONGEST_ARGUMENT && memberName(property) !== "template" ? text : [];
  });
  return `{ ${[...kept, "…"].join(", ")} }`;
}
