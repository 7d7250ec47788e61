import { inTurn, quote } from "@podstage/model";
import { findRoot, packageManagerOf, tryGit } from "@podstage/project";
import { sync } from "../index.ts";
import type { SyncOptions } from "../options.ts";
import type { SyncResult } from "../results.ts";
import { count, escapeControls, exitCodeOf, paint, say, warn, warnOf } from "./terminal/output.ts";
import { abridge, summariseChanges, summariseSync } from "./terminal/summary.ts";

export async function runSync(options: SyncOptions & { changes?: "json" | "markdown" }): Promise<number> {
  const result = await sync(options);
  // With --changes, standard output holds the report alone.
  const tell = options.changes ? warn : say;
  const stale = [...result.written, ...result.removed];
  const previewed = (options.check || options.dryRun) && stale.length > 0;
  warnOf(
    previewed
      ? result.findings.map((finding) => ({ ...finding, message: `after a sync: ${finding.message}` }))
      : result.findings,
  );
  if (result.diff !== "") tell(escapeControls(result.diff).trimEnd());
  tell((previewed ? describeStale(result, stale, options) : summariseSync(result)).join("\n"));
  if (options.changes === "json") say(JSON.stringify(result.changes, null, 2));
  if (options.changes === "markdown")
    say((await import("./terminal/release-notes.ts")).releaseNotes(result.changes).trimEnd());
  return exitCodeOf(result.ok, result.findings);
}

function describeStale(result: SyncResult, stale: readonly string[], options: SyncOptions): string[] {
  const changes = summariseChanges(result.changes);
  if (!options.check)
    return [...changes, `A sync would change ${count(stale.length, "file")}. Nothing was written.`];
  const flags = [...(options.entries ?? []), ...(options.docs === undefined ? [] : ["--docs", options.docs])];
  const command = [
    `${packageManagerOf(findRoot(options.cwd)).exec} podstage sync`,
    ...flags.map((flag) => quote(flag)),
  ].join(" ");
  const folders = new Set(stale.map((path) => /^(.*?)(?:stage2|\.base)\//.exec(path)?.[1] ?? ""));
  const stages = [...folders].flatMap((docs) => [`${docs}stage2`, `${docs}.base`]);
  const root = findRoot(options.cwd);
  const isIgnored =
    options.staged && tryGit(root, ["check-ignore", "--", ...stale.slice(0, 100)]) !== undefined;
  const add = `git add ${isIgnored ? "--force " : ""}${stages.map((folder) => quote(folder)).join(" ")}`;
  const wayOut = options.staged
    ? [
        `In ${root}, run: ${inTurn([command, add])}`,
        `If you staged only part of your changes, run: ${command} --staged`,
      ]
    : [`Run: ${command}`];
  return [
    ...changes,
    paint("red", `The ${options.staged ? "staged " : ""}docs are out of date:`),
    ...abridge(stale.map((path) => `  ${escapeControls(path)}`)),
    ...wayOut,
  ];
}
