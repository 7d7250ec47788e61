// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are code
import fc from "fast-check";
import { expect, test } from "vitest";
import { highlight, highlightFully } from "./highlight.ts";
import { quickSpans } from "./quick-highlight.ts";

const PIECES = [
  ..."const from null nullable type importer Map x_1 $ café 12 0xFF 1.5 .map .from .Inner .null ?.at ...rest".split(
    " ",
  ),
  ..."( ) [ ] { } , ; : => && Set<T> é # @".split(" "),
  ...[" ", " ", " ", "\n", "\n  ", " a < b ", " a > b ", " a / b ", "(/'x/)"],
  ...["'a\"b'", '"<b> \\" &"', "`plain\ntext`", "`a ${b.c + 1}${D}$`", "`${`in`}`", "`${{ a }}`", "'open\n"],
  ...["// it's const\n", "/* 'a\n B */", "/** a */"],
];

/** Each character that is not white space, with its class. */
function colours(html) {
  return [...html.matchAll(/<span class="(\w)">([^<]*)<\/span>|([^<]+)/g)].flatMap(
    ([, name = "", styled, plain]) =>
      [...(styled ?? plain).replace(/\s/g, "")].map((character) => character + name),
  );
}

test("the shortcut gives TypeScript the highlighter's own colours", () => {
  let unaided = 0;
  const code = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 12, size: "max" })
    .map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(code, (text) => {
      if (quickSpans(text)) unaided++;
      expect(colours(highlight(text, "ts"))).toEqual(colours(highlightFully(text, "ts")));
    }),
    { seed: 3, numRuns: 2000 },
  );
  expect(unaided).toBeGreaterThan(600);
});

test("code keeps its white space, and stays text", () => {
  expect(highlight("  if (a.b < 1)\n\tsay('<i>'); // &\n", "ts")).toBe(
    '  <span class="k">if</span> (a.<span class="n">b</span> &lt; <span class="t">1</span>)\n' +
      '\tsay(<span class="s">&#39;&lt;i&gt;&#39;</span>); <span class="c">// &amp;</span>\n',
  );
});

test.each(["<p>It's new</p>", "<Item new />", "text.split(/new/)"])(
  "%s is left to the highlighter",
  (code) => {
    expect(highlight(code, "tsx")).toBe(highlightFully(code, "tsx"));
  },
);

test("a type in angle brackets is not taken for a tag", () => {
  expect(highlight("(<Item>a, b)", "ts")).toBe('(&lt;<span class="t">Item</span>&gt;a, b)');
});

test("a long gap after a comment is read once, however many members follow", () => {
  const code = `/* c */${" ".repeat(200_000)}${").a".repeat(200_000)} b.c`;
  expect(quickSpans(code)).toEqual([
    { start: 0, end: 7, style: "comment" },
    { start: code.length - 1, end: code.length, style: "property" },
  ]);
});
