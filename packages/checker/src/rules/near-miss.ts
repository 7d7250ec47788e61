import { globalUrl } from "@podstage/catalog";
import { docsOf, lastName } from "@podstage/model";
import { distance } from "fastest-levenshtein";
import { isKnownWord } from "../reading/code-spans.ts";
import { namedParams } from "../reading/parameters.ts";
import { locationIn } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { nearest } from "../suggest.ts";

export const nearMiss: Rule = {
  id: "near-miss",
  severity: "warning",
  summary:
    "A name in backticks is nothing that the API has, and is close to a parameter, a member or an export.",
  *check({ codeSpans, apiWords, exportedNames }: Context): Iterable<Report> {
    for (const { code, start, prose, checked } of codeSpans) {
      const name = /^([A-Za-z$][\w$]{4,})(?:\(\))?$/.exec(code)?.[1];
      if (name === undefined || isKnownWord(name, checked, apiWords()) || globalUrl(name)) continue;
      const members = (checked.item?.owner ?? checked.item)?.members.map((member) => member.name) ?? [];
      const near = [
        ...docsOf(checked.entry)
          .flatMap(namedParams)
          .map((field) => lastName(field.name)),
        ...members,
      ];
      // An ordinary word is close to many exports, so only a name of several words is held to those.
      const meant =
        nearest(name, near) ?? (/[a-z][A-Z]/.test(name) ? nearest(name, exportedNames()) : undefined);
      if (meant !== undefined && isTypo(name, meant))
        yield report(
          locationIn(prose, start),
          `nothing is named \`${name}\`. Did you mean \`${meant}\`?`,
          name,
        );
    }
  },
};

/** A name with another ending, or another short word in it, is more often another name. */
function isTypo(written: string, meant: string): boolean {
  const [a, b] = [written, meant].map((name) => name.replace(/(?:e?s|e?d|ing)$/, ""));
  return (
    a !== b &&
    distance(written.toLowerCase(), meant.toLowerCase()) <= (written.length < 8 ? 1 : 2) &&
    written[0] === meant[0]
  );
}
