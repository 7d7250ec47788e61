import { codeSpan, readCodeSpan, unescaped } from "@podstage/markdown";
import { ENTRY_TAGS, type Entry, HEADING_TAGS } from "@podstage/model";

/** What a heading that starts with a tag stands for. */
export type Tagged =
  | { role: "title"; kind: "module" | "file"; name: string; strict: boolean }
  | { role: "entry" | "member"; kind: Entry["kind"]; name: string; static: boolean; strict: boolean }
  | { role: "unknown"; tag: string; strict: boolean };

const TAGGED = /^@[ \t]*([A-Za-z]+)(?:[ \t]*(:)|(?=\s|$))\s*/;

const PLAIN_NAME = /^[\p{L}\p{N}$@./_-]+$/u;
/** An underscore at a word's edge is emphasis, two dollars are mathematics, and linters object to a final dot. */
const READS_AS_MARKUP = /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|\$.*\$|\.$/u;

const KINDS = new Map<string, Entry["kind"]>();
for (const [kind, tag] of Object.entries(HEADING_TAGS)) {
  KINDS.set(kind, kind as Entry["kind"]).set(tag, kind as Entry["kind"]);
}

/** Reads a heading's text. `strict` says that the tag has its colon, so it cannot be a turn of phrase. */
export function readTagged(text: string): Tagged | undefined {
  const match = text.startsWith("@") ? TAGGED.exec(text) : null;
  if (!match) return undefined;
  const [opening, tag = "", colon] = match;
  const lower = tag.toLowerCase();
  const strict = colon !== undefined;
  const rest = text.slice(opening.length);
  if (lower === "module" || lower === "file")
    return { role: "title", kind: lower, name: readName(rest), strict };
  const kind = KINDS.get(lower);
  if (kind === undefined) return strict ? { role: "unknown", tag, strict } : undefined;
  const modifier = /^static\s+/.exec(rest)?.[0] ?? "";
  const name = readName(rest.slice(modifier.length));
  if (!strict && /\s/.test(name)) return undefined;
  return {
    role: Object.hasOwn(ENTRY_TAGS, kind) ? "entry" : "member",
    kind,
    name,
    static: modifier !== "",
    strict,
  };
}

export function printHeading(entry: Pick<Entry, "kind" | "name" | "static">): string {
  const head = `${Object.hasOwn(ENTRY_TAGS, entry.kind) ? "##" : "###"} @${HEADING_TAGS[entry.kind]}`;
  return entry.name === "" ? head : `${head}: ${entry.static ? "static " : ""}${printName(entry.name)}`;
}

export function printTitle(kind: "module" | "file", name: string): string {
  return `# @${kind}: ${printName(name)}`;
}

function printName(name: string): string {
  return PLAIN_NAME.test(name) && !READS_AS_MARKUP.test(name) ? name : codeSpan(name);
}

function readName(text: string): string {
  const span = readCodeSpan(text, 0);
  return span?.end === text.length ? span.value : unescaped(text);
}
