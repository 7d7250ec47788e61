import { expect, test } from "vitest";
import { clearReviews, findReviews, stampRelease } from "./index.ts";
import { docsOf, func, klass, method, overload } from "./library.testing.ts";

const source = (params) => ({ a: [func("f", overload(params, { description: "Old." }))] });

test.each([
  ["function f(a: string)", "function f(a: MyType)", "MyType"],
  ["`a` `string`", "`a` `MyType`", "MyType"],
  ["@func: f", "@func: mine", "@func: mine"],
  ["@file: a.ts", "@file: mine.ts", "mine.ts"],
  ["- @return", "- @param: `mine` `1`\n- @return", "mine"],
])("a hand edit to %s is put back, reported and shelved", (from, to, reported) => {
  const docs = docsOf(source("a: string"));
  docs.edit("a.md", from, to);
  expect(docs.sync().notices).toMatchObject([
    { rule: "fact-replaced", file: "stage2/a.md", message: expect.stringContaining(reported) },
  ]);
  expect(docs.text("a.md")).toBe(docs.fresh.get("a.md"));
  expect(docs.text("_orphans/_shelf/a.md")).toContain(reported);
  expect(docs.sync()).toMatchObject({ stage2: new Map(), notices: [] });
});

test("a signature fence that swallows prose stops the sync", () => {
  const docs = docsOf(source("a: string"));
  docs.edit("a.md", "```\n\nOld.", "\nMy words.");
  expect(() => docs.sync()).toThrow(/stage2\/a.md:9:1: .*closing line/);
});

test("a deleted entry comes back, with word of how to hide it", () => {
  const docs = docsOf(source("a: string"));
  docs.stage2.delete("a.md");
  expect(docs.sync().notices).toMatchObject([
    { rule: "entry-restored", message: expect.stringContaining("@hidden") },
  ]);
  expect(docs.stage2).toEqual(docs.fresh);
});

test("a changed signature marks only hand-written prose, until the mark is cleared", () => {
  const docs = docsOf(source("a: string"));
  docs.sync(source("a: string, b: 1"));
  expect(docs.text("a.md")).not.toContain("@review");

  docs.edit("a.md", "Old.", "Mine.");
  expect(docs.sync(source("b: 1, a?: string")).conflicts).toEqual([]);
  const text = "parameter `a` is now optional; the parameters are in a new order.";
  expect(findReviews(docs.text("a.md"))).toMatchObject([{ entry: "f", text }]);
  expect(docs.sync().stage2.size).toBe(0);

  docs.stage2.set(
    "a.md",
    clearReviews(docs.text("a.md"), () => true),
  );
  docs.sync();
  expect(docs.text("a.md")).toBe(docs.fresh.get("a.md").replace("Old.", "Mine."));
});

test("a notice points at its entry or member as the synced page has it", () => {
  const library = (params) => ({
    a: [
      func("f", overload(params, { description: "Old." })),
      klass("C", "", method("f", overload(params, { description: "Older." }))),
    ],
  });
  const docs = docsOf(library("a: string"));
  docs.edit("a.md", "Old.", "Mine.\n\nAnd more.");
  docs.edit("a.md", "Older.", "Mine too.");
  docs.edit("a.md", "## @func", "## USAGE\n\nWords.\n\n## @func");
  const { notices } = docs.sync(library("a: string, b: 1"));
  const lines = docs.text("a.md").split("\n");
  expect(notices.map(({ line }) => lines[line - 1])).toEqual(["## @func: f", "### @method: f"]);
});

test("new entries and members are unreleased until a release stamps them", () => {
  const docs = docsOf({ a: [klass("C", "")] });
  expect(docs.text("a.md")).not.toContain("@since");
  const { changes } = docs.sync({ a: [klass("C", "", method("m", overload())), func("f", overload())] });
  expect(changes.added).toEqual([
    { module: "lib", name: "C.m", kind: "method", before: [], after: ["m(): void"] },
    { module: "lib", name: "f", kind: "function", before: [], after: ["function f(): void"] },
  ]);
  const { text, marks } = stampRelease(docs.text("a.md"), "1.2.0");
  expect(marks.map(({ entry }) => entry)).toEqual(["C.m", "f"]);
  expect(text).toBe(docs.text("a.md").replaceAll("unreleased", "1.2.0"));
});

test("git's markers stop a sync in stage2, and mend themselves in the base", () => {
  const docs = docsOf(source("a: string"));
  const marked = docs.text("a.md").replace("Old.", "<<<<<<< HEAD\nOther.\n=======\nOld.\n>>>>>>> topic");
  docs.base.set("a.md", marked);
  expect(docs.sync()).toMatchObject({ conflicts: [], stage2: new Map() });
  expect(docs.base).toEqual(docs.fresh);

  docs.stage2.set("a.md", marked);
  expect(docs.sync(source("b: 1"))).toMatchObject({
    stage2: new Map(),
    base: new Map(),
    conflicts: [{ line: 13, message: expect.stringContaining("git") }],
  });
});
