import { dedent, fencedLines, joinLines, maskCodeSpans } from "./markdown.ts";

/** A block tag and what follows it. The text before the first tag has the empty tag. */
export interface Block {
  tag: string;
  /** The rest of the tag's own line. */
  head: string;
  lines: string[];
}

/** Tags that count even where an at-sign is more often something else: within a line, or in an example's code. */
const WELL_KNOWN = new Set(
  `param arg argument return returns throws exception typeparam template since deprecated example remarks see default
  defaultvalue category group module packagedocumentation alpha beta experimental internal hidden ignore private public
  protected readonly override type typedef callback property prop inheritdoc license`.split(/\s+/),
);

const MARGIN = /^\s*\*(?!\*\S)/;
const LINE_TAG = /^(\s*)@([A-Za-z][\w-]*):?(?=[\s{]|$)/;
const INNER_TAG = /(?<=\s)@([A-Za-z]+)(?=\s|$)/g;

/** Cuts a doc comment, given with its delimiters, at its block tags. */
export function splitBlocks(comment: string): Block[] {
  const unmargined = withoutMargin(comment);
  const lines = /@\w+[^\S\n]+```/.test(comment) ? unmargined.flatMap(fenceOnOwnLine) : unmargined;
  const fenced = fencedLines(lines, (line) => isWellKnown(LINE_TAG.exec(line)?.[2]));
  let block: Block = { tag: "", head: "", lines: [] };
  const blocks = [block];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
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
        block = { tag: match[2] ?? "", head: part.slice(match[0].length).trim(), lines: [] };
        blocks.push(block);
      } else block.lines.push(part);
    }
  }
  return blocks;
}

/** A block's Markdown. Lines that hang under the tag lose their indentation, which would make them code. */
export function blockText({ tag, head, lines }: Block): string {
  if (tag === "") return joinLines(lines);
  const hangs = head === "" || lines[0]?.trim() !== "" || lines.some((line) => /^\s+(```|~~~)/.test(line));
  if (!hangs) return joinLines([head, ...lines]);
  const end = head === "" ? -1 : lines.findIndex((line) => line.trim() === "");
  const flush = end !== -1 && lines.slice(end).some((line) => /^\S/.test(line));
  const rest = flush ? [...dedent(lines.slice(0, end)), ...lines.slice(end)] : dedent(lines);
  return joinLines([head, ...rest]);
}

function withoutMargin(comment: string): string[] {
  let end = comment.length - 2;
  while (end > 3 && comment[end - 1] === "*" && /^[*\s]/.test(comment[end - 2] ?? "")) end--;
  const [first = "", ...rest] = comment.slice(/^\/\*{3}\s/.test(comment) ? 4 : 3, end).split("\n");
  const filled = rest.filter((line) => line.trimStart() !== "");
  const starred = filled.filter((line) => MARGIN.test(line));
  const hasMargin = starred.length * 2 > filled.length && starred[0] === filled[0];
  // Trailing spaces go, as a formatter that takes them away must not change a page.
  const lines = rest.map((line) => (hasMargin ? line.replace(/^\s*\*[ \t]?/, "") : line).trimEnd());
  if (first.trim() === "") return dedent(lines);
  return [first.trim(), ...(hasMargin ? lines : dedent(lines))];
}

/** A fence may open on its tag's line. */
function fenceOnOwnLine(line: string): string[] {
  const match = line.includes("@") ? /^(\s*@\w+)\s+(```[^`]*)$/.exec(line) : null;
  return match ? match.slice(1) : [line];
}

function opensBlock(line: string, inExample: boolean, next: string): boolean {
  const match = LINE_TAG.exec(line);
  if (!match) return false;
  if (isWellKnown(match[2])) return true;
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
    if (match.index === first || !isWellKnown(match[1])) continue;
    const before = line.slice(start, match.index).trimEnd();
    if (/\b(an?|the|with|as|use)$/i.test(before.slice(-5)) && !/^\s*@param \w+$/.test(before)) continue;
    if (!anywhere && start === 0 && !/[.!?]$/.test(before)) continue;
    parts.push(before);
    start = match.index;
  }
  return [...parts, line.slice(start)];
}

function isWellKnown(tag: string | undefined): boolean {
  return tag !== undefined && WELL_KNOWN.has(tag.toLowerCase());
}
