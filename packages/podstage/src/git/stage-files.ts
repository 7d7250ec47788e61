import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { relativePath, statOf } from "../files/disk.ts";
import type { FileChange } from "../files/transaction.ts";
import { git } from "./run.ts";

/** Puts exactly these contents into git's index, whatever the working tree holds. */
export function stageFiles(root: string, changes: readonly FileChange[]): void {
  if (changes.length === 0) return;
  const top = git(root, ["rev-parse", "--show-toplevel"]).toString().replace(/\n$/, "");
  const objects = storeObjects(
    top,
    changes.map(({ after }) => after ?? Buffer.alloc(0)),
  );
  const before = listIndex(top);
  const records = changes.map(({ path, after }, position) => {
    const name = relativePath(top, path);
    const mode = after ? (before.get(name)?.slice(0, 6) ?? "100644") : "0";
    return { name, line: `${mode} ${objects[position]}\t${name}\0` };
  });
  const update = (chosen: typeof records, index?: string): void => {
    git(top, ["update-index", "-z", "--index-info"], {
      input: chosen.map(({ line }) => line).join(""),
      index,
    });
  };
  update(records);

  // `git commit PATH` commits from a temporary index, and keeps the real one in index.lock until it has finished.
  // Unless that one gets the changes too, they show as staged in reverse after the commit.
  const current = resolve(top, process.env.GIT_INDEX_FILE ?? "");
  const real = join(dirname(current), "index.lock");
  if (!basename(current).startsWith("next-index-") || !statOf(real)) return;
  const staged = listIndex(top, real);
  update(
    records.filter(({ name }) => staged.get(name) === before.get(name)),
    real,
  );
}

function storeObjects(top: string, contents: readonly Buffer[]): string[] {
  const folder = mkdtempSync(join(tmpdir(), "podstage-"));
  try {
    const paths = contents.map((bytes, position) => {
      writeFileSync(join(folder, String(position)), bytes);
      return join(folder, String(position));
    });
    return git(top, ["hash-object", "-w", "--no-filters", "--stdin-paths"], {
      input: `${paths.join("\n")}\n`,
    })
      .toString()
      .split("\n");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Each file's mode, object and stage, by its path from the top. */
function listIndex(top: string, index?: string): Map<string, string> {
  const records = git(top, ["ls-files", "-z", "--stage"], { index }).toString().split("\0");
  return new Map(
    records.map((record) => [record.slice(record.indexOf("\t") + 1), record.slice(0, record.indexOf("\t"))]),
  );
}
