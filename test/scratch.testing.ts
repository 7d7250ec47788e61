// Part of vitest's global set-up: the folder that holds every temporary project.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "podstage-test-"));
  provide("scratch", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
