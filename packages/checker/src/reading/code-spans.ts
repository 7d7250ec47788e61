import { findSpans, readCodeSpan } from "@podstage/markdown";
import { type Doc, docsOf, once } from "@podstage/model";
import type { CheckedEntry } from "./entries.ts";
import type { Prose } from "./prose.ts";

export interface CodeSpan {
  code: string;
  start: number;
  prose: Prose;
  checked: CheckedEntry;
}

/** The code spans in the prose of entries. */
export function codeSpansOf(prose: readonly Prose[]): CodeSpan[] {
  return prose.flatMap((each) => {
    const { checked, passage } = each;
    const spans =
      checked && passage.text.includes("`")
        ? findSpans(passage.text).filter(({ kind }) => kind === "code")
        : [];
    return spans.flatMap(({ start }) =>
      checked ? { code: readCodeSpan(passage.text, start)?.value ?? "", start, prose: each, checked } : [],
    );
  });
}

/** Tells whether a word is one that the API has anywhere, or that an entry's own examples use. */
export function knownWordTest(
  entries: readonly CheckedEntry[],
): (word: string, near: CheckedEntry) => boolean {
  const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? [];
  const ofApi = once(
    () =>
      new Set(
        entries.flatMap(({ entry }) =>
          [
            entry.name,
            ...entry.exports.map(({ name }) => name),
            ...entry.signatures.map(({ text }) => text),
          ].flatMap(wordsIn),
        ),
      ),
  );
  const fencesIn = ({ description, notes }: Doc): string[] =>
    `${description}\n${notes}`.match(/```[\s\S]*?```/g) ?? [];
  return (word, { entry }) =>
    ofApi().has(word) ||
    word in globalThis ||
    docsOf(entry)
      .flatMap(fencesIn)
      .some((code) => wordsIn(code).includes(word));
}
