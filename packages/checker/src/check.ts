import type { Example } from "@podstage/model";
import { comparePlaces } from "@podstage/model";
import type { Context, Reading } from "./context.ts";
import { type Coverage, coverageOf } from "./coverage.ts";
import type { KeyedFinding } from "./input.ts";
import { locateExamples } from "./reading/examples.ts";
import { silencer } from "./reading/ignores.ts";
import { RULES } from "./rule-list.ts";

export interface Checked {
  /** In the order of files and lines. */
  findings: KeyedFinding[];
  coverage: Coverage;
}

/** Proofreads stage2 against the sources. `examples` are those that were found in the reading's prose. */
export function check(reading: Reading, examples: readonly Example[]): Checked {
  const { input } = reading;
  const context: Context = {
    ...reading,
    ruleIds: RULES.map(({ id }) => id),
    examples: locateExamples(examples, reading.prose),
  };
  const isSilenced = silencer(context.files, input.read);
  const findings = RULES.flatMap((rule) => {
    const severity = input.severities[rule.id] ?? rule.severity;
    if (severity === "off") return [];
    return [...rule.check(context)]
      .filter((found) => !isSilenced(rule.id, found) && !(found.alsoAt && isSilenced(rule.id, found.alsoAt)))
      .map(({ file, line, column, message, key }) => ({
        rule: rule.id,
        severity,
        file,
        line,
        column,
        message,
        key,
      }));
  });
  const distinct = new Map(findings.map((each) => [JSON.stringify({ ...each, key: "" }), each]));
  return { findings: [...distinct.values()].sort(comparePlaces), coverage: coverageOf(context.entries) };
}
