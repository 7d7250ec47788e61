import { SugarHigh, tokenize } from "sugar-high/core";
import { lang, languages } from "sugar-high/lang";
import type { CodeToken } from "../../view/code-tokens.ts";
import type { Link } from "../../view/types.ts";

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
  // The library has one grammar for both, in which `<Item>a` would open a tag.
  const grammar = { ...config, ...(/^(?:[cm]?ts|typescript)$/i.test(language) && { jsx: false }) };
  const runs: { style: string; text: string }[] = [];
  for (const [type, text] of tokenize(code, grammar)) {
    const [last, style] = [runs.at(-1), SugarHigh.TokenTypes[type] ?? ""];
    if (last?.style === style) last.text += text;
    else runs.push({ style, text });
  }
  const isWhole = runs.reduce((length, { text }) => length + text.length, 0) === code.length;
  return isWhole ? runs.map(({ text, style }) => styled(text, style)).join("") : escapeHtml(code);
}

/** A signature or a type as HTML, with its types linked. */
export function highlightTokens(tokens: readonly CodeToken[], href: (link: Link) => string): string {
  // Joining gives one flat string. With `+=`, every piece would stay in memory until the page is done.
  return tokens
    .map((token) => {
      const { text, style, link, url, original } = token;
      if (!link && !url && !original) return styled(text, style);
      const shown = escapeHtml(shownName(token));
      const title = original ? ` title="${escapeHtml(`${original.name} from ${original.from}`)}"` : "";
      if (url) return `<a class="t" href="${escapeHtml(url)}"${title}>${shown}</a>`;
      return link
        ? `<a href="${href(link)}"${title}>${shown}</a>`
        : `<span class="t"${title}>${shown}</span>`;
    })
    .join("");
}

/** The real name may be another type's too, so it replaces the one it was imported under only where a link tells them apart. */
export function shownName({ text, link, url, original }: CodeToken): string {
  return original && (link || url) ? original.name : text;
}

function styled(text: string, style: string): string {
  const name = CLASSES[style];
  return name ? `<span class="${name}">${escapeHtml(text)}</span>` : escapeHtml(text);
}
