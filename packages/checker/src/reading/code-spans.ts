import { findSpans, readCodeSpan } from "@podstage/markdown";
import { type Doc, docsOf } from "@podstage/model";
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

/** Whether a word is one that the API has anywhere, or that an entry's own examples use. */
export function isKnownWord(word: string, { entry }: CheckedEntry, apiWords: ReadonlySet<string>): boolean {
  const fencesIn = ({ description, notes }: Doc): string[] =>
    `${description}\n${notes}`.match(/```[\s\S]*?```/g) ?? [];
  return (
    apiWords.has(word) ||
    word in globalThis ||
    docsOf(entry)
      .flatMap(fencesIn)
      .some((code) => code.match(/[\w$]+/g)?.includes(word))
  );
}
