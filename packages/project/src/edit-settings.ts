// Reads and sets one value in someone else's file of settings. All else in the file keeps its bytes.

import { isDeepStrictEqual } from "node:util";
import { applyEdits, modify } from "jsonc-parser";
import { isCollection, isNode, parseDocument, stringify } from "yaml";
import { parseJson } from "./parse-json.ts";
import { parseYaml } from "./parse-yaml.ts";

/** Keys and indexes, from the top. The index after a list's last adds an item. */
export type SettingPath = readonly (string | number)[];

const YAML = /\.ya?ml$/;

/** @param file - Its ending tells YAML from JSON. */
export function readSetting(text: string, file: string, path: SettingPath): unknown {
  return valueAt(YAML.test(file) ? parseYaml(text, file).toJS() : parseJson(text, file).value, path);
}

/** The file's new text, or undefined if the value cannot be set without changing another, as under a YAML anchor. */
export function withSetting(
  text: string,
  file: string,
  path: SettingPath,
  value: unknown,
): string | undefined {
  if (isDeepStrictEqual(readSetting(text, file, path), value)) return text;
  if (YAML.test(file)) return withYamlSetting(text, file, path, value);
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: !indent.includes("\t"), tabSize: indent.length };
  return applyEdits(text, modify(text, [...path], value, { formattingOptions }));
}

function withYamlSetting(text: string, file: string, path: SettingPath, value: unknown): string | undefined {
  const document = parseYaml(text, file);
  const wanted = withValueAt(document.toJS(), path, value);
  const missing = path.findIndex((_, index) => !document.hasIn(path.slice(0, index + 1)));
  const present = missing === -1 ? path : path.slice(0, missing);
  const node = document.getIn(present, true);
  const [start, end] = (isNode(node) && node.range) || [text.length, text.length];
  let edited: string;
  if (missing !== -1 && (!node || (isCollection(node) && !node.flow))) {
    const indent = node ? " ".repeat(start - text.lastIndexOf("\n", start - 1) - 1) : "";
    const added = stringify(withValueAt(undefined, path.slice(missing), value), { lineWidth: 0 });
    const lines = text === "" || text.endsWith("\n") ? text : `${text}\n`;
    const at = lines.indexOf("\n", end - 1) + 1;
    edited = lines.slice(0, at) + added.replace(/^(?=.)/gm, indent) + lines.slice(at);
  } else {
    const inline = stringify(valueAt(wanted, present), { collectionStyle: "flow", lineWidth: 0 }).trim();
    edited = `${text.slice(0, start)}${start === end ? " " : ""}${inline}${text.slice(end)}`;
  }
  const result = parseDocument(edited);
  return result.errors.length === 0 && isDeepStrictEqual(result.toJS(), wanted) ? edited : undefined;
}

function valueAt(whole: unknown, path: SettingPath): unknown {
  return path.reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], whole);
}

function withValueAt(whole: unknown, [key, ...rest]: SettingPath, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValueAt(valueAt(whole, [key]), rest, value);
  if (typeof key === "string") return { ...(whole as object), [key]: inner };
  const items: unknown[] = Array.isArray(whole) ? whole : [];
  return items.toSpliced(key, 1, inner);
}
