import { reportFaults } from "../reading/examples.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const exampleResult: Rule = {
  id: "example-result",
  severity: "error",
  summary: "An example states a result that is not the real one.",
  needsExamples: true,
  check: ({ examples }: Context): Report[] => reportFaults(examples, "result"),
};
