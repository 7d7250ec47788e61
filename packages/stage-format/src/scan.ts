// Cuts Markdown into top-level blocks, by CommonMark's rules for where a block ends. It reads no inline
// syntax, which makes it far faster than a full parse, and it keeps every byte.
import type { Block } from "./block.ts";
import { SIGNATURE_INFO } from "./code.ts";
import { type Conflict, findConflicts } from "./conflicts.ts";
import { dedent, indentOf, opensField, readField } from "./field.ts";
import { readTagged } from "./heading.ts";

interface Text {
  lines: string[];
  /** Sync's conflicts, by first line. */
  conflicts: Map<number, Conflict>;
  /** The last line on which an HTML comment ends. */
  lastCommentEnd: number;
}

/** A block, and the line after it. */
type Scanned = [block: Block, end: number];

const FENCE = /^( {0,3})(?:(`{3,})([^`]*)|(~{3,})(.*))$/;
const ATX = /^ {0,3}(#{1,6})(?:[ \t]+|$|(?=@[A-Za-z]+:))/;
const ITEM = /^ {0,3}(?:[-*+]|\d{1,9}[.)])(?:[ \t]+|$)/;
const UNDERLINE = /^ {0,3}(=+|-+)[ \t]*$/;
const RULE = /^ {0,3}(?:-{3,}|\*{3,}|_{3,})[ \t]*$/;
const COMMENT = /^ {0,3}<!--/;

/** The blocks of a text with LF line ends. Blank lines before the first are not part of any. */
export function scanBlocks(source: string, firstLine = 0): Block[] {
  const lines = source.split("\n");
  const own = findConflicts(source).filter((conflict) => conflict.by === "sync");
  const text: Text = {
    lines,
    conflicts: new Map(own.map((conflict) => [conflict.start, conflict])),
    lastCommentEnd: lines.findLastIndex((line) => line.includes("-->")),
  };
  const owner = {};
  const blocks: Block[] = [];
  for (let start = skipBlank(lines, firstLine); start < lines.length; ) {
    const [block, end] = scanBlock(text, start);
    const next = skipBlank(lines, end);
    const last = next === lines.length;
    let gap = last ? "" : "\n";
    for (let index = next - 1; index >= end; index -= 1) gap = `\n${lines[index]}${gap}`;
    block.seat = { owner, line: start + 1, gap, nextLine: last ? undefined : next + 1 };
    blocks.push(block);
    start = next;
  }
  return blocks;
}

function scanBlock(text: Text, start: number): Scanned {
  const { lines } = text;
  const line = lines[start] ?? "";
  const conflict = text.conflicts.get(start);
  if (conflict) {
    const [ours, theirs] = [conflict.ours.join("\n"), conflict.theirs.join("\n")];
    return [{ kind: "conflict", raw: rawOf(lines, start, conflict.end + 1), ours, theirs }, conflict.end + 1];
  }
  const atx = ATX.exec(line);
  if (atx)
    return [{ kind: "heading", raw: line, level: atx[1]?.length ?? 1, text: atxText(line) }, start + 1];
  if (FENCE.test(line)) return scanFence(lines, start);
  if (opensField(line)) {
    const end = itemEnd(text, start, true);
    return [readField(rawOf(lines, start, end)), end];
  }
  if (ITEM.test(line)) return prose(lines, start, listEnd(text, start));
  if (opensComment(text, start)) {
    let end = start;
    while (!lines[end]?.includes("-->")) end += 1;
    return prose(lines, start, end + 1);
  }
  if (RULE.test(line)) return prose(lines, start, start + 1);
  if (indentOf(line) >= 4) return prose(lines, start, indentedEnd(lines, start));
  return scanParagraph(text, start);
}

function scanParagraph(text: Text, start: number): Scanned {
  const { lines } = text;
  let end = start + 1;
  let quoted = /^ {0,3}<[A-Za-z/]/.test(lines[start] ?? "");
  for (; !isBlank(lines[end]); end += 1) {
    quoted ||= /^ {0,3}>/.test(lines[end - 1] ?? "");
    if (quoted && RULE.test(lines[end] ?? "")) break;
    const underline = UNDERLINE.exec(lines[end] ?? "")?.[1];
    if (underline && !quoted) {
      const title = lines.slice(start, end).map((line) => line.trim());
      const level = underline.startsWith("=") ? 1 : 2;
      return [{ kind: "heading", raw: rawOf(lines, start, end + 1), level, text: title.join(" ") }, end + 1];
    }
    if (interrupts(text, end)) break;
  }
  return prose(lines, start, end);
}

function scanFence(lines: readonly string[], start: number): Scanned {
  const [, margin = "", ticks, tickInfo, tildes, tildeInfo] = FENCE.exec(lines[start] ?? "") ?? [];
  const mark = ticks ?? tildes ?? "";
  const fence = (codeEnd: number, closed: boolean): Scanned => {
    const body = lines.slice(start + 1, codeEnd);
    const code = (margin === "" ? body : body.map((line) => dedent(line, margin.length))).join("\n");
    const end = closed ? codeEnd + 1 : codeEnd;
    const info = (tickInfo ?? tildeInfo ?? "").trim();
    return [{ kind: "fence", raw: rawOf(lines, start, end), info, code, closed }, end];
  };
  let index = start + 1;
  for (; index < lines.length; index += 1) {
    const line = lines[index] ?? "";
    if (!line.includes(mark) || indentOf(line) > 3 || !line.trimStart().startsWith(mark)) continue;
    const info = line.replace(mark.startsWith("`") ? /^ *`+/ : /^ *~+/, "").trim();
    if (info === "") return fence(index, true);
    if (SIGNATURE_INFO.test(info)) break;
  }
  // It is still open at the next signature or the end of the file. Rather than swallow other entries,
  // it ends where structure resumes.
  let end = start + 1;
  while (end < index && !isStructure(lines[end] ?? "")) end += 1;
  while (isBlank(lines[end - 1])) end -= 1;
  return fence(end, false);
}

/** A list runs on over blank lines, up to a field or to text that is not indented. */
function listEnd(text: Text, start: number): number {
  let end = itemEnd(text, start, false);
  for (;;) {
    const next = skipBlank(text.lines, end);
    const line = text.lines[next] ?? "";
    if (!ITEM.test(line) || opensField(line)) return end;
    end = itemEnd(text, next, false);
  }
}

function itemEnd(text: Text, start: number, isField: boolean): number {
  const { lines } = text;
  const opening = lines[start] ?? "";
  const margin = isField ? indentOf(opening) + 2 : Math.max(ITEM.exec(opening)?.[0].length ?? 0, 2);
  let end = start + 1;
  for (;;) {
    const next = skipBlank(lines, end);
    const line = lines[next];
    if (line === undefined) return end;
    const conflict = text.conflicts.get(next);
    if (conflict) {
      if (!isField || indentOf(conflict.ours[0] ?? conflict.theirs[0] ?? "") < margin) return end;
      end = conflict.end + 1;
      continue;
    }
    if (indentOf(line) < margin) {
      const afterText = next === end && !/^\s*(?:```|~~~|>{7}|#+ |[-*+]$)/.test(lines[end - 1] ?? "");
      if (!afterText || ITEM.test(line) || RULE.test(line) || interrupts(text, next)) return end;
    }
    end = next + 1;
  }
}

function indentedEnd(lines: readonly string[], start: number): number {
  let end = start + 1;
  for (let next = skipBlank(lines, end); indentOf(lines[next] ?? "") >= 4; next = skipBlank(lines, end)) {
    end = next + 1;
  }
  return end;
}

/** Whether a line starts a new block even right after a paragraph's text. */
function interrupts(text: Text, index: number): boolean {
  const line = text.lines[index] ?? "";
  if (!/^ {0,3}[-#`~*+<1]/.test(line)) return false;
  const item = /^ {0,3}(?:[-*+]|1[.)])[ \t]+\S/.test(line);
  return item || ATX.test(line) || FENCE.test(line) || text.conflicts.has(index) || opensComment(text, index);
}

function opensComment(text: Text, index: number): boolean {
  return index <= text.lastCommentEnd && COMMENT.test(text.lines[index] ?? "");
}

function isStructure(line: string): boolean {
  return opensField(line) || (ATX.test(line) && readTagged(atxText(line)) !== undefined);
}

function atxText(line: string): string {
  const text = line.replace(ATX, "").trim();
  let end = text.length;
  while (text[end - 1] === "#") end -= 1;
  return end === 0 || /\s/.test(text[end - 1] ?? "") ? text.slice(0, end).trimEnd() : text;
}

function prose(lines: readonly string[], start: number, end: number): Scanned {
  return [{ kind: "prose", raw: rawOf(lines, start, end) }, end];
}

function rawOf(lines: readonly string[], start: number, end: number): string {
  return end === start + 1 ? (lines[start] ?? "") : lines.slice(start, end).join("\n");
}

function skipBlank(lines: readonly string[], start: number): number {
  let index = start;
  while (index < lines.length && isBlank(lines[index])) index += 1;
  return index;
}

function isBlank(line: string | undefined): boolean {
  return line === undefined || line === "" || /^[ \t]+$/.test(line);
}
