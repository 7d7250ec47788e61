// Finds the inline syntax that others need to know the place of. Emphasis is left to the parser.

import { decodeString } from "micromark-util-decode-string";
import { anyOf } from "../any-of.ts";
import { type NameLink, readNameLink } from "../name-links.ts";
import { contentOf, scanText, type TextBlock } from "./blocks.ts";
import type { Definition, Destination, Range } from "./link-syntax.ts";
import { endOf, HTML_ATTRIBUTES, HTML_TAG, readDefinitions, readLabel, readResource } from "./link-syntax.ts";
import { withRecent } from "./recent.ts";

export type Span = Range &
  (
    | { kind: "code" | "comment" }
    | { kind: "nameLink"; link: NameLink }
    /** A link or an image with its address, in Markdown or in HTML. */
    | { kind: "link"; isImage: boolean; destination: Destination }
    /** A use of a definition or a footnote. */
    | { kind: "reference"; isImage: boolean; label: string }
    | ({ kind: "definition" } & Definition)
    /** The `id` or `name` of an HTML element. */
    | { kind: "id"; id: string }
  );

/** A `[` or `![` that may turn out to open a link. */
interface Opener {
  start: number;
  isImage: boolean;
}

const INLINE_START = anyOf(
  [/[\\`<[\]]|!\[|\{@/, /(?<![A-Za-z])https?:\/\/(?=\w)/, /(?<![^\s(*_~[\]])www\./],
  "g",
);
const HTML_START = /[<[]|\{@/g;
const TAG = new RegExp(HTML_TAG, "y");
/** `<https://example.com>` */
const AUTOLINK = /<[A-Za-z][A-Za-z\d+.-]{1,31}:[^\s<>\0]*>/y;
/** GitHub links a URL as it stands, with any backticks and brackets in it. */
const BARE_URL = /(?:[^\s<\]{\0]|\](?![\s([]|$))+/y;
const CELL_BORDER = /\\[\\|]|[|\n]/g;
const ADDRESS_ATTRIBUTES: Readonly<Record<string, string>> = { a: "href", img: "src", source: "srcset" };

/**
 * The spans of Markdown with LF line ends, in the order in which they end.
 * @param outerLabels - What is defined elsewhere in the same file.
 */
export function findSpans(text: string, outerLabels?: Iterable<string>): readonly Span[] {
  return outerLabels ? scanSpans(text, outerLabels) : recentSpans(text);
}

const recentSpans = withRecent((text) => scanSpans(text, []));

function scanSpans(text: string, outerLabels: Iterable<string>): Span[] {
  const { blocks, footnotes } = scanText(text);
  const texts = blocks
    .filter(({ kind }) => kind !== "fence" && kind !== "indented")
    .map((block) => {
      const content = contentOf(block);
      return { block, content, definitions: block.kind === "paragraph" ? readDefinitions(content) : [] };
    });
  const defined = [...footnotes, ...texts.flatMap(({ definitions }) => definitions)];
  const labels = new Set([...outerLabels, ...defined.map(({ label }) => label)]);
  const spans = texts.flatMap(({ block, content, definitions }) =>
    [
      ...definitions.map((definition): Span => ({ kind: "definition", ...definition })),
      ...scanInline(content, definitions.at(-1)?.end ?? 0, block.kind, labels),
    ].map((span) => shifted(span, block.start)),
  );
  return [...spans, ...footnotes.map((footnote): Span => ({ kind: "definition", ...footnote }))].sort(
    (a, b) => a.end - b.end,
  );
}

/** The spans of a text that is taken for one paragraph, whatever it starts with. */
export function findInlineSpans(text: string): Span[] {
  return scanInline(text, 0, "paragraph", new Set());
}

/** Reads the code span that starts at an offset, if one does. */
export function readCodeSpan(text: string, start: number): { value: string; end: number } | undefined {
  const inside = endOfBackticks(text, start);
  if (inside === start) return undefined;
  for (
    let close = text.indexOf("`", inside);
    close !== -1;
    close = text.indexOf("`", endOfBackticks(text, close))
  ) {
    const end = endOfBackticks(text, close);
    if (end - close !== inside - start) continue;
    const value = text.slice(inside, close).replace(/\n[ \t]*/g, " ");
    const padded = value.startsWith(" ") && value.endsWith(" ") && value.trim() !== "";
    return { value: padded ? value.slice(1, -1) : value, end };
  }
  return undefined;
}

function scanInline(
  content: string,
  from: number,
  kind: TextBlock["kind"],
  labels: ReadonlySet<string>,
): Span[] {
  const text =
    kind === "table" ? content.replace(CELL_BORDER, (found) => (found.length === 1 ? "\0" : found)) : content;
  const isWithinCell = (start: number, end: number): boolean =>
    kind !== "table" || !text.slice(start, end).includes("\0");
  const lastCommentEnd = text.lastIndexOf("-->");
  const unclosedRuns = new Set<number>();
  const spans: Span[] = [];
  const openers: Opener[] = [];
  // A link cannot hold a link, so no `[` before the latest one can open another.
  let latestLink = -1;

  /** Records what starts at an offset, and gives the offset at which to go on. */
  const read = (start: number, mark: string): number => {
    const link = mark === "[" || mark === "{@" ? readNameLink(content, start) : undefined;
    if (link) return add({ kind: "nameLink", start, end: link.end, link });
    if (mark === "\\") return start + 2;
    if (/^[hw]/.test(mark))
      return openers.length === 0 ? (endOf(BARE_URL, text, start) ?? start + 1) : start + 1;
    if (mark === "`") {
      const inside = endOfBackticks(text, start);
      const end = unclosedRuns.has(inside - start) ? undefined : readCodeSpan(text, start)?.end;
      if (end === undefined) unclosedRuns.add(inside - start);
      return end !== undefined && isWithinCell(start, end) ? add({ kind: "code", start, end }) : inside;
    }
    if (text.startsWith("<!--", start) && start + 2 <= lastCommentEnd) {
      const end = text.indexOf("-->", start + 2) + 3;
      if (isWithinCell(start, end)) return add({ kind: "comment", start, end });
    }
    if (mark === "<") {
      const end = endOf(TAG, text, start);
      if (end !== undefined) spans.push(...attributeSpans(text, start, end));
      return end ?? endOf(AUTOLINK, text, start) ?? start + 1;
    }
    if (mark.endsWith("[")) openers.push({ start, isImage: mark === "![" });
    const opener = mark === "]" ? openers.pop() : undefined;
    const canClose =
      opener && (opener.isImage || opener.start > latestLink) && isWithinCell(opener.start, start);
    const span = canClose ? readLink(text, opener, start, labels) : undefined;
    if (!span || !opener) return start + mark.length;
    // What an image's description holds is shown as plain text.
    if (opener.isImage)
      while ((spans.at(-1)?.start ?? -1) > span.start && spans.at(-1)?.kind !== "nameLink") spans.pop();
    else if (!text.startsWith("[^", span.start)) latestLink = span.start;
    return add(span);
  };
  const add = (span: Span): number => {
    spans.push(span);
    return span.end;
  };

  const marks = kind === "html" ? HTML_START : INLINE_START;
  marks.lastIndex = from;
  for (let match = marks.exec(text); match; match = marks.exec(text))
    marks.lastIndex = read(match.index, match[0]);
  return spans;
}

/** The link or the reference whose text ends at the bracket `close`, if it is one. */
function readLink(
  text: string,
  { start, isImage }: Opener,
  close: number,
  labels: ReadonlySet<string>,
): Span | undefined {
  const resource = readResource(text, close + 1);
  if (resource) return { kind: "link", start, isImage, ...resource };
  const own = readLabel(text, start + (isImage ? 1 : 0));
  const ownLabel = own?.end === close + 1 ? own.label : "";
  const second = ownLabel.startsWith("^") ? undefined : readLabel(text, close + 1);
  const label = second?.label || ownLabel;
  return labels.has(label)
    ? { kind: "reference", start, end: second?.end ?? close + 1, isImage, label }
    : undefined;
}

/** The address and the id that the HTML tag in a range has. */
function attributeSpans(text: string, start: number, end: number): Span[] {
  const tag = text.slice(start, end);
  const element = /^<(\w*)/.exec(tag)?.[1]?.toLowerCase() ?? "";
  return [...tag.matchAll(HTML_ATTRIBUTES)].flatMap(({ 1: written = "", 2: value = "", indices }): Span[] => {
    const name = written.toLowerCase();
    const quotes = /^["']/.test(value) ? 1 : 0;
    const [from = 0, to = 0] = indices?.[2] ?? [];
    const range = { start: start + from + quotes, end: start + to - quotes };
    // Of several candidates, the first is published.
    if (name === "srcset") range.end = range.start + text.slice(range.start, range.end).search(/\s|$/);
    const url = decodeString(text.slice(range.start, range.end).replaceAll("\\", "\\\\"));
    if (name === "id" || name === "name") return [{ kind: "id", start, end, id: url }];
    const isAddress = name === ADDRESS_ATTRIBUTES[element] && value !== "";
    return isAddress
      ? [{ kind: "link", start, end, isImage: element !== "a", destination: { ...range, url } }]
      : [];
  });
}

function endOfBackticks(text: string, start: number): number {
  let end = start;
  while (text[end] === "`") end += 1;
  return end;
}

function shifted(span: Span, by: number): Span {
  for (const range of [span, "link" in span && span.link, "destination" in span && span.destination]) {
    if (range) Object.assign(range, { start: range.start + by, end: range.end + by });
  }
  return span;
}
