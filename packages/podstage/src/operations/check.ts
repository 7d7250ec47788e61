import { check as checkStage, didYouMean, RULES, readStage2, type Severity } from "@podstage/checker";
import { findExamples, tryExamples } from "@podstage/example-runner";
import { PodstageError } from "@podstage/model";
import {
  applyBaseline,
  baselinePath,
  printBaseline,
  readBaseline,
  updatedBaseline,
} from "../files/baseline.ts";
import { relativePath } from "../files/disk.ts";
import { includedFiles } from "../files/linked-files.ts";
import { fileWriter } from "../files/write.ts";
import type { CheckOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { CheckResult } from "../results.ts";
import { checkInputOf } from "./steps/check-input.ts";

const DEFAULT_TIMEOUT_SECONDS = 10;

export async function check(options: CheckOptions): Promise<CheckResult> {
  const project = await openProject(options);
  const { root, entries, config, progress } = project;
  const settings = config.check ?? {};
  const severities = severitiesOf(project, options);
  let baseline = options.baseline === false && !options.updateBaseline ? new Map() : readBaseline(project);

  const reading = readStage2(checkInputOf(project, severities));
  const found = findExamples(reading.prose, includedFiles(project));
  const seconds = settings.timeout ?? DEFAULT_TIMEOUT_SECONDS;
  const { examples, ...tally } = options.examples
    ? await tryExamples(found, { project: { root, entries, tsconfig: config.tsconfig }, seconds, progress })
    : { examples: found, checked: 0, run: 0 };
  const checked = checkStage(reading, examples);

  const ran = RULES.filter(
    ({ id, needsExamples }) => severities[id] !== "off" && (options.examples || !needsExamples),
  ).map(({ id }) => id);
  const path = baselinePath(project);
  if (options.updateBaseline) {
    baseline = updatedBaseline(baseline, checked.findings, ran);
    fileWriter()(path, printBaseline(baseline));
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
    examples: tally,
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
