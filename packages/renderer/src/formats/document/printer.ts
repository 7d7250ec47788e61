import type { BuiltIns } from "../../templates/engine.ts";

/** A heading that opens a section. */
export interface Heading {
  /** 1 at the top. No depth is skipped. */
  depth: number;
  /** Its words, on one line. */
  title: string;
  /** Unique in its page, or empty. */
  anchor: string;
}

/** Where a link on the page `from` leads. `heading` is set when the anchor is known to be that of one. */
export type Address =
  | { kind: "url"; url: string }
  | { kind: "page"; page: string; from: string; anchor: string; heading: Heading | undefined };

/** A piece of inline code. */
export interface CodePiece {
  text: string;
  address?: Address | undefined;
}

export interface Term {
  term: string;
  /** Blocks, or nothing. */
  body: string;
}

/**
 * The syntax of one document format. A parameter named `inline` or `blocks` is already in the format; any other string
 * is a user's text. Blocks are joined as they are, so each ends its last line. No inline mark is put inside its like.
 */
export interface Printer {
  /** The format's own templates, which frame the shared ones. */
  builtIns: BuiltIns;
  text(value: string): string;
  code(pieces: readonly CodePiece[]): string;
  strong(inline: string): string;
  emphasis(inline: string): string;
  lineBreak: string;
  link(inline: string, address: Address): string;
  /** An anchor at the start of a section, if the format has any besides its headings. */
  target?(anchor: string): string;
  /** Without it, an image is a link. */
  image?(description: string, url: string): string;
  paragraph(inline: string): string;
  verbatim(code: string, language: string): string;
  quote(blocks: string): string;
  /** Numbered from `start`, if there is one. */
  list(items: readonly string[], start?: number): string;
  terms(terms: readonly Term[]): string;
  /** Rows of inline cells, the header first. Without it, a table is aligned text or a list of terms. */
  table?(rows: readonly string[][]): string;
  startSection(inline: string, heading: Heading): string;
  endSection(heading: Heading): string;
  /** Turns what the templates gave into the file. */
  finish(document: string): string;
}

/**
 * Text with its control characters and non-characters spelt out. No format may hold them, so printers can use them as
 * marks of their own.
 */
export function visible(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\p{Cs}\p{Noncharacter_Code_Point}]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return code < 0x100 ? `\\x${code.toString(16).padStart(2, "0")}` : "\uFFFD";
  });
}

/** Running text in which no line is empty or has space at an end. */
export function tidyLines(inline: string): string[] {
  return inline
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "");
}

export function oneLine(inline: string): string {
  return inline.replace(/\s+/g, " ").trim();
}
