import { expect, test } from "vitest";
import { isReformatted } from "./sameness.ts";

test.each([
  ["One *two*\nthree", "One _two_ three"],
  ["* a\n* b", "- a\n\n- b"],
  ["a|b\n-|-\n1|2", "| a   | b   |\n| --- | --- |\n| 1   | 2   |"],
  ["2 * 3", "2 \\* 3"],
  ["Title\n---", "## Title"],
])("prose is the same after formatting: %s", (a, b) => {
  expect(isReformatted(a, b)).toBe(true);
});

test.each([
  ["a *b*", "a b"],
  ["[a](x)", "[a](y)"],
  ["a `b`", "a `c`"],
])("prose differs: %s", (a, b) => {
  expect(isReformatted(a, b)).toBe(false);
});
