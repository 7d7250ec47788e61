// The files that describe a package or a workspace, and which of them counts.

import { join } from "node:path";
import type { FileView } from "./file-view.ts";

export const DENO_FILES: readonly string[] = ["deno.json", "deno.jsonc"];

/** The files that make a folder a package. */
export const MANIFEST_FILES: readonly string[] = ["package.json", ...DENO_FILES, "jsr.json", "jsr.jsonc"];

/** A package's manifest in the form of a package.json. */
export interface FoundManifest {
  /** The name of the file that has its entry points. */
  file: string;
  json: Record<string, unknown>;
}

const ENTRY_FIELDS = ["exports", "source", "types", "typings", "module", "main"];

/**
 * package.json counts alone if it names an entry point. A package for Deno or JSR may have one only for its tools, and then
 * the file with `exports` fills it in.
 * @param read - Gives a file of the package's folder by its name.
 */
export function findManifest(
  read: (name: string) => FoundManifest["json"] | undefined,
): FoundManifest | undefined {
  const npm = read("package.json");
  const alone = npm && { file: "package.json", json: npm };
  if (ENTRY_FIELDS.some((field) => npm?.[field] !== undefined)) return alone;
  const others = MANIFEST_FILES.slice(1).flatMap((file) => {
    const json = read(file);
    return json ? { file, json } : [];
  });
  const chosen = others.find(({ json }) => json.exports !== undefined) ?? (alone ? undefined : others[0]);
  if (!chosen) return alone;
  // Deno's `imports` and the rest mean other things than npm's.
  const { name, version, description, license, exports, publish } = chosen.json;
  const fields = Object.fromEntries(
    Object.entries({ name, version, description, license, exports }).filter(
      ([, value]) => value !== undefined,
    ),
  );
  const isOnNpm = npm?.name !== undefined && npm.private !== true;
  return {
    file: chosen.file,
    json: isOnNpm ? { ...fields, ...npm } : { ...npm, ...fields, private: publish === false },
  };
}

/** False if a folder is surely no workspace's root. It parses nothing, so it suits a command that has nothing else to do. */
export function mayBeWorkspace(files: FileView, folder: string): boolean {
  return (
    ["pnpm-workspace.yaml", "lerna.json", "rush.json"].some((name) => files.exists(join(folder, name))) ||
    ["package.json", ...DENO_FILES].some((name) =>
      files.read(join(folder, name))?.includes(name === "package.json" ? '"workspaces"' : '"workspace"'),
    )
  );
}
