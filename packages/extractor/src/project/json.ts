import { PodstageError, positionAt } from "@podstage/model";
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import type { ProjectFiles } from "./files.ts";

export type JsonObject = Record<string, unknown>;

/** Reads a file that holds a JSON object, perhaps with comments and trailing commas. */
export function readJson(files: ProjectFiles, path: string): JsonObject | undefined {
  const text = files.read(path);
  if (text === undefined) return undefined;
  const file = files.relative(path);
  const errors: ParseError[] = [];
  const value: unknown =
    parseStrictly(text) ?? parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
  const [error] = errors;
  if (error) {
    const cause = printParseErrorCode(error.error).replace(/\B[A-Z]/g, " $&");
    throw new PodstageError(`this is not valid JSON: ${cause.toLowerCase()}. Correct it.`, {
      file,
      ...positionAt(text, error.offset),
    });
  }
  if (!isObject(value)) throw new PodstageError("the file must hold a JSON object. Correct it.", { file });
  return value;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function stringIn(object: unknown, key: string): string | undefined {
  const value = isObject(object) ? object[key] : undefined;
  return typeof value === "string" && value !== "" ? value : undefined;
}

/** The built-in parser is much the quicker, but knows no comments and tells no place. */
function parseStrictly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
