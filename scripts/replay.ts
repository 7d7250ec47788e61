// Replays a library's git history with a numbered note on every entry, member and parameter, and checks where each note is
// after each sync.
//
//   tsx scripts/replay.ts REPOSITORY FIRST..LAST [--folder src] [--entry src/index.ts] [--cli PATH]
//
// It takes each commit on the first-parent line that changes the folder, and only reads the repository. It exits 1 if a
// note is lost, doubled or misplaced, and lists every move, orphan and mark for a person to judge.
import { execFileSync, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { isOrphanPath } from "@podstage/model";
import { findConflicts } from "@podstage/stage-format";
import { findReviews } from "@podstage/syncer";
import { Audit } from "./replay/audit.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    folder: { type: "string", default: "src" },
    entry: { type: "string", default: "src/index.ts" },
    cli: { type: "string", default: fileURLToPath(new URL("../dist/cli.cjs", import.meta.url)) },
  },
});
const [repository = ".", range = ""] = positionals;
const root = mkdtempSync(join(tmpdir(), "podstage-replay-"));
const git = (cwd: string, ...args: string[]): Buffer =>
  execFileSync("git", args, { cwd, maxBuffer: 2 ** 30 });
const later =
  git(repository, "log", "--first-parent", "--reverse", "--format=%h", range, "--", values.folder)
    .toString()
    .match(/.+/g) ?? [];
const audit = new Audit();
const counts = { commits: later.length, marks: 0, conflicts: 0 };

git(root, "init", "--quiet");
writeFileSync(join(root, "package.json"), '{ "name": "library", "type": "module" }\n');
for (const commit of [range.split("..")[0] ?? "", ...later]) {
  rmSync(join(root, values.folder), { recursive: true, force: true });
  mkdirSync(join(root, values.folder), { recursive: true });
  execFileSync("tar", ["-x"], {
    cwd: join(root, values.folder),
    input: git(repository, "archive", `${commit}:${values.folder}`),
  });
  podstage("sync", values.entry);
  const merged = readStage2();
  const marks = [...merged].flatMap(([path, text]) => (isOrphanPath(path) ? [] : findReviews(text)));
  counts.marks += marks.length;
  const conflicts = [...merged.values()].flatMap(findConflicts).length;
  counts.conflicts += conflicts;
  for (const line of [...audit.check(merged), ...marks.map(({ entry, text }) => `mark ${entry}: ${text}`)])
    console.log(`${commit} ${line}`);
  if (marks.length + conflicts > 0) podstage("resolve", "--both", "--reviewed");
  for (const [path, text] of readStage2())
    if (!isOrphanPath(path)) writeFileSync(join(root, "docs/stage2", path), audit.withNotes(text, path));
  git(root, "add", "--all");
  git(
    root,
    "-c",
    "user.name=Replay",
    "-c",
    "user.email=replay@example.com",
    "commit",
    "--quiet",
    "--allow-empty",
    "--message",
    commit,
  );
}

console.table({ ...counts, ...audit.counts });
process.exitCode = audit.counts.lost + audit.counts.doubled + audit.counts.misplaced === 0 ? 0 : 1;
rmSync(root, { recursive: true });

function readStage2(): Map<string, string> {
  const folder = join(root, "docs/stage2");
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  return new Map(
    paths
      .filter((path) => path.endsWith(".md"))
      .map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "utf8")]),
  );
}

function podstage(...args: string[]): void {
  const { status, stderr } = spawnSync(process.execPath, [resolve(values.cli), ...args, "--no-cache"], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0 && status !== 1) throw new Error(`podstage ${args.join(" ")} failed:\n${stderr}`);
}
