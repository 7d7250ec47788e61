import { expect, test } from "vitest";
import { renderStory, StoryError } from "./index.ts";

const flat = (source, options) => renderStory(source, { indent: false, ...options });

test.each([
  ["1 A & B", "<h1>A &amp; B</h1>"],
  ["6n A", '<h6 class="noclear">A</h6>'],
  ["2 C++", "<h2>C++</h2>"],
  ["2 Grade A\\+", "<h2>Grade A+</h2>"],
  [">3 a\n>12 b", '<p class="indent_03">a</p><p class="indent_12">b</p>'],
  ["stanza a | b\\|c|d", '<p class="stanza">a<br>b|c<br>d</p>'],
  ...["as", "by", "from", "with"].map((word) => [`${word} me`, `<p class="author">${word} me</p>`]),
  ["bq a", "<blockquote><p>a</p></blockquote>"],
  ["br\nhr ", "<br><hr>"],
  [":| code wide\n:   a\n:\n: <b>\n\n: c", '<pre class="code wide">  a\n\n&lt;b&gt;</pre><pre>c</pre>'],
  ["\uFEFF1 a\r\n* b\r\n* c\r\n", "<h1>a</h1><ul><li>b</li><li>c</li></ul>"],
  [" \n", ""],
])("%j", (source, html) => {
  expect(flat(source)).toBe(html);
});

test.each([
  "7 days",
  "12 men",
  "2",
  "bye now",
  "By me",
  "br now",
  "*bold*",
  "*2 x",
  "|x y",
  ":-) yes",
  " 1 a",
  " * a",
  "\thr",
])("%j is a paragraph", (source) => {
  expect(flat(source)).toBe(`<p>${source.trim()}</p>`);
});

test.each(["2 Q&A?+", "2 Q&A? +"])("%j is followed by searches for its words", (source) => {
  expect(flat(source)).toBe(
    '<h2>Q&amp;A?</h2><p class="search"><a href="https://www.google.com/search?q=Q%26A%3F">Google</a> ' +
      '<a href="https://en.wikipedia.org/w/index.php?search=Q%26A%3F">Wikipedia</a></p>',
  );
});

test.each([
  ["* a\n*# b\n*#* c\n* d", "<ul><li>a<ol><li>b<ul><li>c</li></ul></li></ol></li><li>d</li></ul>"],
  ["* a\n# b\n\n# c", "<ul><li>a</li></ul><ol><li>b</li></ol><ol><li>c</li></ol>"],
  ["#| x\n#2 a\n# b\n#4 c", '<ol class="x" start="2"><li>a</li><li>b</li><li>c</li></ol>'],
  ["# a\n#5 b", '<ol><li>a</li></ol><ol start="5"><li>b</li></ol>'],
  ["*| x\n* a\n*#| y\n*#0 b", '<ul class="x"><li>a<ol class="y" start="0"><li>b</li></ol></li></ul>'],
  ["** a", "<ul><li><ul><li>a</li></ul></li></ul>"],
])("the list %j", (source, html) => {
  expect(flat(source)).toBe(html);
});

test("a table puts each line in its part, whatever their order", () => {
  expect(flat('|= f|1\n|# "t"\n|| a b\n|! C\n|^ h|i\n|* j|k\n|+ r|2\n|- |x\\|y')).toBe(
    '<table id="&quot;t&quot;" class="a b"><caption>C</caption>' +
      '<thead><tr><th scope="col">h</th><th scope="col">i</th></tr></thead>' +
      '<tbody><tr><th scope="col">j</th><th scope="col">k</th></tr><tr><th scope="row">r</th><td>2</td></tr>' +
      '<tr><td></td><td>x|y</td></tr></tbody><tfoot><tr><th scope="row">f</th><td>1</td></tr></tfoot></table>',
  );
});

test("HTML is text unless the caller allows it", () => {
  expect(flat("<b>a\n</b>")).toBe("<p>&lt;b&gt;a</p><p>&lt;/b&gt;</p>");
  expect(flat("<b>a\n</b>\n <i>", { allowHtml: true })).toBe("<b>a\n</b><p>&lt;i&gt;</p>");
});

test("a function's string is text, and it may give nothing", () => {
  const functions = { tag: () => "<b>", none: () => null };
  expect(renderStory("& tag\n& none\nhr", { functions })).toBe("&lt;b&gt;\n<hr>");
});

test.each([
  ["a\n\n& toString", 'line 3: there is no function "toString". The story was given: none.'],
  ["|! a\n|! b", "line 2: a table has one caption."],
  [`${"*".repeat(21)} a`, "line 1: lists nest 20 deep at most."],
])("%j is refused", (source, message) => {
  expect(() => flat(source)).toThrow(StoryError);
  expect(() => flat(source)).toThrow(message);
});
