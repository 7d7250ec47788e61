import { UNRELEASED } from "@podstage/model";
import type { Context } from "../context.ts";
import { publishedFields } from "../reading/prose.ts";
import { readVersion } from "../reading/versions.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const malformedSince: Rule = {
  id: "malformed-since",
  severity: "warning",
  summary: "A @since is not a version.",
  *check({ sheets, subjects }: Context): Iterable<Report> {
    for (const {
      field: { tag, text },
      spot,
    } of publishedFields(sheets, subjects)) {
      if (tag !== "since" || readVersion(text) || /^`?([a-z]+)`?(?:\s|$)/.exec(text)?.[1] === UNRELEASED)
        continue;
      const written = text.split("\n", 1)[0];
      yield report(
        spot,
        `@since ${written ? `\`${written}\` is no version` : "is empty"}. Write one such as \`1.2.0\`, or \`${UNRELEASED}\`.`,
      );
    }
  },
};
