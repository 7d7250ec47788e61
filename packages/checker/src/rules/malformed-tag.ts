import { findNameLinks, maskCode } from "@podstage/markdown";
import { TAGS } from "@podstage/model";
import { problemsOf } from "../reading/problems.ts";
import { locationIn } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

const FIELD_SPELLINGS = TAGS.filter(({ field, anywhere }) => field && anywhere).flatMap(
  ({ name, aliases = [] }) => [name, ...aliases],
);
const PARAGRAPH_START = String.raw`(?<=^|\n\n|^@.*\n)[ \t]*`;
/** A field that lacks its bullet: `@since: 1.2.0` or `@hidden` */
const UNLISTED = new RegExp(
  String.raw`${PARAGRAPH_START}@(${FIELD_SPELLINGS.join("|")})(?=:|[ \t]+[\x60\d]|[ \t]*$)`,
  "gim",
);

export const malformedTag: Rule = {
  id: "malformed-tag",
  severity: "error",
  summary: "A tag is written so that it cannot be read.",
  *check({ stageFile, prose }: Context): Iterable<Report> {
    for (const { problem, location } of problemsOf(stageFile, "malformed-tag"))
      yield report(location, problem.message);
    for (const each of prose) {
      const { text } = each.passage;
      if (!text.includes("@")) continue;
      const masked = maskCode(text);
      const links = new Set(findNameLinks(text).map(({ start }) => text.indexOf("{@", start)));
      for (const { 0: opening, index } of masked.matchAll(/(?<!\\)\{@link(?:code|plain)?\b/gi)) {
        if (!links.has(index)) {
          const message = `this link cannot be read. Write it as \`${opening} name}\` or \`${opening} name label}\`.`;
          yield report(locationIn(each, index), message, "link");
        }
      }
      for (const { 1: tag, index } of each.checked ? maskCode(text, "keep").matchAll(UNLISTED) : []) {
        const message = `@${tag} is plain text here, as a field is a list item. Write \`- @${tag}:\`, or \`\\@${tag}\` for the text.`;
        yield report(locationIn(each, index), message, tag);
      }
    }
  },
};
