import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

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
