// The commands that do no more than call the API, print its result and give the exit code.

import type { Session } from "@podstage/engine";
import type { Finding } from "@podstage/model";
import { findRoot, packageManagerOf } from "@podstage/project";
import { extract, init, inject, move, outline, release, render, show } from "../index.ts";
import type {
  BuildOptions,
  ExtractOptions,
  InitOptions,
  InjectOptions,
  MoveOptions,
  ProjectOptions,
  ReleaseOptions,
  RenderOptions,
  ShowOptions,
} from "../options.ts";
import { count, escapeControls, exitCodeOf, paint, say, wantsColour, warnOf } from "./terminal/output.ts";
import { page } from "./terminal/pager.ts";
import { abridge, summariseFiles, summariseRender, summariseSync } from "./terminal/summary.ts";

/** Longer lines are hard to read, however wide the window. */
const WIDEST = 100;

export async function runShow(options: ShowOptions): Promise<number> {
  const columns = Math.min(WIDEST, process.stdout.columns || 80);
  page((await show({ ...options, columns, colour: wantsColour() })).text);
  return 0;
}

export async function runBuild(options: BuildOptions & { watch?: boolean }): Promise<number> {
  if (!options.watch) return (await buildOnce(options)).exitCode;
  const { watchProject } = await import("./watch.ts");
  await watchProject(options, (session) => buildOnce(options, session));
  return 0;
}

export async function buildOnce(
  options: BuildOptions,
  session?: Session,
): Promise<{ exitCode: number; findings: Finding[] }> {
  const { build } = await import("../operations/build.ts");
  const { ok, sync, render, pages } = await build(options, session);
  // The errors among render's findings are sync's too.
  const warnings = render.findings.filter(({ severity }) => severity === "warning");
  const findings = [...sync.findings, ...warnings, ...(pages?.findings ?? [])];
  warnOf(findings);
  const filled = pages?.written.length
    ? [
        `${paint("bold", "regions")}: filled in`,
        ...abridge(pages.written.map((path) => `  ${escapeControls(path)}`)),
      ]
    : [];
  const waiting = sync.guesses
    ? [
        `${paint("yellow", `${count(sync.guesses, "note waits", "notes wait")} unpublished`)}, after a rename that is only a guess. See \`podstage resolve\`, then add --accept or --refuse.`,
      ]
    : [];
  say([...summariseSync(sync), ...summariseRender(render), ...filled, ...waiting].join("\n"));
  return { exitCode: exitCodeOf(ok, findings), findings };
}

export async function runExtract(options: ExtractOptions): Promise<number> {
  const result = await extract(options);
  warnOf(result.findings);
  say(summariseFiles(result, ["stage1"]).join("\n"));
  return exitCodeOf(true, result.findings);
}

export async function runMove(options: MoveOptions): Promise<number> {
  const result = await move(options);
  warnOf(result.findings);
  say(summariseSync(result).join("\n"));
  return result.ok ? 0 : 1;
}

export async function runRender(options: RenderOptions): Promise<number> {
  const result = await render(options);
  warnOf(result.findings);
  say(summariseRender(result).join("\n"));
  return exitCodeOf(result.ok, result.findings);
}

export async function runInit(options: InitOptions): Promise<number> {
  const { written, publishedSite, notes = [] } = await init(options);
  for (const file of written) say(`Wrote ${escapeControls(file)}`);
  for (const note of notes) say(escapeControls(note));
  if (publishedSite)
    say(
      `The workflow only checks the docs, so as not to replace your site on Pages: see ${escapeControls(publishedSite)}.`,
    );
  say(
    written.length === 0
      ? "Everything is set up already."
      : `Next, run \`${packageManagerOf(findRoot(options.cwd)).exec} podstage build\`, then edit the files in stage2.`,
  );
  return 0;
}

export async function runOutline(options: ProjectOptions): Promise<number> {
  for (const file of (await outline(options)).written) say(`Wrote ${escapeControls(file)}`);
  say("Put its items in order, and group them. What you remove follows the rest.");
  return 0;
}

export async function runInject(options: InjectOptions): Promise<number> {
  const { ok, written, comments, findings } = await inject(options);
  warnOf(findings);
  const files = written.filter((path) => !path.endsWith(".map")).map((path) => `  ${escapeControls(path)}`);
  const summary =
    comments === 0 ? "up to date" : `${count(comments, "comment")} written in ${count(files.length, "file")}`;
  say([`${paint("bold", "declarations")}: ${summary}`, ...abridge(files)].join("\n"));
  return exitCodeOf(ok, findings);
}

export async function runRelease(options: ReleaseOptions): Promise<number> {
  const { version, entries, findings } = await release(options);
  warnOf(findings);
  const heading = `Stamped ${count(entries.length, "entry", "entries")} with @since ${version}:`;
  say(
    entries.length === 0
      ? "No entry is unreleased."
      : [heading, ...abridge(entries.map((entry) => `  ${escapeControls(entry)}`))].join("\n"),
  );
  return exitCodeOf(true, findings);
}
