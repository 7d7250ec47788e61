// Text for a terminal. Blocks are lines that still have to be indented and wrapped, which `finish` does.
import wrapAnsi from "wrap-ansi";
import { builtIns } from "../../generated/terminal.ts";
import { oneLine, type Printer, visible } from "../document/printer.ts";

export interface Screen {
  columns: number;
  colour: boolean;
}

/** Between a line's margin and text that may be wrapped. */
const FLOW = "\x01";
/** An empty line of code, while other empty lines are tidied. */
const EMPTY_LINE = "\x02";
const BREAK = "\x03";
/** Before a line that no empty line may follow. */
const TIGHT = "\x04";
const SECTION_START = "\x05";
const SECTION_END = "\x06";
const NARROWEST = 20;

export function terminalPrinter({ columns, colour }: Screen): Printer {
  const styled = (on: number, off: number, inline: string): string =>
    colour ? `\x1b[${on}m${inline}\x1b[${off}m` : inline;
  const strong = (inline: string): string => styled(1, 22, inline);
  const paragraph = (inline: string): string =>
    `${inline
      .split(BREAK)
      .map((line) => FLOW + oneLine(line))
      .join("\n")}\n\n`;
  return {
    builtIns,
    text: visible,
    code: (pieces) => styled(36, 39, visible(pieces.map(({ text }) => text).join(""))),
    strong,
    emphasis: (inline) => styled(4, 24, inline),
    lineBreak: BREAK,
    link(inline, address) {
      const url = address.kind === "url" ? visible(address.url) : inline;
      return url === inline || url === `mailto:${inline}` ? inline : `${inline} <${url}>`;
    },
    paragraph,
    verbatim(code) {
      const lines = visible(code).trimEnd().split("\n");
      return `${lines.map((line) => (line.trim() === "" ? EMPTY_LINE : `  ${styled(36, 39, line)}`)).join("\n")}\n\n`;
    },
    quote: (blocks) => indent(blocks, "    "),
    list: (items, start) =>
      `${items
        .map((blocks, index) => {
          const mark = start === undefined ? "- " : `${start + index}. `;
          return mark + indent(blocks.trimEnd(), " ".repeat(mark.length)).slice(mark.length);
        })
        .join(items.every((blocks) => !blocks.trim().includes("\n")) ? "\n" : "\n\n")}\n\n`,
    terms: (terms) =>
      `${terms.map(({ term, body }) => paragraph(term).slice(0, -1) + indent(body, "    ").replace(/^\n+$/, "")).join("")}\n`,
    startSection: (inline) => `\n${TIGHT}${FLOW}${strong(inline)}\n${SECTION_START}\n`,
    endSection: () => `\n${SECTION_END}\n`,
    finish: (document) => layOut(document, columns),
  };
}

function indent(blocks: string, margin: string): string {
  return blocks.replace(/^(?=.)/gm, margin);
}

function layOut(document: string, columns: number): string {
  const lines: string[] = [];
  let depth = 0;
  let mayBeEmpty = false;
  for (const line of document.split("\n")) {
    const content = line.trim();
    if (content === SECTION_START) depth++;
    else if (content === SECTION_END) depth--;
    else if (content !== "" || mayBeEmpty) {
      const margin = "  ".repeat(depth);
      lines.push(
        content === "" || content === EMPTY_LINE ? "" : wrap(margin + line.replace(TIGHT, ""), columns),
      );
      mayBeEmpty = content !== "" && !content.startsWith(TIGHT);
    }
  }
  return lines.join("\n").trimEnd();
}

function wrap(line: string, columns: number): string {
  const [margin = "", text] = line.split(FLOW);
  if (text === undefined) return line;
  const wrapped = wrapAnsi(text, Math.max(NARROWEST, columns - margin.length));
  return margin + wrapped.replaceAll("\n", `\n${" ".repeat(margin.length)}`);
}
