import { visibleCode } from "@podstage/markdown";
import { reportFaults } from "../reading/examples.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { nearest } from "../suggest.ts";

const MARKS = ["check", "run", "skip", "offline", "include"];
/** What other tools call the marks. */
const SYNONYMS = new Map([
  ["ignore", "skip"],
  ["nocheck", "skip"],
  ["no-check", "skip"],
  ["no_run", "check"],
  ["no-run", "check"],
  ["norun", "check"],
  ["check-only", "check"],
]);
const CUT_LIKE = /^\s*\/\/\s*-{2,}\s*cut[\w-]*\s*-*\s*$/;

export const malformedExample: Rule = {
  id: "malformed-example",
  severity: "warning",
  summary: "An example's mark, cut line or stated result is written so that it has no effect.",
  *check({ examples }: Context): Iterable<Report> {
    for (const example of examples) {
      for (const word of example.otherWords) {
        const name = word.split(/[=:]/, 1)[0] ?? "";
        const meant = MARKS.includes(name) ? name : (SYNONYMS.get(word) ?? nearest(name, MARKS));
        if (meant) {
          const message = `\`${word}\` is not a mark. Did you mean \`${meant === "include" ? "include=path#region" : meant}\`?`;
          yield report(example, message, word);
        }
      }
      const lines = example.code.split("\n");
      for (const [index, line] of lines.entries()) {
        const location = { ...example, line: example.line + 1 + index };
        if (CUT_LIKE.test(line) && visibleCode(line) !== "")
          yield report(
            location,
            "this line hides nothing. Write `// ---cut---`, `// ---cut-start---` or `// ---cut-end---`.",
            "cut",
          );
      }
    }
    yield* reportFaults(examples, "stray");
  },
};
