// The Markdown parser is the slowest part of a build, and most prose is plain paragraphs, headings and fences. This
// reads those directly and hands the parser only the rest. A property test holds it to the parser's own result.
import type { PhrasingContent, RootContent } from "mdast";

type Parse = (markdown: string) => RootContent[];

/** A top-level block, and the offset after it. */
interface Block {
  node: RootContent;
  end: number;
}

const OPENING_FENCE = /(`{3,})([\w+#.-]*)(?: ([\w.="'{}-]+(?: [\w.="'{}-]+)*))?\n/y;
const HEADING = /(#{1,6}) ([^\n#]+)(?=\n|$)/y;
/** A line that can neither open another kind of block nor end in a break. */
const PLAIN_LINE = /^(?:[A-Za-z("'\uFDD0]|`[^`]|\*\*[A-Za-z])(?:.*\S)?$/;
const BLOCK_END = /\n(?=\n|```|$)|$/g;
/** A code span without padding, or bold words between spaces or punctuation. */
const SPAN =
  /(?<!`)`([^`\s](?:[^`\n]*[^`\s])?)`(?!`)|(?<=^|[ \n(])\*\*([A-Za-z\d](?:[A-Za-z\d ,'-]*[A-Za-z\d])?)\*\*(?!\*)/g;
/** What may be markup, or a link to GFM. An underscore inside a word is not. */
const MARKUP = /[\\`*[\]<&~@\t\0]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|www\.|:\/\//i;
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
    const block = fenceAt(markdown, at) ?? headingAt(markdown, at) ?? paragraphAt(markdown, at);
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
  const children = line && PLAIN_LINE.test(text) ? phrasing(text) : undefined;
  if (!line || !children) return undefined;
  return { node: { type: "heading", depth: hashes.length as 1, children }, end: at + line.length };
}

function paragraphAt(markdown: string, at: number): Block | undefined {
  BLOCK_END.lastIndex = at;
  const end = BLOCK_END.exec(markdown)?.index ?? markdown.length;
  if (markdown.startsWith("\n```", end) && !fenceAt(markdown, end + 1)) return undefined;
  const text = markdown.slice(at, end);
  const children = text.split("\n").every((line) => PLAIN_LINE.test(line)) ? phrasing(text) : undefined;
  return children && { node: { type: "paragraph", children }, end };
}

function phrasing(text: string): PhrasingContent[] | undefined {
  const nodes: PhrasingContent[] = [];
  let end = 0;
  const plainUpTo = (index: number): boolean => {
    const value = text.slice(end, index);
    if (value !== "") nodes.push({ type: "text", value });
    return !MARKUP.test(value);
  };
  for (const match of text.matchAll(SPAN)) {
    if (!plainUpTo(match.index)) return undefined;
    const [whole, code, bold = ""] = match;
    nodes.push(
      code
        ? { type: "inlineCode", value: code }
        : { type: "strong", children: [{ type: "text", value: bold }] },
    );
    end = match.index + whole.length;
  }
  return plainUpTo(text.length) ? nodes : undefined;
}
