import type { Field } from "@podstage/model";

/** The info string that marks a fence as a signature. */
export const SIGNATURE_INFO = /^(?:ts|typescript)\s+signature$/i;

/** A run of lines that means one thing. A file is its blocks' `raw` and `gap`, end to end. */
export type Block = ProseBlock | HeadingBlock | FenceBlock | FieldBlock | ConflictBlock;

interface Lines {
  /** The text, without its last line end. */
  raw: string;
  /** Where a scanned block was found. A block that was made or reshaped has none. */
  found?: BlockPosition;
}

export interface BlockPosition {
  /** The same object for all blocks of one scan. */
  scan: object;
  line: number;
  /** The line end and the blank lines that follow. */
  gap: string;
  /** The first line of the next block, or undefined for the last block. */
  nextLine: number | undefined;
}

/** A paragraph, list, table, quote or HTML comment. */
export interface ProseBlock extends Lines {
  kind: "prose";
}

export interface HeadingBlock extends Lines {
  kind: "heading";
  level: number;
  text: string;
}

export interface FenceBlock extends Lines {
  kind: "fence";
  info: string;
  code: string;
  closed: boolean;
}

export interface FieldBlock extends Lines {
  kind: "field";
  field: Field;
  /** Where the tag and its facts lie in `raw`. */
  headStart: number;
  headEnd: number;
  /** Where the field's prose starts in `raw`, and the columns that its later lines are indented by. */
  textStart: number;
  indent: number;
}

/** Both sides of a conflict that sync left. */
export interface ConflictBlock extends Lines {
  kind: "conflict";
  ours: string;
  theirs: string;
}

/** Blocks as text. Blocks that were neighbours keep the blank lines that they had between them. */
export function joinBlocks(blocks: readonly Block[]): string {
  let text = "";
  let previous: Block | undefined;
  for (const block of blocks) {
    text += previous ? gapBetween(previous, block) + block.raw : block.raw;
    previous = block;
  }
  return text;
}

export function areNeighbours(first: Block, second: Block): boolean {
  const [a, b] = [first.found, second.found];
  return a !== undefined && b !== undefined && a.scan === b.scan && a.nextLine === b.line;
}

function gapBetween(first: Block, second: Block): string {
  if (first.found && areNeighbours(first, second)) return first.found.gap;
  const tight = first.kind === "field" && second.kind === "field" && !first.raw.includes("\n\n");
  if (tight) return "\n";
  return second.kind === "heading" ? `\n\n${spareLinesAfter(first)}` : "\n\n";
}

/** The blank lines after a block beyond the one that parts it from the next. They go where an entry's last block goes. */
export function spareLinesAfter(block: Block | undefined): string {
  const { gap = "", nextLine } = block?.found ?? {};
  return gap.replace(nextLine === undefined ? /^\n/ : /^\n(?:.*\n)?/, "");
}
