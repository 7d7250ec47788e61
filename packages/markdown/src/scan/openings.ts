// The lines that open and close blocks, as CommonMark and GitHub define them. Each pattern is for a line from which the
// marks of enclosing quotes and lists have been taken.
import { htmlBlockNames, htmlRawNames } from "micromark-util-html-tag-name";
import { HTML_TAG } from "./link-syntax.ts";

/** `> ` */
export const QUOTE = /^ {0,3}> ?/;
/** `- ` or `12. `. The groups are the marker with its indentation, the number, and the spaces that follow. */
export const ITEM = /^( {0,3}(?:[-*+]|(\d{1,9})[.)]))( +|$)/;
/** `[^note]: ` */
export const FOOTNOTE = /^ {0,3}\[\^([^\s[\]]{1,999})\]: */;
/** `## ` */
export const ATX_HEADING = /^ {0,3}(#{1,6})(?:[ \t]+|$)/;
/** `===` or `---`, which make a heading of the paragraph above. */
export const UNDERLINE = /^ {0,3}(?:=+|-+) *$/;
/** `***` or `- - -` */
export const RULE = /^ {0,3}([-*_])(?: *\1){2}(?:\1| )*$/;

const FENCE = /^( {0,3})(`{3,}(?=[^`]*$)|~{3,})(.*)$/s;
/** A cell of the line under a table's header: ` :--: ` */
const ALIGNMENT = /^ *:?-+:? *$/;
const UNESCAPED_PIPE = /(?<!\\)(?:\\\\)*\|/;

export interface FenceOpening {
  indent: number;
  /** The backticks or tildes. */
  marker: string;
  info: string;
}

/** A kind of HTML block. One without `closing` ends at a blank line. */
export interface HtmlOpening {
  opening: RegExp;
  closing?: RegExp;
}

const RAW_NAMES = htmlRawNames.join("|");
const HTML_BLOCKS: readonly HtmlOpening[] = [
  {
    opening: new RegExp(`^<(?:${RAW_NAMES})(?:[ >]|$)`, "i"),
    closing: new RegExp(`</(?:${RAW_NAMES})>`, "i"),
  },
  { opening: /^<!--/, closing: /-->/ },
  { opening: /^<\?/, closing: /\?>/ },
  { opening: /^<![A-Za-z]/, closing: />/ },
  { opening: /^<!\[CDATA\[/, closing: /\]\]>/ },
  { opening: new RegExp(`^</?(?:${htmlBlockNames.join("|")})(?:[ >]|/>|$)`, "i") },
];
/** Any other tag opens a block only on a line of its own, and never within a paragraph. */
const LONE_TAG: HtmlOpening = { opening: new RegExp(`^(?:${HTML_TAG}) *$`) };

export function readFenceOpening(line: string): FenceOpening | undefined {
  const [, indent = "", marker, info = ""] = FENCE.exec(line) ?? [];
  return marker === undefined ? undefined : { indent: indent.length, marker, info: info.trim() };
}

export function closesFence(line: string, marker: string): boolean {
  return line.includes(marker) && /^ {0,3}(?:`+|~+)[ \t]*$/.test(line);
}

export function readHtmlOpening(line: string, inParagraph: boolean): HtmlOpening | undefined {
  if (!/^ {0,3}</.test(line)) return undefined;
  const kinds = inParagraph ? HTML_BLOCKS : [...HTML_BLOCKS, LONE_TAG];
  return kinds.find(({ opening }) => opening.test(line.trimStart()));
}

/** Whether a line makes a table of the header line above it. */
export function opensTable(line: string, header: string): boolean {
  if (!/^ {0,3}[-:|]/.test(line) || !/[:|]/.test(line) || /^ *\| *$|^ {4}/.test(header)) return false;
  const cells = cellsOf(line);
  return cells.every((cell) => ALIGNMENT.test(cell)) && cells.length === cellsOf(header).length;
}

/** The text of a `#` heading's line, without the hashes at either end. */
export function atxText(line: string): string {
  const text = line.replace(/^\s*#+/, "").trim();
  return text.replace(/(?:^|[ \t])#+$/, "").trimEnd();
}

function cellsOf(row: string): string[] {
  const cells = row.trim().replace(/^\|/, "").split(UNESCAPED_PIPE);
  return cells.length > 1 && cells.at(-1) === "" ? cells.slice(0, -1) : cells;
}
