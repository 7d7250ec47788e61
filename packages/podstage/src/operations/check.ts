import { join } from "node:path";
import type { Severity } from "@podstage/checker";
import { didYouMean, oneForEachCause, RULES } from "@podstage/checker";
import { inEachPackage, lookAgain, type Snapshot } from "@podstage/engine";
import { findingsOf } from "@podstage/engine/check/findings";
import { PodstageError } from "@podstage/model";
import { listPages, type Project, ROOT_PACKAGE, relativePath } from "@podstage/project";
import { coverageOf, joinChecks, withinLimits } from "../check-results.ts";
import { applyFixes } from "../files/apply-fixes.ts";
import {
  applyBaseline,
  baselinePath,
  printBaseline,
  readBaseline,
  updatedBaseline,
} from "../files/baseline.ts";
import { fileWriter } from "../files/write.ts";
import type { CheckOptions } from "../options.ts";
import type { CheckResult } from "../results.ts";
import { withSnapshot } from "../with-snapshot.ts";

const DEFAULT_TIMEOUT_SECONDS = 10;

export function check(options: CheckOptions): Promise<CheckResult> {
  return withSnapshot(options, async (snapshot, workspace) => {
    const { root, packages } = workspace;
    // A rule that does not exist is one error, and not one for each package.
    severitiesOf(root, options);
    const all = await inEachPackage(snapshot, workspace, async (inside, project) => {
      const result = await checkPackage(inside, withRootSettings(project, root), options);
      // The root's limits are on the whole, and a package's own on that package.
      return project === root ? result : withinLimits(result, project, {});
    });
    const hasGuides =
      !packages.some(({ path }) => path === ".") &&
      listPages(snapshot.files, join(root.docs, "stage2")).length > 0;
    if (hasGuides) {
      const result = await checkPackage(
        { ...snapshot, workspace },
        root,
        { ...options, examples: false },
        false,
      );
      all.outcomes.push({ package: ROOT_PACKAGE, project: root, result });
    }
    return withinLimits(joinChecks(all, workspace.isLone), root, options);
  });
}

async function checkPackage(
  snapshot: Snapshot,
  project: Project,
  options: CheckOptions,
  hasSources = true,
): Promise<CheckResult> {
  const { preamble = [], timeout = DEFAULT_TIMEOUT_SECONDS } = project.config.check ?? {};
  const severities = severitiesOf(project, options);
  let baseline =
    options.baseline === false && !options.updateBaseline ? new Map() : readBaseline(snapshot.files, project);
  const request = { severities, hasSources, examples: undefined };
  const fixCount = options.fix
    ? await applyFixes(project, (await findingsOf(snapshot, project, request)).findings)
    : 0;
  const examples = options.examples
    ? { preamble: [preamble].flat().join("\n"), seconds: timeout }
    : undefined;
  const checked = await findingsOf(fixCount > 0 ? lookAgain(snapshot) : snapshot, project, {
    ...request,
    examples,
  });

  const ran = RULES.filter(
    ({ id, needsExamples }) => severities[id] !== "off" && (options.examples || !needsExamples),
  ).map(({ id }) => id);
  const path = baselinePath(project);
  if (options.updateBaseline) {
    baseline = updatedBaseline(baseline, checked.findings, ran);
    fileWriter()(path, printBaseline(baseline));
  }
  const { fresh, fixed } = applyBaseline(baseline, checked.findings, ran);
  const { results, ...tally } = checked.examples;
  const findings = oneForEachCause(fresh);

  return {
    ok: true,
    findings,
    failures: [],
    coverage: coverageOf(checked.coverage.described, checked.coverage.total, checked.coverage.unread),
    modules: checked.coverage.modules,
    results,
    fixed: fixCount,
    examples: tally,
    baseline: {
      file: relativePath(project.root, path),
      accepted: checked.findings.length - fresh.length,
      fixed,
    },
  };
}

/** A package's settings for the check are the root's, as far as it has none. Its baseline is its own. */
function withRootSettings(project: Project, root: Project): Project {
  const { baseline: _baseline, ...shared } = root.config.check ?? {};
  const { check } = project.config;
  return {
    ...project,
    config: {
      ...project.config,
      check: { ...shared, ...check, rules: { ...shared.rules, ...check?.rules } },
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
