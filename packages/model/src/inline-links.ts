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

const FENCE = String.raw`^(?:[ \t>]|[-*+] |\d{1,9}[.)] )*(?<fence>\x60{3,}(?=[^\x60\n]*$)|~{3,})`;
const LINK = String.raw`(?:\[(?<before>[^[\]\n]+)\])?\{@(?<tag>link(?:code|plain)?)\s+(?<target>[^\s|{}]+)(?<after>[\s|][^{}]*)?\}`;
const TOKEN = new RegExp(String.raw`${FENCE}|\\[^\n]|<!--|\x60+|${LINK}`, "gim");

/** The links in Markdown text. One in a fence, a code span or an HTML comment, or after a backslash, is not a link. */
export function findLinks(text: string): InlineLink[] {
  const links: InlineLink[] = [];
  if (!text.includes("{@")) return links;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const { fence, before, tag, target, after = "" } = match.groups ?? {};
    const end = TOKEN.lastIndex;
    if (fence) TOKEN.lastIndex = endOfFence(text, end, fence);
    else if (match[0] === "<!--") TOKEN.lastIndex = Math.max(end, text.indexOf("-->", end));
    else if (match[0].startsWith("`")) TOKEN.lastIndex = endOfCodeSpan(text, end, match[0].length);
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
  return links;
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
