import { baselineEntryOf } from "@podstage/model";
import type { ProjectContext } from "../context.ts";
import { report } from "../report.ts";
import type { Report, Rule } from "../rule.ts";

export const sourceWarning: Rule = {
  id: "source-warning",
  severity: "warning",
  summary: "The sources could not be read in full, as when an import does not resolve.",
  checkProject: ({ input }: ProjectContext): Report[] =>
    input.warnings
      .filter(({ rule }) => rule !== "stray-param")
      .map((warning) => report({ ...warning, key: baselineEntryOf(warning).key }, warning.message)),
};
