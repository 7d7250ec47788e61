import { expect, test } from "vitest";
import { firstSentenceEnd, sentenceEnds } from "./sentences.ts";

test.each([
  ["Cuts it. trim does not! Why?", ["Cuts it.", "trim does not!", "Why?"]],
  ["Takes a unit, e.g. Days. Version 1.2 has more.", ["Takes a unit, e.g. Days.", "Version 1.2 has more."]],
  ["Nimmt z. B. Tage. Mehr nicht.", ["Nimmt z. B. Tage.", "Mehr nicht."]],
  ["切る。返す。", ["切る。", "返す。"]],
])("%s has these sentences", (text, sentences) => {
  const ends = sentenceEnds(text);
  expect(ends.map((end, index) => text.slice(ends[index - 1] ?? 0, end).trim())).toEqual(sentences);
});

test.each([
  ["Cuts it. trim does not. More.", "Cuts it. trim does not."],
  ["After D. Knuth. More.", "After D. Knuth."],
  ["Has no end", "Has no end"],
])("the first sure sentence of %s is %s", (text, sentence) => {
  expect(text.slice(0, firstSentenceEnd(text))).toBe(sentence);
});
