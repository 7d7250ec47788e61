import MagicString from "magic-string";
import { isCallExpression, isVariableStatement, type SourceFile } from "typescript/ast";
import { PROBE } from "../compiled.ts";
import { isExpression, type Stated, statedExpression } from "./claims.ts";

/** An example's code, changed to report each line that it reaches and what each claim's statement really does. */
export function instrument(source: SourceFile, code: string, stated: readonly Stated[]): string {
  const edited = new MagicString(code);
  for (const statement of source.statements) {
    const start = statement.getStart(source);
    edited.appendLeft(start, `;${PROBE}.reached(${source.getLineAndCharacterOfPosition(start).line + 1});`);
  }
  for (const [index, each] of stated.entries()) addProbe(edited, source, each, index);
  return edited.toString();
}

function addProbe(
  edited: MagicString,
  source: SourceFile,
  { claim, statement }: Stated,
  index: number,
): void {
  const expression = statedExpression(statement);
  if (claim.throws || !expression) {
    edited.appendLeft(statement.getStart(source), "try {");
    const message = `;${PROBE}.returned(${index});} catch (error) {${PROBE}.threw(${index}, error);}`;
    edited.appendLeft(statement.end, message);
    return;
  }
  const expected = isExpression(claim.expected) ? `() => (${claim.expected}\n)` : "undefined";
  const start = expression.getStart(source);
  const callee =
    !isVariableStatement(statement) && isCallExpression(expression) ? expression.expression : undefined;
  if (callee && /^console\.(?:log|info|debug|warn|error)$/.test(callee.getText(source)))
    edited.update(start, callee.end, `${PROBE}.printed(${index}, ${expected})`);
  else edited.appendLeft(start, `${PROBE}.gave(${index}, ${expected})((`).appendLeft(expression.end, "))");
}
