import { expect, test } from "vitest";
import { withSetting } from "./edit-settings.ts";

test.each([
  ["an empty file", "", "a:\n  b: new\n"],
  ["only a comment", "# Mine", "# Mine\na:\n  b: new\n"],
  ["a deeper indent", "a:\n    c:   'x' # Why\n\nd: 1\n", "a:\n    c:   'x' # Why\n    b: new\n\nd: 1\n"],
  [
    "a block of text",
    "a:\n  c: |\n    one\n    two\nd: 1\n",
    "a:\n  c: |\n    one\n    two\n  b: new\nd: 1\n",
  ],
  ["no final line end", "d: 1", "d: 1\na:\n  b: new\n"],
  ["an empty key", "a:\nd: 1\n", "a: { b: new }\nd: 1\n"],
  ["braces", "a: {c: 1} # Why\n", "a: { c: 1, b: new } # Why\n"],
  ["an older value", "a:\n  b: old # Why\n", "a:\n  b: new # Why\n"],
  ["an anchor that another key uses", "a: &both\n  c: 1\nd: *both\n", undefined],
])("YAML with %s gets the value, and no other change", (_, text, expected) => {
  expect(withSetting(text, "x.yml", ["a", "b"], "new")).toBe(expected);
});

test("YAML that does not parse is an error with its place", () => {
  expect(() => withSetting("a: 1\na: 2\n", "x.yml", ["b"], 1)).toThrow("x.yml:2:1: this is not valid YAML");
});
