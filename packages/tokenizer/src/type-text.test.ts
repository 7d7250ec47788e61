import { expect, test } from "vitest";
import { joinTypes, readReference, splitType } from "./type-text.ts";

test("a type is cut only outside brackets and strings", () => {
  expect(splitType('| A<B | C> | "a|b" | ((x: 1 | 2) => D)', "|")).toEqual([
    "A<B | C>",
    '"a|b"',
    "((x: 1 | 2) => D)",
  ]);
});

test("a reference is a name with arguments, and nothing more", () => {
  expect(readReference("N.Box<() => A, B<C, D>>")).toEqual({ name: "N.Box", args: ["() => A", "B<C, D>"] });
  for (const text of ["A[]", 'A<B>["c"]', "keyof A", "A<B> | C<D>", "A<B> extends C ? D : E<F>", "{}", ""])
    expect(readReference(text), text).toBeUndefined();
});

test.each([
  [["false", "true", "boolean"], "|", "boolean"],
  [["true", "1", "false"], "|", "boolean | 1"],
  [['"a" | 1', "string", "never"], "|", "string | 1"],
  [["A", "unknown"], "|", "unknown"],
  [["() => A | B", "A | B", "B"], "|", "(() => A | B) | A | B"],
  [["A | B", "C & D", "C"], "&", "(A | B) & C & D"],
])("%j joined by %s is %s", (types, operator, result) => {
  expect(joinTypes(types, operator)).toBe(result);
});
