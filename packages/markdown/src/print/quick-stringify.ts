// remark-stringify tries some fifty patterns on every piece of text, and most prose needs no escape at all. This writes
// such blocks directly. A property test holds it to what remark-stringify's output means.

import type { List, PhrasingContent, RootContent } from "mdast";
import { anyOf } from "../any-of.ts";
import { codeFence, codeSpan } from "./code.ts";

/** What may need an escape anywhere in a line: markup, an underscore at a word's edge, `$`, and the start of an emoji or URL. */
const SPECIAL = anyOf(
  [/[\\`*[\]<&~{}#@\t\r]|!$/, /(?<![A-Za-z\d])_|_(?![A-Za-z\d])/, /(?<!\w)\$/, /:[\w/:+-]|www\./],
  "i",
);
/** What may need one at a line's edge: the opening of a block or of an MDX statement, an empty line, or a trailing space. */
const SPECIAL_EDGE = anyOf(
  [/^[\s>+=:|-]|^```/, /^\d+(?:[.)](?!\d)|$)/, /^(?:im|ex)port\b/, /^$|[^\S\n]$/],
  "m",
);
const PLAIN_URL = /^[\w./:#?=%+,-]*$/;
const WORDS = /^[A-Za-z\d](?:[^\n]*[A-Za-z\d])?$/;

/** A paragraph, heading, fence or tight list as Markdown, or nothing if it is not that plain. */
export function quickBlock(node: RootContent): string | undefined {
  if (node.type === "code")
    return node.meta || /[^\w+#.-]/.test(node.lang ?? "")
      ? undefined
      : codeFence(node.lang ?? "", node.value);
  if (node.type === "list") return list(node);
  if (node.type !== "paragraph" && node.type !== "heading") return undefined;
  const text = inline(node.children);
  if (text === undefined || SPECIAL_EDGE.test(text)) return undefined;
  if (node.type === "paragraph") return text;
  return text.includes("\n") ? undefined : `${"#".repeat(node.depth)} ${text}`;
}

function list({ ordered, start, spread, children }: List): string | undefined {
  const items: string[] = [];
  for (const {
    checked,
    children: [only, other],
  } of children) {
    const text =
      only?.type === "paragraph" && !other && typeof checked !== "boolean" ? quickBlock(only) : undefined;
    if (spread || text === undefined) return undefined;
    const marker = ordered ? `${(start ?? 1) + items.length}. ` : "- ";
    items.push(marker + text.replaceAll("\n", `\n${" ".repeat(marker.length)}`));
  }
  return items.join("\n") || undefined;
}

function inline(nodes: readonly PhrasingContent[]): string | undefined {
  let markdown = "";
  for (const node of nodes) {
    const piece = pieceOf(node, markdown);
    if (piece === undefined) return undefined;
    markdown += piece;
  }
  return markdown;
}

function pieceOf(node: PhrasingContent, before: string): string | undefined {
  if (node.type === "text") return SPECIAL.test(node.value) ? undefined : node.value;
  if (node.type === "inlineCode") return /\{\{|\n/.test(node.value) ? undefined : codeSpan(node.value);
  if (node.type === "image") {
    const alt = node.alt ?? "";
    return node.title || !PLAIN_URL.test(node.url) || !/^[A-Za-z\d ]*$/.test(alt)
      ? undefined
      : `![${alt}](${node.url})`;
  }
  if (node.type !== "link" && node.type !== "strong" && node.type !== "emphasis") return undefined;
  const [only, other] = node.children;
  const isAddress =
    node.type === "link" && only?.type === "text" && !other && /^https?:[A-Za-z\d./#-]+$/.test(only.value);
  const inner = isAddress ? only.value : inline(node.children);
  if (inner === undefined) return undefined;
  if (node.type === "link")
    return node.title || !PLAIN_URL.test(node.url) ? undefined : `[${inner}](${node.url})`;
  const marks = node.type === "strong" ? "**" : "*";
  return WORDS.test(inner) && !inner.includes("*") && !before.endsWith("*")
    ? marks + inner + marks
    : undefined;
}
