import type { FootnoteDefinition, FootnoteReference, PhrasingContent, RootContent } from "mdast";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { findNameLinks, replaceRanges } from "../edit.ts";
import type { NameLink } from "../name-links.ts";
import type { Range } from "../scan/link-syntax.ts";
import { DEEPEST } from "../scan/read-block.ts";
import { asAlert, type ContainerMark, findContainerMarks, withContainers } from "./containers.ts";
import { liftFootnotes } from "./footnotes.ts";
import { type FormulaSpan, findFormulas } from "./formulas.ts";
import { isTangled } from "./limits.ts";
import { quickParse } from "./quick-parse.ts";
import { absorbHtml, STRUCTURE } from "./raw-html.ts";
import { inlineDefinitions } from "./references.ts";
import { rewrite, textOf } from "./tree.ts";

/** What the parser does not know, or what would not outlast the reading of HTML around it. */
type Held = NameLink | FormulaSpan | ContainerMark | (Range & { node: FootnoteReference });

/** While the text is parsed, each of those is its number between two characters that Unicode keeps for such use. */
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
 * Prose as a tree that any format can print and that can share a page with other prose. It has `nameLink`, `element`,
 * `formula` and `container` nodes, and no raw HTML, link definitions or link references. Its footnotes are its last blocks.
 * @param keepsHtml - Tables, definition lists and the like stay elements, and do not become the nearest Markdown.
 */
export function parseProse(prose: string, keepsHtml = false): RootContent[] {
  try {
    const nodes = isTangled(prose) ? undefined : read(prose, keepsHtml);
    if (nodes && fitsIn(nodes, DEEPEST)) return nodes;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return [{ type: "code", value: prose }];
}

/** Whether `keepsHtml` may make a difference to a text. */
export function hasHtmlStructure(prose: string): boolean {
  return STRUCTURE.test(prose);
}

function fitsIn(nodes: readonly RootContent[], depth: number): boolean {
  return depth > 0 && nodes.every((node) => !("children" in node) || fitsIn(node.children, depth - 1));
}

function read(prose: string, keepsHtml: boolean): RootContent[] {
  const text = prose.replace(/[\uFDD0\uFDD1\0]/g, "\uFFFD");
  let reached = 0;
  const held: Held[] = [...findNameLinks(text), ...findFormulas(text), ...findContainerMarks(text)]
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      const isFree = start >= reached;
      if (isFree) reached = end;
      return isFree;
    });
  let count = 0;
  const markdown = replaceRanges(text, held, (each) => {
    const placeholder = `\uFDD0${count++}\uFDD1`;
    // A container's mark is a paragraph of its own.
    if (!("margin" in each)) return placeholder;
    return `${each.opensItem ? "" : `\n${each.margin}`}${placeholder}\n${each.margin}`;
  });
  // A definition bears on the whole text, which therefore cannot be read in pieces.
  if (!markdown.includes("]:")) return finish(quickParse(markdown, parseBlocks), held, text, keepsHtml);
  const { body, footnotes } = liftFootnotes(inlineDefinitions(parseBlocks(markdown)), (node) => ({
    type: "text",
    value: `\uFDD0${held.push({ start: 0, end: 0, node }) - 1}\uFDD1`,
  }));
  return [
    ...finish(body, held, text, keepsHtml),
    ...footnotes.map((footnote) => ({
      ...footnote,
      children: finish(footnote.children, held, text, keepsHtml) as FootnoteDefinition["children"],
    })),
  ];
}

/** Reads the HTML in parsed blocks, and puts back what was held. */
function finish(
  blocks: RootContent[],
  held: readonly Held[],
  text: string,
  keepsHtml: boolean,
): RootContent[] {
  let nodes = text.includes("<") ? absorbHtml(blocks, keepsHtml) : blocks;
  if (held.some((each) => "margin" in each)) {
    const markOf = (node: RootContent): ContainerMark | undefined => {
      const each =
        node.type === "paragraph" ? held[Number(/^\uFDD0(\d+)\uFDD1$/.exec(textOf(node))?.[1])] : undefined;
      return each && "margin" in each ? each : undefined;
    };
    nodes = withContainers(nodes, markOf, readInline);
  }
  if (held.length > 0) nodes = restore(nodes, held, text);
  return text.includes("[!") ? rewrite(nodes, (node) => asAlert(node, text)) : nodes;
}

/** Nothing in a heading opens a block. The closing hash keeps any at the end of the text from being taken for one. */
function readInline(line: string): PhrasingContent[] {
  const [heading] = read(`# ${line} #`, false);
  return heading?.type === "heading" ? heading.children : [{ type: "text", value: line }];
}

function restore(nodes: RootContent[], held: readonly Held[], text: string): RootContent[] {
  const asWritten = (value: string): string =>
    value.replace(PLACEHOLDER, (_, index: string) =>
      text.slice(held[Number(index)]?.start, held[Number(index)]?.end),
    );
  return rewrite(nodes, (node) => {
    if (node.type === "image")
      return [{ ...node, alt: asWritten(node.alt ?? ""), title: node.title && asWritten(node.title) }];
    if (node.type === "link" && node.title) return [{ ...node, title: asWritten(node.title) }];
    if (!("value" in node) || !node.value.includes("\uFDD0")) return undefined;
    if (node.type !== "text") return [{ ...node, value: asWritten(node.value) }];
    return node.value.split(PLACEHOLDER).flatMap((value, index): RootContent[] => {
      const each = index % 2 === 1 ? held[Number(value)] : undefined;
      if (!each) return value === "" ? [] : [{ type: "text", value }];
      if ("target" in each) return [{ type: "nameLink", link: each }];
      return ["node" in each ? each.node : { type: "text", value: text.slice(each.start, each.end).trim() }];
    });
  });
}
