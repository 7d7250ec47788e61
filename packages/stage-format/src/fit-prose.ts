import { codeFence, dedent, indentOf, trimLines } from "@podstage/markdown";
import { toLf } from "@podstage/model";
import { type Block, SIGNATURE_INFO } from "./block.ts";
import { findConflicts, opensConflict } from "./conflicts.ts";
import { readTagged } from "./heading.ts";
import { scanBlocks } from "./scan.ts";

/** Text without any of these cannot be taken for structure. */
const RISKY = /^[ \t]*(?:[#<]|```|~~~|[-=]+[ \t]*$|[-*+][ \t]+@)/m;

/**
 * Makes any Markdown safe to stand in a stage file: nothing in it reads as structure, every fence and
 * comment is closed, and its highest heading is at `level` or below. Fitting twice changes nothing.
 */
export function fitProse(markdown: string, level: number): string {
  if (markdown === "" || markdown === "\n\n") return "";
  const text = trimProse(trimLines(toLf(markdown)));
  if (!RISKY.test(text)) return text;
  let fitted = text;
  // Escaping one block can join it to the next, so repeat until nothing is left to escape.
  for (let pass = 0; pass < 8; pass += 1) {
    const before = fitted;
    fitted = fitBlocks(scanBlocks(fitted), level);
    if (fitted === before) break;
  }
  return fitted;
}

/** Drops blank lines at both ends, and a margin too narrow to mean code. */
function trimProse(markdown: string): string {
  const text = markdown.replace(/^(?:[ \t]*\n)+/, "").trimEnd();
  const margin = indentOf(text);
  if (margin >= 4) return " ".repeat(margin) + text.trimStart();
  if (margin === 0) return text;
  return text
    .split("\n")
    .map((line) => dedent(line, margin))
    .join("\n");
}

function fitBlocks(blocks: readonly Block[], level: number): string {
  const top = blocks.reduce(
    (least, block) => (block.kind === "heading" ? Math.min(least, block.level) : least),
    level,
  );
  return blocks
    .map(
      (block) =>
        defuseMarkers(fitBlock(block, level - top), block.kind === "fence" ? " " : "\\") +
        (block.found?.gap ?? ""),
    )
    .join("");
}

function fitBlock(block: Block, shift: number): string {
  switch (block.kind) {
    case "heading": {
      const tagged = readTagged(block.text) !== undefined;
      if (shift === 0 && !tagged) return block.raw;
      return `${"#".repeat(Math.min(6, block.level + shift))} ${tagged ? "\\" : ""}${block.text}`.trimEnd();
    }
    case "fence":
      if (SIGNATURE_INFO.test(block.info)) return codeFence("ts", block.code);
      return block.closed ? block.raw : codeFence(block.info, block.code);
    case "field":
      return block.raw.replace("@", "\\@");
    case "prose":
    case "conflict":
      return block.raw.replace(/^( {0,3})<!--/gm, (opening, margin: string, offset: number) =>
        block.raw.includes("-->", offset) ? opening : `${margin}\\<!--`,
      );
  }
}

/** Moves opening conflict markers off the margin, where alone they count. */
function defuseMarkers(raw: string, padding: string): string {
  if (!raw.includes("<<<<<<<") || findConflicts(`${raw}\n=======\n>>>>>>>`).length === 0) return raw;
  return raw
    .split("\n")
    .map((line) => (opensConflict(line) ? padding + line : line))
    .join("\n");
}
