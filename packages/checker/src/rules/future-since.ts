import { UNRELEASED } from "@podstage/model";
import parse from "semver/functions/parse.js";
import { publishedFields } from "../reading/prose.ts";
import { readVersion } from "../reading/versions.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const futureSince: Rule = {
  id: "future-since",
  severity: "error",
  summary: "A @since is later than the next release can be.",
  *check({ stageFile, entries, input }: Context): Iterable<Report> {
    const current = parse(input.version);
    // Release tools leave 0.0.0 in package.json, and work out the real version themselves.
    if (!current || current.major + current.minor + current.patch === 0) return;
    const { major, minor, patch, prerelease } = current;
    const next = [
      `${major}.${minor}.${prerelease.length > 0 ? patch : patch + 1}`,
      `${major}.${minor + 1}.0`,
      `${major + 1}.0.0`,
    ];
    for (const {
      field: { tag, text },
      location,
    } of publishedFields(stageFile, entries)) {
      const since = tag === "since" ? readVersion(text) : undefined;
      if (
        !since ||
        since.compareMain(current) <= 0 ||
        next.includes(`${since.major}.${since.minor}.${since.patch}`)
      )
        continue;
      const cause = `@since ${since.version} cannot be right: the package is at ${current.version}, so the next release is one of ${next.join(", ")}.`;
      yield report(location, `${cause} Correct it, or write \`${UNRELEASED}\`.`);
    }
  },
};
