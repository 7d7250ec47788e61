import { describe, expect, test } from "vitest";
import { docsOf, func, klass, method, overload } from "./library.testing.ts";

const described = (params, description = "Cuts a text in two.") => overload(params, { description });

/** Docs with a note on each of the first overload's parameters. */
function withNotes(params, options) {
  const docs = docsOf({ a: [func("f", overload(params, options))] });
  docs.stage2.set(
    "a.md",
    docs.text("a.md").replace(/^- @param: `(\w+)\??` `.*`$/gm, "$&\n\n  Note on $1.\n"),
  );
  return docs;
}

describe("parameters", () => {
  test.each([
    ["reordered", "a: string, b: number", "b: number, a: string", { a: "a", b: "b" }],
    ["renamed", "a: string, b: string", "a: string, c: string", { a: "a", c: "b" }],
    ["all renamed", "a: string, b: string", "x: string, y: string", { x: "a", y: "b" }],
    ["renamed and moved", "a: string, b: number", "c: number, a: string", { a: "a", c: "b" }],
    ["made optional", "a: string", "a?: string | RegExp", { a: "a" }],
  ])("keep their prose when %s", (_, before, after, expected) => {
    const docs = withNotes(before);
    docs.sync({ a: [func("f", overload(after))] });
    for (const [name, old] of Object.entries(expected)) expect(docs.param("f", name)).toBe(`Note on ${old}.`);
    expect(docs.orphans()).toBe("");
  });

  test("are not guessed when name and type both change", () => {
    const docs = withNotes("a: string");
    docs.sync({ a: [func("f", overload("b: number"))] });
    expect(docs.param("f", "b")).toBe("");
    expect(docs.orphans()).toContain("Note on a.");
  });

  test.each([
    ["another place", "delay: number, a: string"],
    ["another type", "a: string, delay: number | Date"],
  ])("are not guessed when the source describes them differently, with %s", (_, params) => {
    const docs = withNotes("a: string, width: number", { texts: { width: "Columns across." } });
    docs.sync({ a: [func("f", overload(params, { texts: { delay: "Time to wait." } }))] });
    expect(docs.param("f", "delay")).toBe("Time to wait.");
    expect(docs.orphans()).toContain("Note on width.");
  });

  test("are guessed when they are renamed and described anew, with the same type and place", () => {
    const docs = withNotes("mark: string", { texts: { mark: "Where to cut." } });
    const plan = docs.sync({ a: [func("f", overload("sep: string", { texts: { sep: "The separator." } }))] });
    expect(docs.param("f", "sep")).toBe("Note on mark.\n\nThe separator.");
    expect(plan.guesses).toBe(1);
  });

  test("are not guessed when two fit", () => {
    const docs = withNotes("n: number");
    docs.sync({ a: [func("f", overload("start: number, count: number"))] });
    expect(docs.orphans()).toContain("Note on n.");
  });
});

test("prose follows its overload through additions and reordering", () => {
  const docs = withNotes("a: string");
  docs.sync({ a: [func("f", overload("a: number"), overload("a: string"))] });
  expect([0, 1].map((index) => docs.param("f", "a", index))).toEqual(["", "Note on a."]);
  docs.sync({ a: [func("f", overload("a: string"), overload("a: boolean"), overload("a: number"))] });
  expect([0, 1, 2].map((index) => docs.param("f", "a", index))).toEqual(["Note on a.", "", ""]);
  expect(docs.text("a.md")).not.toContain("@review");
});

describe("entries", () => {
  function noted(files) {
    const docs = docsOf(files);
    docs.edit("a.md", "- @return: `void`\n", "- @return: `void`\n\nMy note.\n");
    return docs;
  }
  const notesOf = (docs, name) => docs.entry(name).signatures[0].doc.notes;

  test("follow a rename, and say so", () => {
    const docs = noted({ a: [func("cut", described("a: string"))] });
    const plan = docs.sync({ a: [func("slice", described("a: string"))] });
    expect(notesOf(docs, "slice")).toBe("My note.");
    expect(plan.rules).toContain("rename-followed");
    expect(plan.changes).toMatchObject({
      added: [],
      removed: [],
      changed: [{ name: "slice", formerName: "cut" }],
    });
    expect(docs.text("a.md")).not.toContain("unreleased");
  });

  test.each([
    ["two candidates", [func("one", described("a: string")), func("two", described("a: string"))]],
    ["another comment", [func("join", described("a: string", "Joins a text in one."))]],
  ])("follow no rename with %s", (_, entries) => {
    const docs = noted({ a: [func("cut", described("a: string"))] });
    docs.sync({ a: entries });
    expect(docs.text("a.md")).not.toContain("My note.");
    expect(docs.orphans()).toContain("My note.");
  });

  test("follow a move, and a renamed file keeps its own sections", () => {
    const [cut, other] = [func("cut", described("a: string")), func("other", overload())];
    const docs = noted({ a: [cut, other] });
    docs.edit("a.md", "## @func: cut", "## Background\n\nHistory.\n\n## @func: cut");
    docs.sync({ b: [cut, other] });
    expect([...docs.stage2.keys()].sort()).toEqual(["b.md", "index.md"]);
    expect(docs.page("b.md").sections).toMatchObject([{ title: "Background", text: "History." }]);
    docs.sync({ b: [other], index: [cut] });
    expect(docs.text("index.md")).toContain("My note.");
    expect(docs.text("b.md")).not.toContain("My note.");
  });

  test("follow a class and a member renamed together", () => {
    const docs = noted({ a: [klass("Box", "Holds a few things.", method("put", described("a: string")))] });
    docs.sync({ a: [klass("Crate", "Holds a few things.", method("add", described("a: string")))] });
    expect(notesOf(docs, "add")).toBe("My note.");
  });

  test("keep the person's order, or else take the source's", () => {
    const [a, b, c] = ["a", "b", "c"].map((name) => func(name, overload()));
    const names = (docs) => docs.page("a.md").entries.map(({ name }) => name);
    const docs = noted({ a: [a, b] });
    docs.sync({ a: [b, a] });
    expect(names(docs)).toEqual(["b", "a"]);
    const [head, first, second] = docs.text("a.md").split(/(?=^## )/m);
    docs.stage2.set("a.md", `${head}${second}\n${first}`);
    docs.sync({ a: [b, c, a] });
    expect(names(docs)).toEqual(["a", "b", "c"]);
  });
});

test("an edited comment follows when overloads come to share it, and back", () => {
  const single = { a: [func("f", described("a: string"))] };
  const shared = func("f", overload("a: number"), overload("a: string"));
  shared.doc.description = "Cuts a text in two.";
  const docs = docsOf(single);
  docs.edit("a.md", "in two", "in halves");
  const edited = docs.text("a.md");
  expect(docs.sync({ a: [shared] }).conflicts).toEqual([]);
  expect(docs.text("a.md")).toBe(docs.fresh.get("a.md").replace("in two", "in halves"));
  docs.sync(single);
  expect(docs.text("a.md")).toBe(edited);
});
