// Cuts a stage file into blocks, and keeps every byte. Where a block ends is Markdown's business, with one exception: a slip
// in one entry must not swallow the next. So the Markdown scanner is shown a block only up to where structure resumes.
import type { Lines } from "@podstage/markdown";
import {
  fenceOf,
  firstBlockKind,
  indentOf,
  isBlank,
  readBlock,
  readFenceOpening,
  readHeading,
} from "@podstage/markdown";
import { type Block, SIGNATURE_INFO } from "./block.ts";
import { type Conflict, findConflicts } from "./conflicts.ts";
import { opensField, readField } from "./field.ts";
import { readTagged } from "./heading.ts";

interface Text {
  lines: string[];
  /** Sync's conflicts, by each of their lines. */
  conflicts: Map<number, Conflict>;
  /** The last line on which an HTML comment ends. */
  lastCommentEnd: number;
}

interface Scanned {
  block: Block;
  /** The index of the line after it. */
  end: number;
}

/** `##@func:`, which Markdown does not take for a heading. */
const CRAMPED_HEADING = /^( {0,3}#{1,6})(?=@[A-Za-z]+:)/;

/** The blocks of a text with LF line ends. Blank lines before the first are not part of any. */
export function scanBlocks(source: string, firstLine = 0): Block[] {
  const lines = source.split("\n");
  const text: Text = {
    lines,
    conflicts: new Map(),
    lastCommentEnd: lines.findLastIndex((line) => line.includes("-->")),
  };
  for (const conflict of findConflicts(source).filter(({ by }) => by === "sync")) {
    for (let line = conflict.start; line <= conflict.end; line += 1) text.conflicts.set(line, conflict);
  }
  const scan = {};
  const blocks: Block[] = [];
  for (let start = skipBlank(lines, firstLine); start < lines.length; ) {
    const { block, end } = scanBlock(text, start);
    const next = skipBlank(lines, end);
    const last = next === lines.length;
    let gap = last ? "" : "\n";
    for (let index = next - 1; index >= end; index -= 1) gap = `\n${lines[index]}${gap}`;
    block.found = { scan, line: start + 1, gap, nextLine: last ? undefined : next + 1 };
    blocks.push(block);
    start = next;
  }
  return blocks;
}

function scanBlock(text: Text, start: number): Scanned {
  const { lines } = text;
  const first = lines[start] ?? "";
  const conflict = text.conflicts.get(start);
  if (conflict) {
    const [ours, theirs, end] = [conflict.ours.join("\n"), conflict.theirs.join("\n"), conflict.end + 1];
    return { block: { kind: "conflict", raw: rawOf(lines, start, end), ours, theirs }, end };
  }
  const marker = readFenceOpening(first)?.marker;
  if (marker) return scanFence(lines, start, marker);
  const view = viewFrom(text, start);
  let { container, leaves, end } = readBlock(view, start);
  if (opensField(first)) return { block: readField(rawOf(lines, start, end)), end };
  if (!container && leaves[0]?.kind === "heading") {
    const heading = readHeading(lines.slice(start, end).map(uncramped));
    return { block: { kind: "heading", raw: rawOf(lines, start, end), ...heading }, end };
  }
  // The items of a list, up to a field, are one block.
  for (
    let next = skipBlank(lines, end);
    container === "item" && !opensField(lines[next] ?? "");
    next = skipBlank(lines, end)
  ) {
    const item = firstBlockKind(lines[next] ?? "") === "nested" ? readBlock(view, next) : undefined;
    if (item?.container !== "item") break;
    end = item.end;
  }
  return { block: { kind: "prose", raw: rawOf(lines, start, end) }, end };
}

/** The lines as the block that starts at `start` is to see them. */
function viewFrom({ lines, conflicts, lastCommentEnd }: Text, start: number): Lines {
  const first = lines[start] ?? "";
  const fieldMargin = opensField(first) ? indentOf(first) + 2 : undefined;
  const isComment = /^ {0,3}<!--/.test(first) && start <= lastCommentEnd;
  const isHtml = !isComment && /^ {0,3}</.test(first);
  return (index) => {
    const line = lines[index];
    if (line === undefined || isComment) return line;
    // A field's text is indented by two columns, however wide its bullet is.
    if (index === start)
      return fieldMargin === undefined ? uncramped(line) : `${" ".repeat(fieldMargin - 2)}- field`;
    const conflict = conflicts.get(index);
    // The markers of a conflict are at the margin, so its sides tell whether it is inside a field.
    const isInField =
      conflict &&
      fieldMargin !== undefined &&
      indentOf(conflict.ours[0] ?? conflict.theirs[0] ?? "") >= fieldMargin;
    if (conflict) return isInField ? `${" ".repeat(fieldMargin)}***` : undefined;
    return isHtml && endsHtml(line) ? undefined : uncramped(line);
  };
}

/** To Markdown, HTML goes on up to a blank line or even a closing tag. Here a heading, a fence or a list ends it too. */
function endsHtml(line: string): boolean {
  return (
    isBlank(line) ||
    ["heading", "fence"].includes(firstBlockKind(uncramped(line)) ?? "") ||
    /^ {0,3}(?:[-*+]|1[.)])[ \t]+\S/.test(line)
  );
}

function scanFence(lines: readonly string[], start: number, marker: string): Scanned {
  const opensSignature = (line = ""): boolean => {
    const opening = line.includes(marker) ? readFenceOpening(line) : undefined;
    return opening !== undefined && SIGNATURE_INFO.test(opening.info);
  };
  const read = readBlock(
    (index) => (index > start && opensSignature(lines[index]) ? undefined : lines[index]),
    start,
  );
  const closed = read.leaves[0]?.closed === true;
  // A fence that is still open at the next signature, or at the end of the file, ends where structure resumes.
  let end = closed ? read.end : start + 1;
  while (end < read.end && !isStructure(lines[end] ?? "")) end += 1;
  while (isBlank(lines[end - 1])) end -= 1;
  const { info, code } = fenceOf({ lines: lines.slice(start, end), columns: [], closed });
  return { block: { kind: "fence", raw: rawOf(lines, start, end), info, code, closed }, end };
}

function isStructure(line: string): boolean {
  const heading = uncramped(line);
  return (
    opensField(line) ||
    (firstBlockKind(heading) === "heading" && readTagged(readHeading([heading]).text) !== undefined)
  );
}

function uncramped(line: string): string {
  return line.replace(CRAMPED_HEADING, "$1 ");
}

function rawOf(lines: readonly string[], start: number, end: number): string {
  return end === start + 1 ? (lines[start] ?? "") : lines.slice(start, end).join("\n");
}

function skipBlank(lines: readonly string[], start: number): number {
  let index = start;
  while (index < lines.length && isBlank(lines[index])) index += 1;
  return index;
}
