import type { Context } from "../context.ts";
import { reportFaults } from "../reading/examples.ts";
import type { Report, Rule } from "../rule.ts";

export const exampleResult: Rule = {
  id: "example-result",
  severity: "error",
  summary: "An example states a result that is not the real one.",
  needsExamples: true,
  check: ({ faults }: Context): Report[] => reportFaults(faults, "result"),
};
