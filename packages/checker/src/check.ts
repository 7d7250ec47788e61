import type { Example, Finding } from "@podstage/model";
import { comparePlaces, remember } from "@podstage/model";
import type { Context, Reading } from "./context.ts";
import { type Coverage, coverageOf } from "./coverage.ts";
import type { KeyedFinding } from "./input.ts";
import { locateExamples } from "./reading/examples.ts";
import { silencer } from "./reading/ignores.ts";
import { sourceLineFinder } from "./reading/source-lines.ts";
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
  const sourceLineOf = sourceLineFinder(reading);
  const findings = RULES.flatMap((rule) => {
    const severity = input.severities[rule.id] ?? rule.severity;
    if (severity === "off") return [];
    return [...rule.check(context)]
      .filter((found) => !isSilenced(rule.id, found) && !(found.alsoAt && isSilenced(rule.id, found.alsoAt)))
      .map((found): KeyedFinding => {
        const { file, line, column, message, key, fix, cause } = found;
        const source = sourceLineOf(found);
        return {
          rule: rule.id,
          severity,
          file,
          line,
          column,
          message,
          ...(source && { source }),
          key,
          fix,
          cause,
        };
      });
  });
  const distinct = new Map(findings.map((each) => [JSON.stringify({ ...each, key: "" }), each]));
  return { findings: [...distinct.values()].sort(comparePlaces), coverage: coverageOf(context.entries) };
}

/** The findings to show: of many with one cause only the first, which says how many there are. */
export function oneForEachCause(findings: readonly KeyedFinding[]): Finding[] {
  const groups = new Map<string, KeyedFinding[]>();
  const groupOf = ({ rule, cause }: KeyedFinding): KeyedFinding[] =>
    cause ? remember(groups, `${rule} ${cause.key}`, () => []) : [];
  for (const finding of findings) groupOf(finding).push(finding);
  return findings.flatMap((keyed) => {
    const { key: _key, fix: _fix, cause, ...finding } = keyed;
    const group = groupOf(keyed);
    if (!cause || group.length < cause.from) return finding;
    return group[0] === keyed
      ? { ...finding, message: finding.message.replace(/$/m, ` It is so in ${group.length} places.`) }
      : [];
  });
}
