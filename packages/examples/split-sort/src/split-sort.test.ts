import fc from "fast-check";
import { expect, test } from "vitest";
import { split_sort, splitSort } from "./index.ts";

const sorted = (words, type, separator) =>
  words
    .split(" ")
    .sort((a, b) => split_sort(a, b, type, separator))
    .join(" ");

test.each([
  ["number", "1:2 1:02 3:4 5:78 50:89 10:5", "1:2 1:02 3:4 5:78 10:5 50:89"],
  ["left", "2:a 02:a 4:a 28:a 89:a 5:a", "2:a 02:a 4:a 5:a 28:a 89:a"],
  ["right", "a:2 a:02 a:4 a:28 a:89 a:5", "a:2 a:02 a:4 a:5 a:28 a:89"],
  ["left", "10:ab 21:bb 2:bb 21:bb 2:b", "2:b 2:bb 10:ab 21:bb 21:bb"],
  ["right", "bb:10 b:1 ab:10 ab:2 bb:9", "ab:2 ab:10 b:1 bb:9 bb:10"],
  ["alpha", "ade:Y Abc:X Afg:Z", "Abc:X Afg:Z ade:Y"],
  ["number", "1.5:2 -3:1 1e1:0 2:1", "-3:1 1.5:2 2:1 1e1:0"],
  ["left", "1:b:2 1:b:10 1:a", "1:a 1:b:10 1:b:2"],
])("%s sorts %s as Perl 5.36 does", (type, input, output) => {
  expect(sorted(input, type, ":")).toBe(output);
});

test("the other names mean the same", () => {
  expect(splitSort).toBe(split_sort);
  expect(sorted("10:1 9:10 9:9", "num", ":")).toBe("9:9 9:10 10:1");
  expect(sorted("9:9 10:1 a B", "letter")).toBe("10:1 9:9 B a");
});

test("a string separator is literal, and may be long", () => {
  expect(sorted("1.10 1.9", "number", ".")).toBe("1.9 1.10");
  expect(sorted("a::10 a::9", "right", "::")).toBe("a::9 a::10");
});

test.each([/[-/]/, /[-/]/g, /[-/]/y, /(-|\/)/])("%s cuts at its first match, every time", (separator) => {
  expect(sorted("2-10 2/9 1-30 2-1", "number", separator)).toBe("1-30 2-1 2/9 2-10");
  expect(separator.lastIndex).toBe(0);
});

test("an empty part comes before numbers, and other text after them", () => {
  expect(sorted("1:x 1:10 1:0x1 1: 1:-9 1 :5", "number", ":")).toBe(":5 1: 1 1:-9 1:10 1:0x1 1:x");
});

test("text goes by code point", () => {
  expect(split_sort("\uFFFD", "\u{1F600}", "alpha")).toBe(-1);
});

test("an unknown type and a missing separator are refused", () => {
  expect(() => split_sort("a", "b", "toString", ":")).toThrow(RangeError);
  expect(() => split_sort("a", "b", "left")).toThrow('The sort type "left" needs a separator.');
  expect(() => split_sort("a", "b", "left", "")).toThrow(TypeError);
});

test("every type is a consistent order", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0129:-.ea \u{1F600}\uFFFD"), maxLength: 4 });
  const type = fc.constantFrom("number", "left", "right", "alpha");
  const isConsistent = (a, b, c, type) => {
    const compare = (x, y) => split_sort(x, y, type, ":");
    const isTransitive = compare(a, b) > 0 || compare(b, c) > 0 || compare(a, c) <= 0;
    return compare(a, b) === -compare(b, a) && isTransitive;
  };
  fc.assert(fc.property(text, text, text, type, isConsistent), { seed: 1, numRuns: 3000 });
});
