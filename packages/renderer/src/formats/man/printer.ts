// man(7), in the subset that both groff and mandoc read.

import { builtIns } from "../../generated/man.ts";
import { type Address, oneLine, type Printer, tidyLines, visible } from "../document/printer.ts";

const LONGEST_LINE = 78;
const BREAK = "\0";

/** What a formatter would otherwise turn into typographer's marks, which cannot be pasted into a program. */
const ASCII: Readonly<Record<string, string>> = {
  "-": "\\-",
  "'": "\\(aq",
  "`": "\\(ga",
  '"': "\\(dq",
  "^": "\\(ha",
  "~": "\\(ti",
};

export const MAN: Printer = {
  builtIns,
  text: (value) => notRequest(escapeRoff(value.replaceAll("\t", " "), /[`"^~]/g)),
  code: (pieces) => inFont("B", escapeCode(pieces.map(({ text }) => text.replace(/[\t\n]/g, " ")).join(""))),
  strong: (inline) => inFont("B", inline),
  emphasis: (inline) => inFont("I", inline),
  lineBreak: BREAK,
  link,
  paragraph(inline) {
    const parts = inline.split(BREAK).map((part) => tidyLines(part).flatMap(fold).join("\n"));
    return `.PP\n${parts
      .filter((part) => part !== "")
      .map(notRequest)
      .join("\n.br\n")}\n`;
  },
  verbatim(code) {
    const lines = escapeCode(code.replace(/^\s*\n/, "").trimEnd()).split("\n");
    return `.PP\n.RS 4\n.EX\n${lines.map((line) => notRequest(line.trimEnd()) || "\\&").join("\n")}\n.EE\n.RE\n`;
  },
  quote: (blocks) => indented(blocks, 4),
  list(items, start) {
    const width = start === undefined ? 2 : String(start + items.length - 1).length + 2;
    const mark = (index: number): string => (start === undefined ? "\\(bu" : `${start + index}.`);
    return items.map((blocks, index) => `.IP ${mark(index)} ${width}\n${hanging(blocks, width)}`).join("");
  },
  // The tag must stay on one line, however long.
  terms: (terms) =>
    terms
      .map(({ term, body }) => `.TP 4\n\\&${oneLine(term.replaceAll(BREAK, " "))}\n${hanging(body, 4)}`)
      .join(""),
  startSection(inline, { depth }) {
    if (depth > 2) return `.PP\n${inFont("B", inline)}\n.RS 4\n`;
    return `${depth === 1 ? ".SH" : ".SS"} "${inline.replaceAll("\\fR", "\\fB")}"\n`;
  },
  endSection: ({ depth }) => (depth > 2 ? ".RE\n" : ""),
  finish: (document) =>
    `${document.trim()}\n`
      .replace(/\n{2,}/g, "\n")
      .replace(/^\.RS 4\n\.RE\n/gm, "")
      .replace(/^(\.S[HS] .*\n)\.PP\n/gm, "$1")
      // `whatis` and `apropos` look for this dash.
      .replace(/^(\.SH "NAME"\n.*?) [-](?= )/m, "$1 \\-"),
};

function escapeRoff(value: string, literal: RegExp): string {
  return visible(value)
    .replaceAll("\\", "\\e")
    .replace(literal, (character) => ASCII[character] ?? character)
    .replace(/[^\0-~]/gu, (character) => {
      const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
      return `\\[u${code.padStart(4, "0")}]`;
    });
}

function escapeCode(value: string): string {
  return escapeRoff(value, /[-'`"^~]/g);
}

function notRequest(lines: string): string {
  return lines.replace(/^[.']/gm, "\\&$&");
}

/** roff remembers one font only, so the changes inside are rewritten to come back to this one. */
function inFont(font: "B" | "I", inline: string): string {
  const other = font === "B" ? "\\fI" : "\\fB";
  return `\\f${font}${inline.replaceAll(other, "\\f(BI").replaceAll("\\fR", `\\f${font}`)}\\fR`;
}

function link(inline: string, address: Address): string {
  if (address.kind === "url") {
    const url = escapeCode(address.url.replace(/\s/g, encodeURIComponent));
    return [url, `mailto:${url}`].includes(inline.replaceAll("-", "\\-")) ? url : `${inline} <${url}>`;
  }
  return address.page === address.from ? inline : `${inline} [${escapeCode(manName(address.page))}(3)]`;
}

function fold(line: string): string[] {
  const lines: string[] = [];
  for (const word of line.length > LONGEST_LINE ? line.split(/ +/) : [line]) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length >= LONGEST_LINE) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

/** A first paragraph goes beside its mark, and the other blocks line up with it. */
function hanging(blocks: string, width: number): string {
  const [opening = "", first = ""] = /^\.PP\n((?:(?:[^.\n].*|\.br|)\n)*)/.exec(blocks) ?? [];
  const rest = blocks.slice(opening.length);
  return first + (rest.trim() === "" ? "" : indented(rest, width));
}

function indented(blocks: string, width: number): string {
  return `.RS ${width}\n${blocks}.RE\n`;
}

/** What `man` finds a page by. A manual has no folders. */
export function manName(page: string): string {
  return page.replaceAll("/", ".");
}

/** The title in a page's header, which by custom is upper-case ASCII. */
export function manTitle(page: string): string {
  return manName(page)
    .toUpperCase()
    .replace(/[^ -~]/gu, "_");
}
