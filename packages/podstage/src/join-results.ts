// The results of a command's packages as one, with paths from the workspace's root.

import type { Outcomes } from "@podstage/engine";
import type { Finding } from "@podstage/model";
import { distinctValues } from "@podstage/model";
import { pathFromRoot } from "@podstage/project";
import type { FileReport, SyncResult } from "./results.ts";

export function joinFindings({ outcomes, failures }: Outcomes<{ findings: readonly Finding[] }>): Finding[] {
  const findings = outcomes.flatMap((each) =>
    each.result.findings.map((finding) => ({
      ...finding,
      file: pathFromRoot(each.package, finding.file),
      ...(finding.source && {
        source: { ...finding.source, file: pathFromRoot(each.package, finding.source.file) },
      }),
    })),
  );
  if (outcomes.length === 1) return [...findings, ...failures];
  // A sibling's source is read by each package that depends on it.
  return distinctValues([...findings, ...failures]);
}

export function joinReports(
  all: Outcomes<FileReport & { findings: readonly Finding[]; ok?: boolean }>,
): FileReport & { findings: Finding[]; ok: boolean } {
  const pathsOf = (key: keyof FileReport): string[] =>
    all.outcomes.flatMap((each) => each.result[key].map((file) => pathFromRoot(each.package, file)));
  const ok = all.failures.length === 0 && all.outcomes.every(({ result }) => result.ok !== false);
  return { ok, written: pathsOf("written"), removed: pathsOf("removed"), findings: joinFindings(all) };
}

/** @param passedOver - What to say if this is some package's first sync. */
export function joinSyncs(all: Outcomes<SyncResult>, passedOver: readonly Finding[]): SyncResult {
  const results = all.outcomes.map(({ result }) => result);
  const joined = joinReports(all);
  const modules = results.flatMap((result) => result.modules ?? []);
  const guesses = total(all, (result) => result.guesses ?? 0);
  const diffs = all.outcomes.map((each) =>
    each.result.diff.replace(
      /^(--- a\/|\+\+\+ b\/)(.*)/gm,
      (_, side, file) => side + pathFromRoot(each.package, file),
    ),
  );
  return {
    ...joined,
    ...(modules.length > 0 && { modules, findings: [...passedOver, ...joined.findings] }),
    changes: {
      added: results.flatMap(({ changes }) => changes.added),
      removed: results.flatMap(({ changes }) => changes.removed),
      changed: results.flatMap(({ changes }) => changes.changed),
    },
    ...(guesses > 0 && { guesses }),
    diff: diffs.join(""),
  };
}

export function total<Result>({ outcomes }: Outcomes<Result>, countOf: (result: Result) => number): number {
  return outcomes.reduce((sum, { result }) => sum + countOf(result), 0);
}
