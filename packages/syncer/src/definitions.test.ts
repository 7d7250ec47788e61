// Link and footnote definitions, when the prose that uses them changes its page.
import { expect, test } from "vitest";
import { docsOf, func, overload } from "./library.testing.ts";

const [cut, join, pad] = ["cut", "join", "pad"].map((name) => func(name, overload(`${name}Input: string`)));
const SPEC = "[spec]: https://example.com/spec";

function cited(files, use = "[spec]", definition = SPEC) {
  const docs = docsOf(files);
  docs.edit("a.md", "- @param: `cutInput`", `See ${use}.\n\n- @param: \`cutInput\``);
  docs.stage2.set("a.md", `${docs.text("a.md")}\n${definition}\n`);
  expect(docs.sync().stage2.size).toBe(0);
  return docs;
}

test.each([
  ["its entry moves", [{ a: [join], b: [cut] }], "b.md"],
  ["the last entry moves", [{ a: [cut], b: [join] }], "a.md"],
  ["the last entry goes", [{ a: [cut] }], "a.md"],
  ["an entry is added below", [{ a: [cut, join, pad] }], "a.md"],
  ["the file is renamed", [{ b: [cut, join] }], "b.md"],
  ["the file is split", [{ b: [cut], index: [join] }], "b.md"],
  ["it is an orphan for a while", [{ a: [join] }, { a: [join], b: [cut] }], "b.md"],
  [
    "it moves twice",
    [
      { a: [join], b: [cut, pad] },
      { a: [join], b: [pad], c: [cut] },
    ],
    "c.md",
  ],
])("a link keeps its definition when %s, and going back is exact", (_, sources, path) => {
  const first = { a: [cut, join] };
  const docs = cited(first);
  const before = new Map(docs.stage2);
  for (const source of sources) {
    docs.commit();
    docs.sync(source);
  }
  expect(docs.text(path)).toMatch(/See \[spec\]\.[\s\S]*\n\n\[spec\]: https:\/\/example\.com\/spec\n$/);
  expect(docs.sync().stage2.size).toBe(0);
  docs.sync(first);
  expect(docs.stage2).toEqual(before);
});

test.each([
  ["a relative address", "[spec]", "[spec]: ./spec.pdf", "[spec]: ../spec.pdf"],
  ["a footnote", "this[^1]", "[^1]: A footnote.", "[^1]: A footnote."],
])("the copy of %s works in another folder", (_, use, definition, copy) => {
  const docs = cited({ a: [cut, join] }, use, definition);
  docs.sync({ a: [join], "lib/b": [cut] });
  expect(docs.text("lib/b.md").trimEnd().split("\n").at(-1)).toBe(copy);
  expect(docs.text("a.md")).toContain(definition);
});

test("an entry's own definition stays under it while it is the last", () => {
  const first = { a: [cut, join] };
  const docs = docsOf(first);
  docs.edit("a.md", "## @func: join", `See [spec].\n\n${SPEC}\n\n## @func: join`);
  const before = new Map(docs.stage2);
  docs.sync({ a: [cut] });
  expect(docs.sync().stage2.size).toBe(0);
  docs.sync(first);
  expect(docs.stage2).toEqual(before);
});

test("a label that the new page defines differently is reported", () => {
  const docs = cited({ a: [cut, join], b: [pad] });
  docs.stage2.set("b.md", `${docs.text("b.md")}\n[spec]: https://example.com/other\n`);
  expect(docs.sync({ a: [join], b: [pad, cut] }).notices).toMatchObject([
    { rule: "definition-clash", file: "stage2/b.md" },
  ]);
});

test("a copy that was edited is shelved when it is no longer needed", () => {
  const docs = cited({ a: [cut, join], b: [pad] }, "this[^1]", "[^1]: A footnote.");
  docs.sync({ a: [join], b: [pad, cut] });
  docs.edit("b.md", "A footnote.", "A better footnote.");
  docs.sync({ a: [join], b: [pad] });
  expect(docs.text("_orphans/_shelf/b.md")).toContain("A better footnote.");
});

test.each([
  ["a line that ends in a brace", "this[^1]", "It opens with {", "[^1]: A footnote."],
  ["a line with a code span", "this[^1]", "It has ```ticks```", "[^1]: A footnote."],
  ["a heading that ends in a brace", "[spec]", "#### After {", SPEC],
  ["a brace, in a quote", "[spec]", "It opens with {", `> ${SPEC}`],
])("a definition right under %s is not taken for code", (_, use, above, definition) => {
  const docs = cited({ a: [cut, join] }, use, `${above}\n${definition}`);
  docs.sync({ a: [join], b: [cut] });
  expect(docs.text("b.md")).toContain(definition.replace("> ", ""));
});
