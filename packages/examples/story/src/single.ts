// The lines that are a block each.
import { anchor, type Content, element, heading, paragraph } from "html-elements";
import { StoryError } from "./error.ts";
import { type Line, splitAtBars } from "./lines.ts";
import type { StoryOptions } from "./options.ts";

export function buildSingle(line: Line, options: StoryOptions): Content[] {
  const { word, whole } = line;
  const text = line.rest.trim();
  if (text === "") return [word === "br" || word === "hr" ? element(word) : paragraph(whole.trim())];
  if (/^[1-6]n?$/.test(word)) return buildHeading(word, text);
  if (/^>\d\d?$/.test(word)) return [paragraph(text, { class: `indent_${word.slice(1).padStart(2, "0")}` })];
  switch (word) {
    case "stanza": {
      const verses = splitAtBars(text).map((verse, index) => [index > 0 && element("br"), verse]);
      return [paragraph(verses, { class: "stanza" })];
    }
    case "as":
    case "by":
    case "from":
    case "with":
      return [paragraph(whole.trim(), { class: "author" })];
    case "bq":
      return [element("blockquote", paragraph(text))];
    case "&":
      return [call(text, line, options)];
    default:
      return [paragraph(whole.trim())];
  }
}

function buildHeading(word: string, text: string): Content[] {
  // The last plus of "C++" asks for nothing.
  const wantsLinks = /[^+\\]\+$/.test(text);
  const title = wantsLinks ? text.slice(0, -1).trimEnd() : text.replace(/\\\+$/, "+");
  const built = heading(Number(word[0]), title, { class: word.endsWith("n") ? "noclear" : undefined });
  if (!wantsLinks) return [built];
  const links = [
    anchor("Google", { href: `https://www.google.com/search?${new URLSearchParams({ q: title })}` }),
    " ",
    anchor("Wikipedia", {
      href: `https://en.wikipedia.org/w/index.php?${new URLSearchParams({ search: title })}`,
    }),
  ];
  return [built, paragraph(links, { class: "search" })];
}

function call(key: string, { number }: Line, { functions = {} }: StoryOptions): Content {
  if (Object.hasOwn(functions, key)) return functions[key]?.();
  const known = Object.keys(functions).join(", ") || "none";
  throw new StoryError(`there is no function "${key}". The story was given: ${known}.`, number);
}
