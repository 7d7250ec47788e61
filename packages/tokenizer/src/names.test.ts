import { expect, test } from "vitest";
import { namesIn } from "./names.ts";

test.each([
  [
    "function f<T extends A.B>(a: T, b?: C): a is D",
    "declared f, bound T, type A.B, bound T, type C, type D",
  ],
  ["get(key: K): typeof get", "type K, value get"],
  ["{ [K in Keys]: K; }[Last]", "bound K, type Keys, bound K, type Last"],
  ["A extends Box<infer U> ? U : U", "type A, type Box, bound U, bound U, type U"],
  ["A extends B ? <T>(x: T) => T : T", "type A, type B, bound T, bound T, bound T, type T"],
  ["{ readonly [Symbol.iterator]?: [A]; map<B>(): 1 }", "value Symbol.iterator, type A, bound B"],
  ["class A extends Mix(Base)<(x: B) => C>", "declared A, value Mix, type B, type C"],
  ['import("wire").Line<"A"> | typeof import("wire").open', "type Line, value open"],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a template literal type.
  ["S extends `${infer H}.${Rest}` ? H : 0", "type S, bound H, type Rest, bound H"],
])("%s", (code, expected) => {
  expect(
    namesIn(code)
      .map(({ role, text }) => `${role} ${text}`)
      .join(", "),
  ).toBe(expected);
});
