import MagicString from "magic-string";
import {
  isBlock,
  isCallExpression,
  isExpressionStatement,
  isVariableStatement,
  type Node,
  type SourceFile,
} from "typescript/ast";
import { PROBE } from "../compiled.ts";
import { isExpression, leadingValue, withDatesAsCalls } from "../stated-value.ts";
import { type Claims, type Stated, statedExpression } from "./claims.ts";

/** An example's code, changed to report each line that it reaches and what each claim's statement really does. */
export function instrument(source: SourceFile, code: string, { stated, expectedErrors }: Claims): string {
  const edited = new MagicString(code);
  for (const statement of statementsOf(source.statements)) {
    const start = statement.getStart(source);
    edited.appendLeft(start, `;${PROBE}.reached(${source.getLineAndCharacterOfPosition(start).line + 1});`);
  }
  const mayThrow = [...new Set(expectedErrors)].filter(
    (node) =>
      !stated.some(({ statement }) => statement === node) &&
      (isExpressionStatement(node) || isUnusedVariable(node, source, code)),
  );
  for (const statement of mayThrow)
    edited.appendLeft(statement.getStart(source), "try {").appendLeft(statement.end, "} catch {}");
  for (const [index, each] of stated.entries()) addProbe(edited, source, each, index);
  return edited.toString();
}

/** Such a statement can stand in a block of its own. */
function isUnusedVariable(node: Node, source: SourceFile, code: string): boolean {
  const name = /^(?:const|let) ([\w$]+)/.exec(node.getText(source))?.[1];
  return (
    name !== undefined &&
    !code
      .slice(node.end)
      .split(/[^\w$]+/)
      .includes(name)
  );
}

/** Those at the top, and in the blocks that snippets stand in. */
function statementsOf(statements: Iterable<Node>): Node[] {
  return [...statements].flatMap((node) => (isBlock(node) ? statementsOf(node.statements) : node));
}

function addProbe(
  edited: MagicString,
  source: SourceFile,
  { claim, statement, subject }: Stated,
  index: number,
): void {
  const expression = statedExpression(statement);
  if (claim.throws) {
    const value = expression && `${PROBE}.value = (`;
    edited.appendLeft(statement.getStart(source), "try {");
    if (value) edited.appendLeft(expression.getStart(source), value).appendLeft(expression.end, ")");
    edited.appendLeft(
      statement.end,
      `;${PROBE}.returned(${index});} catch (error) {${PROBE}.threw(${index}, error);}`,
    );
    return;
  }
  const value = withDatesAsCalls(leadingValue(claim.expected)?.value ?? claim.expected, `${PROBE}.date`);
  const expected = isExpression(value) ? `() => (${value}\n)` : "undefined";
  if (subject !== undefined || !expression) {
    edited.appendLeft(statement.end, `;${PROBE}.gave(${index}, ${expected})(${subject});`);
    return;
  }
  const start = expression.getStart(source);
  const callee =
    !isVariableStatement(statement) && isCallExpression(expression) ? expression.expression : undefined;
  if (callee && /^console\.(?:log|info|debug|warn|error)$/.test(callee.getText(source)))
    edited.update(start, callee.end, `${PROBE}.printed(${index}, ${expected})`);
  else edited.appendLeft(start, `${PROBE}.gave(${index}, ${expected})((`).appendLeft(expression.end, "))");
}
