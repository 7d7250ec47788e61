import { resolve } from "node:path";
import { decodeText, PodstageError, quote } from "@podstage/model";
import { readBytes, relativePath } from "../files/disk.ts";
import { git } from "./run.ts";

/** `check` fails a commit whose docs are stale. `sync` brings them up to date within the commit. */
export type HookMode = "check" | "sync";

/** A hook's path, and its text with podstage's step in it. Other steps stay as they are. */
export interface Hook {
  path: string;
  text: string;
}

/**
 * git makes a merge commit from the tree that it had before the hook ran, so that hook can only check. When it refuses,
 * `git commit` finishes the merge, and runs the other.
 */
export function planHooks(root: string, mode: HookMode, flags: readonly string[]): Hook[] {
  return [planHook(root, "pre-commit", mode, flags), planHook(root, "pre-merge-commit", "check", flags)];
}

function planHook(root: string, name: string, mode: HookMode, flags: readonly string[]): Hook {
  const [folder = "", prefix = ""] = git(root, ["rev-parse", "--git-path", "hooks", "--show-prefix"])
    .toString()
    .split("\n");
  // husky points git at a folder of generated stubs, which call the scripts one level up.
  const path = resolve(root, folder.replace(/(\.husky)[\\/]_[\\/]?$/, "$1"), name);
  const file = relativePath(root, path);
  const old = decodeText(readBytes(path) ?? Buffer.from("#!/bin/sh\n"), file);

  const command = [
    "npx --no-install podstage sync",
    mode === "check" ? "--check --staged" : "--staged",
    ...flags.map(quote),
  ].join(" ");
  const step = `${prefix === "" ? command : `(cd ${quote(`./${prefix}`)} && ${command})`} || exit $?`;
  const lines = old.split("\n");
  const shebang = lines[0]?.startsWith("#!") ? lines[0] : undefined;
  if (shebang && !/\b(?:ba|da|z|k)?sh\b/.test(shebang)) {
    const cause = `this hook is not a shell script, so podstage cannot add to it. Make it run: ${command}`;
    throw new PodstageError(cause, { file });
  }
  const label = `# podstage: keeps the docs of ${JSON.stringify(`./${prefix}`)} in step with each commit`;
  const known = lines.indexOf(label);
  // It goes first because the rest may end in `exit` or `exec`.
  if (known === -1) lines.splice(shebang ? 1 : 0, 0, label, step);
  else lines[known + 1] = step;
  return { path, text: lines.join("\n") };
}
