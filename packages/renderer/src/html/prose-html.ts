import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import type { Blockquote, Code, Heading, ListItem, PhrasingContent, RootContent, Table } from "mdast";
import { defaultHandlers, type Handlers, toHast } from "mdast-util-to-hast";
import { rewrite, textOf } from "../prose/tree.ts";
import { isRelative } from "../publication/addresses.ts";
import { escapeHtml, highlight } from "./highlight.ts";

const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]\s*/;

/** Resolved prose as HTML. `idOf` gives each heading its id, in order. */
export function proseHtml(nodes: RootContent[], idOf: (heading: string) => string): string {
  const [only] = nodes;
  if (nodes.length === 1 && only?.type === "paragraph") return `<p>${inlineHtml(only.children)}</p>`;
  const heading: Handlers["heading"] = (state, node: Heading) => {
    const element = defaultHandlers.heading(state, node);
    element.properties.id = idOf(textOf(node));
    return element;
  };
  return serialize(nodes, { ...HANDLERS, heading });
}

export function inlineHtml(nodes: PhrasingContent[]): string {
  const [only] = nodes;
  if (nodes.length === 1 && only?.type === "text") return escapeHtml(only.value);
  return serialize([{ type: "paragraph", children: nodes }], HANDLERS).slice("<p>".length, -"</p>".length);
}

/** Prose holds no raw HTML by now, so the only raw nodes are the highlighter's. */
function serialize(nodes: RootContent[], handlers: Handlers): string {
  const tree = toHast({ type: "root", children: rewrite(nodes, adapt) }, { handlers });
  return toHtml(tree, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });
}

/** The site asks no other host for anything, so an image from one becomes a link to it. */
function adapt(node: RootContent): RootContent[] | undefined {
  if (node.type === "image" && !isRelative(node.url) && !node.url.startsWith("data:")) {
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
  return node.type === "blockquote" ? asAlert(node) : undefined;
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
  code: (_, { value, lang }: Code) => {
    const html = `<pre tabindex="0"><code>${highlight(value, lang ?? "")}</code></pre>`;
    return { type: "raw", value: html } as ElementContent;
  },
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
