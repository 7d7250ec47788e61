import { anyOf, findFences, readMarks, visibleCode } from "@podstage/markdown";
import { tokenize } from "@podstage/tokenizer";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

const IMPORT = /\bimport [^"';]{0,2000}["'][^"']*["'](?: with \{[^}]*\})?(?: \))?/;
const REQUIRE = /\b(?:const|let|var) [^=]{0,2000}= (?:require|await import) \([^)]*\)/;
/** These are matched against tokens with one space between them. */
const NOT_USE = anyOf([IMPORT, REQUIRE, /[ ;]/], "g");

export const synopsisWithoutUse: Rule = {
  id: "synopsis-without-use",
  severity: "warning",
  summary: "A SYNOPSIS only imports, and never shows use.",
  *check({ stageFile }: Context): Iterable<Report> {
    if (!stageFile.published) return;
    for (const { title, text, at } of stageFile.page.sections) {
      if (title.toUpperCase() !== "SYNOPSIS") continue;
      const fenced = findFences(text)
        .filter(({ info }) => info === "" || readMarks(info))
        .map(({ code }) => visibleCode(code));
      const tokens = [...tokenize(fenced.length > 0 ? fenced.join("\n") : text)];
      const code = tokens.flatMap((token) => (token.kind === "comment" ? [] : token.text)).join(" ");
      if (/\b(?:import|require)\b/.test(code) && code.replace(NOT_USE, "") === "")
        yield report(
          movedTo(stageFile, at),
          "this SYNOPSIS only imports. Add a line or two that use what it imports.",
        );
    }
  },
};
