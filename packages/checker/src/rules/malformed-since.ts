import { UNRELEASED } from "@podstage/model";
import { publishedFields } from "../reading/prose.ts";
import { readVersion } from "../reading/versions.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const malformedSince: Rule = {
  id: "malformed-since",
  severity: "warning",
  summary: "A @since is not a version.",
  *check({ stageFile, entries }: Context): Iterable<Report> {
    for (const {
      field: { tag, text },
      location,
    } of publishedFields(stageFile, entries)) {
      if (tag !== "since" || readVersion(text) || /^`?([a-z]+)`?(?:\s|$)/.exec(text)?.[1] === UNRELEASED)
        continue;
      const written = text.split("\n", 1)[0];
      const message = `@since ${written ? `\`${written}\` is no version` : "is empty"}. Write one such as \`1.2.0\`, or \`${UNRELEASED}\`.`;
      yield report(location, message);
    }
  },
};
