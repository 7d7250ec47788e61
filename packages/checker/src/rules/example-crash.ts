import type { Context } from "../context.ts";
import { reportFaults } from "../reading/examples.ts";
import type { Report } from "../report.ts";
import type { Rule } from "../rule.ts";

export const exampleCrash: Rule = {
  id: "example-crash",
  severity: "error",
  summary: "An example throws, or does not end in time.",
  needsExamples: true,
  check: ({ examples }: Context): Report[] => reportFaults(examples, "crash"),
};
