import { sentenceEnds } from "@podstage/markdown";
import { codeKey } from "@podstage/tokenizer";
import type { Block } from "./block.ts";

/** A sentence of prose, a list's marker, a row of a table or a line of code, with the spacing before it. */
export interface Sentence {
  space: string;
  text: string;
  /** The same however it is wrapped or formatted, and with or without its full stop. */
  key: string;
  isCode: boolean;
}

const MARKER = /^(?:[-*+]|\d+[.)])$/;
const CLOSING_MARKS = /[)"'*_`]+$/;
/** A word ends at white space, or after a full stop that needs none. */
const WORD = /(\s*)([^\s。！？]+[。！？]*|[。！？]+)/g;

export function sentencesOf(blocks: readonly Block[]): Sentence[] {
  return blocks.flatMap(({ kind, raw }) => (kind === "fence" ? linesIn(raw) : sentencesIn(raw)));
}

export function joinSentences(sentences: readonly Sentence[]): string {
  return sentences
    .map(({ space, text }) => space + text)
    .join("")
    .replace(/^\n+/, "");
}

/** Whether a sentence says anything, as a marker or a closing brace does not. */
export function hasWords({ key }: Sentence): boolean {
  return /[\p{L}\p{N}]/u.test(key);
}

function linesIn(raw: string): Sentence[] {
  return [...`\n\n${raw}`.matchAll(/(\n+)(.+)/g)].map(([, space = "", text = ""]) => ({
    space,
    text,
    key: codeKey(text),
    isCode: true,
  }));
}

function sentencesIn(raw: string): Sentence[] {
  const sentences: Sentence[] = [];
  let open: Sentence | undefined;
  for (const [, space = "", word = ""] of `\n\n${raw}`.matchAll(WORD)) {
    const startsLine = space.includes("\n");
    const isMarker = startsLine && MARKER.test(word);
    const key = isMarker ? "-" : wordKey(word);
    if (!open || isMarker || (startsLine && word.startsWith("|")) || /\n\s*\n/.test(space)) {
      open = { space, text: word, key, isCode: false };
      sentences.push(open);
    } else Object.assign(open, { text: open.text + space + word, key: `${open.key} ${key}` });
    if (isMarker || endsSentence(word)) open = undefined;
  }
  return sentences;
}

/** An "etc." is mostly in the middle of one. */
function endsSentence(word: string): boolean {
  const bare = word.replace(CLOSING_MARKS, "");
  return !/^\(?etc\.$/i.test(word) && sentenceEnds(bare).includes(bare.length);
}

/** The same for a word before and after a formatter has chosen its markers and escapes. */
function wordKey(word: string): string {
  return word.replaceAll("\\", "").replaceAll("*", "_").replace(/-{3,}/g, "---").replace(/\.$/, "");
}
