import { expect, test } from "vitest";
import { docsOf, func, klass, method, overload } from "./library.testing.ts";

const f = (...overloads) => func("f", ...overloads);
const keep = func("keep", overload());
const one = overload("a: string, b: number", { description: "Old." });

test.each([
  ["an entry", { a: [keep, f(one)] }, "Old.", { a: [keep] }],
  ["a file", { a: [f(one)] }, "Old.", {}],
  ["a file's own prose", { a: [f(one)] }, "- @from: `lib`", {}],
  ["a member", { a: [klass("C", "", method("m", one))] }, "Old.", { a: [klass("C", "")] }],
  ["an overload", { a: [f(overload("x: 1"), one)] }, "Old.", { a: [f(overload("x: 1"))] }],
  [
    "a parameter",
    { a: [f(one)] },
    "`b` `number`",
    { a: [f(overload("a: string", { description: "Old." }))] },
  ],
])("prose on %s is kept while it is gone, and comes back", (what, before, anchor, after) => {
  const docs = docsOf(before);
  docs.edit("a.md", anchor, `${anchor}\n\n${what === "a parameter" ? "  My note.\n" : "My note."}`);
  const written = docs.text("a.md");

  expect(docs.sync(after).rules).toContain("orphaned");
  expect(docs.text("_orphans/a.md")).toContain("My note.");
  expect(docs.text("a.md") ?? "").not.toContain("My note.");
  expect(docs.sync()).toMatchObject({ stage2: new Map(), base: new Map(), notices: [] });

  docs.sync(before);
  expect(docs.text("a.md")).toBe(written);
  expect(docs.orphans()).toBe("");
  expect(docs.base).toEqual(docs.fresh);
});

test("an untouched entry just goes, also with sync's own marks", () => {
  const docs = docsOf({ a: [keep] });
  docs.sync({ a: [keep, f(one)] });
  expect(docs.text("a.md")).toContain("- @since: unreleased");
  expect(docs.sync({ a: [keep] }).changes.removed).toMatchObject([{ name: "f" }]);
  expect(docs.stage2).toEqual(docs.fresh);
});

test("a returning entry gets its new source comment, in its new file", () => {
  const docs = docsOf({ a: [f(one)] });
  docs.edit("a.md", "Old.", "Old.\n\nMy note.");
  docs.sync({});
  docs.sync({ b: [f(overload("a: string", { description: "New." }))] });
  expect(docs.entry("f").signatures[0].doc.description).toBe("New.\n\nMy note.");
});

test("an orphaned parameter waits through a rename of its function", () => {
  const named = (name, params) => ({ a: [func(name, overload(params, { description: "Does a thing." }))] });
  const docs = docsOf(named("f", "a: 1, b: 2"));
  docs.edit("a.md", "`b` `2`", "`b` `2` My note.");
  docs.sync(named("f", "a: 1"));
  docs.sync(named("g", "a: 1"));
  docs.sync(named("g", "a: 1, c: 3, b: 4"));
  expect(docs.param("g", "b")).toBe("My note.");
});

test("an entry that a person invented or pasted twice loses nothing", () => {
  const docs = docsOf({ a: [f(one)] });
  const text = docs.text("a.md");
  docs.stage2.set(
    "a.md",
    `${text}\n${text.slice(text.indexOf("## ")).replace("Old.", "Old.\n\nSecond copy.")}\n## @func: ghost\n\nInvented.\n`,
  );
  docs.sync();
  expect(docs.page("a.md").entries).toHaveLength(1);
  expect(docs.text("a.md").match(/Old\.|Second copy\./g)).toEqual(["Old.", "Second copy."]);
  expect(docs.orphans()).toContain("Invented.");
});

test("a guide is left alone, even where a page of its name appears", () => {
  const docs = docsOf({});
  docs.stage2.set("a.md", "# My guide\n\nWords.\n\n## Part\n\nMore.\n");
  expect(docs.sync().stage2.size).toBe(0);
  docs.sync({ a: [keep] });
  expect(docs.text("a.md")).toMatch(/My guide[\s\S]*Words\.[\s\S]*Part[\s\S]*More\.[\s\S]*@func: keep/);
});
