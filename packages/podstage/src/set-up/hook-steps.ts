// What podstage runs in each of git's hooks, and how that stands in a hook's script.

import { join, resolve } from "node:path";
import { quoteForGit } from "@podstage/model";
import { CONFIG_FILE, git, MANIFEST_FILES, readBytes, statOf } from "@podstage/project";
import { installedCommand } from "./installed-command.ts";

/** `check` fails a commit whose docs are stale. `sync` brings them up to date within the commit. */
export type HookMode = "check" | "sync";

/** Where a project is in its repository. The folders are absolute. */
export interface Repository {
  root: string;
  top: string;
  /** From `top` to `root`, with a final slash, or empty. */
  prefix: string;
  gitFolder: string;
  /** Where git looks for hooks. */
  hooksFolder: string;
  /** Where people keep them. husky points git at a folder of generated stubs, which call the scripts one level up. */
  scriptsFolder: string;
}

export interface HookStep {
  hook: "pre-commit" | "pre-merge-commit" | "post-rewrite" | "post-commit";
  /** One line for a shell, run at the top of the repository. */
  command: string;
}

export function repositoryOf(root: string): Repository {
  const asked = ["rev-parse", "--git-path", "hooks", "--git-common-dir", "--show-toplevel", "--show-prefix"];
  const [hooks = "", common = "", shown = "", prefix = ""] = git(root, asked).toString().split("\n");
  const [top, gitFolder, hooksFolder] = [resolve(shown), resolve(root, common), resolve(root, hooks)];
  // In a new clone, husky points git at its folder only once the dependencies are installed.
  const usesHusky = (folder: string): boolean =>
    statOf(join(folder, ".husky")) !== undefined &&
    readBytes(join(folder, "package.json"))?.includes("husky") === true;
  const awaited = hooksFolder === join(gitFolder, "hooks") ? [top, root].find(usesHusky) : undefined;
  const scriptsFolder = awaited ? join(awaited, ".husky") : hooksFolder.replace(/[\\/]_$/, "");
  return { root, top, prefix, gitFolder, hooksFolder, scriptsFolder };
}

/**
 * git makes a merge commit from the tree that it had before the hook ran, so that hook can only check. It runs no hook before
 * the commits of a rebase, a cherry-pick or a revert, so those are checked afterwards. The reflog tells which has just ended.
 */
export function hookSteps(
  { root, prefix }: Repository,
  mode: HookMode,
  flags: readonly string[],
): HookStep[] {
  const manifest = MANIFEST_FILES.find((name) => statOf(join(root, name))) ?? CONFIG_FILE;
  const sync = (options: string): string => {
    const command = [installedCommand(root), "sync", options, ...flags.map(quoteForGit)].join(" ");
    if (prefix === "") return command;
    // Another branch may not have the package.
    return `test ! -f ${quoteForGit(`./${prefix}${manifest}`)} || (cd ${quoteForGit(`./${prefix}`)} && ${command})`;
  };
  const after = (what: string, reflog: string): string =>
    `if git reflog -1 --format=%gs | grep -qE '${reflog}'; then ${sync(`--check --staged --after ${what}`)} || true; fi`;
  return [
    { hook: "pre-commit", command: sync(mode === "check" ? "--check --staged" : "--staged") },
    { hook: "pre-merge-commit", command: sync("--check --staged") },
    { hook: "post-rewrite", command: after("rebase", ": returning to refs/") },
    { hook: "post-commit", command: after("commit", "^(cherry-pick|revert):") },
  ];
}

/** A step as a line that other commands may follow. */
export function scriptLine({ hook, command }: HookStep): string {
  return hook.startsWith("pre-") ? `${command} || exit $?` : command;
}

/** The comment above a package's step in a script. Every version has written the same. */
export function stepLabel({ prefix }: Repository): string {
  return `# podstage: keeps the docs of ${JSON.stringify(`./${prefix}`)} in step with each commit`;
}

/** The mode of the pre-commit hook, if an earlier version wrote its step. Those went through the package manager. */
export function outdatedHookMode(root: string): HookMode | undefined {
  const repository = repositoryOf(root);
  const lines = readBytes(join(repository.scriptsFolder, "pre-commit"))?.toString().split(/\r?\n/) ?? [];
  const step = lines.find((_, index) => lines[index - 1] === stepLabel(repository)) ?? "";
  if (!/(?:--no-install|exec|run) podstage sync/.test(step)) return undefined;
  return step.includes(" --check ") ? "check" : "sync";
}
