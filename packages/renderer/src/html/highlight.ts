import { SugarHigh, tokenize } from "sugar-high/core";
import { lang, languages } from "sugar-high/lang";
import type { CodeToken } from "../view/code-tokens.ts";
import type { Link } from "../view/types.ts";

/** The style sheet's classes. They are short because a large module has tens of thousands of tokens. */
const CLASSES: Readonly<Record<string, string>> = {
  keyword: "k",
  string: "s",
  literal: "s",
  class: "t",
  type: "t",
  comment: "c",
  name: "n",
  entity: "n",
  property: "n",
};
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

export function escapeHtml(text: string): string {
  return /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "") : text;
}

/** An example as HTML. In a language that the highlighter lacks it is only escaped. */
export function highlight(code: string, language: string): string {
  const id = lang(language);
  const config = languages.find((each) => each.id === id)?.config;
  if (!config || id === "plaintext") return escapeHtml(code);
  let html = "";
  let length = 0;
  for (const [type, text] of tokenize(code, config)) {
    html += styled(text, SugarHigh.TokenTypes[type] ?? "");
    length += text.length;
  }
  return length === code.length ? html : escapeHtml(code);
}

/** A signature or a type as HTML, with its types linked. */
export function highlightTokens(tokens: readonly CodeToken[], href: (link: Link) => string): string {
  let html = "";
  for (const { text, style, link } of tokens) {
    html += link ? `<a href="${href(link)}">${escapeHtml(text)}</a>` : styled(text, style);
  }
  return html;
}

function styled(text: string, style: string): string {
  const name = CLASSES[style];
  return name ? `<span class="${name}">${escapeHtml(text)}</span>` : escapeHtml(text);
}
