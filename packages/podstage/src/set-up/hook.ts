import { resolve } from "node:path";
import { PodstageError, quoteForGit, toLf } from "@podstage/model";
import { decodeText, git, isInside, packageManagerOf, readBytes, relativePath } from "@podstage/project";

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
  const asked = ["rev-parse", "--git-path", "hooks", "--git-common-dir", "--show-toplevel", "--show-prefix"];
  const [folder = "", gitFolder = "", top = "", prefix = ""] = git(root, asked).toString().split("\n");
  // husky points git at a folder of generated stubs, which call the scripts one level up.
  const path = resolve(root, folder.replace(/(\.husky)[\\/]_[\\/]?$/, "$1"), name);
  const file = relativePath(root, path);
  const words = [mode === "check" ? "--check --staged" : "--staged", ...flags.map(quoteForGit)];
  const command = [packageManagerOf(root).execInstalled, "podstage sync", ...words].join(" ");
  if (!isInside(resolve(top), path) && !isInside(resolve(root, gitFolder), path)) {
    const cause = `core.hooksPath is outside this repository, so other repositories would run this hook too. Set it for this one, as with \`git config core.hooksPath .githooks\`, or make a hook run: ${command}`;
    throw new PodstageError(cause, { file });
  }
  const old = toLf(decodeText(readBytes(path) ?? Buffer.from("#!/bin/sh\n"), file));

  const inside = quoteForGit(`./${prefix}`);
  // Another branch may not have the package.
  const step = `${prefix === "" ? command : `test ! -f ${quoteForGit(`./${prefix}package.json`)} || (cd ${inside} && ${command})`} || exit $?`;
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
