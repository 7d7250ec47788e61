import type { Context } from "../context.ts";
import { reportFaults } from "../reading/examples.ts";
import type { Report } from "../report.ts";
import type { Rule } from "../rule.ts";

export const exampleType: Rule = {
  id: "example-type",
  severity: "error",
  summary: "An example does not compile.",
  needsExamples: true,
  check: ({ examples }: Context): Report[] => reportFaults(examples, "type"),
};
