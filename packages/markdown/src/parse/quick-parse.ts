// The Markdown parser is the slowest part of a build, and most prose is plain paragraphs, headings and fences. This
// reads those directly and hands the parser only the rest. A property test holds it to the parser's own result.
import type { ListItem, Paragraph, RootContent } from "mdast";
import { quickInline } from "./quick-inline.ts";

type Parse = (markdown: string) => RootContent[];

/** A top-level block, and the offset after it. */
interface Block {
  node: RootContent;
  end: number;
}

const OPENING_FENCE = /(`{3,})([\w+#.-]*)(?: ([\w.="'{}-]+(?: [\w.="'{}-]+)*))?\n/y;
const HEADING = /(#{1,6}) ([^\n#]+)(?=\n|$)/y;
/** A line that can neither open another kind of block nor end in a break. */
const PLAIN_LINE =
  /^(?=[\p{L}("'[!\uFDD0]|`[^`]|[*_]{1,2}[A-Za-z]|\d+(?:\.\d|[ A-Za-z])|<span[^>]*>[^\s<])(?:.*\S)$/u;
const BLOCK_END = /\n(?=\n|```|[-*] |1\. |$)|$/g;
const MARKER = /[-*] |(\d{1,9})\. /y;
/** What may go on past a blank line and an unindented one: a fence, or some kinds of HTML. */
const OPEN_ENDED = /```|~~~|<(?:[!?]|pre|script|style|textarea)/i;

/** The blocks of Markdown that has no link or footnote definitions. `parse` reads what is not plain. */
export function quickParse(markdown: string, parse: Parse): RootContent[] {
  const nodes: RootContent[] = [];
  let hardFrom: number | undefined;
  const parseUpTo = (end: number): void => {
    if (hardFrom !== undefined) for (const node of parse(markdown.slice(hardFrom, end))) nodes.push(node);
    hardFrom = undefined;
  };
  for (let at = 0; at < markdown.length; ) {
    if (markdown[at] === "\n") {
      at += 1;
      continue;
    }
    // After text that the parser reads, a list may be the rest of one.
    const list = hardFrom === undefined ? listAt(markdown, at) : undefined;
    const block = list ?? fenceAt(markdown, at) ?? headingAt(markdown, at) ?? paragraphAt(markdown, at);
    if (block) {
      parseUpTo(at);
      nodes.push(block.node);
      at = block.end;
      continue;
    }
    hardFrom ??= at;
    const blank = markdown.indexOf("\n\n", at);
    at = blank === -1 || OPEN_ENDED.test(markdown.slice(at, blank)) ? markdown.length : blank;
  }
  parseUpTo(markdown.length);
  return nodes;
}

function fenceAt(markdown: string, at: number): Block | undefined {
  OPENING_FENCE.lastIndex = at;
  const [opening, fence, lang, meta] = OPENING_FENCE.exec(markdown) ?? [];
  if (!opening || !fence || (meta && !lang)) return undefined;
  const start = at + opening.length;
  const closings = /\n {0,3}(`{3,})[ \t]*(?=\n|$)/g;
  closings.lastIndex = start - 1;
  for (let closing = closings.exec(markdown); closing; closing = closings.exec(markdown)) {
    if ((closing[1]?.length ?? 0) < fence.length) continue;
    const value = markdown.slice(start, closing.index);
    return { node: { type: "code", lang: lang || null, meta: meta ?? null, value }, end: closings.lastIndex };
  }
  return undefined;
}

function headingAt(markdown: string, at: number): Block | undefined {
  HEADING.lastIndex = at;
  const [line, hashes = "", text = ""] = HEADING.exec(markdown) ?? [];
  const children = line && PLAIN_LINE.test(text) ? quickInline(text) : undefined;
  if (!line || !children) return undefined;
  return { node: { type: "heading", depth: hashes.length as 1, children }, end: at + line.length };
}

function paragraphAt(markdown: string, at: number): Block | undefined {
  BLOCK_END.lastIndex = at;
  const end = BLOCK_END.exec(markdown)?.index ?? markdown.length;
  const isCutShort = end + 1 < markdown.length && markdown[end + 1] !== "\n";
  if (isCutShort && !fenceAt(markdown, end + 1) && !listAt(markdown, end + 1)) return undefined;
  const node = paragraphOf(markdown.slice(at, end), true);
  return node && { node, end };
}

/** A tight list of one level, which a blank line and a letter, or the text's end, closes. */
function listAt(markdown: string, at: number): Block | undefined {
  MARKER.lastIndex = at;
  const [marker, number] = MARKER.exec(markdown) ?? [];
  if (!marker) return undefined;
  const blank = markdown.indexOf("\n\n", at);
  const end = blank === -1 ? markdown.length : blank;
  if (blank !== -1 && !/^(?:[A-Za-z#`]|\*\*[A-Za-z])/.test(markdown.slice(end + 2, end + 5)))
    return undefined;
  const children: ListItem[] = [];
  for (const item of markdown.slice(at + marker.length, end).split(number ? /\n\d{1,9}\. / : `\n${marker}`)) {
    const paragraph = paragraphOf(item);
    if (!paragraph) return undefined;
    children.push({ type: "listItem", spread: false, checked: null, children: [paragraph] });
  }
  const start = number ? Number(number) : null;
  return { node: { type: "list", ordered: start !== null, start, spread: false, children }, end };
}

/** @param mayEndInTag - On a line of its own, a tag stays in a paragraph but may end a list. */
function paragraphOf(written: string, mayEndInTag = false): Paragraph | undefined {
  const text = written.replace(/\n +/g, "\n");
  const lines = (mayEndInTag ? text.replace(/\n<\/span>$/, "") : text).split("\n");
  const children = lines.every((line) => PLAIN_LINE.test(line)) ? quickInline(text) : undefined;
  return children && { type: "paragraph", children };
}
