// The Markdown parser is the slowest part of a build, and most prose is plain paragraphs, headings and fences. This
// reads those directly and hands the parser only the rest. A property test holds it to the parser's own result.
import type { Heading, ListItem, Paragraph, RootContent } from "mdast";
import { anyOf } from "../any-of.ts";
import { fenceOf, readHeading } from "../scan/blocks.ts";
import { isBlank } from "../scan/lines.ts";
import { ITEM } from "../scan/openings.ts";
import { readBlock, type TopBlock } from "../scan/read-block.ts";
import { quickInline } from "./quick-inline.ts";

/** A block, or the items of a list, with their lines. */
interface Run {
  start: number;
  blocks: TopBlock[];
}

/** A line that starts with a word, code or emphasis, and so cannot be a task's box or a table's row. */
const PLAIN_START = anyOf([/^[\p{L}\d("'[!\uFDD0]/u, /^`[^`]|^[*_]{1,2}[A-Za-z]/, /^<\/?span/], "u");

/** The blocks of Markdown that has no link or footnote definitions. `parse` reads what is not plain. */
export function quickParse(markdown: string, parse: (markdown: string) => RootContent[]): RootContent[] {
  const lines = markdown.split("\n");
  const nodes: RootContent[][] = [];
  let hardFrom: number | undefined;
  for (const run of runsOf(lines)) {
    // Where a block touches one that the parser reads, the parser has to see both.
    const node = hardFrom !== undefined && !isBlank(lines[run.start - 1]) ? undefined : plainNode(lines, run);
    if (node && hardFrom !== undefined) nodes.push(parse(lines.slice(hardFrom, run.start).join("\n")));
    if (node) nodes.push([node]);
    hardFrom = node ? undefined : (hardFrom ?? run.start);
  }
  return [...nodes, hardFrom === undefined ? [] : parse(lines.slice(hardFrom).join("\n"))].flat();
}

function runsOf(lines: readonly string[]): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start < lines.length; start += 1) {
    if (isBlank(lines[start])) continue;
    const previous = runs.at(-1)?.blocks.at(-1);
    const block = readBlock((index) => lines[index], start, previous);
    if (block.container === "item" && previous?.container === "item") runs.at(-1)?.blocks.push(block);
    else runs.push({ start, blocks: [block] });
    start = block.end - 1;
  }
  return runs;
}

function plainNode(lines: readonly string[], { start, blocks }: Run): RootContent | undefined {
  const [{ container, leaves: [leaf, other] = [], end } = {}] = blocks;
  const own = lines.slice(start, end);
  if (container === "item") return plainList(lines, start, blocks);
  if (container || !leaf || other) return undefined;
  if (leaf.kind === "paragraph") return paragraphOf(own);
  if (leaf.kind === "heading") {
    const { level, text } = readHeading(own);
    const children = own.length === 1 ? quickInline(text) : undefined;
    return children && { type: "heading", depth: level as Heading["depth"], children };
  }
  // The parser keeps the spaces that end a fence's opening line, and the scanner trims them.
  const isTrim = /\S$/.test(own[0] ?? "");
  const fence = leaf.kind === "fence" && leaf.closed && isTrim ? fenceOf({ ...leaf, lines: own }) : undefined;
  const [, lang = null, meta = null] = /^(\S+)(?:[ \t]+(.*))?$/.exec(fence?.info ?? "") ?? [];
  return fence && !/[\\&]/.test(fence.info) ? { type: "code", lang, meta, value: fence.code } : undefined;
}

/** A tight list of one kind, whose items are a paragraph each. */
function plainList(
  lines: readonly string[],
  start: number,
  items: readonly TopBlock[],
): RootContent | undefined {
  const [, marker = "", number] = ITEM.exec(lines[start] ?? "") ?? [];
  const children: ListItem[] = [];
  for (const [index, { leaves, end }] of items.entries()) {
    const [first = "", ...rest] = lines.slice(items[index - 1]?.end ?? start, end);
    const [opening, ownMarker] = ITEM.exec(first) ?? [];
    const isPlain =
      opening &&
      ownMarker?.at(-1) === marker.at(-1) &&
      leaves.length === 1 &&
      leaves[0]?.kind === "paragraph";
    const paragraph = isPlain ? paragraphOf([first.slice(opening.length), ...rest]) : undefined;
    if (!paragraph) return undefined;
    children.push({ type: "listItem", spread: false, checked: null, children: [paragraph] });
  }
  return {
    type: "list",
    ordered: number !== undefined,
    start: number ? Number(number) : null,
    spread: false,
    children,
  };
}

function paragraphOf(written: readonly string[]): Paragraph | undefined {
  const lines = written.map((line) => line.replace(/^ +/, ""));
  const isPlain = lines.every((line) => PLAIN_START.test(line) && /\S$/.test(line));
  const children = isPlain ? quickInline(lines.join("\n")) : undefined;
  return children && { type: "paragraph", children };
}
