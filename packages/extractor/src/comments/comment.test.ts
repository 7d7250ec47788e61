import fc from "fast-check";
import { expect, test } from "vitest";
import { entriesOf, fieldsOf } from "../project.testing.ts";
import { parseComment as parseWith } from "./comment.ts";

const parseComment = (source) => parseWith(source, () => false);

import { normaliseLinks } from "./links.ts";

const parse = (...lines) => parseComment(`/**\n${lines.map((line) => ` * ${line}\n`).join("")} */`);

test.each([
  ["@param a - the text", { name: "a", text: "the text" }],
  ["@param {{ x: 1 }} a the text", { name: "a", type: "{ x: 1 }", text: "the text" }],
  [
    "@param {number[]} [a=[1, 2]] - the text",
    { name: "a", type: "number[]", text: "the text", default: "[1, 2]" },
  ],
  ["@arg ...rest: the text", { name: "rest", text: "the text" }],
  ["@param items[].id -1 for none", { name: "items.id", text: "-1 for none" }],
  ["@param a {@link B} to use", { name: "a", text: "{@link B} to use" }],
])("%s", (line, expected) => {
  expect(parse(line).params).toEqual([expected]);
});

test("lines that hang under a tag are not code, and a list under one keeps its shape", () => {
  const { params, returns } = parse(
    "@param a - first",
    "           second",
    "@returns one of",
    "- x",
    "  - y",
  );
  expect([params[0].text, returns]).toEqual(["first\nsecond", "one of\n- x\n  - y"]);
});

test.each([
  [["@throws {RangeError} when low"], "throws", "`RangeError` when low"],
  [["@defaultValue 'a b'"], "default", "`'a b'`"],
  [["@default the current time"], "default", "the current time"],
  [["@group Tools"], "category", "Tools"],
  [["@Since 1.2"], "since", "1.2"],
  [["@myTag kept"], "myTag", "kept"],
])("%s", (lines, tag, text) => {
  expect(parse(...lines).tags).toEqual([{ tag, text }]);
});

test("a paragraph after a badge is about the declaration", () => {
  expect(parse("@experimental", "", "Makes one.")).toMatchObject({
    summary: "Makes one.",
    tags: [{ tag: "experimental", text: "" }],
  });
});

test.each([
  [["@example", "  a();", "    b();"], "```ts\na();\n  b();\n```"],
  [["@example <caption>Twice</caption>", "a();"], "Twice\n\n```ts\na();\n```"],
  [["@example Twice over", "```js", "a();", "```"], "Twice over\n\n```js\na();\n```"],
  [["@example const x = 1;", "a(x);"], "```ts\nconst x = 1;\na(x);\n```"],
  [
    ["@example", "@sealed", "class A {", "  @memo", "  b() {}", "}"],
    "```ts\n@sealed\nclass A {\n  @memo\n  b() {}\n}\n```",
  ],
])("example %#", (lines, expected) => {
  expect(parse(...lines, "@since 1")).toMatchObject({ examples: [expected], tags: [{ tag: "since" }] });
});

test("an at-sign in prose, in code or in a fence is no tag", () => {
  const lines = [
    "Write to a@b.c, use the @deprecated tag or `@param`.",
    "@scope/name is a package.",
    "```",
    "@param x",
    "```",
  ];
  expect(parse(...lines)).toMatchObject({ summary: lines.join("\n"), params: [], tags: [] });
});

test("a fence that is never closed does not swallow the tags", () => {
  expect(parse("```ts", "a();", "@param a - text").params).toHaveLength(1);
});

test.each([
  ["{@linkcode a | the label}", "{@link A the label}"],
  ["[the label]{@linkplain a}", "{@link A the label}"],
  ["{@link a.prototype.b}", "{@link A#b}"],
  ["{@link module:lib/x.b}", "{@link lib/x!b}"],
  ["{@link @scope/lib#b}", "{@link @scope/lib!b}"],
  ["{@link https://example.com/a_(b) | a [label]}", "[a \\[label\\]](<https://example.com/a_(b)>)"],
  ["{@link https://example.com}", "<https://example.com>"],
  ["`{@linkcode a}`", "`{@linkcode a}`"],
])("%s", (text, expected) => {
  expect(normaliseLinks(text, (name) => name.toUpperCase())).toBe(expected);
});

test("remarks and examples are notes, and @inheritDoc copies prose but not badges", () => {
  const { copy } = entriesOf(`
    /**
     * Original.
     * @remarks More.
     * @example original(1)
     * @param a - an a
     * @deprecated Gone.
     */
    function original(a: 1) {}
    /**
     * {@inheritDoc original}
     * @see copy
     */
    export function copy(a: 1) {}`);
  expect(copy.signatures[0].doc).toMatchObject({
    description: "Original.",
    notes: "More.\n\n# Example\n\n```ts\noriginal(1)\n```",
  });
  expect(fieldsOf(copy)).toEqual(["param a: 1 - an a", "return: void", "see - {@link copy}"]);
});

test("any comment parses, and keeps every word", () => {
  const markup = fc.constantFrom(
    ..."\n|\n * |\n *\n * |\n   | |`|```|~~~|{|}|[|]|- |# |*|@|\\|<caption>|</caption>|{@link |{@inheritDoc}".split(
      "|",
    ),
    ..."param example remarks see throws since default deprecated other"
      .split(" ")
      .map((tag) => `\n * @${tag} x `),
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(markup, fc.constant(null)), { maxLength: 40, size: "max" }), (pieces) => {
      const text = pieces.map((piece, index) => piece ?? ` word${index}w `).join("");
      const kept = JSON.stringify(parseComment(`/** ${text} */`));
      for (const word of text.match(/word\d+w/g) ?? []) expect(kept).toContain(word);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
