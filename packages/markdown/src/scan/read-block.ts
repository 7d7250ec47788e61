// Finds where blocks start and end, by CommonMark's rules and GitHub's additions. It reads no inline syntax, which makes it
// far faster than the parser. A property test holds the two together.
import { expandTabs, indentOf, isBlank } from "./lines.ts";
import { readDefinitions } from "./link-syntax.ts";
import {
  ATX_HEADING,
  closesFence,
  FOOTNOTE,
  ITEM,
  opensTable,
  QUOTE,
  RULE,
  readFenceOpening,
  readHtmlOpening,
  UNDERLINE,
} from "./openings.ts";

/** Prose that nests deeper is shown as it was typed, because printing it could overflow the stack. */
export const DEEPEST = 64;

/** A block that holds text, not other blocks. */
export interface Leaf {
  kind: "paragraph" | "heading" | "table" | "fence" | "indented" | "html" | "rule";
  /** Whether it is inside a quote, a list or a footnote. */
  nested: boolean;
  /** The index of its first line. */
  line: number;
  /** For each of its lines, the column at which the marks of the enclosing blocks end. */
  columns: number[];
  /** Whether a fence has its closing line. */
  closed: boolean;
}

/** A block at the top level. Each item of a list is one. */
export interface TopBlock {
  container: Container["kind"] | undefined;
  leaves: Leaf[];
  /** The index of the line after its last. */
  end: number;
}

/** Gives a line by its index, or nothing past the end. */
export type Lines = (index: number) => string | undefined;

interface Container {
  kind: "quote" | "item" | "footnote";
  /** How far the further lines of an item or a footnote are indented. */
  width: number;
  /** An item that has no content yet ends at a blank line. */
  empty: boolean;
}

/** A block in the middle of being read. */
interface Reading extends TopBlock {
  lines: Lines;
  /** Whether its first line interrupts the block above. */
  interrupts: boolean;
  containers: Container[];
  /** The leaf that the next line may continue. */
  open: Leaf | undefined;
  /** Tells the last line of an open fence or HTML block. */
  closes: ((line: string) => boolean) | undefined;
}

/** Reads the top-level block that starts at a line, which must not be blank. */
export function readBlock(lines: Lines, start: number, previous?: TopBlock): TopBlock {
  const above = previous?.container ? undefined : previous?.leaves.at(-1)?.kind;
  const reading: Reading = {
    container: undefined,
    leaves: [],
    end: start,
    lines,
    interrupts: above === "indented" || (above === "paragraph" && previous?.end === start),
    containers: [],
    open: undefined,
    closes: undefined,
  };
  for (let index = start; index === start || reading.open || reading.containers.length > 0; index += 1) {
    const line = lines(index);
    if (line === undefined || !readLine(reading, expandTabs(line), index, index === start)) break;
    if (!isBlank(line)) reading.end = index + 1;
  }
  return reading;
}

/** Takes in one line, unless it starts the next top-level block. */
function readLine(reading: Reading, line: string, index: number, isFirst: boolean): boolean {
  const { containers, open } = reading;
  let { column, matched } = matchContainers(containers, line);
  const continued = matched === containers.length ? open : undefined;
  if (continued && continueLiteral(reading, continued, line.slice(column), column)) return true;
  if (continued?.kind === "paragraph" && promoteParagraph(reading, continued, line, column)) return true;

  // The parser also applies the limits on a list that interrupts a paragraph to one that follows indented code.
  const interrupts = isFirst
    ? reading.interrupts
    : continued?.kind === "paragraph" || continued?.kind === "indented";
  const opened: Container[] = [];
  while (matched + opened.length < DEEPEST) {
    const next = openContainer(line.slice(column), interrupts);
    if (!next) break;
    opened.push(next.container);
    column += next.length;
  }
  const rest = line.slice(column);
  // A paragraph goes on even in a line that lacks the marks of its containers. A table does not.
  const text = opened.length > 0 ? undefined : open?.kind === "paragraph" ? open : continued;
  const kind = isBlank(rest) ? undefined : leafKind(rest, text?.kind === "paragraph");
  // To the parser, a lone tag in such a line opens HTML inside those containers.
  if (kind === "paragraph" && text && !continued && readHtmlOpening(rest, false)) {
    openLeaf(reading, "html", index, rest, column);
    return true;
  }
  if (kind === "paragraph" && (text?.kind === "paragraph" || text?.kind === "table")) {
    text.columns.push(column);
    return true;
  }
  if (matched === 0 && !isFirst) return false;

  containers.splice(matched, containers.length, ...opened);
  reading.container ??= containers[0]?.kind;
  reading.open = undefined;
  if (kind === undefined && opened.length === 0) return true;
  for (const container of containers) container.empty = kind === undefined && container === opened.at(-1);
  if (kind !== undefined) openLeaf(reading, kind, index, rest, column);
  return true;
}

/** How many of the open containers a line continues, and the column at which their marks end. */
function matchContainers(
  containers: readonly Container[],
  line: string,
): { column: number; matched: number } {
  let column = 0;
  let matched = 0;
  for (const { kind, width, empty } of containers) {
    const rest = line.slice(column);
    const quote = kind === "quote" ? QUOTE.exec(rest)?.[0] : undefined;
    const goesOn =
      kind === "quote"
        ? quote !== undefined
        : isBlank(rest)
          ? !(empty && kind === "item")
          : indentOf(rest) >= width;
    if (!goesOn) break;
    column += quote?.length ?? width;
    matched += 1;
  }
  return { column, matched };
}

/** Adds a line to a block of code or HTML, within which nothing else starts. */
function continueLiteral(reading: Reading, leaf: Leaf, rest: string, column: number): boolean {
  const { closes } = reading;
  const goesOn =
    leaf.kind === "indented"
      ? isBlank(rest) || indentOf(rest) >= 4
      : closes !== undefined || (leaf.kind === "html" && !isBlank(rest));
  if (!goesOn) return false;
  leaf.columns.push(column);
  leaf.closed = closes?.(rest) ?? false;
  if (leaf.closed) reading.open = undefined;
  return true;
}

/** An underline makes a heading of a paragraph, and a row of dashes and bars makes a table of its last line. */
function promoteParagraph(reading: Reading, paragraph: Leaf, line: string, column: number): boolean {
  const rest = line.slice(column);
  const lineOf = (offset: number): string =>
    expandTabs(reading.lines(paragraph.line + offset) ?? "").slice(paragraph.columns[offset]);
  const count = paragraph.columns.length;
  const splitAt = (offset: number, kind: Leaf["kind"]): true => {
    const columns = [...paragraph.columns.splice(offset), column];
    const leaf = { ...paragraph, kind, line: paragraph.line + offset, columns };
    reading.leaves.splice(offset === 0 ? -1 : reading.leaves.length, 1, leaf);
    reading.open = kind === "table" ? leaf : undefined;
    return true;
  };
  if (!/^ {0,3}[-=:|]/.test(rest)) return false;
  if (!UNDERLINE.test(rest))
    return !ITEM.test(rest) && opensTable(rest, lineOf(count - 1)) && splitAt(count - 1, "table");
  // Definitions above the text are no part of the heading.
  const text = paragraph.columns.map((_, offset) => lineOf(offset)).join("\n");
  const last = readDefinitions(text).at(-1);
  const definitionLines = last ? text.slice(0, last.end).split("\n").length : 0;
  return definitionLines < count && splitAt(definitionLines, "heading");
}

function openContainer(
  rest: string,
  interrupts: boolean,
): { container: Container; length: number } | undefined {
  if (!/^ {0,3}[-*+>[\d]/.test(rest)) return undefined;
  const quote = QUOTE.exec(rest)?.[0];
  if (quote) return { container: { kind: "quote", width: 0, empty: true }, length: quote.length };
  const footnote = FOOTNOTE.exec(rest)?.[0];
  if (footnote) return { container: { kind: "footnote", width: 4, empty: true }, length: footnote.length };
  const [whole, marker = "", number, spaces = ""] = ITEM.exec(rest) ?? [];
  if (whole === undefined || RULE.test(rest)) return undefined;
  const empty = whole.length === rest.length;
  if (interrupts && (empty || (number ?? "1") !== "1")) return undefined;
  // More than four spaces after the marker are one space and then indented code.
  const width = marker.length + (empty || spaces.length > 4 ? 1 : spaces.length);
  return { container: { kind: "item", width, empty }, length: width };
}

function leafKind(rest: string, inParagraph: boolean): Leaf["kind"] {
  if (indentOf(rest) >= 4) return inParagraph ? "paragraph" : "indented";
  if (!/^ *[-#`~*_<]/.test(rest)) return "paragraph";
  if (ATX_HEADING.test(rest)) return "heading";
  if (readFenceOpening(rest)) return "fence";
  if (RULE.test(rest)) return "rule";
  return readHtmlOpening(rest, inParagraph) ? "html" : "paragraph";
}

function openLeaf(reading: Reading, kind: Leaf["kind"], line: number, rest: string, column: number): void {
  const leaf = { kind, nested: reading.containers.length > 0, line, columns: [column], closed: false };
  const marker = kind === "fence" ? readFenceOpening(rest)?.marker : undefined;
  const closing = kind === "html" ? readHtmlOpening(rest, false)?.closing : undefined;
  reading.leaves.push(leaf);
  reading.closes = marker ? (next) => closesFence(next, marker) : closing && ((next) => closing.test(next));
  reading.open = kind === "heading" || kind === "rule" || closing?.test(rest) ? undefined : leaf;
}
