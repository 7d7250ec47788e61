// git does not pass `-X ours` or `-X theirs` to a merge driver, so the driver looks where git itself has the option.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { readBytes, tryGit } from "@podstage/project";

/** As git names them: `ours` is what is checked out, which in a rebase is the other branch. */
export type Side = "ours" | "theirs";

export interface RunningProcess {
  parent: number;
  words: string[];
}

/** A driver runs in a shell, perhaps under a package manager and its shell. */
const MOST_ANCESTORS = 8;

/** The side that the running merge, rebase or cherry-pick was told to favour. */
export function favouredSide(top: string): Side | undefined {
  const paths = ["rebase-merge/strategy_opts", "sequencer/opts"].flatMap((name) => ["--git-path", name]);
  const saved = (tryGit(top, ["rev-parse", ...paths]) ?? "")
    .split("\n")
    .map((path) => readBytes(resolve(top, path))?.toString() ?? "");
  const [rebase = "", picks = ""] = saved;
  const command = gitCommandLine();
  const branch = command.includes("merge") ? tryGit(top, ["branch", "--show-current"])?.trim() : undefined;
  const usual = (branch && tryGit(top, ["config", `branch.${branch}.mergeOptions`])) ?? "";
  return [
    ...rebase.split(/[\s'"]+/).map((word) => word.replace(/^--/, "")),
    ...(picks.match(/(?<=strategy-option = ).*/g) ?? []),
    ...strategyOptionsIn(usual.split(/\s+/)),
    ...strategyOptionsIn(command),
  ].findLast((option) => option === "ours" || option === "theirs");
}

/** The values of `-X` on a command line of git. */
export function strategyOptionsIn(words: readonly string[]): string[] {
  const options: string[] = [];
  for (let index = 0; index < words.length; index += 1) {
    const word = words[index] ?? "";
    const value = /^(?:-[nqv]*X|--strategy-option(?:=|$))(.*)/.exec(word)?.[1];
    if (value !== undefined) options.push(value || (words[++index] ?? ""));
    else if (word === "-m" || word === "--message") index += 1;
  }
  return options;
}

/** The words of the nearest git among this process's ancestors. There are none on Windows, which has no `ps`. */
function gitCommandLine(): string[] {
  let pid = process.ppid;
  for (let count = 0; count < MOST_ANCESTORS; count += 1) {
    const found = process.platform === "linux" ? fromProc(pid) : fromPs(pid);
    if (!found) break;
    if (/^git(?:-[a-z-]+)?$/.test(basename(found.words[0] ?? ""))) return found.words;
    pid = found.parent;
  }
  return [];
}

function fromProc(pid: number): RunningProcess | undefined {
  try {
    const parent = Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]);
    return { parent, words: readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0") };
  } catch {
    return undefined;
  }
}

/** `ps` joins the words with spaces, so whatever follows a commit's message may be part of it, and is left out. */
export function fromPs(pid: number): RunningProcess | undefined {
  const { status, stdout } = spawnSync("ps", ["-ww", "-o", "ppid=", "-o", "args=", "-p", String(pid)]);
  if (status !== 0) return undefined;
  const [parent, ...words] = stdout
    .toString()
    .replace(/ (?:-m|--message).*/s, "")
    .trim()
    .split(/\s+/);
  return { parent: Number(parent), words };
}
