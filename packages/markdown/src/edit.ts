// Changes to Markdown that leave the rest of it byte for byte.
import type { NameLink } from "./name-links.ts";
import { type Fence, findFences, findHeadings, type Heading, scanText } from "./scan/blocks.ts";
import type { Range } from "./scan/link-syntax.ts";
import { findInlineSpans, findSpans } from "./scan/spans.ts";

/** Stands for a character of code in masked text. */
export const CODE = "\uFFFC";

/** A text with something else in the place of each range. The ranges are in order, and do not overlap. */
export function replaceRanges<Found extends Range>(
  text: string,
  ranges: readonly Found[],
  replacement: (range: Found) => string,
): string {
  const pieces = ranges.map(
    (range, index) => text.slice(ranges[index - 1]?.end ?? 0, range.start) + replacement(range),
  );
  return pieces.join("") + text.slice(ranges.at(-1)?.end ?? 0);
}

/** Every `{@link}` that is not in code or a comment, or after a backslash. */
export function findNameLinks(text: string): NameLink[] {
  return text.includes("{@")
    ? findSpans(text).flatMap((span) => (span.kind === "nameLink" ? span.link : []))
    : [];
}

export function replaceNameLinks(text: string, replacement: (link: NameLink) => string): string {
  return replaceRanges(text, findNameLinks(text), replacement);
}

/** The HTML comments that are not in code. */
export function findComments(text: string): Range[] {
  return text.includes("<!--") ? findSpans(text).filter(({ kind }) => kind === "comment") : [];
}

/** Markdown without its HTML comments, which are notes among authors. */
export function withoutComments(text: string): string {
  const comments = findComments(text);
  return comments.length === 0
    ? text
    : replaceRanges(text, comments, () => "")
        .replace(/^\n+/, "")
        .trimEnd();
}

/** Rewrites the fences for which `change` gives something. Null for the code removes the fence. */
export function replaceFences(
  text: string,
  change: (fence: Fence) => { info: string; code: string | null } | undefined,
): string {
  return replaceRanges(text, findFences(text), (fence) => {
    const next = change(fence);
    if (!next) return text.slice(fence.start, fence.end);
    const before = text.slice(fence.start, fence.start + fence.margin.length);
    if (next.code === null) return before;
    let { marker } = fence;
    while (next.code.includes(marker)) marker += marker[0];
    const body = [...next.code.split("\n"), marker].map((line) =>
      line === "" ? fence.margin.trimEnd() : fence.margin + line,
    );
    return [before + marker + next.info, ...body].join("\n");
  });
}

/** The text before its first `#` heading, and the rest. */
export function splitAtHeading(text: string): [before: string, rest: string] {
  const [first] = hashHeadings(text);
  return first ? [text.slice(0, first.start).trimEnd(), text.slice(first.start)] : [text, ""];
}

/** Moves all `#` headings by the same amount, so that the highest has this level. */
export function withTopLevel(text: string, top: number): string {
  const headings = hashHeadings(text);
  const shift = top - headings.reduce((least, { level }) => Math.min(least, level), 6);
  const marks = (level: number): string => "#".repeat(Math.min(6, level + shift));
  return replaceRanges(
    text,
    headings,
    ({ start, end, level }) => marks(level) + text.slice(start + level, end),
  );
}

/**
 * The text with `CODE` for each character of its code blocks and, unless they are kept, of its code spans. Comments become
 * spaces. Offsets and lines stay as they are.
 */
export function maskCode(text: string, spans: "keep" | "mask" = "mask"): string {
  const blocks = /```|~~~| {4}|\t/.test(text)
    ? scanText(text).blocks.filter(({ kind }) => kind === "fence" || kind === "indented")
    : [];
  const inline = text.includes("<!--") || (spans === "mask" && text.includes("`")) ? findSpans(text) : [];
  const masked = [
    ...blocks,
    ...inline.filter(({ kind }) => kind === "comment" || (kind === "code" && spans === "mask")),
  ];
  masked.sort((a, b) => a.start - b.start);
  return replaceRanges(text, masked, ({ kind, start, end }) =>
    fill(text.slice(start, end), kind === "comment" ? " " : CODE),
  );
}

/** The same for the code spans of one line or sentence, in which nothing opens a block. */
export function maskCodeSpans(line: string): string {
  const spans = line.includes("`") ? findInlineSpans(line).filter(({ kind }) => kind === "code") : [];
  return replaceRanges(line, spans, ({ start, end }) => CODE.repeat(end - start));
}

/** A text with `filler` for every character but the line ends. */
export function fill(text: string, filler: string): string {
  return text.replace(/[^\n]+/g, (line) => filler.repeat(line.length));
}

function hashHeadings(text: string): Heading[] {
  return text.includes("#")
    ? findHeadings(text).filter(({ start, level }) => text.startsWith(`${"#".repeat(level)} `, start))
    : [];
}
