import { VERSION } from "@podstage/engine";
import { FORMATS, type Format } from "@podstage/model";
import { errorCode } from "@podstage/project";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { withCheckFlags } from "./check-flags.ts";
import {
  runBuild,
  runExtract,
  runInit,
  runInject,
  runMove,
  runOutline,
  runRelease,
  runRender,
  runShow,
} from "./commands.ts";
import { runSync } from "./sync-command.ts";
import { reportFailure } from "./terminal/failure.ts";
import { clearProgress, showProgress } from "./terminal/output.ts";

/** A command gets its flags, and its arguments by their names, and gives the exit code. */
type Run<Options> = (options: Options) => Promise<number>;

// These bring in libraries that the pre-commit check must not wait for.
const runCheck: Run<never> = async (options) => (await import("./check-command.ts")).runCheck(options);
const runImport: Run<never> = async (options) => (await import("./import-command.ts")).runImport(options);
const runResolve: Run<never> = async (options) => (await import("./resolve-command.ts")).runResolve(options);
const runServe: Run<never> = async (options) => (await import("./serve-command.ts")).runServe(options);

const runMergeDriver: Run<never> = async (files) =>
  (await import("../git/merge-driver.ts")).runMergeDriver(files);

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

  const command = <Options>(name: string, run: Run<Options>, description: string): Command => {
    const added = program.command(name).description(description);
    return added.action(() => runCommand(added, run));
  };

  withRenderOptions(command("build", runBuild, "extract, sync and render"))
    .argument("[entries...]", ENTRIES)
    .option("--watch", "build again whenever a file changes");
  command("extract", runExtract, "write stage1 from the sources, and nothing else").argument(
    "[entries...]",
    ENTRIES,
  );

  const changes = new Option("--changes <format>", "print the API's changes for release notes");
  command("sync", runSync, "extract, then merge into stage2")
    .argument("[entries...]", ENTRIES)
    .option("--check", "write nothing; exit 1 if the docs are out of date")
    .option("--dry-run", "write nothing; print the diff")
    .option("--staged", "work on git's index; without --check or --dry-run, stage the result")
    .addOption(changes.choices(["json", "markdown"]))
    // The hooks that git runs after it has made commits pass this.
    .addOption(new Option("--after <command>").hideHelp());

  const ours = new Option("--ours", "keep stage2's text, or in a git merge or rebase this branch's");
  command("resolve", runResolve, "settle conflicts, guesses, review marks and orphans; asks on a terminal")
    .argument("[only...]", "entry names or stage2 files (default: all)")
    .addOption(ours.conflicts(["theirs", "both"]))
    .addOption(new Option("--theirs", "take the source's text, or the other branch's").conflicts("both"))
    .option("--both", "keep both texts")
    .addOption(
      new Option("--accept", "publish the notes that followed a rename on a guess").conflicts("refuse"),
    )
    .option("--refuse", "make those notes orphans")
    .option("--reviewed", "clear the review marks, and so accept the guesses");

  command("move", runMove, "give hand-written prose to another subject, or take back a guess")
    .argument("<from>", "an entry, Owner.member or entry.parameter, also among the orphans")
    .argument("<to>", "the same, or the former name to make the prose an orphan")
    .argument("[entries...]", ENTRIES);
  command("import", runImport, "put a hand-written reference into stage2, and report where it has drifted")
    .argument("<paths...>", "Markdown or MDX files, folders or globs")
    .option("--replace", "put imported text in the place of the source's comment")
    .option(
      "--map <heading=name>",
      "the subject of a heading; may be repeated",
      (pair: string, pairs: string[] = []) => [...pairs, pair],
    )
    .option("--outline", "write an _outline.md that keeps the old order and addresses")
    .option("--dry-run", "write nothing; print the plan")
    .option("--verbose", "list where each part went, and each restated fact");
  // git runs this, as `init` has told it to.
  const driver = program
    .command("merge-driver", { hidden: true })
    .arguments("<ancestor> <current> <other> <path>");
  driver.action(() => runCommand(driver, runMergeDriver));

  withRenderOptions(command("render", runRender, "write the documents and the site from stage2 alone"));
  command("outline", runOutline, "write a first _outline.md, which arranges the pages and the sidebar");
  command("serve", runServe, "build the site and preview it, reloading as files change")
    .argument("[entries...]", ENTRIES)
    .option("--port <number>", "the port on 127.0.0.1 (default: 4650, or a free one)")
    .option("--templates <dir>", TEMPLATES);
  withCheckFlags(
    command("check", runCheck, "proofread stage2, or your own pages, against the sources"),
  ).argument(
    "[paths...]",
    "Markdown or MDX files, folders or globs to check in the place of stage2; or entry points",
  );

  const hook = new Option(
    "--hook [mode]",
    "add git hooks that fail a commit with stale docs, or that sync them",
  );
  command("init", runInit, "add a config, npm scripts, rules for git and a merge driver")
    .addOption(hook.choices(["check", "sync"]).preset("check"))
    .option("--ci", "add a GitHub workflow that checks the docs and publishes the site to Pages");
  command("release", runRelease, "stamp each unreleased @since with the version").argument(
    "[version]",
    "the version (default: the one in package.json)",
  );
  command("show", runShow, "read the docs of one name in the terminal")
    .argument("<name>", "an entry, Class.member, a module or a guide")
    .option("--templates <dir>", TEMPLATES);
  command("inject", runInject, "copy stage2's prose into the built .d.ts files, for editor hovers").argument(
    "[paths...]",
    "built declaration files, or folders of them (default: found from package.json)",
  );
  return program;
}

async function runCommand<Options>(command: Command, run: Run<Options>): Promise<void> {
  const { format, ...flags } = command.optsWithGlobals();
  const named = command.registeredArguments.map((each, index) => [each.name(), command.processedArgs[index]]);
  process.exitCode = await run({
    ...flags,
    ...Object.fromEntries(named),
    formats: format,
    onProgress: showProgress,
  });
  clearProgress();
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
