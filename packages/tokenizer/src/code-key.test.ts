import { expect, test } from "vitest";
import { codeKey } from "./code-key.ts";

test.each([
  ["function f(a: 'x', b = 1.50): void", 'function f(\n  a: "x",\n  b = 1.5,\n): void;'],
  ["type A = 'a' | 'b'", 'type A =\n  | "a"\n  | "b";'],
  ["xs.map(x => ({ 'a': x }))", "xs.map((x) => ({ a: x }));"],
])("code is the same after formatting: %s", (a, b) => {
  expect(codeKey(a)).toBe(codeKey(b));
});

test.each([
  ["type A = (B | C)[]", "type A = B | C[]"],
  ["f(' ')", "f('')"],
  ["let a: 'b'", "let a: b"],
  ["f() // => 1", "f() // => 2"],
])("code differs: %s", (a, b) => {
  expect(codeKey(a)).not.toBe(codeKey(b));
});
