import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import { PodstageError } from "@podstage/model";
import { errorCode, statOf } from "./disk.ts";
import { ancestors } from "./paths.ts";

export interface GitOptions {
  input?: Buffer | string;
  /** Another index than the one in use. */
  index?: string;
  /** It runs in another repository than the one whose hook may be running. */
  isElsewhere?: boolean;
}

/** Runs git, with no shell, and returns what it prints. */
export function git(
  cwd: string,
  args: readonly string[],
  { input, index, isElsewhere }: GitOptions = {},
): Buffer {
  const env: NodeJS.ProcessEnv = { ...process.env, ...(index && { GIT_INDEX_FILE: index }) };
  for (const name of isElsewhere ? ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"] : []) delete env[name];
  // In a linked worktree git gives hooks GIT_DIR alone, which would make any subfolder pass for the top.
  if (env.GIT_DIR && !env.GIT_WORK_TREE && checkoutOf(cwd)) delete env.GIT_DIR;
  const result = spawnSync("git", args, { cwd, env, input, maxBuffer: Number.POSITIVE_INFINITY });
  if (errorCode(result.error) === "ENOENT")
    throw new PodstageError("git is not on the PATH, and this needs it.");
  if (result.status === 0) return result.stdout;
  throw new PodstageError(
    `git ${args[0]} failed: ${result.stderr?.toString().trim() || result.error?.message}`,
  );
}

/** The top of the git checkout that a folder is in. */
export function checkoutOf(folder: string): string | undefined {
  return ancestors(folder, dirname).find((each) => statOf(join(each, ".git")));
}

/** The contents of these objects. */
export function readObjects(root: string, objects: readonly string[]): Buffer[] {
  if (objects.length === 0) return [];
  const output = git(root, ["cat-file", "--batch"], { input: `${objects.join("\n")}\n` });
  let offset = 0;
  return objects.map(() => {
    const start = output.indexOf("\n", offset) + 1;
    const size = Number(output.toString("latin1", offset, start).split(" ")[2] ?? 0);
    offset = start + size + 1;
    return output.subarray(start, start + size);
  });
}

/** What git prints, or undefined if it fails, as it does outside a repository. For what podstage can do without. */
export function tryGit(cwd: string, args: readonly string[], options?: GitOptions): string | undefined {
  try {
    return git(cwd, args, options).toString();
  } catch (error) {
    if (error instanceof PodstageError) return undefined;
    throw error;
  }
}
