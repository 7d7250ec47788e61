import { parseJson } from "@podstage/compiler/parse-json";
import { PodstageError, positionAt } from "@podstage/model";
import { findNodeAtLocation } from "jsonc-parser";
import * as v from "valibot";
import { CONFIG_SCHEMA, type Config } from "./schema.ts";

/** The settings in a config file's text, or an error that points at the first bad one. */
export function validateConfig(text: string, file: string): Config {
  const { value, tree } = parseJson(text, file);
  if (Array.isArray(value)) throw new PodstageError("the config must be an object, not a list.", { file });
  const result = v.safeParse(CONFIG_SCHEMA, value);
  if (result.success) return result.output;

  // Of the choices of a union, the one that fits at the top knows best what is wrong inside.
  const [outer] = result.issues;
  const issue = outer.issues?.find(({ path }) => path) ?? outer;
  const keys = [...(outer.path ?? []), ...(issue === outer ? [] : (issue.path ?? []))].map(({ key }) =>
    typeof key === "number" ? key : String(key),
  );
  const unknown = issue.expected === "never";
  const node = tree && findNodeAtLocation(tree, keys);
  const name = keys.length === 0 ? "the config" : `"${keys.join(".")}"`;
  const wrong =
    issue.kind === "schema"
      ? `${name} must be ${issue.expected}, not ${issue.received}.`
      : `${name}: ${issue.message}.`;
  const cause = unknown
    ? `${name} is not a setting. The settings here are ${settingsAt(keys.slice(0, -1)).join(", ")}.`
    : wrong;
  throw new PodstageError(cause, { file, ...positionAt(text, (unknown ? node?.parent : node)?.offset ?? 0) });
}

function settingsAt(keys: readonly (string | number)[]): string[] {
  type Shape = { wrapped?: Shape; entries?: Record<string, Shape> };
  let shape = CONFIG_SCHEMA as Shape | undefined;
  for (const key of keys) shape = shape?.entries?.[key]?.wrapped;
  return Object.keys(shape?.entries ?? {}).filter((key) => key !== "$schema");
}
