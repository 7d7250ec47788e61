import type { Context } from "../context.ts";
import { reportFaults } from "../reading/examples.ts";
import type { Report, Rule } from "../rule.ts";

export const exampleCrash: Rule = {
  id: "example-crash",
  severity: "error",
  summary: "An example throws, or does not end in time.",
  needsExamples: true,
  check: ({ faults }: Context): Report[] => reportFaults(faults, "crash"),
};
