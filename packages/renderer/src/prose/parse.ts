import { findLinks, type InlineLink } from "@podstage/model";
import type { RootContent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { inlineDefinitions } from "./definitions.ts";
import { quickParse } from "./quick-parse.ts";
import { absorbHtml } from "./raw-html.ts";
import { withoutFences } from "./scan.ts";
import { DEEPEST, rewrite } from "./tree.ts";

/** While the text is parsed, a `{@link}` is its number between two characters that Unicode keeps for such use. */
const PLACEHOLDER = /\uFDD0(\d+)\uFDD1/g;
/** The plainest cases of nesting past `DEEPEST`, which the parser would be slow to read. */
const TOO_DEEP = /^(?:[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){64}|^[ \t]{256,}(?:[-*+]|\d{1,9}[.)])[ \t]/m;

/** The parser takes quadratic time over a paragraph's marks, so prose with more than this is shown as it was typed too. */
const MOST_MARKS = 5000;

const extensions = [gfm()];
const mdastExtensions = [gfmFromMarkdown()];
const documents = unified()
  .use(remarkParse)
  .data({ micromarkExtensions: extensions, fromMarkdownExtensions: mdastExtensions })
  .freeze();

/** Reads Markdown with no shortcut. */
export function parseBlocks(markdown: string): RootContent[] {
  return fromMarkdown(markdown, { extensions, mdastExtensions }).children;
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

function isTangled(prose: string): boolean {
  if (TOO_DEEP.test(prose)) return true;
  const paragraphs = prose.length > MOST_MARKS ? withoutFences(prose).split(/\n(?=\n|[ \t]*[|*+-] )/) : [];
  return paragraphs.some((paragraph) => (paragraph.match(/[*_~`<[\]]/g)?.length ?? 0) > MOST_MARKS);
}

function fitsIn(nodes: readonly RootContent[], depth: number): boolean {
  return depth > 0 && nodes.every((node) => !("children" in node) || fitsIn(node.children, depth - 1));
}

function read(prose: string): RootContent[] {
  const text = prose.replace(/[\uFDD0\uFDD1\0]/g, "\uFFFD");
  const links = findLinks(text);
  let markdown = "";
  links.forEach((link, index) => {
    markdown += `${text.slice(links[index - 1]?.end ?? 0, link.start)}\uFDD0${index}\uFDD1`;
  });
  markdown += text.slice(links.at(-1)?.end ?? 0);

  // A definition bears on the whole text, which therefore cannot be read in pieces.
  const hasDefinitions = /^[ \t>*+\d.)-]*\[(?:[^\]\\]|\\.){1,999}\]:/m.test(markdown);
  let nodes = hasDefinitions
    ? inlineDefinitions(documents.parse(markdown).children)
    : quickParse(markdown, parseBlocks);
  if (markdown.includes("<")) nodes = absorbHtml(nodes);
  return links.length === 0 ? nodes : restoreLinks(nodes, links, text);
}

function restoreLinks(nodes: RootContent[], links: readonly InlineLink[], text: string): RootContent[] {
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
