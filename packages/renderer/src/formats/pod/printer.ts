// Plain Old Documentation, as perlpodspec defines it and podchecker wants it.

import { builtIns } from "../../generated/pod.ts";
import { type Address, oneLine, type Printer, tidyLines, visible } from "../document/printer.ts";

const DEEPEST_HEADING = 4;
const ENTITIES: Readonly<Record<string, string>> = {
  "<": "E<lt>",
  ">": "E<gt>",
  "|": "E<verbar>",
  "/": "E<sol>",
  '"': "E<quot>",
};
/** Stands for an empty line of code, while other empty lines are tidied. */
const EMPTY_LINE = "\0";

export const POD: Printer = {
  builtIns,
  text,
  code(pieces) {
    const inner = pieces.map(({ text: value, address }) => {
      const escaped = text(value.replaceAll("\n", " "));
      return address ? link(escaped, address) : escaped;
    });
    return pieces.some((piece) => piece.text.trim() !== "") ? `C<${inner.join("")}>` : inner.join("");
  },
  strong: (inline) => `B<${inline}>`,
  emphasis: (inline) => `I<${inline}>`,
  // POD cannot break a line inside a paragraph, except in its source.
  lineBreak: "\n",
  link,
  paragraph: (inline) => `${tidyLines(inline).map(notCommand).join("\n")}\n\n`,
  verbatim(code) {
    const lines = visible(code)
      .replace(/^\s*\n/, "")
      .trimEnd()
      .split("\n");
    return `${lines.map((line) => (line.trim() === "" ? EMPTY_LINE : `    ${line.trimEnd()}`)).join("\n")}\n\n`;
  },
  quote: over,
  list(items, start) {
    // Only a list that counts from 1 is a numbered one to POD.
    const mark = (index: number): string =>
      start === undefined ? "*" : `${start === 1 ? "" : "Z<>"}${start + index}.`;
    const filled = (blocks: string): string => (/^(?:=|$)/.test(blocks) ? `S< >\n\n${blocks}` : blocks);
    return over(items.map((blocks, index) => `=item ${mark(index)}\n\n${filled(blocks)}`).join(""));
  },
  terms: (terms) =>
    over(
      terms.map(({ term, body }) => `=item ${oneLine(term).replace(/^[*\d]/, "Z<>$&")}\n\n${body}`).join(""),
    ),
  startSection: (inline, { depth }) =>
    depth > DEEPEST_HEADING ? `B<${inline}>\n\n` : `=head${depth} ${inline}\n\n`,
  endSection: () => "",
  finish: (document) =>
    `${withoutFalseSelfLinks(document)
      .replace(/\n{3,}/g, "\n\n")
      .replace(/^=head(\d).*\n\n(?==head(\d))/gm, (heading, depth, next) =>
        next > depth ? heading : `${heading}Z<>\n\n`,
      )
      .replace(/(?<=^=head1 NAME\n\n)[\s\S]*?(?=^=head|^=cut)/m, withoutVerbatim)
      .replaceAll(EMPTY_LINE, "")
      .trimEnd()}\n`,
};

function text(value: string): string {
  return visible(value).replace(/[<>]/g, entity).replace(/^=/gm, "Z<>=");
}

function entity(character: string): string {
  return ENTITIES[character] ?? character;
}

function notCommand(line: string): string {
  return line.startsWith("=") ? `Z<>${line}` : line;
}

function over(blocks: string): string {
  return `=over 4\n\n${blocks}=back\n\n`;
}

function link(inline: string, address: Address): string {
  const label = oneLine(inline).replace(/[|/]/g, entity);
  if (address.kind === "url") {
    const url = address.url.replace(/^\/\//, "https://").replace(/[\s<>|\p{Cc}]/gu, encodeURIComponent);
    // POD has no relative addresses.
    if (!/^\w+:[^:]/.test(url)) return `${inline} (F<${text(url)}>)`;
    return inline === url ? `L<${url}>` : `L<${label}|${url}>`;
  }
  const { page, from, heading } = address;
  const name = page === from ? "" : page.replaceAll("/", "::");
  const isTarget = heading !== undefined && heading.depth <= DEEPEST_HEADING && heading.title !== "";
  const section = isTarget ? `/"${heading.title.replace(/[<>|/"]/g, entity)}"` : "";
  return name + section === "" ? inline : `L<${label}|${name}${section}>`;
}

/** podchecker takes the first word of NAME for the page's own name, even where another page has it. */
function withoutFalseSelfLinks(document: string): string {
  const name = /^=head1 NAME\n+(\S+?)\s*[,-]/m.exec(document)?.[1];
  return document.replace(/^(?! ).*\/".*/gm, (line) =>
    line.replace(/\|([^|/\s]+)\/"[^"]*">/g, (whole, page) => (page === name ? `|${page}>` : whole)),
  );
}

/** Indexers read the NAME section as running text, so it may hold no verbatim paragraph. */
function withoutVerbatim(section: string): string {
  return section.replace(/^ {4}(.*)/gm, (_, code: string) => `C<${text(code)}>`);
}
