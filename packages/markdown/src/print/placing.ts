// Putting a piece of Markdown into other Markdown without changing what it means.

import { anyOf } from "../any-of.ts";
import { firstBlockKind } from "../scan/blocks.ts";
import { codeSpan } from "./code.ts";

/** What may open a block other than a paragraph: a list, quote, heading, table, fence, comment, indented code or definition. */
const BLOCK_START = anyOf([/^[-*+>#|\s]|^\d+[.)](?:\s|$)/, /^```|^~~~|^_{3}|^<[!<]/, /^\[[^\]\n]*\]:/]);
/** A second line that may make a heading or a table of the first. */
const UNDERLINED = /^.*\n[ \t]*[-=|:][-=|: ]*(?:\n|$)/;

/** Whether a text is sure to stay the same Markdown when it follows other words on their line. */
export function canContinueLine(text: string): boolean {
  return !BLOCK_START.test(text) && !UNDERLINED.test(text);
}

/** A list of named texts, each after its name in code. Empty ones are left out. */
export function listOf(items: readonly { name: string; text: string }[]): string {
  return items
    .filter(({ text }) => text !== "")
    .map(({ name, text }) => `- ${name && `${codeSpan(name)}: `}${text.replace(/\n(?=.)/g, "\n  ")}`)
    .join("\n");
}

/** Whether a text opens with a fence, a list or a quote, which need a line of their own. */
export function opensWithBlock(text: string): boolean {
  return ["fence", "nested"].includes(firstBlockKind(text) ?? "");
}
