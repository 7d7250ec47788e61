// The parts of links and of inline HTML. Each reader takes a text and an offset, and gives nothing if its part does not
// start there. A NUL stands for the border of a table cell, which no part crosses.
import { decodeString } from "micromark-util-decode-string";

/** A stretch of a text. The end is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** Where a link leads. The range is that of the address as it is written, without angle brackets. */
export interface Destination extends Range {
  url: string;
}

/** `[label]: address "title"` */
export interface Definition extends Range {
  /** In the form that `labelKey` gives. A footnote's starts with `^`. */
  label: string;
  destination?: Destination;
}

const ATTRIBUTE_VALUE = String.raw`"[^"\0]*"|'[^'\0]*'|[^\s"'=<>\x60\0]+`;
const ATTRIBUTE = String.raw`\s+([A-Za-z_:][\w.:-]*)(?:\s*=\s*(${ATTRIBUTE_VALUE}))?`;
/** `<a href="b">` or `</a>` */
export const HTML_TAG = String.raw`<[A-Za-z][A-Za-z\d-]*(?:${ATTRIBUTE})*\s*/?>|</[A-Za-z][A-Za-z\d-]*\s*>`;
export const HTML_ATTRIBUTES = new RegExp(ATTRIBUTE, "dg");

const LABEL = /\[((?:[^\\[\]\0]|\\[^\0]){0,999})\]/y;
const BRACKETED_ADDRESS = /<(?:[^<>\n\\\0]|\\.)*>/y;
const TITLE = /\s+(?:"(?:[^"\\\0]|\\.)*"|'(?:[^'\\\0]|\\.)*'|\((?:[^)\\\0]|\\.)*\))/sy;
const SPACE = /[ \t\n]*/y;
const LINE_END = /[ \t]*(?=\n|$)/y;
/** CommonMark lets a parser limit how deeply the brackets in an address nest. This is our parser's limit. */
const DEEPEST_BRACKETS = 32;

/** The offset at which a sticky pattern's match ends. */
export function endOf(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The same for two labels that differ only in case or spacing. */
export function labelKey(label: string): string {
  return label.trim().replace(/\s+/g, " ").toLowerCase().toUpperCase();
}

/** `[label]` */
export function readLabel(text: string, start: number): { label: string; end: number } | undefined {
  const end = endOf(LABEL, text, start);
  return end === undefined ? undefined : { label: labelKey(text.slice(start + 1, end - 1)), end };
}

/** `(address "title")`, after a link's text. */
export function readResource(
  text: string,
  start: number,
): { destination: Destination; end: number } | undefined {
  const read = text[start] === "(" ? readDestination(text, skipSpace(text, start + 1)) : undefined;
  if (!read) return undefined;
  const close = skipSpace(text, endOf(TITLE, text, read.end) ?? read.end);
  return text[close] === ")" ? { destination: read.destination, end: close + 1 } : undefined;
}

/** The definitions that a paragraph opens with. */
export function readDefinitions(paragraph: string): Definition[] {
  const definitions: Definition[] = [];
  for (let start = skipSpace(paragraph, 0); ; ) {
    const { label = "", end: colon = 0 } = readLabel(paragraph, start) ?? {};
    const from = skipSpace(paragraph, colon + 1);
    const read = label !== "" && paragraph[colon] === ":" ? readDestination(paragraph, from) : undefined;
    if (!read || read.end === from) return definitions;
    const afterTitle = endOf(TITLE, paragraph, read.end) ?? read.end;
    const end = endOf(LINE_END, paragraph, afterTitle) ?? endOf(LINE_END, paragraph, read.end);
    if (end === undefined) return definitions;
    definitions.push({ start, end, label, destination: read.destination });
    start = skipSpace(paragraph, end);
  }
}

function readDestination(text: string, start: number): { destination: Destination; end: number } | undefined {
  const brackets = text[start] === "<" ? 1 : 0;
  const end = brackets ? endOf(BRACKETED_ADDRESS, text, start) : endOfBareAddress(text, start);
  if (end === undefined) return undefined;
  const range = { start: start + brackets, end: end - brackets };
  return { destination: { ...range, url: decodeString(text.slice(range.start, range.end)) }, end };
}

function endOfBareAddress(text: string, start: number): number | undefined {
  let depth = 0;
  let end = start;
  for (; text.charCodeAt(end) > 32 && !(text[end] === ")" && depth === 0); end += 1) {
    if (text[end] === "\\" && /[()\\]/.test(text.charAt(end + 1))) end += 1;
    else if (text[end] === ")") depth -= 1;
    else if (text[end] === "(" && ++depth > DEEPEST_BRACKETS) return undefined;
  }
  return depth === 0 ? end : undefined;
}

function skipSpace(text: string, start: number): number {
  return endOf(SPACE, text, start) ?? start;
}
