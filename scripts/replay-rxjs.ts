// Replays rxjs through its minor releases with a note on every entry and parameter, and checks where each note is
// after each sync. It also counts the conflicts that `git merge-file` gives for the same three inputs.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isOrphanPath } from "@podstage/model";
import { findConflicts } from "@podstage/stage-format";
import { copyLibrary } from "./libraries.ts";
import { addNotes, findNotes, type Subject } from "./replay/notes.ts";

const VERSIONS = ["7.0.0", "7.1.0", "7.2.0", "7.3.0", "7.4.0", "7.5.0", "7.6.0", "7.7.0", "7.8.0", "7.8.2"];
const CLI = fileURLToPath(new URL("../dist/cli.cjs", import.meta.url));

const root = mkdtempSync(join(tmpdir(), "podstage-replay-"));
const written = new Map<string, Subject>();
const rows: Record<string, Record<string, number>> = {};
const moves = new Set<string>();

for (const version of VERSIONS) {
  const [base, edited] = [readStage(".base"), readStage("stage2")];
  rmSync(join(root, "src"), { recursive: true, force: true });
  copyLibrary("rxjs", version, root);
  podstage("sync", "src/index.ts");
  const merged = readStage("stage2");
  if (base.size > 0)
    rows[version] = {
      ...auditNotes(merged),
      conflicts: countConflicts(merged),
      "git conflicts": gitConflicts(base, edited, readStage("stage1")),
    };
  for (const [path, text] of merged) {
    for (const { ours, theirs } of findConflicts(text))
      console.log(`${version} ${path}\n  ours: ${ours.join(" ")}\n  theirs: ${theirs.join(" ")}`);
  }
  podstage("resolve", "--both", "--reviewed");
  for (const [path, text] of readStage("stage2")) {
    if (!isOrphanPath(path)) writeFileSync(join(root, "docs/stage2", path), addNotes(text, path, written));
  }
}

const total = (column: string): number =>
  Object.values(rows).reduce((sum, row) => sum + (row[column] ?? 0), 0);
console.table(rows);
console.log(`Conflicts: podstage ${total("conflicts")}, git merge-file ${total("git conflicts")}`);
console.log(["Notes that followed a changed subject, or were orphaned:", ...moves].join("\n  "));
process.exitCode = total("lost") + total("duplicated") + total("misplaced") === 0 ? 0 : 1;
rmSync(root, { recursive: true });

/** A note is misplaced if it is under another entry, or if its own subject is still there and it is elsewhere. */
function auditNotes(stage: ReadonlyMap<string, string>): Record<string, number> {
  const pages = [...stage].map(([path, text]) => ({
    orphaned: isOrphanPath(path),
    ...findNotes(text, path),
  }));
  const living = new Set(
    pages.flatMap(({ orphaned, subjects }) =>
      orphaned ? [] : subjects.map((subject) => JSON.stringify(subject)),
    ),
  );
  const found = pages.flatMap(({ orphaned, notes }) => notes.map((note) => ({ ...note, orphaned })));
  const counts = { notes: written.size, lost: 0, duplicated: 0, misplaced: 0, orphaned: 0 };
  for (const [id, was] of written) {
    const [note, ...copies] = found.filter((candidate) => candidate.id === id);
    counts.duplicated += copies.length;
    if (!note) {
      counts.lost += 1;
      continue;
    }
    const moved = note.orphaned || JSON.stringify(note.subject) !== JSON.stringify(was);
    if (note.orphaned) counts.orphaned += 1;
    if (note.subject.entry !== was.entry || (moved && living.has(JSON.stringify(was)))) counts.misplaced += 1;
    if (moved) moves.add(`${describe(was)} -> ${note.orphaned ? "orphaned" : describe(note.subject)}`);
    if (!note.orphaned) written.set(id, note.subject);
  }
  return counts;
}

function describe({ entry, signature, parameter }: Subject): string {
  return parameter === "" ? entry : `${entry}(${signature}) ${parameter}`;
}

function countConflicts(stage: ReadonlyMap<string, string>): number {
  return [...stage.values()].flatMap(findConflicts).length;
}

/** Only files that all three stages have are merged, which spares git the moves and deletions. */
function gitConflicts(
  ...stages: [base: Map<string, string>, edited: Map<string, string>, fresh: Map<string, string>]
): number {
  const [base, , fresh] = stages;
  let conflicts = 0;
  for (const path of base.keys()) {
    if (!stages.every((stage) => stage.has(path)) || base.get(path) === fresh.get(path)) continue;
    for (const [index, stage] of stages.entries())
      writeFileSync(join(root, `merge-${index}`), stage.get(path) ?? "");
    const { stdout } = spawnSync("git", ["merge-file", "--stdout", "merge-1", "merge-0", "merge-2"], {
      cwd: root,
      encoding: "utf8",
    });
    conflicts += stdout.match(/^<{7} /gm)?.length ?? 0;
  }
  return conflicts;
}

function readStage(name: string): Map<string, string> {
  const folder = join(root, "docs", name);
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  return new Map(
    paths
      .filter((path) => path.endsWith(".md"))
      .map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "utf8")]),
  );
}

function podstage(...args: string[]): void {
  const { status, stderr } = spawnSync(process.execPath, [CLI, ...args, "--no-cache"], {
    cwd: root,
    encoding: "utf8",
  });
  if (status !== 0 && status !== 1) throw new Error(`podstage ${args.join(" ")} failed:\n${stderr}`);
}
