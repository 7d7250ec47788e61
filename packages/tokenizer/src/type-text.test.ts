import { expect, test } from "vitest";
import { withTypeArguments } from "./type-arguments.ts";
import { readReference, splitType } from "./type-text.ts";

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
  ["T", "A | B"],
  ["T[]", "(A | B)[]"],
  ["(T: T, all: Set<T>) => T", "(T: A | B, all: Set<A | B>) => A | B"],
  ['N.T | "T" | keyof T', 'N.T | "T" | keyof (A | B)'],
])("%s with an argument is %s", (text, result) => {
  expect(withTypeArguments(text, new Map([["T", "A | B"]]))).toBe(result);
});
