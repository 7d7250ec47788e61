import { findLinks } from "@podstage/model";
import type { Context } from "../context.ts";
import { maskCode } from "../reading/mask.ts";
import { problemsOf } from "../reading/problems.ts";
import { spotIn } from "../reading/prose.ts";
import { type Report, type Rule, report } from "../rule.ts";

const UNLISTED =
  /(?<=^|\n\n|^@.*\n)[ \t]*@(param|returns?|throws|since|deprecated|see|hidden|category)(?=:|[ \t]+[`\d]|[ \t]*$)/gim;

export const malformedTag: Rule = {
  id: "malformed-tag",
  severity: "error",
  summary: "A tag is written so that it cannot be read.",
  *check({ sheets, prose }: Context): Iterable<Report> {
    for (const { problem, spot } of problemsOf(sheets, "malformed-tag")) yield report(spot, problem.message);
    for (const each of prose) {
      const { text } = each.passage;
      if (!text.includes("@")) continue;
      const masked = maskCode(text);
      const links = new Set(findLinks(text).map(({ start }) => text.indexOf("{@", start)));
      for (const { 0: opening, index } of masked.matchAll(/(?<!\\)\{@link(?:code|plain)?\b/gi)) {
        if (!links.has(index))
          yield report(
            spotIn(each, index),
            `this link cannot be read. Write it as \`${opening} name}\` or \`${opening} name label}\`.`,
            "link",
          );
      }
      for (const { 1: tag, index } of each.subject ? maskCode(text, "keep").matchAll(UNLISTED) : []) {
        const message = `@${tag} is plain text here, as a field is a list item. Write \`- @${tag}:\`, or \`\\@${tag}\` for the text.`;
        yield report(spotIn(each, index), message, tag);
      }
    }
  },
};
