// A result that is stated for a type is judged by the compiler: a line is added that compiles only if the two are the same.
import { parses } from "@podstage/compiler";
import type { ExampleFault } from "@podstage/model";
import MagicString from "magic-string";
import { isTypeAliasDeclaration } from "typescript/ast";
import type { API } from "typescript/sync";
import type { Claim } from "../compiled.ts";
import { leadingValue } from "../stated-value.ts";
import type { Stated } from "./claims.ts";

/** A name that nothing declares is `any`, which says nothing. */
export const VERDICT = `type __Verdict<Real, Stated, N extends number> = 0 extends 1 & (Real | Stated) ? \`podstage unsure \${N}\`
  : [Real] extends [Stated] ? ([Stated] extends [Real] ? true : \`podstage wrong \${N}\`) : \`podstage wrong \${N}\`;`;

const VERDICT_IN_MESSAGE = /"podstage (unsure|wrong) (\d+)"/;

export function withTypeChecks(api: API, code: string, ofTypes: readonly Stated[]): string {
  const edited = new MagicString(code);
  for (const [index, { claim, statement }] of ofTypes.entries()) {
    const written = (leadingValue(claim.expected)?.value ?? claim.expected)
      .replace(/\s*\/\/.*/g, "")
      .replace(/(?<=[\w\]>)'"}])\n(?=\s*[\w'"])/g, ";")
      .replace(/\s+/g, " ")
      .replace(/;$/, "");
    const isPlain =
      isTypeAliasDeclaration(statement) &&
      !statement.typeParameters &&
      parses(api, `let x: (${written})`, "ts");
    const types = isPlain ? `${statement.name.text}, (${written})` : "any, any";
    edited.appendLeft(statement.end, `;const __claim${index}: __Verdict<${types}, ${index}> = true;`);
  }
  return edited.toString();
}

/** The fault that a diagnostic stands for, if it is about a line that `withTypeChecks` added. */
export function verdictIn(message: string, claims: readonly Claim[]): ExampleFault | undefined {
  const [, verdict, index] = VERDICT_IN_MESSAGE.exec(message) ?? [];
  const { line, column, expected } = claims[Number(index)] ?? {};
  if (line === undefined || column === undefined) return undefined;
  return verdict === "wrong"
    ? {
        kind: "result",
        line,
        column,
        message: `the stated type is not the real one. Correct the example or the code.\n  expected: ${expected}`,
      }
    : { kind: "unverified", line, column, message: "it is no type that the compiler can compare" };
}
