// Blanks out the parts of Markdown that are not prose. Offsets and lines stay as they are.
import { findFences } from "@podstage/model";

/** Stands for a character of code. */
export const CODE = "\uFFFC";

const SPAN_OR_COMMENT =
  /\\[^\n]|<!--(?:(?!<!--)[\s\S])*?-->|(?<!`)(`+)(?!`)(?:[^\n\uFFFC]|\n(?![ \t]*\n)){1,4000}?(?<!`)\1(?!`)/g;

export function maskFences(text: string): string {
  let result = "";
  let end = 0;
  for (const fence of findFences(text)) {
    result += text.slice(end, fence.start) + fill(text.slice(fence.start, fence.end), CODE);
    end = fence.end;
  }
  return result + text.slice(end);
}

/** Masks fences, turns HTML comments into spaces, and masks code spans unless they are to be kept. */
export function maskCode(text: string, spans: "keep" | "mask" = "mask"): string {
  return maskFences(text).replace(SPAN_OR_COMMENT, (match) => {
    if (match.startsWith("<")) return fill(match, " ");
    return match.startsWith("`") && spans === "mask" ? fill(match, CODE) : match;
  });
}

/** The HTML comments that are not in code, each with its offset and what it holds. */
export function commentsIn(text: string): { offset: number; text: string }[] {
  return [...maskFences(text).matchAll(SPAN_OR_COMMENT)]
    .filter(([match]) => match.startsWith("<"))
    .map(({ 0: match, index }) => ({ offset: index, text: match.slice(4, -3).trim() }));
}

/** Whether a reader would see anything. */
export function hasWords(markdown: string): boolean {
  return (markdown.includes("<!--") ? maskCode(markdown) : markdown).trim() !== "";
}

export function fill(text: string, filler: string): string {
  return text.replace(/[^\n]+/g, (line) => filler.repeat(line.length));
}
