import { expect, test } from "vitest";
import { withTypeArguments } from "./type-arguments.ts";

const names = (name) => (name.length === 1 ? { kind: "typeParameter" } : { kind: "global", name });

test.each([
  ["T", "A | B", "A | B"],
  ["(T: T, all: Set<T>) => T", "A | B", "(T: A | B, all: Set<A | B>) => A | B"],
  ['N.T | "T" | keyof T', "A | B", 'N.T | "T" | keyof (A | B)'],
  ["U extends Box<infer T> ? T : T[]", "1", "U extends Box<infer T> ? T : 1[]"],
  ["T[]", "A | B", "(A | B)[]"],
  ["Map<T, T | null>", "() => void", "Map<() => void, (() => void) | null>"],
  ["(T: T, ...rest: T[]) => x.T", "1", "(T: 1, ...rest: 1[]) => x.T"],
  ["{ readonly T?: T; T(): T }", "1", "{ readonly T?: 1; T(): 1 }"],
  ["{ a: T; f: <T>(x: T) => T; b: T }", "1", "{ a: 1; f: <T>(x: T) => T; b: 1 }"],
  ["map<A>(f: (x: T) => A): A[]", "A", "map<A1>(f: (x: A) => A1): A1[]"],
  ["{ [K in T]: K }", "K", "{ [K1 in K]: K1 }"],
  ["[U extends Box<infer T> ? T : 0, T]", "1", "[U extends Box<infer T> ? T : 0, 1]"],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a template literal type.
  ["`on${T}`", '"a"', '`on${"a"}`'],
  ["T[0] | T", "keyof X", "(keyof X)[0] | keyof X"],
])("%s with T as %s", (text, argument, expected) => {
  expect(withTypeArguments({ text, names }, new Map([["T", { text: argument, names }]])).text).toBe(expected);
});
