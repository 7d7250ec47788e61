import { DIRECTIVES, ignoresIn } from "../reading/ignores.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const malformedIgnore: Rule = {
  id: "malformed-ignore",
  severity: "warning",
  summary: "A comment that is meant to silence a rule names none.",
  *check({ stageFile, ruleIds }: Context): Iterable<Report> {
    for (const ignore of ignoresIn(stageFile)) {
      const { directive, rules } = ignore;
      if (!DIRECTIVES.includes(directive)) {
        const message = `\`podstage-${directive}\` silences nothing. Write \`podstage-ignore\` or \`podstage-ignore-file\`.`;
        yield report(ignore, message, directive);
      } else if (rules.length === 0)
        yield report(ignore, "this comment silences nothing. Name the rules in it.");
      for (const id of rules.filter((name) => DIRECTIVES.includes(directive) && !ruleIds.includes(name))) {
        const message = `there is no rule \`${id}\`.${didYouMean(id, ruleIds) || " Put a reason after ` -- `."}`;
        yield report(ignore, message, id);
      }
    }
  },
};
