import { PROBE } from "@podstage/model";
import { isCallExpression, isVariableStatement, type SourceFile } from "typescript/ast";
import { isExpression, type Stated, subjectOf } from "./claims.ts";
import { applyEdits, type Edit, insertion } from "./edits.ts";

/** An example's code, changed to report each line that it reaches and what each claim's statement really does. */
export function instrument(source: SourceFile, code: string, stated: readonly Stated[]): string {
  const steps = source.statements.map((statement) => {
    const start = statement.getStart(source);
    return insertion(start, `;${PROBE}.reached(${source.getLineAndCharacterOfPosition(start).line + 1});`);
  });
  return applyEdits(code, [...steps, ...stated.flatMap((each, index) => probe(source, each, index))]);
}

function probe(source: SourceFile, { claim, statement }: Stated, index: number): Edit[] {
  const subject = subjectOf(statement);
  if (claim.throws || !subject) {
    return [
      insertion(statement.getStart(source), "try {"),
      insertion(
        statement.end,
        `;${PROBE}.returned(${index});} catch (error) {${PROBE}.threw(${index}, error);}`,
      ),
    ];
  }
  const expected = isExpression(claim.expected) ? `() => (${claim.expected}\n)` : "undefined";
  const start = subject.getStart(source);
  if (!isVariableStatement(statement) && isCallExpression(subject)) {
    const callee = subject.expression;
    if (/^console\.(?:log|info|debug|warn|error)$/.test(callee.getText(source)))
      return [{ start, end: callee.end, text: `${PROBE}.printed(${index}, ${expected})` }];
  }
  return [insertion(start, `${PROBE}.gave(${index}, ${expected})((`), insertion(subject.end, "))")];
}
