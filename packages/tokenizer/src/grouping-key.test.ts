import { expect, test } from "vitest";
import { groupingKey } from "./grouping-key.ts";

test.each([
  ["A & B | C", "(A & B) | C"],
  ["typeof list[number]", "(typeof list)[number]"],
  ["keyof (typeof a)", "keyof typeof a"],
  ["T extends (() => void) ? 1 : 0", "T extends () => void ? 1 : 0"],
  ["A ? B ? 1 : 2 : 3", "A ? (B ? 1 : 2) : 3"],
  ["(A | B)[]", "(\n  | A\n  | B\n)[]"],
  ["f(a: A | B): C", "f(a: (A | B)): (C)"],
])("%s groups as %j does", (first, second) => {
  expect(groupingKey(first)).toBe(groupingKey(second));
});

test.each([
  ["A & B | C", "A & (B | C)"],
  ["() => A | B", "(() => A) | B"],
  ["keyof A | B", "keyof (A | B)"],
  ["keyof A[B]", "(keyof A)[B]"],
  ["(A | B) & C | D", "A | B & (C | D)"],
  ["() => A extends B ? 1 : 0", "(() => A) extends B ? 1 : 0"],
])("%s groups otherwise than %s", (first, second) => {
  expect(groupingKey(first)).not.toBe(groupingKey(second));
});
