import {
  dedentAll,
  fencedLines,
  joinLines,
  maskCodeSpans,
  readFenceOpening,
  trimLines,
} from "@podstage/markdown";
import { commentTag, oncePer } from "@podstage/model";

/** A block tag and what follows it. The text before the first tag has the empty tag. */
export interface CommentBlock {
  tag: string;
  /** The rest of the tag's own line. */
  head: string;
  lines: string[];
}

const MARGIN = /^\s*\*(?!\*\S)/;
const LINE_TAG = /^(\s*)@([A-Za-z][\w-]*):?(?=[\s{]|$)/;
const INNER_TAG = /(?<=\s)@([A-Za-z]+)(?=\s|$)/g;

/** Cuts a doc comment, given with its delimiters, at its block tags. */
export function splitBlocks(comment: string): CommentBlock[] {
  const unmargined = withoutMargin(comment);
  const lines = /@\w+[^\S\n]+```/.test(comment) ? unmargined.flatMap(fenceOnOwnLine) : unmargined;
  const fenced = fencedLines(lines, (line) => countsAnywhere(LINE_TAG.exec(line)?.[2]));
  let block: CommentBlock = { tag: "", head: "", lines: [] };
  const blocks = [block];
  for (let index = 0; index < lines.length; index++) {
    const isCode = fenced[index] || block.tag.toLowerCase() === "example";
    const isLast = LINE_TAG.test(lines[index + 1] ?? "");
    const line = isCode || isLast ? (lines[index] ?? "").trimEnd() : (lines[index] ?? "");
    if (fenced[index] || !line.includes("@")) {
      block.lines.push(line);
      continue;
    }
    const inExample = block.tag.toLowerCase() === "example";
    const opens = opensBlock(line, inExample, lines[index + 1] ?? "");
    const parts = inExample && !opens ? [line] : splitAtInnerTags(line, opens || lines.length === 1);
    for (const [position, part] of parts.entries()) {
      const match = position > 0 || opens ? LINE_TAG.exec(part) : null;
      if (match) {
        block = { tag: match[2] ?? "", head: part.slice(match[0].length).trimStart(), lines: [] };
        blocks.push(block);
      } else block.lines.push(part);
    }
  }
  return blocks;
}

/** A block's Markdown. Lines that hang under the tag lose their indentation, which would make them code. */
export function blockText({ tag, head, lines }: CommentBlock): string {
  if (tag === "") return joinLines(lines);
  const hangs =
    head === "" ||
    lines[0]?.trim() !== "" ||
    lines.some((line) => /^\s/.test(line) && readFenceOpening(line.trimStart()));
  if (!hangs) return joinLines([head, ...lines]);
  const end = head === "" ? -1 : lines.findIndex((line) => line.trim() === "");
  const flush = end !== -1 && lines.slice(end).some((line) => /^\S/.test(line));
  const rest = flush ? [...dedentAll(lines.slice(0, end)), ...lines.slice(end)] : dedentAll(lines);
  return joinLines([head, ...rest]);
}

function withoutMargin(comment: string): string[] {
  let end = comment.length - 2;
  while (end > 3 && comment[end - 1] === "*" && /^[*\s]/.test(comment[end - 2] ?? "")) end--;
  const inner = comment.slice(/^\/\*{3}\s/.test(comment) ? 4 : 3, end);
  // A backslash is the only way to write the comment's own terminator inside it, as in a glob.
  const [first = "", ...rest] = inner.replaceAll("*\\/", "*/").split("\n");
  const margin = marginOf(rest);
  const hasMargin = margin !== undefined;
  const unmargined = hasMargin ? rest.map((line) => line.replace(indentUpTo(margin), "")) : rest;
  // Trailing spaces go, as a formatter that takes them away must not change a page. Two that break a line stay.
  const [opening = "", ...lines] = trimLines([first, ...unmargined].join("\n")).split("\n");
  if (opening.trim() === "") return dedentAll(lines);
  return [opening.trimStart(), ...(hasMargin ? lines : dedentAll(lines))];
}

/** A line's star or, where it lacks one, the room that the star would take. */
const indentUpTo = oncePer((column: number) => new RegExp(`^\\s*\\*[ \\t]?|^[ \\t]{0,${column + 2}}`));

/**
 * The column of the stars that open a comment's lines, if it has such. Some lines may lack theirs. Stars that are too few, and
 * neither stand in the closing one's column nor open a tag, are a list's bullets.
 * @param lines - From the second to the one with the closing star, which has lost that.
 */
function marginOf(lines: readonly string[]): number | undefined {
  const filled = lines.filter((line) => line.trimStart() !== "");
  const starred = filled.filter((line) => MARGIN.test(line));
  const column = starred[0]?.indexOf("*");
  const isFirst = starred[0] === filled[0];
  const isMargin =
    (isFirst && (starred.length * 2 > filled.length || lines.at(-1)?.length === column)) ||
    starred.some((line) => /^\s*\* @\w/.test(line) && line.indexOf("*") === lines.at(-1)?.length);
  return isMargin ? column : undefined;
}

/** A fence may open on its tag's line. */
function fenceOnOwnLine(line: string): string[] {
  const match = line.includes("@") ? /^(\s*@\w+)\s+(```[^`]*)$/.exec(line) : null;
  return match ? match.slice(1) : [line];
}

function opensBlock(line: string, inExample: boolean, next: string): boolean {
  const match = LINE_TAG.exec(line);
  if (!match) return false;
  if (countsAnywhere(match[2])) return true;
  const indent = match[1]?.length ?? 0;
  if (!inExample) return indent < 4;
  const isDecorator = indent > 0 || (line === match[0] && /^[^@\s]/.test(next));
  return !isDecorator;
}

/** In running prose, a tag counts only after the end of a sentence. */
function splitAtInnerTags(line: string, anywhere: boolean): string[] {
  if (line.indexOf("@", line.search(/\S/) + 1) === -1) return [line];
  const parts: string[] = [];
  const first = line.search(/\S/);
  let start = 0;
  for (const match of maskCodeSpans(line).matchAll(INNER_TAG)) {
    if (match.index === first || !countsAnywhere(match[1])) continue;
    const before = line.slice(start, match.index).trimEnd();
    if (/\b(an?|the|with|as|use)$/i.test(before.slice(-5)) && !/^\s*@param \w+$/.test(before)) continue;
    if (!anywhere && start === 0 && !/[.!?]$/.test(before)) continue;
    parts.push(before);
    start = match.index;
  }
  return [...parts, line.slice(start)];
}

function countsAnywhere(tag: string | undefined): boolean {
  return tag !== undefined && commentTag(tag)?.anywhere === true;
}
