// What site generators add to Markdown: math between dollar signs, and `:::` containers.
import type { RootContent } from "mdast";
import { maskCode } from "../edit.ts";
import type { Range } from "../scan/link-syntax.ts";
import type { Container, Formula } from "./tree.ts";

export interface FormulaSpan extends Range {
  node: Formula;
}

/** A line that opens or closes a container. */
export interface ContainerMark extends Range {
  written: string;
  /** What stands before it on its line, inside a list or a quote. */
  margin: string;
  /** Empty on a line that closes. */
  kind: string;
  title: string;
}

/** `$$`, then any lines of one paragraph, then `$$` at the end of a line. */
const DISPLAY = String.raw`(?<=^(?<margin>[ \t>]*))\$\$(?<display>(?:[^$\n]|\n(?![ \t>]*$)|\\\$)+?)\$\$(?=[ \t]*$)`;
/** As on GitHub, a formula opens at the start of a word, closes at the end of one, and has no space inside its dollar signs. */
const INLINE = String.raw`(?<=^|[\s(])(?<fence>\$\$?)(?![\s$])(?<inline>(?:[^$\n\\]|\\.)+?)(?<!\s)\k<fence>(?![\w$])`;
const FORMULA = new RegExp(`${DISPLAY}|${INLINE}`, "gm");
/** As in "from $5 for each source$". */
const PRICE = /^\d[\d.,]*[\s,.;]+[A-Za-z]{2}/;
const MARK =
  /(?<=^(?<margin>[ \t>]*)):{3,}[ \t]*(?:(?<kind>[a-z][\w-]*)(?<title>[ \t[][^<>{}\n]*)?)?[ \t]*$/gim;

export function findFormulas(text: string): FormulaSpan[] {
  if (text.indexOf("$") === text.lastIndexOf("$")) return [];
  return [...maskCode(text).matchAll(FORMULA)].flatMap(
    ({ 0: masked, index: start, groups = {} }): FormulaSpan[] => {
      const end = start + masked.length;
      const display = groups.display !== undefined;
      const value = text.slice(start, end).replaceAll(`\n${groups.margin ?? ""}`, "\n");
      const inner = value.replace(/^\$\$?|\$\$?$/g, "");
      // GitHub's other form has backticks inside the dollar signs.
      const tex = /^`([^`]+)`$/.exec(inner)?.[1] ?? inner;
      return !display && (PRICE.test(tex) || tex.includes("`") || tex.includes("{@"))
        ? []
        : [{ start, end, node: { type: "formula", value, tex, display } }];
    },
  );
}

/** Only marks that pair up are given. */
export function findContainerMarks(text: string): ContainerMark[] {
  if (!text.includes(":::")) return [];
  const [open, paired]: [ContainerMark[], ContainerMark[]] = [[], []];
  for (const { 0: masked, index: start, groups: { margin = "", kind = "", title = "" } = {} } of maskCode(
    text,
  ).matchAll(MARK)) {
    const end = start + masked.length;
    const line = text.slice(start, end).trimEnd();
    const isSpaced = kind
      ? /^\n[ \t>]*\n/.test(text.slice(end))
      : /\n[ \t>]*\n[ \t>]*$/.test(text.slice(0, start));
    const gap = isSpaced ? "\n\n" : "\n";
    const words =
      title &&
      text
        .slice(end - title.length, end)
        .trim()
        .replace(/^\[(.*)\]$/, "$1");
    const mark = { start, end, margin, kind, title: words, written: kind ? line + gap : gap + line };
    if (kind) open.push(mark);
    else if (open.at(-1)?.margin === margin) paired.push(...open.splice(-1), mark);
  }
  return paired;
}

/** Gathers the blocks between each pair of marks. `markOf` tells which mark a block stands for. */
export function withContainers(
  nodes: readonly RootContent[],
  markOf: (node: RootContent) => ContainerMark | undefined,
): RootContent[] {
  const top: RootContent[] = [];
  const open: Container[] = [];
  for (const node of nodes) {
    const mark = markOf(node);
    const inner = open.at(-1);
    const siblings = inner?.children ?? top;
    if (mark?.kind) {
      const title = mark.title || mark.kind.charAt(0).toUpperCase() + mark.kind.slice(1);
      const container: Container = {
        type: "container",
        kind: mark.kind.toLowerCase(),
        title,
        opening: mark.written,
        closing: "\n:::",
        children: [],
      };
      siblings.push(container);
      open.push(container);
    } else if (mark && inner) {
      inner.closing = mark.written;
      open.pop();
    } else
      siblings.push(
        "children" in node
          ? ({ ...node, children: withContainers(node.children, markOf) } as RootContent)
          : node,
      );
  }
  return top;
}

/** A container as a quote that opens with its title, for the formats that have no containers. */
export function asQuote({ title, children }: Container): RootContent & { type: "blockquote" } {
  const heading: RootContent = {
    type: "paragraph",
    children: [{ type: "strong", children: [{ type: "text", value: title }] }],
  };
  return { type: "blockquote", children: [heading, ...children] as never };
}
