import { expandTabs, fromColumn, indentOf, isBlank, offsetAt } from "./lines.ts";
import { type Definition, labelKey, type Range } from "./link-syntax.ts";
import { atxText, closesFence, FOOTNOTE, readFenceOpening } from "./openings.ts";
import { type Leaf, readBlock, type TopBlock } from "./read-block.ts";

/** A leaf with its place in a text. The range covers whole lines. */
export interface TextBlock extends Leaf, Range {
  /** Its lines as they are written. */
  lines: string[];
}

export interface Fence extends Range {
  /** The backticks or tildes that open it. */
  marker: string;
  /** What follows the marker on the opening line. */
  info: string;
  /** What a line needs in front to stand inside the fence: the indentation of a list, the `>` of a quote. */
  margin: string;
  /** Without the margin. */
  code: string;
  closed: boolean;
}

export interface Heading extends Range {
  level: number;
  /** Its Markdown, on one line. */
  text: string;
  /** Counted from 1. */
  line: number;
  nested: boolean;
}

/** `---`, a line that starts like YAML, any further lines, and `---`. */
const FRONT_MATTER = /^---[ \t]*\n(?:[\w"'#].*\n(?:.*\n)*?)?---[ \t]*(?:\n|$)/;
/** The marks of any quotes and lists, with any indentation: ` > 1. ` */
const ANY_MARGIN = /^[\s>]*(?:[-*+] +|\d+[.)] +)?/;

/** Every leaf of Markdown with LF line ends, in order, and the footnotes that are defined at its top level. */
export function scanText(text: string): { blocks: TextBlock[]; footnotes: Definition[] } {
  const lines = text.split("\n");
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length + 1);
  const rangeOf = (first: number, end: number): Range => ({
    start: starts[first] ?? 0,
    end: (starts[end] ?? 0) - 1,
  });
  const blocks: TextBlock[] = [];
  const footnotes: Definition[] = [];
  let top: TopBlock | undefined;
  for (let index = 0; index < lines.length; index += 1) {
    if (isBlank(lines[index])) continue;
    top = readBlock((each) => lines[each], index, top);
    const { container, leaves, end } = top;
    for (const { kind, nested, line, columns, closed } of leaves) {
      const after = Math.min(end, line + columns.length);
      blocks.push({
        kind,
        nested,
        line,
        columns,
        closed,
        lines: lines.slice(line, after),
        ...rangeOf(line, after),
      });
    }
    const footnote = container === "footnote" ? FOOTNOTE.exec(lines[index] ?? "")?.[1] : undefined;
    if (footnote) footnotes.push({ ...rangeOf(index, end), label: `^${labelKey(footnote)}` });
    index = end - 1;
  }
  return { blocks, footnotes };
}

/** A block's text with spaces for the marks of its containers, so that offsets stay as they are. */
export function contentOf({ lines, columns, nested }: TextBlock): string {
  if (!nested) return lines.join("\n");
  return lines
    .map((line, index) => line.slice(offsetAt(line, columns[index] ?? 0)).padStart(line.length))
    .join("\n");
}

/** The fences in Markdown with LF line ends, also those in lists and quotes. */
export function findFences(text: string): Fence[] {
  if (!text.includes("```") && !text.includes("~~~")) return [];
  return scanText(text).blocks.flatMap((block) =>
    block.kind === "fence" ? { start: block.start, end: block.end, ...fenceOf(block) } : [],
  );
}

export function fenceOf({
  lines,
  columns,
  closed,
}: Pick<TextBlock, "lines" | "columns" | "closed">): Omit<Fence, keyof Range> {
  const [first = "", ...rest] = lines;
  const before = first.slice(0, offsetAt(first, columns[0] ?? 0));
  const opening = readFenceOpening(first.slice(before.length).trimStart());
  if (!opening) throw new Error(`A fence opens with ${JSON.stringify(first)}.`);
  const margin = first.slice(0, first.indexOf(opening.marker, before.length));
  const indent = indentOf(expandTabs(first).slice(columns[0]));
  const code = (closed ? rest.slice(0, -1) : rest).map((line, index) => {
    if (margin === "") return line;
    const column = columns[index + 1] ?? 0;
    return fromColumn(line, column + Math.min(indent, indentOf(expandTabs(line).slice(column))));
  });
  return {
    marker: opening.marker,
    info: opening.info,
    margin: margin.replace(/[^\t>]/g, " "),
    code: code.join("\n"),
    closed,
  };
}

/** Every heading, also those in lists and quotes. */
export function findHeadings(text: string): Heading[] {
  if (!/#|[-=][ \t]*$/m.test(text)) return [];
  return scanText(text).blocks.flatMap((block) => {
    const { kind, start, end, line, nested } = block;
    return kind === "heading"
      ? { start, end, line: line + 1, nested, ...readHeading(contentOf(block).split("\n")) }
      : [];
  });
}

/** Reads the one line of a `#` heading, or the lines of an underlined one. */
export function readHeading(lines: readonly string[]): Pick<Heading, "level" | "text"> {
  const last = lines.at(-1)?.trim() ?? "";
  if (lines.length === 1) return { level: last.search(/[^#]|$/), text: atxText(last) };
  return {
    level: last.startsWith("=") ? 1 : 2,
    text: lines
      .slice(0, -1)
      .map((line) => line.trim())
      .join(" "),
  };
}

/** The kind of block that a text starts with, where a list item, a quote or a footnote counts as `nested`. */
export function firstBlockKind(text: string): Leaf["kind"] | "nested" | undefined {
  const lines = text.split("\n", 2);
  const block = isBlank(lines[0]) ? undefined : readBlock((index) => lines[index], 0);
  return block?.container ? "nested" : block?.leaves[0]?.kind;
}

/** The front matter that a file starts with, or "". */
export function frontMatterOf(text: string): string {
  return FRONT_MATTER.exec(text)?.[0] ?? "";
}

/**
 * For each line, whether it belongs to a fence, however far that is indented. This is for a doc comment, whose
 * indentation means nothing until it is cut at its tags. A fence that is never closed ends before a line that `ends`.
 */
export function fencedLines(
  lines: readonly string[],
  ends: (line: string) => boolean = () => false,
): boolean[] {
  const fenced = lines.map(() => false);
  const neverClosed = new Set<string>();
  for (let start = 0; start < lines.length; start++) {
    const line = lines[start] ?? "";
    const marker = /```|~~~/.test(line) && readFenceOpening(line.replace(ANY_MARGIN, ""))?.marker;
    if (!marker) continue;
    const find = (test: (line: string) => boolean): number => {
      let index = start + 1;
      while (index < lines.length && !test(lines[index] ?? "")) index++;
      return index;
    };
    let end = neverClosed.has(marker)
      ? lines.length
      : find((each) => closesFence(each.replace(/^[\s>]*/, ""), marker));
    if (end === lines.length) {
      neverClosed.add(marker);
      end = find(ends) - 1;
    }
    fenced.fill(true, start, end + 1);
    start = end;
  }
  return fenced;
}
