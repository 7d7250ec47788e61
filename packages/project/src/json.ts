import { PodstageError } from "@podstage/model";
import { DENO_FILES, type FoundManifest, findManifest } from "./manifest-files.ts";
import { parseJson } from "./parse-json.ts";
import { joinPath } from "./paths.ts";
import type { SourceFiles } from "./source-files.ts";

export type JsonObject = Record<string, unknown>;

/** Reads a file that holds a JSON object, perhaps with comments and trailing commas. */
export function readJson(files: SourceFiles, path: string): JsonObject | undefined {
  const text = files.read(path);
  if (text === undefined) return undefined;
  const file = files.relative(path);
  const { value } = parseJson(text, file);
  if (!isObject(value)) throw new PodstageError("the file must hold a JSON object. Correct it.", { file });
  return value;
}

export function manifestAt(files: SourceFiles, folder: string): FoundManifest | undefined {
  return findManifest((name) => readJson(files, joinPath(folder, name)));
}

export function denoConfigAt(files: SourceFiles, folder: string): JsonObject | undefined {
  const path = DENO_FILES.map((name) => joinPath(folder, name)).find((each) => files.isFile(each));
  return path === undefined ? undefined : readJson(files, path);
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function stringIn(object: unknown, key: string): string | undefined {
  const value = isObject(object) ? object[key] : undefined;
  return typeof value === "string" && value !== "" ? value : undefined;
}
