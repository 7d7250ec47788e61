import { canContinueLine, codeSpan, dedent, indentOf, readCodeSpan } from "@podstage/markdown";
import { FACT_TAGS, type Field, PLACE_TAGS, stageTag } from "@podstage/model";
import type { FieldBlock } from "./block.ts";
import { findConflicts, isMarker } from "./conflicts.ts";

const BULLET = String.raw`( {0,3}[-*+][ \t]+)`;
const TAG = String.raw`@[ \t]*([A-Za-z][\w-]*)`;
/** `- @param:`, or `- @hidden` without the colon. */
const OPENING = new RegExp(String.raw`^${BULLET}${TAG}([ \t]*:|(?=\s|$))`);

/** The word or sign before a code span, as in `extends` or `=`. */
const BEFORE_SPAN = /\s*(?:([a-z]+|=)\s*)?(?=`)/iy;

/** What parts a field's facts from its prose: a dash or a colon, and any line ends. */
const BEFORE_TEXT = /^[ \t]*(?:[-–—:][ \t]+(?=\S))?(?:\n(?:[ \t]*\n)*)?/;

export function hasFacts(tag: string): boolean {
  return FACT_TAGS.includes(tag) || PLACE_TAGS.includes(tag);
}

/** Whether a list item's first line opens a field. An unknown tag needs its colon, or nothing after it. */
export function opensField(line: string): boolean {
  const match = OPENING.exec(line);
  if (!match) return false;
  return match[3] !== "" || stageTag(match[2] ?? "")?.field !== undefined || line.trimEnd() === match[0];
}

/** Reads a list item for which `opensField` holds. */
export function readField(raw: string): FieldBlock {
  const [opening = "", bullet = "", written = ""] = OPENING.exec(raw) ?? [];
  const known = stageTag(written);
  const field: Field = { tag: known?.field ? known.name : written, text: "" };
  const headEnd = hasFacts(field.tag) ? readFacts(raw, opening.length, field) : opening.length;
  const block: FieldBlock = {
    kind: "field",
    raw,
    field,
    headStart: bullet.length,
    headEnd,
    textStart: headEnd,
    indent: bullet.length,
    found: undefined,
  };
  if (headEnd === raw.length) return block;

  const lead = BEFORE_TEXT.exec(raw.slice(headEnd))?.[0] ?? "";
  block.textStart += lead.length;
  const lines = raw.slice(block.textStart).split("\n");
  const inline = lead.includes("\n") ? 0 : 1;
  // People often indent by four columns where the bullet asks for two.
  if (inline === 0 && indentOf(lines[0] ?? "") === 4) block.indent = 4;
  field.text = lines
    .map((line, index) => (index < inline ? line : dedent(line, block.indent)))
    .join("\n")
    .trimEnd();
  return block;
}

/** A field's tag and facts. */
export function printHead(field: Field): string {
  const parts: string[] = [];
  if (field.name !== undefined) {
    parts.push(codeSpan(`${field.rest ? "..." : ""}${field.name}${field.optional ? "?" : ""}`));
  }
  if (field.type) {
    const joiner = field.isConstraint ? "extends" : stageTag(field.tag)?.joiner;
    parts.push(`${joiner ? `${joiner} ` : ""}${codeSpan(field.type)}`);
  }
  if (field.default) parts.push(`= ${codeSpan(field.default)}`);
  if (parts.length > 0) return `@${field.tag}: ${parts.join(" ")}`;
  return field.text === "" ? `@${field.tag}` : `@${field.tag}:`;
}

/** A field as a list item. Its text must already be safe to stand in a stage file. */
export function printField(field: Field, bullet = "- "): string {
  const head = bullet + printHead(field);
  if (field.text === "") return head;
  const margin = " ".repeat(bullet.length);
  const conflicted = findConflicts(field.text).length > 0;
  const body = field.text
    .split("\n")
    .map((line) => (line === "" || (conflicted && isMarker(line)) ? line : margin + line))
    .join("\n");
  const inline = !hasFacts(field.tag) && canContinueLine(field.text) && !/^[–—:] /.test(field.text);
  return inline ? `${head} ${body.trimStart()}` : `${head}\n\n${body}`;
}

/** Fills in the facts that follow the tag, and returns where they end. */
function readFacts(raw: string, start: number, field: Field): number {
  const blank = raw.search(/\n[ \t]*\n/);
  const paragraph = blank === -1 ? raw : raw.slice(0, blank);
  let end = start;
  const take = (word = ""): string | undefined => {
    if (end === paragraph.length) return undefined;
    BEFORE_SPAN.lastIndex = end;
    const before = BEFORE_SPAN.exec(paragraph);
    if (!before || (before[1]?.toLowerCase() ?? "") !== word) return undefined;
    const span = readCodeSpan(paragraph, end + before[0].length);
    end = span?.end ?? end;
    return span?.value;
  };
  const takeBare = (): string | undefined => {
    const match = /^[ \t]*([\p{ID_Continue}$.]+\??)(?=\s|$)/u.exec(paragraph.slice(end));
    end += match?.[0].length ?? 0;
    return match?.[1];
  };

  if (stageTag(field.tag)?.flag) return end;
  const declared = FACT_TAGS.includes(field.tag);
  if (field.tag !== "return") {
    const name = take() ?? (declared ? takeBare() : undefined);
    if (name === undefined) return end;
    if (declared && name.startsWith("...")) field.rest = true;
    if (declared && name.endsWith("?")) field.optional = true;
    field.name = name.slice(field.rest ? 3 : 0, field.optional ? -1 : undefined);
  }
  const { joiner } = stageTag(field.tag) ?? {};
  const bound = declared && !joiner && field.tag !== "return" ? take("extends") : undefined;
  if (bound !== undefined) field.isConstraint = true;
  const type = bound ?? (declared || joiner ? take(joiner) : undefined);
  if (type !== undefined) field.type = type;
  const initial = declared && field.tag !== "return" ? take("=") : undefined;
  if (initial !== undefined) field.default = initial;
  return end;
}
