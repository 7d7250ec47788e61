import { isRelative } from "@podstage/catalog";
import { asQuote, type Formula, rewrite, textOf } from "@podstage/markdown";
import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import type { Blockquote, Code, Heading, ListItem, PhrasingContent, RootContent, Table } from "mdast";
import { defaultHandlers, type Handlers, toHast } from "mdast-util-to-hast";
import temml from "temml";
import { escapeHtml, highlight } from "./highlight.ts";

const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]\s*/;

export interface ProseOptions {
  /** Images on other hosts become links to them. */
  linksImages?: boolean | undefined;
}

/** Resolved prose as HTML. `idOf` gives each heading its id, in order. */
export function proseHtml(
  nodes: RootContent[],
  idOf: (heading: string) => string,
  options: ProseOptions = {},
): string {
  return nodes.map((node) => quickBlock(node, idOf) ?? serialize(node, idOf, options)).join("\n");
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

function codeBlock({ value, lang }: Code): string {
  if (lang === "math") return mathHtml(value, true);
  return `<pre tabindex="0"${lang === "mermaid" ? ' class="diagram"' : ""}><code>${highlight(value, lang ?? "")}</code></pre>`;
}

/** TeX that cannot be read is shown as code. */
function mathHtml(tex: string, displayMode: boolean): string {
  try {
    return temml.renderToString(tex, { displayMode, throwOnError: true });
  } catch {
    return `<code>${escapeHtml(tex)}</code>`;
  }
}

function adapt(node: RootContent): RootContent[] | undefined {
  if (node.type === "container") {
    const kind = /^(?:warning|caution|danger)$/.test(node.kind) ? "warning" : "note";
    return [{ ...asQuote(node), data: { hProperties: { className: ["alert", kind] } } }];
  }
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
  return node.type === "blockquote" ? asAlert(node) : undefined;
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

/** GitHub's `> [!NOTE]`. */
function asAlert(quote: Blockquote): RootContent[] | undefined {
  const [first, ...blocks] = quote.children;
  const [text, ...inline] = first?.type === "paragraph" ? first.children : [];
  const [mark, kind] = (text?.type === "text" && ALERT.exec(text.value)) || [];
  if (text?.type !== "text" || !mark || !kind) return undefined;
  const title = `${kind.charAt(0)}${kind.slice(1).toLowerCase()}.`;
  const opening: PhrasingContent[] = [
    { type: "strong", children: [{ type: "text", value: title }] },
    { type: "text", value: ` ${text.value.slice(mark.length)}` },
  ];
  const data = { hProperties: { className: ["alert", kind.toLowerCase()] } };
  return [
    { ...quote, data, children: [{ type: "paragraph", children: [...opening, ...inline] }, ...blocks] },
  ];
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
