import { join } from "node:path";
import {
  check as checkStage,
  didYouMean,
  oneForEachCause,
  RULES,
  readStage2,
  type Severity,
} from "@podstage/checker";
import { findExamples, tryExamples, untried } from "@podstage/example-runner";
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
import { listPages } from "../files/stage.ts";
import { fileWriter } from "../files/write.ts";
import type { CheckOptions } from "../options.ts";
import { openPackage, openProject, type Project } from "../project.ts";
import type { CheckResult } from "../results.ts";
import { inEachPackage, workspaceAt } from "../workspace/packages.ts";
import { joinFindings, total } from "../workspace/results.ts";
import { applyFixes } from "./steps/apply-fixes.ts";
import { checkInputOf } from "./steps/check-input.ts";

const DEFAULT_TIMEOUT_SECONDS = 10;

export async function check(options: CheckOptions): Promise<CheckResult> {
  const project = await openProject(options);
  const workspace = await workspaceAt(project);
  if (!workspace) return withinLimits(await checkPackage(project, options), project, options);
  severitiesOf(project, options);
  const all = await inEachPackage(workspace, async (each) => {
    const result = await checkPackage(each, options);
    // The root's limits are on the whole, and a package's own on that package.
    return each.root === project.root ? result : withinLimits(result, await openPackage(each, each.root), {});
  });
  const hasGuides =
    listPages(project.files, join(project.docs, "stage2")).length > 0 &&
    !workspace.packages.some(({ path }) => path === ".");
  if (hasGuides)
    all.outcomes.push({
      package: { name: "", folder: project.root, path: "." },
      result: await checkPackage({ ...project, workspace }, { ...options, examples: false }, false),
    });
  const joined: CheckResult = {
    ok: false,
    findings: joinFindings(all),
    failures: all.outcomes.flatMap((each) =>
      each.result.failures.map((failure) => `${each.package.name}: ${failure}`),
    ),
    coverage: coverageOf(
      total(all, ({ coverage }) => coverage.described),
      total(all, ({ coverage }) => coverage.total),
    ),
    modules: all.outcomes.flatMap(({ result }) => result.modules),
    results: joinResults(all.outcomes.map(({ result }) => result.results)),
    fixed: total(all, ({ fixed }) => fixed),
    examples: {
      checked: total(all, ({ examples }) => examples.checked),
      run: total(all, ({ examples }) => examples.run),
    },
    baseline: {
      file: "each package's baseline",
      accepted: total(all, ({ baseline }) => baseline.accepted),
      fixed: total(all, ({ baseline }) => baseline.fixed),
    },
  };
  return withinLimits(joined, project, options);
}

async function checkPackage(
  project: Project,
  options: CheckOptions,
  hasSources = true,
): Promise<CheckResult> {
  const { root, entries, config, progress } = project;
  const settings = config.check ?? {};
  const severities = severitiesOf(project, options);
  let baseline = options.baseline === false && !options.updateBaseline ? new Map() : readBaseline(project);

  const read = async (): Promise<ReturnType<typeof readStage2>> =>
    readStage2(await checkInputOf(project, severities, hasSources));
  const mended = options.fix ? await applyFixes(project, checkStage(await read(), []).findings) : 0;
  const reading = await read();
  const found = findExamples(reading.prose, includedFiles(project));
  const seconds = settings.timeout ?? DEFAULT_TIMEOUT_SECONDS;
  const trial = {
    project: { root, entries, tsconfig: config.tsconfig },
    preamble: [settings.preamble ?? []].flat().join("\n"),
    seconds,
    progress,
  };
  const { examples, results, ...tally } = options.examples ? await tryExamples(found, trial) : untried(found);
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
  const findings = oneForEachCause(fresh);

  return {
    ok: true,
    findings,
    failures: [],
    coverage: coverageOf(checked.coverage.described, checked.coverage.total),
    modules: checked.coverage.modules,
    results,
    fixed: mended,
    examples: tally,
    baseline: {
      file: relativePath(project.root, path),
      accepted: checked.findings.length - fresh.length,
      fixed,
    },
  };
}

function joinResults(all: readonly CheckResult["results"][]): CheckResult["results"] {
  const joined: CheckResult["results"] = { verified: 0, wrong: 0, unverified: 0, reasons: {} };
  for (const { reasons, ...counts } of all) {
    for (const key of ["verified", "wrong", "unverified"] as const) joined[key] += counts[key];
    for (const [reason, count] of Object.entries(reasons))
      joined.reasons[reason] = (joined.reasons[reason] ?? 0) + count;
  }
  return joined;
}

function coverageOf(described: number, all: number): CheckResult["coverage"] {
  // Rounding down keeps 99.96 from passing for 100.
  return { described, total: all, percent: all === 0 ? 100 : Math.floor((described * 1000) / all) / 10 };
}

/** A result with its verdict. */
function withinLimits(
  result: CheckResult,
  { config: { check: settings = {} } }: Project,
  options: CheckOptions,
): CheckResult {
  const { findings, coverage } = result;
  const warnings = findings.filter(({ severity }) => severity === "warning").length;
  const maxWarnings = options.maxWarnings ?? settings.maxWarnings ?? Infinity;
  const minCoverage = options.minCoverage ?? settings.minCoverage ?? 0;
  const failures = [
    ...result.failures,
    ...(warnings > maxWarnings ? [`There are more warnings than the ${maxWarnings} allowed.`] : []),
    ...(coverage.described * 100 < minCoverage * coverage.total
      ? [`Coverage is below the ${minCoverage}% required.`]
      : []),
  ];
  return { ...result, failures, ok: warnings === findings.length && failures.length === 0 };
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
