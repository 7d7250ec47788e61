import { expect, test } from "vitest";
import { tokenize } from "./tokenize.ts";

const kinds = (code) => [...tokenize(code)].map(({ kind, text }) => `${kind} ${text}`);

test("brackets and comment marks in a string, a template or a comment are text", () => {
  expect(kinds("é$1('(//', `)\n`) => .5 /* [ */ // {")).toEqual([
    ...["name é$1", "punctuation (", "string '(//'", "punctuation ,", "template `)\n`", "punctuation )"],
    ...["punctuation =>", "number .5", "comment /* [ */", "comment // {"],
  ]);
});

test("a fragment has tokens too", () => {
  expect(kinds("it's /\\(/")).toEqual([
    "name it",
    "punctuation '",
    "name s",
    "punctuation /",
    "punctuation \\(",
    "punctuation /",
  ]);
});
