import { type Content, paragraph, pre, Raw, type RenderOptions, render } from "html-elements";
import { type Block, type Line, readBlocks, wordsOf } from "./lines.ts";
import { buildLists } from "./lists.ts";
import type { StoryOptions } from "./options.ts";
import { buildSingle } from "./single.ts";
import { buildTable } from "./table.ts";

/**
 * Turns a story into HTML.
 * @param source - The story's text.
 * @param options - What it may do, and the indentation.
 * @returns The HTML.
 */
export function renderStory(source: string, options: StoryOptions & RenderOptions = {}): string {
  return parseStory(source, options)
    .map((block) => render(block, options))
    .filter((markup) => markup !== "")
    .join(options.indent === false ? "" : "\n");
}

/**
 * Turns a story into elements, for use in a larger page.
 * @param source - The story's text.
 * @param options - What it may do.
 * @returns Its blocks, in order.
 */
export function parseStory(source: string, options: StoryOptions = {}): Content[] {
  return readBlocks(source).flatMap((block) => build(block, options));
}

function build({ kind, lines }: Block, options: StoryOptions): Content[] {
  switch (kind) {
    case "html": {
      const texts = lines.map(({ whole }) => whole);
      return options.allowHtml ? [new Raw(texts.join("\n"))] : texts.map((text) => paragraph(text.trim()));
    }
    case "list":
      return buildLists(lines);
    case "pre":
      return [buildPre(lines)];
    case "table":
      return [buildTable(lines)];
    case "single":
      return buildSingle(lines[0], options);
  }
}

function buildPre(lines: readonly Line[]): Content {
  const texts = lines.filter(({ word }) => word === ":").map(({ rest }) => rest);
  return pre(texts.join("\n"), { class: lines.filter(({ word }) => word === ":|").flatMap(wordsOf) });
}
