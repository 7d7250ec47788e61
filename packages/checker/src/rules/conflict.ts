import type { Context } from "../context.ts";
import { problemsOf } from "../reading/problems.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const conflict: Rule = {
  id: "conflict",
  severity: "error",
  summary: "Conflict markers from a sync or from git are still in a page.",
  check: ({ sheets }: Context): Report[] =>
    problemsOf(sheets, "conflict").map(({ problem, spot }) => report(spot, problem.message)),
};
