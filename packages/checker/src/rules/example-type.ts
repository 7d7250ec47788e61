import type { Context } from "../context.ts";
import { reportFaults } from "../reading/examples.ts";
import type { Report, Rule } from "../rule.ts";

export const exampleType: Rule = {
  id: "example-type",
  severity: "error",
  summary: "An example does not compile.",
  needsExamples: true,
  check: ({ faults }: Context): Report[] => reportFaults(faults, "type"),
};
