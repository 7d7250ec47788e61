import { checkXml, escapeAttribute, escapeCode, escapeText } from "./escape.ts";
import { isVoid, type Kind, kindOf } from "./html-kinds.ts";
import { type Content, Element, flatten, type Node, Raw } from "./nodes.ts";

/** How markup is laid out. */
export interface RenderOptions {
  /**
   * One level of indentation.
   * @default 2
   */
  indent?: number | "\t" | false;
}

/**
 * Writes content as markup.
 * @param content - What to write.
 * @param options - The layout.
 * @returns The markup.
 */
export function render(content: Content, options: RenderOptions = {}): string {
  const { indent = 2 } = options;
  const nodes = flatten(content);
  if (indent === false) return flat(nodes);
  const step = typeof indent === "number" ? " ".repeat(indent) : indent;
  return runsOf(nodes)
    .map((run) => layOut(run, "", step))
    .join("\n");
}

/** What shares a line: each block alone, and the inline content between blocks together. */
function runsOf(nodes: readonly Node[]): Node[][] {
  const hasInline = nodes.some((node) => kindOfNode(node) === "inline");
  const runs: Node[][] = [];
  let inline: Node[] | undefined;
  for (const node of nodes) {
    const kind = kindOfNode(node);
    if (hasInline && (kind === "inline" || kind === "unseen")) {
      if (!inline) {
        inline = [];
        runs.push(inline);
      }
      inline.push(node);
    } else {
      inline = undefined;
      runs.push([node]);
    }
  }
  return runs;
}

function layOut(run: readonly Node[], margin: string, step: string): string {
  const [node] = run;
  if (!(node instanceof Element) || !takesLines(node)) return margin + flat(run);
  const lines = runsOf(node.children).map((inner) => layOut(inner, margin + step, step));
  const opening = [doctypeOf(node), margin + startTag(node)].filter((line) => line !== "");
  return [...opening, ...lines, `${margin}</${node.name}>`].join("\n");
}

/** Whether white space between an element's children leaves its meaning as it is, and has something to part. */
function takesLines(node: Element): boolean {
  if (kindOfNode(node) !== "container" || node.children.length === 0) return false;
  const kinds = node.children.map(kindOfNode);
  if (!kinds.includes("inline")) return true;
  return node.syntax === "html" && kinds.some((kind) => kind === "container" || kind === "leaf");
}

function kindOfNode(node: Node): Kind {
  if (!(node instanceof Element)) return "inline";
  if (node.syntax === "html") return kindOf(node.name);
  return node.syntax === "xml-mixed" || node.attributes.get("xml:space") === "preserve"
    ? "leaf"
    : "container";
}

function flat(nodes: readonly Node[]): string {
  const write = (node: Node): string => {
    if (node instanceof Raw) return node.markup;
    if (typeof node === "string") return escapeText(node);
    return node.syntax === "html" ? flatHtml(node) : flatXml(node);
  };
  return nodes.map(write).join("");
}

function flatHtml(node: Element): string {
  const { name } = node;
  if (isVoid(name)) return startTag(node);
  const inner = name === "script" || name === "style" ? escapeCode(codeOf(node), name) : flat(node.children);
  // A parser drops the line end that follows these start tags.
  const guard = (name === "pre" || name === "textarea") && inner.startsWith("\n") ? "\n" : "";
  return `${doctypeOf(node)}${startTag(node)}${guard}${inner}</${name}>`;
}

function flatXml(node: Element): string {
  if (node.children.length === 0) return `${startTag(node).slice(0, -1)}/>`;
  return `${startTag(node)}${checkXml(flat(node.children))}</${node.name}>`;
}

function codeOf({ children }: Element): string {
  return children.map((child) => (typeof child === "string" ? child : flat([child]))).join("");
}

function startTag({ name, attributes, syntax }: Element): string {
  const written = [...attributes].map(([key, value]) =>
    value === true ? ` ${key}` : ` ${key}="${escapeAttribute(value)}"`,
  );
  const tag = `<${name}${written.join("")}>`;
  return syntax === "html" ? tag : checkXml(tag);
}

function doctypeOf({ name, syntax }: Element): string {
  return syntax === "html" && name === "html" ? "<!DOCTYPE html>" : "";
}
