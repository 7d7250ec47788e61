import { expect, test } from "vitest";
import { typeKey } from "./type-key.ts";

test.each([
  ["type A = 'x' | B", 'type A =\n  | B\n  | "x"', true],
  ["{ a: 1 | 2; b?: C<D> }", "{\n  b?: C<D>;\n  a: 2 | 1;\n}", true],
  ["Array<A | B>", "(B | A)[]", true],
  ["[A, B]", "[B, A]", false],
  ["(A | B)[]", "A | B[]", false],
  ["{ a: 1; b: 2 }", "{ a: 2; b: 1 }", false],
])("%j and %j", (first, second, isSame) => {
  expect(typeKey(first) === typeKey(second)).toBe(isSame);
});
