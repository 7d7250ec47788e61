import fc from "fast-check";
import { raw as parseRaw } from "hast-util-raw";
import { expect, test } from "vitest";
import {
  anchor,
  body,
  div,
  element,
  head,
  html,
  paragraph,
  pre,
  Raw,
  render,
  script,
  textarea,
} from "./index.ts";

const parse = (value) => parseRaw({ type: "root", children: [{ type: "raw", value }] }).children;

test("a page has its doctype, and is indented by depth", () => {
  const options = { meta: { author: "A & B" }, stylesheets: ["a.css"], content: script("", { src: "a.js" }) };
  expect(render(html([head("T", options), body(div(paragraph("Hi")))], { lang: "en" }))).toBe(`<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <title>T</title>
    <meta name="author" content="A &amp; B">
    <link rel="stylesheet" href="a.css">
    <script src="a.js"></script>
  </head>
  <body>
    <div>
      <p>Hi</p>
    </div>
  </body>
</html>`);
});

test.each([
  [4, "<div>\n    <p>a</p>\n</div>"],
  ["\t", "<div>\n\t<p>a</p>\n</div>"],
  [0, "<div>\n<p>a</p>\n</div>"],
  [false, "<div><p>a</p></div>"],
])("indent %j", (indent, markup) => {
  expect(render(div(paragraph("a")), { indent })).toBe(markup);
});

test("pre and inline content stay as they are", () => {
  const content = [pre(" a\n  b"), "c", anchor(div(paragraph("d"))), script("e"), "f", element("hr")];
  expect(render(div(content))).toBe(
    "<div>\n  <pre> a\n  b</pre>\n  c<a><div><p>d</p></div></a><script>e</script>f\n  <hr>\n</div>",
  );
  expect(render(div([anchor("a"), anchor("b")]))).toBe("<div><a>a</a><a>b</a></div>");
});

test("content is flattened, and only what stands for nothing is dropped", () => {
  expect(render(paragraph([0, [false, ["a", null]], undefined, new Raw("<b>!</b>")]))).toBe(
    "<p>0a<b>!</b></p>",
  );
});

test("a parser reads back any text and any attribute", () => {
  const text = fc.string({
    unit: fc.constantFrom(..."<>&\"'\n\r\t a;/", "&amp;", "</pre>", "</textarea>"),
    minLength: 1,
  });
  const isKept = (value, build) => {
    const [node, ...others] = parse(render(build(value, { id: value })));
    expect([node.properties.id, node.children.map((child) => child.value), others]).toEqual([
      value,
      [value],
      [],
    ]);
  };
  fc.assert(fc.property(text, fc.constantFrom(paragraph, pre, textarea), isKept), { seed: 1 });
});

test("code cannot end its element", () => {
  const data = "<!-- <script> </SCRIPT> a < b && c";
  const [node, next] = parse(render([script(JSON.stringify(data)), paragraph("after")], { indent: false }));
  expect([JSON.parse(node.children[0].value), next.tagName]).toEqual([data, "p"]);
  expect(render(element("style", 'a > b { content: "</style>" }'))).toBe(
    '<style>a > b { content: "\\3C /style>" }</style>',
  );
});
