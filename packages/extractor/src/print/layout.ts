import { widthOf } from "./marks.ts";

/** Code that can be printed on one line, or broken over several. */
export type Layout = string | Group;

type Group = { flat: string; parts: readonly Layout[] } & (
  | { shape: "sequence" | "union" | "intersection" | "conditional" | "header" }
  | { shape: "list"; open: string; separator: string; close: string }
);

const WIDTH = 80;
const INDENT = "  ";

export function flat(layout: Layout): string {
  return typeof layout === "string" ? layout : layout.flat;
}

export function sequence(...parts: Layout[]): Layout {
  let text = "";
  let breaks = false;
  for (const part of parts) {
    text += flat(part);
    breaks ||= typeof part !== "string";
  }
  return breaks ? { shape: "sequence", flat: text, parts } : text;
}

/** Bracketed items, which break onto a line each. */
export function list(open: string, parts: readonly Layout[], close: string, separator = ","): Layout {
  if (parts.length === 0) return open + close;
  const space = open === "{" ? " " : "";
  const text = open + space + parts.map(flat).join(`${separator} `) + space + close;
  return { shape: "list", flat: text, parts, open, separator, close };
}

/** Type parameters or arguments. A short list is never worth breaking. */
export function angleBrackets(parts: readonly Layout[]): Layout {
  if (parts.length === 0) return "";
  const layout = list("<", parts, ">");
  return widthOf(flat(layout)) < 24 ? flat(layout) : layout;
}

export function chain(shape: "union" | "intersection", parts: readonly Layout[]): Layout {
  return { shape, flat: parts.map(flat).join(shape === "union" ? " | " : " & "), parts };
}

export function conditional(test: Layout, yes: Layout, no: Layout): Layout {
  return { shape: "conditional", flat: `${flat(test)} ? ${flat(yes)} : ${flat(no)}`, parts: [test, yes, no] };
}

/** `extends` or `implements`, and its types. */
export interface Clause {
  word: string;
  types: readonly Layout[];
}

/** The head of a class or an interface. Each of its bases breaks onto a line. */
export function header(name: Layout, clauses: readonly Clause[]): Layout {
  const bases = clauses.flatMap(({ word, types }) =>
    types.map((type, index) =>
      sequence(index === 0 ? `${word} ` : "", type, index < types.length - 1 ? "," : ""),
    ),
  );
  const parts = [name, ...bases];
  return { shape: "header", flat: parts.map(flat).join(" "), parts };
}

/** Prints within 80 columns where it can, breaking the outermost group first. */
export function wrap(layout: Layout): string {
  if (flat(layout).length <= WIDTH || widthOf(flat(layout)) <= WIDTH) return flat(layout);
  const writer = new Writer();
  writer.print(layout, "", 0);
  return [...writer.lines, writer.line].join("\n");
}

class Writer {
  readonly lines: string[] = [];
  line = "";

  /** `tail` is the width of what must follow on the same line. */
  print(layout: Layout, indent: string, tail: number): void {
    if (typeof layout === "string" || this.fits(layout, tail)) {
      this.line += flat(layout);
      return;
    }
    const { parts } = layout;
    const inner = indent + INDENT;
    switch (layout.shape) {
      case "sequence":
        for (const [index, part] of parts.entries()) this.print(part, indent, tailAfter(parts, index, tail));
        return;
      case "list":
        this.printList(layout, indent, tail);
        return;
      case "union":
        for (const part of parts) this.printOnNewLine(inner, "| ", part, 0);
        return;
      case "intersection":
        for (const [index, part] of parts.entries()) {
          const staysOnLine = index === 0 || isObject(part) || this.fits(part, 3);
          if (index > 0) this.line += " & ";
          if (staysOnLine) this.print(part, indent, 2);
          else this.printOnNewLine(inner, "", part, 2);
        }
        return;
      case "header":
        this.print(parts[0] ?? "", indent, 0);
        for (const part of parts.slice(1)) {
          this.printOnNewLine(isHeritage(part) ? inner : inner + INDENT, "", part, 0);
        }
        return;
      case "conditional":
        this.printConditional(parts, indent, tail);
    }
  }

  private printList(
    { open, parts, separator, close }: Group & { shape: "list" },
    indent: string,
    tail: number,
  ): void {
    const [only] = parts;
    this.line += open;
    if (only !== undefined && parts.length === 1 && open === "<" && isObject(only)) {
      this.print(only, indent, tail + 1);
    } else {
      for (const [index, part] of parts.entries()) {
        this.newLine(indent + INDENT);
        this.print(part, indent + INDENT, 1);
        if (index < parts.length - 1 || separator === ";") this.line += separator;
      }
      this.newLine(indent);
    }
    this.line += close;
  }

  /** A chain of conditions stays at one depth. */
  private printConditional(
    [test = "", yes = "", no = ""]: readonly Layout[],
    indent: string,
    tail: number,
  ): void {
    this.print(test, indent, 0);
    this.printOnNewLine(indent + INDENT, "? ", yes, 0);
    if (typeof no !== "string" && no.shape === "conditional") {
      this.newLine(`${indent + INDENT}: `);
      this.printConditional(no.parts, indent, tail);
    } else this.printOnNewLine(indent + INDENT, ": ", no, tail);
  }

  private printOnNewLine(indent: string, lead: string, layout: Layout, tail: number): void {
    this.newLine(indent + lead);
    this.print(layout, lead === "" ? indent : indent + INDENT, tail);
  }

  private newLine(start: string): void {
    if (this.line.trim() !== "") this.lines.push(this.line.trimEnd());
    this.line = start;
  }

  private fits(layout: Layout, tail: number): boolean {
    return widthOf(this.line) + widthOf(flat(layout)) + tail <= WIDTH;
  }
}

function isObject(layout: Layout): boolean {
  return typeof layout !== "string" && layout.shape === "list" && layout.open === "{";
}

/** Parameters break before a return type does, unless that is an object. */
function tailAfter(parts: readonly Layout[], index: number, tail: number): number {
  const part = parts[index];
  const rest = parts.slice(index + 1);
  const whole = rest.reduce((width, next) => width + widthOf(flat(next)), tail);
  const isParameters = typeof part === "object" && part.shape === "list" && part.open === "(";
  if (isParameters && !rest.some(isObject)) return whole;
  const [width, breaks] = widthToBreak(rest);
  return breaks ? width : width + tail;
}

function widthToBreak(parts: readonly Layout[]): [width: number, breaks: boolean] {
  let width = 0;
  for (const part of parts) {
    if (typeof part === "string") width += widthOf(part);
    else if (part.shape === "list") return [width + 1, true];
    else if (part.shape === "union") return [width, true];
    else {
      const [inner, breaks] = widthToBreak(part.shape === "sequence" ? part.parts : part.parts.slice(0, 1));
      width += inner;
      if (breaks || part.shape !== "sequence") return [width, true];
    }
  }
  return [width, false];
}

const isHeritage = (part: Layout): boolean => /^(extends|implements) /.test(flat(part));
