import type { Context } from "../context.ts";
import { problemsOf } from "../reading/problems.ts";
import type { Report } from "../report.ts";
import { report } from "../report.ts";
import type { Rule } from "../rule.ts";

export const conflict: Rule = {
  id: "conflict",
  severity: "error",
  summary: "Conflict markers from a sync or from git are still in a page.",
  check: ({ files }: Context): Report[] =>
    problemsOf(files, "conflict").map(({ problem, location }) => report(location, problem.message)),
};
