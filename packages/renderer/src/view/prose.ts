import {
  firstSentenceEnd,
  footnoteAsText,
  hasHtmlStructure,
  nameLinkLabel,
  parseProse,
  publishedCode,
  rewrite,
  textOf,
} from "@podstage/markdown";
import { remember } from "@podstage/model";
import type { Heading, Image, Link as LinkNode, PhrasingContent, RootContent } from "mdast";
import type { OutputAddress } from "../publication/addresses.ts";
import type { Publication } from "../publication/publication.ts";
import type { Link, Prose } from "./types.ts";

type PageLink = Link;

/** How GitHub marks an image that is for one theme. */
export const THEME_FRAGMENT = /#gh-(light|dark)-mode-only$/;

declare module "mdast" {
  interface LinkData {
    /** Set when the link leads to a published page. */
    link?: PageLink;
  }
}

/** How a format addresses things from the page that it is writing. */
export interface Linker {
  page(link: Link): string;
  /** Whether the format is HTML itself. */
  keepsHtml?: boolean;
  /** The path is inside the output folder, and the source inside the project. */
  media(file: { path: string; source: string }): string;
  /** Where a link to such a file leads, if not to its copy. Nowhere, if it is empty. */
  download?: ((source: string) => string) | undefined;
  /** Whether Twoslash will get the examples that ask for it, and hide their set-up lines. */
  hasTwoslash?: boolean | undefined;
}

/**
 * Prose as a tree that is ready to print: its links lead somewhere or are plain text, and its headings are shifted to
 * fit. Each text is parsed once for all formats, so the tree must not be changed.
 */
export function resolveProse(publication: Publication, prose: Prose, linker: Linker): RootContent[] {
  const nodes =
    linker.keepsHtml && hasHtmlStructure(prose.markdown)
      ? parseProse(prose.markdown, true)
      : parsed(publication, prose.markdown);
  const shift = headingShifter(prose.level);
  return rewrite(nodes, (node) => {
    if (node.type === "code") return publishedCode(node, linker.hasTwoslash ? "keep lines" : "cut");
    if (node.type === "footnoteReference" || node.type === "footnoteDefinition")
      return linker.keepsHtml ? undefined : footnoteAsText(node);
    return node.type === "heading" ? [shift(node)] : resolveLink(node, publication, prose, linker);
  });
}

/** The first paragraph that has words, with its links. */
export function openingOf(publication: Publication, prose: Prose, linker: Linker): PhrasingContent[] {
  const paragraph = firstParagraph(publication, prose);
  return rewrite(paragraph ?? [], (node) =>
    resolveLink(node, publication, prose, linker),
  ) as PhrasingContent[];
}

function firstParagraph(publication: Publication, { markdown }: Prose): PhrasingContent[] | undefined {
  const found = parsed(publication, markdown).find(
    (node) => node.type === "paragraph" && textOf(node).trim() !== "",
  );
  if (found?.type !== "paragraph") return undefined;
  // Its footnotes stay behind.
  return rewrite(found.children, ({ type }) =>
    type === "footnoteReference" ? [] : undefined,
  ) as PhrasingContent[];
}

/** The first sentence of the first paragraph that has words, on one line and without links or images. */
export function summarize(publication: Publication, prose: Prose): PhrasingContent[] {
  const flat = rewrite(firstParagraph(publication, prose) ?? [], (node) => {
    if (node.type === "nameLink") return [nameLinkLabel(node.link)];
    if (node.type === "link") return node.children;
    if (node.type === "break") return [{ type: "text", value: " " }];
    if (node.type === "image" || (node.type === "element" && node.children.length === 0)) return [];
    return "value" in node && node.value.includes("\n")
      ? [{ ...node, value: node.value.replaceAll("\n", " ") }]
      : undefined;
  }) as PhrasingContent[];
  for (const [index, node] of flat.entries()) {
    const end = node.type === "text" ? firstSentenceEnd(node.value) : undefined;
    if (node.type === "text" && end)
      return [...flat.slice(0, index), { type: "text", value: node.value.slice(0, end) }];
  }
  return flat;
}

function parsed({ work }: Publication, markdown: string): RootContent[] {
  return remember(work.trees, markdown, () => parseProse(markdown));
}

/** Headings keep their nesting, start at `level` and skip none. A whole page's stay as they are. */
function headingShifter(level: number): (heading: Heading) => Heading {
  const open: number[] = [];
  return (heading) => {
    if (level === 1) return heading;
    while ((open.at(-1) ?? 0) >= heading.depth) open.pop();
    open.push(heading.depth);
    return { ...heading, depth: Math.min(6, level + open.length - 1) as Heading["depth"] };
  };
}

function resolveLink(
  node: RootContent,
  { addresses }: Publication,
  prose: Prose,
  linker: Linker,
): RootContent[] | undefined {
  // A paragraph may have held nothing but an image that is missing.
  if (node.type === "paragraph" && node.children.length === 0) return [];
  if (node.type !== "image" && node.type !== "link" && node.type !== "nameLink") return undefined;
  const { file, scope } = prose.context;
  if (node.type === "image") return resolveImage(node, addresses.of(node.url, true, file), linker);
  if (node.type === "link") return linkTo(addresses.of(node.url, false, file), node, linker);
  const label: LinkNode = { type: "link", url: "", children: [nameLinkLabel(node.link)] };
  return linkTo(addresses.ofName(node.link.target, scope), label, linker);
}

function linkTo(destination: OutputAddress | undefined, node: LinkNode, linker: Linker): RootContent[] {
  if (!destination) return node.children;
  const children = rewrite(node.children, (child) =>
    child.type === "link" ? child.children : undefined,
  ) as PhrasingContent[];
  if (children.length === 0) return [];
  if (destination.kind === "page")
    return [{ ...node, children, url: linker.page(destination.link), data: { link: destination.link } }];
  const url =
    destination.kind === "web"
      ? destination.url
      : (linker.download?.(destination.source) ?? linker.media(destination));
  return url === "" ? children : [{ ...node, children, url }];
}

function resolveImage(
  node: Image,
  destination: OutputAddress | undefined,
  linker: Linker,
): RootContent[] | undefined {
  const theme = (linker.keepsHtml && THEME_FRAGMENT.exec(node.url)?.[0]) || "";
  if (destination?.kind === "media") return [{ ...node, url: linker.media(destination) + theme }];
  if (destination) return undefined;
  return node.alt ? [{ type: "text", value: node.alt }] : [];
}
