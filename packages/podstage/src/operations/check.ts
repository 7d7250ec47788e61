import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { type CheckInput, check as checkStage, didYouMean, RULES, type Severity } from "@podstage/checker";
import { PodstageError } from "@podstage/model";
import {
  applyBaseline,
  baselinePath,
  printBaseline,
  readBaseline,
  updatedBaseline,
} from "../check/baseline.ts";
import { readCheckInput, type Tally, tryExamples } from "../check/input.ts";
import { relativePath } from "../files/disk.ts";
import type { CheckOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { CheckResult } from "../results.ts";

export async function check(options: CheckOptions): Promise<CheckResult> {
  return checkProject(await openProject(options), options);
}

export async function checkProject(project: Project, options: CheckOptions): Promise<CheckResult> {
  const settings = project.config.check ?? {};
  const severities = severitiesOf(project, options);
  let baseline = options.baseline === false && !options.updateBaseline ? new Map() : readBaseline(project);
  const examples: Tally = { checked: 0, run: 0 };
  const input: CheckInput = { ...readCheckInput(project), severities };
  if (options.examples) input.tryExamples = (sources) => tryExamples(project, sources, examples);
  const checked = await checkStage(input);

  const ran = RULES.filter(
    ({ id, needsExamples }) => severities[id] !== "off" && (options.examples || !needsExamples),
  ).map(({ id }) => id);
  const path = baselinePath(project);
  if (options.updateBaseline) {
    baseline = updatedBaseline(baseline, checked.findings, ran);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, printBaseline(baseline));
  }
  const { fresh, fixed } = applyBaseline(baseline, checked.findings, ran);
  const findings = fresh.map(({ key: _key, ...finding }) => finding);

  const { described, total } = checked.coverage;
  // Rounding down keeps 99.96 from passing for 100.
  const percent = total === 0 ? 100 : Math.floor((described * 1000) / total) / 10;
  const warnings = findings.filter(({ severity }) => severity === "warning").length;
  const maxWarnings = options.maxWarnings ?? settings.maxWarnings ?? Infinity;
  const minCoverage = options.minCoverage ?? settings.minCoverage ?? 0;
  const failures = [
    ...(warnings > maxWarnings ? [`There are more warnings than the ${maxWarnings} allowed.`] : []),
    ...(described * 100 < minCoverage * total ? [`Coverage is below the ${minCoverage}% required.`] : []),
  ];
  return {
    ok: warnings === findings.length && failures.length === 0,
    findings,
    failures,
    coverage: { described, total, percent },
    examples,
    baseline: {
      file: relativePath(project.root, path),
      accepted: checked.findings.length - fresh.length,
      fixed,
    },
  };
}

/** A rule that is asked for by name runs even if it is off. */
function severitiesOf({ config }: Project, { rules = [] }: CheckOptions): Record<string, Severity> {
  const ids = RULES.map(({ id }) => id);
  const unknown = rules.find((id) => !ids.includes(id));
  if (unknown !== undefined)
    throw new PodstageError(
      `there is no rule "${unknown}".${didYouMean(unknown, ids) || ` The rules are ${ids.join(", ")}.`}`,
    );
  return Object.fromEntries(
    RULES.map(({ id, severity: usual }): [string, Severity] => {
      const severity = config.check?.rules?.[id] ?? usual;
      if (rules.length === 0) return [id, severity];
      return [id, rules.includes(id) ? (severity === "off" ? "warning" : severity) : "off"];
    }),
  );
}
