// The command line. Each command's code is loaded only when it runs.

import { FORMATS, type Format } from "@podstage/model";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { errorCode } from "../files/disk.ts";
import { loadWithCompiler } from "../installed-compiler.ts";
import { VERSION } from "../version.ts";
import { withCheckFlags } from "./check-flags.ts";
import { reportFailure } from "./terminal/failure.ts";
import { clearProgress, showProgress } from "./terminal/output.ts";

type Loader<T> = () => Promise<{ run(options: T): Promise<number> }>;

const ENTRIES = "entry points (default: found from package.json, or src/index.ts)";
const TEMPLATES = "templates that replace the built-in ones of the same name";

/** Runs a command line, and sets the exit code. */
export async function main(args: readonly string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no failure.
  process.stdout.on("error", (error) => {
    if (errorCode(error) !== "EPIPE") throw error;
  });
  try {
    await commandLine().parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) reportFailure(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}

function commandLine(): Command {
  const program = new Command("podstage")
    .description(
      "Reference docs for TypeScript libraries: facts from the source, prose by hand.\n\n" +
        "sources -extract-> stage1 -sync-> stage2 (you edit it) -render-> stage3, html",
    )
    .version(VERSION)
    .option("--docs <dir>", "the folder that holds the stages (default: docs)")
    .option("--no-cache", "neither read nor write the cache")
    .configureHelp({ showGlobalOptions: true })
    .addHelpText(
      "after",
      "\nStart with `podstage build`.\nExit codes: 0 fine; 1 findings, conflicts or stale docs; 2 could not run.",
    )
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();

  withRenderOptions(
    command(program, "build", "extract, sync and render", () => import("./commands/build.ts")),
  )
    .argument("[entries...]", ENTRIES)
    .option("--watch", "build again whenever a file changes");

  command(
    program,
    "extract",
    "write stage1 from the sources, and nothing else",
    () => import("./commands/extract.ts"),
  ).argument("[entries...]", ENTRIES);

  command(program, "sync", "extract, then merge into stage2", () => import("./commands/sync.ts"))
    .argument("[entries...]", ENTRIES)
    .option("--check", "write nothing; exit 1 if the docs are out of date")
    .option("--dry-run", "write nothing; print the diff")
    .option("--staged", "work on git's index; without --check or --dry-run, stage the result")
    .addOption(
      new Option("--changes <format>", "print the API's changes for release notes").choices([
        "json",
        "markdown",
      ]),
    );

  command(
    program,
    "resolve",
    "settle conflicts and review marks; asks on a terminal",
    () => import("./commands/resolve.ts"),
  )
    .argument("[only...]", "entry names or stage2 files (default: all)")
    .addOption(
      new Option("--ours", "keep stage2's text, or after a git merge this branch's").conflicts([
        "theirs",
        "both",
      ]),
    )
    .addOption(new Option("--theirs", "take the source's text, or the other branch's").conflicts("both"))
    .option("--both", "keep both texts")
    .option("--reviewed", "clear the review marks");

  withRenderOptions(
    command(
      program,
      "render",
      "write the documents and the site from stage2 alone",
      () => import("./commands/render.ts"),
    ),
  );

  command(
    program,
    "serve",
    "build the site and preview it, reloading as files change",
    () => import("./commands/serve.ts"),
  )
    .argument("[entries...]", ENTRIES)
    .option("--port <number>", "the port on 127.0.0.1 (default: 4650, or a free one)")
    .option("--templates <dir>", TEMPLATES);

  withCheckFlags(
    command(program, "check", "proofread stage2 against the sources", () =>
      loadWithCompiler(() => import("./commands/check.ts")),
    ),
  ).argument("[entries...]", ENTRIES);

  command(
    program,
    "init",
    "add a config, npm scripts and ignore rules",
    () => import("./commands/init.ts"),
  ).addOption(
    new Option("--hook [mode]", "add a pre-commit hook that fails on stale docs, or that syncs them")
      .choices(["check", "sync"])
      .preset("check"),
  );

  command(
    program,
    "release",
    "stamp each unreleased @since with the version",
    () => import("./commands/release.ts"),
  ).argument("[version]", "the version (default: the one in package.json)");

  command(program, "show", "read the docs of one name in the terminal", () => import("./commands/show.ts"))
    .argument("<name>", "an entry, Class.member, a module or a guide")
    .option("--templates <dir>", TEMPLATES);

  command(program, "inject", "copy stage2's prose into the built .d.ts files, for editor hovers", () =>
    loadWithCompiler(() => import("./commands/inject.ts")),
  ).argument("[paths...]", "built declaration files, or folders of them (default: found from package.json)");

  return program;
}

/** A command whose `run` gets its flags, and its arguments by their names, and gives the exit code. */
function command<T>(program: Command, name: string, description: string, load: Loader<T>): Command {
  const added = program.command(name).description(description);
  return added.action(async () => {
    const { format, ...flags } = added.optsWithGlobals();
    const named = added.registeredArguments.map((argument, index) => [
      argument.name(),
      added.processedArgs[index],
    ]);
    const options = { ...flags, ...Object.fromEntries(named), formats: format, onProgress: showProgress };
    const { run } = await load();
    process.exitCode = await run(options);
    clearProgress();
  });
}

function withRenderOptions(target: Command): Command {
  return target
    .option("--format <list>", `any of ${FORMATS.join(",")} (default: markdown,html)`, parseFormats)
    .option("--templates <dir>", TEMPLATES);
}

function parseFormats(list: string, earlier: readonly Format[] = []): Format[] {
  const formats = list.split(",").map((name) => {
    const format = FORMATS.find((known) => known === name.trim().toLowerCase());
    if (!format)
      throw new InvalidArgumentError(`"${name}" is not a format. Choose from ${FORMATS.join(", ")}.`);
    return format;
  });
  return [...earlier, ...formats];
}
