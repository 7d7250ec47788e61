// Holds the scanner to the parser, on Markdown with any nesting.
import fc from "fast-check";
import Slugger from "github-slugger";
import { expect, test } from "vitest";
import { headingTitle, headingTitles, pageSlugger } from "../anchors.ts";
import { findLinks } from "../links.ts";
import { parseBlocks, parseProse } from "../parse/prose.ts";
import { headingsIn, textOf } from "../parse/tree.ts";
import { findFences, findHeadings } from "./blocks.ts";
import { findSpans } from "./spans.ts";

const MARGINS = ["> ", ">", "- ", "* ", "1. ", "2) ", "-   ", " ", "  ", "  ", "   ", "    ", "\t"];
const BLOCKS = [
  ...["", "", "", "```", "```", "```ts", "````", "~~~", "~~~ `a`", "``` a`", "===", "---", "***", "-"],
  ...["<div>", "</div>", "<pre>", "</pre>", "<!--", "-->", "<kbd>", "| a | b |", "|---|:-:|", "| - |"],
  ...["[r]: a.md", '[R  s]: <b c.md> "t"', "[r]:", "[^n]: note"],
];
const INLINE = [
  ...["a", "Two words", " ", " ", "`", "`", "``", "`code`", "`a<b>`", "\\`", "\\", "*b*", "_c_", "|", "#"],
  ...["Q&amp;A", "<kbd>Ctrl</kbd>", '<b title="`">b</b>', "<!-- `c` -->", "<https://a.bc/`>", "é"],
  ...[
    "[",
    "]",
    "![",
    "(",
    ")",
    "[a](b.md)",
    "](c.md#d)",
    '](<e f> "`")',
    "![g](h\\_(1).png)",
    "[r]",
    "[a][r s]",
    "[]",
  ],
];

const pieces = (choices, maxLength) =>
  fc.array(fc.constantFrom(...choices), { maxLength }).map((parts) => parts.join(""));
const content = fc.oneof(
  { arbitrary: fc.constantFrom(...BLOCKS), weight: 3 },
  { arbitrary: pieces(INLINE, 6), weight: 2 },
  {
    arbitrary: fc.tuple(fc.constantFrom("# ", "### "), pieces(INLINE, 4)).map((parts) => parts.join("")),
    weight: 1,
  },
);
const nested = fc
  .array(fc.tuple(fc.oneof(fc.constant(""), pieces(MARGINS, 3)), content), { maxLength: 10, size: "max" })
  .map((lines) => lines.map((parts) => parts.join("")).join("\n"));

const SETTINGS = { seed: 11, numRuns: 1500 / Number(process.env.RUNS_DIVISOR ?? 1) };

const descendants = (nodes) => nodes.flatMap((node) => [node, ...descendants(node.children ?? [])]);
const startOf = (node) => node.position.start.offset;

/** Compares what the two find, and makes sure that there was something to find. */
function holds(scanned, parsed) {
  let found = 0;
  fc.assert(
    fc.property(nested, (text) => {
      const nodes = descendants(parseBlocks(text));
      fc.pre(!departsFromCommonMark(text, nodes));
      const expected = parsed(nodes, text);
      found += expected.length;
      expect(scanned(text)).toEqual(expected);
    }),
    SETTINGS,
  );
  expect(found).toBeGreaterThan(200 / Number(process.env.RUNS_DIVISOR ?? 1));
}

/** Two corners in which the parser contradicts itself, and the scanner does not follow it. */
function departsFromCommonMark(text, nodes) {
  const hasTagOverTable = /<\/?\w+> *\n[ \t>]*\| ?-/.test(text);
  const isIndentedCode = (node) => node?.type === "code" && /^\s/.test(text.slice(startOf(node)));
  const siblings = [parseBlocks(text), ...nodes.map(({ children = [] }) => children)];
  // Elsewhere, it starts no list but one from 1 right after indented code.
  const hasListAfterCode = siblings.some((blocks) =>
    blocks.some(
      (node, index) =>
        blocks[index - 2]?.children &&
        isIndentedCode(blocks[index - 1]) &&
        node.type === "list" &&
        /^(?:2|[-*1.]+\s*$)/m.test(text.slice(startOf(node))),
    ),
  );
  return hasTagOverTable || hasListAfterCode;
}

test("fences", () =>
  holds(
    (text) => findFences(text).map(({ start, margin, code }) => [start + margin.length, code.trimEnd()]),
    (nodes, text) =>
      nodes
        .filter((node) => node.type === "code" && /^[`~]/.test(text.slice(startOf(node))))
        .map((node) => [startOf(node), node.value.trimEnd()]),
  ));

test("headings", () =>
  holds(
    (text) => findHeadings(text).map(({ end, level }) => [text.slice(0, end).split("\n").length, level]),
    (nodes) =>
      nodes.filter(({ type }) => type === "heading").map((node) => [node.position.end.line, node.depth]),
  ));

test("code spans", () =>
  holds(
    (text) => findSpans(text).flatMap(({ kind, start, end }) => (kind === "code" ? [[start, end]] : [])),
    (nodes) =>
      nodes
        .filter(({ type }) => type === "inlineCode")
        .map((node) => [startOf(node), node.position.end.offset]),
  ));

test("links, images and definitions", () =>
  holds(
    (text) =>
      findLinks(text)
        .map(({ start, destination }) => `${start} ${destination.url}`)
        .sort(),
    (nodes, text) =>
      nodes
        .filter((node) => node.url !== undefined && node.position && /[![]/.test(text[startOf(node)]))
        .map((node) => `${startOf(node)} ${node.url}`)
        .sort(),
  ));

test("slugs", () => {
  // Only the whole text tells what a reference or an unclosed tag reads as, and a line break leaves no mark in a slug.
  const standsAlone = (text, line) =>
    !/\[|<[a-z]+>$/.test(line) &&
    !/^<(?:div|pre)>|<\/|\n[ \t>]*(?:===|---|-)\s*$/m.test(text.replace(/<(\w+)[^>]*>\w+<\/\1>/g, ""));
  let found = 0;
  fc.assert(
    fc.property(nested, (text) => {
      fc.pre(!departsFromCommonMark(text, descendants(parseBlocks(text))));
      const headings = findHeadings(text);
      const slugger = new Slugger();
      const published = headingsIn(parseProse(text)).map((heading) => slugger.slug(textOf(heading)));
      found += headings.length;
      expect(headingTitles(text).map(pageSlugger())).toEqual(published);
      if (headings.every(({ text: line }) => standsAlone(text, line)))
        expect(headings.map(({ text: line }) => headingTitle(line)).map(pageSlugger())).toEqual(published);
    }),
    SETTINGS,
  );
  expect(found).toBeGreaterThan(200 / Number(process.env.RUNS_DIVISOR ?? 1));
});

test.each([
  ["Q&amp;A", "qa"],
  ["<kbd>Ctrl</kbd> keys", "ctrl-keys"],
  ["`a<b>`", "ab"],
  ["_The_ {@link lib!half} of C #", "the-half-of-c-"],
])("the heading %s has the anchor %s", (text, slug) => {
  expect(pageSlugger()(headingTitle(text))).toBe(slug);
});
