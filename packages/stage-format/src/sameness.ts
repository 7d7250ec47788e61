// Keys that are equal for two texts when only a formatter, or a person re-wrapping lines, set them apart.
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";

const TOKEN = /\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\.?\d[\w.]*|[\p{ID_Continue}$]+|\)\s*\[\]|\S/gu;

/** Deeper nesting than this is compared as text: the parser takes quadratic time over it. */
const DEEP = /(?:[>[*_]\s*|(?:[-+]|\d[.)])\s+){200}/;

const OPTIONS = { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] };

/** Ignores spacing, separators, the kind of quote, the spelling of numbers and most round brackets. */
export function codeKey(code: string): string {
  const tokens = code.match(TOKEN) ?? [];
  const keys: string[] = [];
  for (const [index, token] of tokens.entries()) {
    if (/^[;,()]$/.test(token)) continue;
    if (token === "|" && /^[=:<(,[]$|^extends$/.test(tokens[index - 1] ?? "=")) continue;
    keys.push(tokenKey(token, tokens[index + 1] ?? ""));
  }
  return keys.join(" ");
}

/** Ignores wrapping, markers, escapes, table padding and the layout of code. */
export function proseKey(markdown: string): string {
  const key = DEEP.test(markdown) ? markdown : nodeKey(fromMarkdown(markdown, OPTIONS));
  return key.replace(/\s+/g, " ").trim();
}

function tokenKey(token: string, next: string): string {
  if (token.startsWith("//")) return token.replace(/\s+/g, " ").trim();
  if (/^\.?\d/.test(token)) return Number.isNaN(Number(token)) ? token.toLowerCase() : String(Number(token));
  if (token.length === 1 || !/^["']/.test(token)) return token.replace(/\s/g, "");
  const content = token.slice(1, -1).replace(/\\(["'])/g, "$1");
  return /^[:?]$/.test(next) && /^[\w$]+$/.test(content) ? content : `"${content}"`;
}

function nodeKey(node: Nodes): string {
  if (node.type === "text") return node.value;
  if (node.type === "break") return " ";
  if (node.type === "code") return `⟨code ${node.lang ?? ""} ${node.meta ?? ""} ${codeKey(node.value)}⟩`;
  const facts = ["url", "title", "alt", "identifier", "value", "depth", "ordered", "checked"]
    .map((name): unknown => Reflect.get(node, name) ?? "")
    .join("|");
  const children = "children" in node ? node.children.map(nodeKey).join("") : "";
  return `⟨${node.type} ${facts}${children}⟩`;
}
