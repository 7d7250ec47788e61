// DocBook 5.

import { builtIns } from "../../generated/xml.ts";
import { relativeUrl } from "../../publication/page-names.ts";
import { type Address, type Printer, tidyLines, visible } from "../document/printer.ts";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Stands for a line end in code, while empty lines elsewhere are tidied. */
const CODE_LINE_END = "\0";
/** DocBook has no line break. Its stylesheets commonly take this instruction for one. */
const BREAK = "<?linebreak?>\n";

export const XML: Printer = {
  builtIns,
  text,
  code(pieces) {
    const inner = pieces.map(({ text: value, address }) =>
      address ? link(text(value), address) : text(value),
    );
    return `<literal>${inner.join("")}</literal>`;
  },
  strong: (inline) => `<emphasis role="strong">${inline}</emphasis>`,
  emphasis: (inline) => `<emphasis>${inline}</emphasis>`,
  lineBreak: BREAK,
  link,
  image(description, url) {
    const words = description === "" ? "" : `<textobject><phrase>${text(description)}</phrase></textobject>`;
    return `<inlinemediaobject><imageobject><imagedata fileref="${uri(url)}"/></imageobject>${words}</inlinemediaobject>`;
  },
  paragraph: (inline) => `<para>${tidyLines(inline).join("\n")}</para>\n`,
  verbatim: (code, language) =>
    `<programlisting${language && ` language="${text(language)}"`}>${text(code).replaceAll("\n", CODE_LINE_END)}</programlisting>\n`,
  quote: (blocks) => element("blockquote", blocks),
  list(items, start) {
    const inner = items.map(listItem).join("");
    if (start === undefined) return element("itemizedlist", inner);
    return element("orderedlist", inner, start === 1 ? "" : ` startingnumber="${start}"`);
  },
  terms: (terms) =>
    element(
      "variablelist",
      terms
        .map(({ term, body }) => element("varlistentry", `<term>${term}</term>\n${listItem(body)}`))
        .join(""),
    ),
  table(rows) {
    const columns = rows.reduce((most, { length }) => Math.max(most, length), 1);
    const [header = "", ...body] = rows.map(
      (cells) =>
        `<row>${(cells.length > 0 ? cells : [""]).map((cell) => `<entry>${cell}</entry>`).join("")}</row>\n`,
    );
    const groups =
      body.length === 0
        ? element("tbody", header)
        : element("thead", header) + element("tbody", body.join(""));
    return element("informaltable", element("tgroup", groups, ` cols="${columns}"`));
  },
  target: (anchor) => `<anchor xml:id="${idOf(anchor)}"/>\n`,
  startSection: (inline, { anchor }) =>
    `<section${anchor && ` xml:id="${idOf(anchor)}"`}>\n<title>${inline}</title>\n`,
  endSection: () => "</section>\n",
  finish: (document) =>
    `${document.trim()}\n`
      .replace(/\n{2,}/g, "\n")
      .replace(/(?<=<\/(?:title|info)>\n)<\/(?:section|article)>/g, "<para/>\n$&")
      .replaceAll(CODE_LINE_END, "\n"),
};

function text(value: string): string {
  return visible(value).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

function element(name: string, blocks: string, attributes = ""): string {
  return `<${name}${attributes}>\n${blocks}</${name}>\n`;
}

function listItem(blocks: string): string {
  return element("listitem", blocks.trim() === "" ? "<para/>\n" : blocks);
}

function link(inline: string, address: Address): string {
  if (address.kind === "url") return `<link xlink:href="${uri(address.url)}">${inline}</link>`;
  const { page, from, anchor, heading } = address;
  if (page === from) return heading ? `<link linkend="${idOf(anchor)}">${inline}</link>` : inline;
  return `<link xlink:href="${relativeUrl(from, `${page}.xml`)}${anchor && `#${idOf(anchor)}`}">${inline}</link>`;
}

/** An address that is valid as `anyURI`, which is stricter than browsers are. */
function uri(url: string): string {
  const [base = "", ...fragments] = url.split("#");
  const joined = fragments.length === 0 ? base : `${base}#${fragments.join("%23")}`;
  const [authority = ""] = /^[a-z]*:?\/\/\[[\da-f:.]+\]/i.exec(joined) ?? [];
  const rest = visible(joined.slice(authority.length));
  return text(authority + rest.replace(/%(?![\da-f]{2})|[^\w%#/:?@!$&'()*+,;=.~-]/giu, encodeURIComponent));
}

/** An anchor as an XML name. Different anchors give different names. */
function idOf(anchor: string): string {
  // The underscore after an entry's tag is never followed by a number and another, as an escape is.
  return anchor.replace(
    /^[^a-z]|(?!(?<=^(?:func|class|interface|type|enum|const|var|namespace))_(?![\da-f]+_))[^a-zA-Z\d.-]/gu,
    (character) => `_${character.codePointAt(0)?.toString(16)}_`,
  );
}
