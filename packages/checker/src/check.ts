import { compareText, type ExampleSource } from "@podstage/model";
import { type Context, createContext } from "./context.ts";
import { type Coverage, coverageOf } from "./coverage.ts";
import type { CheckInput, KeyedFinding } from "./input.ts";
import { silencer } from "./reading/ignores.ts";
import { RULES } from "./rule-list.ts";

export interface Checked {
  /** In the order of files and lines. */
  findings: KeyedFinding[];
  coverage: Coverage;
}

/** Proofreads stage2 against the sources. */
export async function check(input: CheckInput): Promise<Checked> {
  const context = createContext(
    input,
    RULES.map(({ id }) => id),
  );
  await tryExamples(context);
  const isSilenced = silencer(context.sheets, input.read);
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
  return {
    findings: [...distinct.values()].sort(
      (a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column,
    ),
    coverage: coverageOf(context.subjects),
  };
}

/** An example that stands in several places, as under each overload, is tried once. */
async function tryExamples({ input, examples, faults }: Context): Promise<void> {
  if (!input.tryExamples) return;
  const sources = new Map<string, ExampleSource>();
  for (const { source } of examples) if (source) sources.set(JSON.stringify(source), source);
  if (sources.size === 0) return;
  const results = await input.tryExamples([...sources.values()]);
  const byKey = new Map([...sources.keys()].map((key, index) => [key, results[index] ?? []]));
  for (const example of examples) faults.set(example, byKey.get(JSON.stringify(example.source)) ?? []);
}
