import { quote } from "@podstage/model";
import { sync } from "../index.ts";
import type { SyncOptions } from "../options.ts";
import type { SyncResult } from "../results.ts";
import { count, inert, paint, say, warn, warnOf } from "./terminal/output.ts";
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
  if (result.diff !== "") tell(inert(result.diff).trimEnd());
  tell((previewed ? describeStale(result, stale, options) : summariseSync(result)).join("\n"));
  if (options.changes === "json") say(JSON.stringify(result.changes, null, 2));
  if (options.changes === "markdown")
    say((await import("./terminal/release-notes.ts")).releaseNotes(result.changes).trimEnd());
  return result.ok ? 0 : 1;
}

function describeStale(result: SyncResult, stale: readonly string[], options: SyncOptions): string[] {
  const changes = summariseChanges(result.changes);
  if (!options.check)
    return [...changes, `A sync would change ${count(stale.length, "file")}. Nothing was written.`];
  const flags = [...(options.entries ?? []), ...(options.docs === undefined ? [] : ["--docs", options.docs])];
  const command = ["npx podstage sync", ...flags.map(quote)].join(" ");
  const docs = /^(.*?)(?:stage2|\.base)\//.exec(stale[0] ?? "")?.[1] ?? "";
  const wayOut = options.staged
    ? [
        `In ${process.cwd()}, run: ${command} && git add ${quote(`${docs}stage2`)} ${quote(`${docs}.base`)}`,
        `If you staged only part of your changes, run: ${command} --staged`,
      ]
    : [`Run: ${command}`];
  return [
    ...changes,
    paint("red", `The ${options.staged ? "staged " : ""}docs are out of date:`),
    ...abridge(stale.map((path) => `  ${inert(path)}`)),
    ...wayOut,
  ];
}
