import { PodstageError, positionAt } from "@podstage/model";
import { findNodeAtLocation } from "jsonc-parser";
import * as v from "valibot";
import { parseJson } from "../parse-json.ts";
import { type Config, type ConfigurableRule, configSchema } from "./schema.ts";

/** The settings in a config file's text, or an error that points at the first bad one. */
export function validateConfig(text: string, file: string, rules: readonly ConfigurableRule[]): Config {
  const { value, tree } = parseJson(text, file);
  if (Array.isArray(value)) throw new PodstageError("the config must be an object, not a list.", { file });
  const schema = configSchema(rules);
  const result = v.safeParse(schema, value);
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
    ? `${name} is not a setting. The settings here are ${settingsAt(schema, keys.slice(0, -1)).join(", ")}.`
    : wrong;
  throw new PodstageError(cause, { file, ...positionAt(text, (unknown ? node?.parent : node)?.offset ?? 0) });
}

function settingsAt(schema: object, keys: readonly (string | number)[]): string[] {
  type Shape = { wrapped?: Shape; entries?: Record<string, Shape> };
  let shape = schema as Shape | undefined;
  for (const key of keys) shape = shape?.entries?.[key]?.wrapped;
  return Object.keys(shape?.entries ?? {}).filter((key) => key !== "$schema");
}
