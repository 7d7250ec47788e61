import type { RootContent } from "mdast";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { findNameLinks, replaceRanges } from "../edit.ts";
import type { NameLink } from "../name-links.ts";
import { DEEPEST } from "../scan/read-block.ts";
import { isTangled } from "./limits.ts";
import { quickParse } from "./quick-parse.ts";
import { absorbHtml } from "./raw-html.ts";
import { inlineDefinitions } from "./references.ts";
import { rewrite } from "./tree.ts";

/** While the text is parsed, a `{@link}` is its number between two characters that Unicode keeps for such use. */
const PLACEHOLDER = /\uFDD0(\d+)\uFDD1/g;

const parser = unified()
  .use(remarkParse)
  .data({ micromarkExtensions: [gfm()], fromMarkdownExtensions: [gfmFromMarkdown()] })
  .freeze();

/** Reads Markdown with no short cut. */
export function parseBlocks(markdown: string): RootContent[] {
  return parser.parse(markdown).children;
}

/**
 * Prose as a tree that any format can print and that can share a page with other prose. It has `nameLink` and
 * `element` nodes, and no raw HTML, definitions, references or footnotes.
 */
export function parseProse(prose: string): RootContent[] {
  try {
    const nodes = isTangled(prose) ? undefined : read(prose);
    if (nodes && fitsIn(nodes, DEEPEST)) return nodes;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return [{ type: "code", value: prose }];
}

function fitsIn(nodes: readonly RootContent[], depth: number): boolean {
  return depth > 0 && nodes.every((node) => !("children" in node) || fitsIn(node.children, depth - 1));
}

function read(prose: string): RootContent[] {
  const text = prose.replace(/[\uFDD0\uFDD1\0]/g, "\uFFFD");
  const links = findNameLinks(text);
  let count = 0;
  const markdown = replaceRanges(text, links, () => `\uFDD0${count++}\uFDD1`);
  // A definition bears on the whole text, which therefore cannot be read in pieces.
  let nodes = markdown.includes("]:")
    ? inlineDefinitions(parseBlocks(markdown))
    : quickParse(markdown, parseBlocks);
  if (markdown.includes("<")) nodes = absorbHtml(nodes);
  return links.length === 0 ? nodes : restoreLinks(nodes, links, text);
}

function restoreLinks(nodes: RootContent[], links: readonly NameLink[], text: string): RootContent[] {
  const asWritten = (value: string): string =>
    value.replace(PLACEHOLDER, (_, index: string) =>
      text.slice(links[Number(index)]?.start, links[Number(index)]?.end),
    );
  return rewrite(nodes, (node) => {
    if (node.type === "image") return [{ ...node, alt: asWritten(node.alt ?? "") }];
    if (!("value" in node) || !node.value.includes("\uFDD0")) return undefined;
    if (node.type !== "text") return [{ ...node, value: asWritten(node.value) }];
    return node.value.split(PLACEHOLDER).flatMap((value, index): RootContent[] => {
      const link = index % 2 === 1 ? links[Number(value)] : undefined;
      if (link) return [{ type: "nameLink", link }];
      return value === "" ? [] : [{ type: "text", value }];
    });
  });
}
