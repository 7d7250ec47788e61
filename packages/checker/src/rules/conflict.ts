import { problemsOf } from "../reading/problems.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const conflict: Rule = {
  id: "conflict",
  severity: "error",
  summary: "Conflict markers from a sync or from git are still in a page.",
  check: ({ stageFile }: Context): Report[] =>
    problemsOf(stageFile, "conflict").map(({ problem, location }) => report(location, problem.message)),
};
