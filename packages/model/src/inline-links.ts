/** A `{@link target label}` in prose, also as `@linkcode`, `@linkplain` or `[label]{@link target}`. */
export interface InlineLink {
  /** Offsets in the text, the end exclusive. */
  start: number;
  end: number;
  /** A name for `Catalog`'s resolver, or a URL. */
  target: string;
  /** Empty when the author gave none. */
  label: string;
  tag: "link" | "linkcode" | "linkplain";
}

type Span = Pick<InlineLink, "start" | "end">;

const FENCE = String.raw`^(?:[ \t>]|[-*+] |\d{1,9}[.)] )*(?<fence>\x60{3,}(?=[^\x60\n]*$)|~{3,})`;
const LINK = String.raw`(?:\[(?<before>[^[\]\n]+)\])?\{@(?<tag>link(?:code|plain)?)\s+(?<target>[^\s|{}]+)(?<after>[\s|][^{}]*)?\}`;
const TOKEN = new RegExp(String.raw`${FENCE}|\\[^\n]|<!--|\x60+|${LINK}`, "gim");

/** The links in Markdown text. One in a fence, a code span or an HTML comment, or after a backslash, is not a link. */
export function findLinks(text: string): InlineLink[] {
  return text.includes("{@") ? scan(text).links : [];
}

/** Markdown with something else in the place of each link. */
export function replaceLinks(text: string, replacement: (link: InlineLink) => string): string {
  return replaceSpans(text, findLinks(text), replacement);
}

/** Markdown without its HTML comments, which are notes among authors. One in code stays. */
export function withoutHtmlComments(text: string): string {
  return text.includes("<!--")
    ? replaceSpans(text, scan(text).comments, () => "")
        .replace(/^\n+/, "")
        .trimEnd()
    : text;
}

function replaceSpans<Found extends Span>(
  text: string,
  spans: readonly Found[],
  replacement: (span: Found) => string,
): string {
  const pieces = spans.map(
    (span, index) => text.slice(spans[index - 1]?.end ?? 0, span.start) + replacement(span),
  );
  return pieces.join("") + text.slice(spans.at(-1)?.end ?? 0);
}

function scan(text: string): { links: InlineLink[]; comments: Span[] } {
  const links: InlineLink[] = [];
  const comments: Span[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const { fence, before, tag, target, after = "" } = match.groups ?? {};
    const end = TOKEN.lastIndex;
    if (fence) TOKEN.lastIndex = endOfFence(text, end, fence);
    else if (match[0] === "<!--") {
      const close = text.indexOf("-->", end - 2);
      if (close === -1) continue;
      TOKEN.lastIndex = close + 3;
      comments.push({ start: match.index, end: close + 3 });
    } else if (match[0].startsWith("`")) TOKEN.lastIndex = endOfCodeSpan(text, end, match[0].length);
    else if (tag && target && !/\n[ \t]*\n/.test(match[0])) {
      const own = after.replace(/\s+/g, " ").replace(/^ ?\|/, "").trim();
      const start = before && own !== "" ? match.index + before.length + 2 : match.index;
      links.push({
        start,
        end,
        target,
        label: own || (before ?? ""),
        tag: tag.toLowerCase() as InlineLink["tag"],
      });
    }
  }
  return { links, comments };
}

/** Whether a link's target is an address, not a name. */
export function isUrl(target: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:\/\/|mailto:)/i.test(target);
}

function endOfFence(text: string, from: number, fence: string): number {
  const closing = new RegExp(`\\n[ \\t>]*${fence}${fence[0]}*[ \\t]*(?=\\n|$)`, "g");
  closing.lastIndex = from;
  return closing.test(text) ? closing.lastIndex : text.length;
}

/** Backticks that nothing closes within their paragraph are plain text. */
function endOfCodeSpan(text: string, from: number, size: number): number {
  const runs = /`+|\n[ \t]*\n/g;
  runs.lastIndex = from;
  for (let run = runs.exec(text); run?.[0].startsWith("`"); run = runs.exec(text)) {
    if (run[0].length === size) return runs.lastIndex;
  }
  return from;
}
