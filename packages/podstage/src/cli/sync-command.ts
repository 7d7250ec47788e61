import { inTurn, quote } from "@podstage/model";
import { findRoot, packageManagerOf, tryGit } from "@podstage/project";
import { sync } from "../index.ts";
import type { SyncOptions } from "../options.ts";
import type { SyncResult } from "../results.ts";
import { count, escapeControls, exitCodeOf, paint, say, warn, warnOf } from "./terminal/output.ts";
import { abridge, summariseChanges, summariseSync } from "./terminal/summary.ts";

interface SyncFlags extends SyncOptions {
  changes?: "json" | "markdown";
  /** What git has just done, such as `rebase`, if its hook runs this. */
  after?: string;
}

export async function runSync(options: SyncFlags): Promise<number> {
  const result = await sync(options);
  // With --changes, standard output holds the report alone.
  const tell = options.changes ? warn : say;
  const stale = [...result.written, ...result.removed];
  const previewed = (options.check || options.dryRun) && stale.length > 0;
  const lines = previewed ? describeStale(result, stale, options) : summariseSync(result);
  warnOf(
    previewed
      ? result.findings.map((finding) => ({ ...finding, message: `after a sync: ${finding.message}` }))
      : result.findings,
  );
  if (result.diff !== "") tell(escapeControls(result.diff).trimEnd());
  // A hook with nothing to do says nothing.
  if (!options.staged || options.dryRun || !result.ok || stale.length > 0) tell(lines.join("\n"));
  if (options.staged && stale.length > 0) await offerNewHooks(findRoot(options.cwd));
  if (options.changes === "json") say(JSON.stringify(result.changes, null, 2));
  if (options.changes === "markdown")
    say((await import("./terminal/release-notes.ts")).releaseNotes(result.changes).trimEnd());
  return exitCodeOf(result.ok, result.findings);
}

function describeStale(result: SyncResult, stale: readonly string[], options: SyncFlags): string[] {
  const changes = summariseChanges(result.changes);
  if (!options.check)
    return [...changes, `A sync would change ${count(stale.length, "file")}. Nothing was written.`];
  const root = findRoot(options.cwd);
  const flags = [...(options.entries ?? []), ...(options.docs === undefined ? [] : ["--docs", options.docs])];
  const command = [`${packageManagerOf(root).exec} podstage sync`, ...flags.map((flag) => quote(flag))].join(
    " ",
  );
  // git sets this for the hooks of a merge, and not for those of a plain commit.
  const isMerging = /^(?:merge|pull)\b/.test(process.env.GIT_REFLOG_ACTION ?? "");
  const after = options.after ?? (options.staged && isMerging ? "merge" : undefined);
  if (after) {
    const wayOut = inTurn([`${command} --staged`, "git commit"]);
    return [`${paint("red", `The docs are out of date after this ${after}.`)} In ${root}, run: ${wayOut}`];
  }
  return [
    ...changes,
    paint("red", `The ${options.staged ? "staged " : ""}docs are out of date:`),
    ...abridge(stale.map((path) => `  ${escapeControls(path)}`)),
    ...(options.staged ? waysToStage(root, command, stale) : [`Run: ${command}`]),
  ];
}

function waysToStage(root: string, command: string, stale: readonly string[]): string[] {
  // On a disk that ignores case, `git add` keeps the spelling that a path has in the index.
  if (new Set(stale.map((path) => path.toLowerCase())).size < stale.length)
    return [`In ${root}, run: ${command} --staged`];
  const folders = new Set(stale.map((path) => /^(.*?)(?:stage2|\.base)\//.exec(path)?.[1] ?? ""));
  const stages = [...folders].flatMap((docs) => [`${docs}stage2`, `${docs}.base`]);
  const isIgnored = tryGit(root, ["check-ignore", "--", ...stale.slice(0, 100)]) !== undefined;
  const add = `git add ${isIgnored ? "--force " : ""}${stages.map((folder) => quote(folder)).join(" ")}`;
  return [
    `In ${root}, run: ${inTurn([command, add])}`,
    `If you staged only part of your changes, run: ${command} --staged`,
  ];
}

async function offerNewHooks(root: string): Promise<void> {
  const mode = (await import("../set-up/hook-steps.ts")).outdatedHookMode(root);
  if (mode)
    warn(
      `An earlier podstage wrote this hook. To have every merge and rebase checked too, run: ${packageManagerOf(root).exec} podstage init --hook ${mode}`,
    );
}
