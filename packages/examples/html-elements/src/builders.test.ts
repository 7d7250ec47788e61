import { expect, test } from "vitest";
import * as h from "./index.ts";

const flat = (content) => h.render(content, { indent: false });

test.each(
  [
    ["html", "body", "div", "paragraph", "anchor", "pre", "script", "noscript", "form", "textarea"].map(
      (name) => [name, ["x"]],
    ),
    ["list", "definitionList", "table", "selection"].map((name) => [name, [[]]]),
    [
      ["head", ["x"]],
      ["heading", [2, "x"]],
      ["fieldset", ["x", "y"]],
      ["input", []],
    ],
  ].flat(),
)("%s takes the global attributes", (name, values) => {
  const attributes = {
    id: "i",
    class: ["a", "b"],
    style: "top:0",
    role: "note",
    tabindex: 0,
    "aria-hidden": false,
    "data-n": 1,
  };
  expect(flat(Reflect.get(h, name)(...values, attributes))).toContain(
    ' id="i" class="a b" style="top:0" role="note" tabindex="0" aria-hidden="false" data-n="1">',
  );
});

test("a name that is none, content in a void element and a seventh level are refused", () => {
  expect(() => h.element("a b")).toThrow('"a b" cannot name');
  expect(() => h.div("", { 'data-"><': 1 })).toThrow(RangeError);
  expect(() => h.element("BR", "x")).toThrow("cannot have content");
  expect(() => h.heading(7, "x")).toThrow("1 to 6, not 7");
});

test("an element gives its text, and copies of itself", () => {
  const first = h.paragraph(["a", h.anchor("b"), new h.Raw("<br>")], { id: "one", class: "c" });
  expect(first.text).toBe("ab");
  expect([...first.with({ id: undefined, hidden: true }).attributes]).toEqual([
    ["class", "c"],
    ["hidden", true],
  ]);
  expect(first.attributes.get("id")).toBe("one");
});

test.each(["\n\n", /\n\s*\n/, /(\n)(x)?\n/g])(
  "%s cuts a text into paragraphs, with the id on the first",
  (separator) => {
    expect(flat(h.paragraph("a\n\n\n\n b\n", { separator, id: "i", class: "c" }))).toBe(
      '<p id="i" class="c">a</p><p class="c">b</p>',
    );
  },
);

test("lists nest, start anywhere and keep an item that is built already", () => {
  expect(flat(h.list([["a", h.list(["b"], { start: 2 })], h.element("li", "c", { id: "c" })]))).toBe(
    '<ul><li>a<ol start="2"><li>b</li></ol></li><li id="c">c</li></ul>',
  );
  expect(flat(h.definitionList([["a", "b", "c"]]))).toBe("<dl><dt>a</dt><dd>b</dd><dd>c</dd></dl>");
});

test("a table has the parts that it is given", () => {
  const foot = [[h.element("td", "f", { colspan: 2 })]];
  expect(flat(h.table([["a", 1]], { caption: "C", head: [["h", "i"]], foot, rowHeaders: true }))).toBe(
    '<table><caption>C</caption><thead><tr><th scope="col">h</th><th scope="col">i</th></tr></thead>' +
      '<tbody><tr><th scope="row">a</th><td>1</td></tr></tbody><tfoot><tr><td colspan="2">f</td></tr></tfoot></table>',
  );
  expect(flat(h.table([h.element("tr", null, { id: "r" })]))).toBe(
    '<table><tbody><tr id="r"></tr></tbody></table>',
  );
});

test("controls have labels, flags and choices", () => {
  const name = h.input({ label: "Name", name: "n", required: true, disabled: false });
  expect(flat(h.form(h.fieldset("You", name), { method: "post" }))).toBe(
    '<form method="post"><fieldset><legend>You</legend><label>Name <input name="n" required></label></fieldset></form>',
  );
  expect(flat(h.selection(["s", ["sm", "Medium"]], { selected: "sm" }))).toBe(
    '<select><option value="s">s</option><option value="sm" selected>Medium</option></select>',
  );
});
