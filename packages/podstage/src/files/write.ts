import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { statOf } from "./disk.ts";

/**
 * Gives files new contents. All are drafted first, so a full disk changes none. A link is replaced, not
 * written through, so a file that it shares with a source or a package store stays as it is.
 */
export function replaceFiles(contents: ReadonlyMap<string, Uint8Array>): void {
  const draftOf = (path: string): string => `${path}.podstage-${process.pid}`;
  try {
    for (const [path, bytes] of contents) writeFileSync(draftOf(path), bytes, { mode: statOf(path)?.mode });
    for (const path of contents.keys()) renameSync(draftOf(path), path);
  } finally {
    for (const path of contents.keys()) rmSync(draftOf(path), { force: true });
  }
}

/** Writes files, and makes each of their folders once. */
export function fileWriter(): (file: string, content: Uint8Array | string) => void {
  const made = new Set<string>();
  return (file, content) => {
    const folder = dirname(file);
    if (!made.has(folder)) mkdirSync(folder, { recursive: true });
    made.add(folder);
    writeFileSync(file, content);
  };
}
