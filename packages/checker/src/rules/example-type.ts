import { reportFaults } from "../reading/examples.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const exampleType: Rule = {
  id: "example-type",
  severity: "error",
  summary: "An example does not compile.",
  needsExamples: true,
  check: ({ examples }: Context): Report[] => reportFaults(examples, "type"),
};
