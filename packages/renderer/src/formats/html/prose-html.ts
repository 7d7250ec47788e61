import { isRelative } from "@podstage/catalog";
import {
  asDetails,
  asQuote,
  type Container,
  type Formula,
  fenceLabel,
  fenceTitle,
  isWrapper,
  partsOf,
  rewrite,
  textOf,
  withBareLanguage,
} from "@podstage/markdown";
import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import type { Code, Heading, ListItem, PhrasingContent, RootContent, Table } from "mdast";
import { defaultHandlers, type Handlers, toHast } from "mdast-util-to-hast";
import temml from "temml";
import { withLinkedFootnotes } from "./footnotes.ts";
import { escapeHtml, highlight } from "./highlight.ts";
import { forThemes } from "./themed-images.ts";

/** The kinds of container that have a class of their own. */
const ALERTS = ["note", "tip", "important", "warning", "caution"];

export interface ProseOptions {
  /** Images on other hosts become links to them. */
  linksImages?: boolean | undefined;
}

/** Resolved prose as HTML. `idOf` gives each heading and footnote its id, in order. */
export function proseHtml(
  nodes: RootContent[],
  idOf: (heading: string) => string,
  options: ProseOptions = {},
): string {
  return withLinkedFootnotes(nodes, idOf)
    .map((node) => quickBlock(node, idOf) ?? serialize(node, idOf, options))
    .join("\n");
}

export function inlineHtml(children: PhrasingContent[]): string {
  return proseHtml([{ type: "paragraph", children }], () => "").slice("<p>".length, -"</p>".length);
}

/** Writes a block with no shortcut. Prose holds no raw HTML by now, so the only raw nodes are code and math. */
export function serialize(
  block: RootContent,
  idOf: (heading: string) => string,
  { linksImages }: ProseOptions = {},
): string {
  const heading: Handlers["heading"] = (state, node: Heading) => {
    const element = defaultHandlers.heading(state, node);
    element.properties.id = idOf(textOf(node));
    return element;
  };
  const tree = toHast(
    { type: "root", children: rewrite(linksImages ? rewrite([block], imageAsLink) : [block], adapt) },
    { handlers: { ...HANDLERS, heading } },
  );
  return toHtml(tree, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });
}

/** Most blocks are simple enough to write without building a second tree. */
function quickBlock(node: RootContent, idOf: (heading: string) => string): string | undefined {
  if (node.type === "code") return codeBlock(node);
  if (node.type !== "paragraph" && node.type !== "heading") return undefined;
  const inner = node.data ? undefined : quickInline(node.children);
  if (inner === undefined) return undefined;
  if (node.type === "paragraph") return `<p>${inner}</p>`;
  return `<h${node.depth} id="${escapeHtml(idOf(textOf(node)))}">${inner}</h${node.depth}>`;
}

function quickInline(nodes: readonly PhrasingContent[]): string | undefined {
  let html = "";
  for (const node of nodes) {
    const inner = "children" in node ? quickInline(node.children as PhrasingContent[]) : "";
    if (inner === undefined) return undefined;
    if (node.type === "text") html += escapeHtml(node.value);
    else if (node.type === "inlineCode") html += `<code>${escapeHtml(node.value)}</code>`;
    else if (node.type === "strong") html += `<strong>${inner}</strong>`;
    else if (node.type === "link" && !node.title && /^[\w./:#-]+$/.test(node.url))
      html += `<a href="${node.url}">${inner}</a>`;
    else return undefined;
  }
  return html;
}

function codeBlock(code: Code): string {
  const { value, lang } = withBareLanguage(code);
  if (lang === "math") return mathHtml(value, true);
  const block = `<pre tabindex="0"${lang === "mermaid" ? ' class="diagram"' : ""}><code>${highlight(value, lang ?? "")}</code></pre>`;
  const name = fenceTitle(code) ?? fenceLabel(code);
  return name ? `<figure class="named"><figcaption>${escapeHtml(name)}</figcaption>${block}</figure>` : block;
}

/** TeX that cannot be read is shown as code. */
function mathHtml(tex: string, displayMode: boolean): string {
  try {
    const math = temml.renderToString(tex, { displayMode, throwOnError: true });
    return displayMode ? `<span class="formula" tabindex="0">${math}</span>` : math;
  } catch {
    return `<code>${escapeHtml(tex)}</code>`;
  }
}

function adapt(node: RootContent): RootContent[] | undefined {
  if (node.type === "container") return containerBlocks(node);
  if (node.type === "image" && node.data?.hName === "source")
    return [
      {
        type: "element",
        data: { hName: "source", hProperties: { ...node.data.hProperties, srcSet: node.url } },
        children: [],
      },
    ];
  if (node.type === "element" && node.data.hName === "table")
    return [{ ...node, data: { ...node.data, hProperties: { ...node.data.hProperties, tabIndex: 0 } } }];
  return forThemes(node);
}

function imageAsLink(node: RootContent): RootContent[] | undefined {
  if (node.type === "image" && !isRelative(node.url) && !node.url.startsWith("data:")) {
    if (node.data?.hName === "source") return [];
    const label: PhrasingContent = { type: "text", value: node.alt || "image" };
    return [
      {
        type: "link",
        url: node.url,
        children: [label],
        data: { hProperties: { className: ["remote-image"] } },
      },
    ];
  }
  if (node.type === "link" && node.children.some((child) => child.type === "link")) {
    const children = node.children.flatMap((child) => (child.type === "link" ? child.children : [child]));
    return [{ ...node, children, data: { hProperties: { className: ["remote-image"] } } }];
  }
  return undefined;
}

function containerBlocks(container: Container): RootContent[] {
  const { kind } = container;
  if (isWrapper(container)) return partsOf(container).body;
  if (kind === "details") return [asDetails(container)];
  const className = ["alert", ALERTS.includes(kind) ? kind : kind === "danger" ? "caution" : "note"];
  return [{ ...asQuote(container), data: { hProperties: { className } } }];
}

/** What may scroll sideways takes the focus, so that a keyboard can scroll it. */
const HANDLERS: Handlers = {
  code: (_, node: Code) => ({ type: "raw", value: codeBlock(node) }) as ElementContent,
  formula: (_, { tex, display }: Formula) =>
    ({ type: "raw", value: mathHtml(tex, display) }) as ElementContent,
  table: (state, node: Table) => {
    const table = defaultHandlers.table(state, node);
    table.properties.tabIndex = 0;
    return table;
  },
  listItem: (state, node: ListItem, parent) => {
    const item = defaultHandlers.listItem(state, node, parent);
    if (typeof node.checked === "boolean") labelCheckbox(item, node.checked ? "done" : "to do");
    return item;
  },
};

function labelCheckbox(element: Element, label: string): void {
  if (element.tagName === "input") element.properties.ariaLabel ??= label;
  for (const child of element.children) if (child.type === "element") labelCheckbox(child, label);
}
