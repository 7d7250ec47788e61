import { findFences, readMarks, visibleCode } from "@podstage/model";
import type { Context } from "../context.ts";
import { moved, type Report, type Rule, report } from "../rule.ts";

const NOT_USE =
  /\/\/.*|\/\*[\s\S]*?\*\/|\bimport\s[^"';]{0,2000}["'][^"']*["'](?:\s*with\s*\{[^}]*\})?\)?|\b(?:const|let|var)\s[^=]{0,2000}=\s*(?:require|await\s+import)\s*\([^)]*\)|[\s;]/g;

export const synopsisWithoutUse: Rule = {
  id: "synopsis-without-use",
  severity: "warning",
  summary: "A SYNOPSIS only imports, and never shows use.",
  *check({ sheets }: Context): Iterable<Report> {
    for (const sheet of sheets.filter(({ published }) => published)) {
      for (const { title, text, at } of sheet.page.sections) {
        if (title.toUpperCase() !== "SYNOPSIS") continue;
        const fenced = findFences(text)
          .filter(({ info }) => info === "" || readMarks(info))
          .map(({ code }) => visibleCode(code));
        const code = fenced.length > 0 ? fenced.join("\n") : text;
        if (/\b(?:import|require)\b/.test(code) && code.replace(NOT_USE, "") === "")
          yield report(
            moved(sheet, at),
            "this SYNOPSIS only imports. Add a line or two that use what it imports.",
          );
      }
    }
  },
};
