// What planning and the search index need to know of Markdown, found without parsing it.
import { findLinks } from "@podstage/model";

const FENCED = /^[ \t>]*(`{3,}(?=[^`\n]*$)|~{3,})[\s\S]*?(?:\n[ \t>]*\1[`~]*[ \t]*$|(?![\s\S]))/gm;
const HEADING = /^ {0,3}(#{1,6})[ \t]+(.*)$|^ {0,3}([^\s#>*+|-].*)\n {0,3}(=+|-+)[ \t]*$/gm;
const ADDRESS =
  /\][(:]\s*(?:<([^<>\n]*)>|((?:[^\s()\\]|\\.|\([^\s()]*\))+))|\b(?:src|href)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;

export function withoutFences(markdown: string): string {
  return markdown.replace(FENCED, "");
}

export function headingsIn(markdown: string): { depth: number; text: string }[] {
  return [...withoutFences(markdown).matchAll(HEADING)].map(([, hashes, atx, setext = "", line = ""]) => ({
    depth: hashes?.length ?? (line.startsWith("=") ? 1 : 2),
    text: plainText(atx?.trimEnd().replace(/[ \t]#+$/, "") ?? setext),
  }));
}

/** Every address that the text's links and images may have. Some may turn out to be in code. */
export function addressesIn(markdown: string): string[] {
  if (!/\][(:]|<(?:a|img)\s/i.test(markdown)) return [];
  return [...markdown.matchAll(ADDRESS)].map((match) =>
    (match.slice(1).find((group) => group !== undefined) ?? "")
      .replace(/\\([!-/:-@[-`{-~])/g, "$1")
      .replaceAll("&amp;", "&"),
  );
}

/** Roughly what a reader sees of the text, on one line and without its code blocks. */
export function plainText(markdown: string): string {
  if (/^\w+(?: [A-Za-z]+)*$/.test(markdown) && !markdown.includes("_")) return markdown;
  let text = "";
  let end = 0;
  for (const link of findLinks(markdown)) {
    text += markdown.slice(end, link.start) + (link.label || link.target);
    end = link.end;
  }
  return (text + markdown.slice(end))
    .replace(FENCED, "")
    .replace(
      /<!--[\s\S]*?(?:-->|$)|!\[[^[\]]*\]\([^()]*\)|<\/?(?:a|b|br|code|div|em|i|img|p|span|strong)\b[^<>]*>/g,
      "",
    )
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, "$1")
    .replace(/`+([^`]*)`+|\\([!-/:-@[-`{-~])|\*+|(?<!\w)_+|(?<!_)_+(?!\w)|^#+ /gm, "$1$2")
    .replace(/\s+/g, " ")
    .trim();
}

/** Where the first sentence of plain text ends, if it does. */
export function sentenceEnd(text: string): number | undefined {
  const stop = /(?<!\b(?:e\.g|i\.e|vs|cf|[A-Z]))[.!?](?=\s+[^\sa-z]|\s*$)/.exec(text);
  return stop ? stop.index + 1 : undefined;
}
