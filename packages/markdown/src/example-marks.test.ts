import { expect, test } from "vitest";
import { replaceFences } from "./edit.ts";
import { publishedExamples, readMarks, visibleCode } from "./example-marks.ts";
import { findFences } from "./scan/blocks.ts";

test("fences are found in lists and quotes, and not in comments or longer fences", () => {
  const text =
    "1. ```ts\n   a\n     b\n   ```\n\n> ~~~js\n> c\n>\n> ~~~\n\n<!--\n```ts\nd\n```\n-->\n\n````md\n```ts\ne\n```\n````\n```\n```\n```ts\nf";
  expect(findFences(text).map(({ info, code, closed }) => [info, code, closed])).toEqual([
    ["ts", "a\n  b", true],
    ["js", "c\n", true],
    ["md", "```ts\ne\n```", true],
    ["", "", true],
    ["ts", "f", false],
  ]);
});

test("marks are the words after the language", () => {
  expect(readMarks('TypeScript title="a run b" check include="my tests/a.ts#x"')).toEqual({
    language: "ts",
    mode: "check",
    include: "my tests/a.ts#x",
    rest: ['title="a run b"'],
  });
  expect(readMarks("sh run")).toBeUndefined();
});

test("cut lines hide what is above them, or between them", () => {
  expect(
    visibleCode("a\n// ---cut---\n\nb\n  // ---cut-start---\nc\n// ---cut-end---\nd\n// ---cut-start---\ne"),
  ).toBe("b\nd");
});

test("publishing keeps other tools' words and other languages, and drops an example that is all hidden", () => {
  const text =
    '- ```ts run title="x"\n  a\n  // ---cut---\n  b\n  ```\n\n```sh run\n// ---cut---\n```\n\n```ts\na\n// ---cut---\n```';
  expect(publishedExamples(text)).toBe('- ```ts title="x"\n  b\n  ```\n\n```sh run\n// ---cut---\n```\n\n');
});

test("new code cannot close its fence", () => {
  const code = "const text = `\n```\n`;";
  expect(findFences(replaceFences("> ```ts\n> ```", () => ({ info: "ts", code })))).toMatchObject([
    { code, closed: true },
  ]);
});
