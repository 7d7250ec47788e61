// The smallest of the generated histories in which going back is hard.
import { expect, test } from "vitest";
import { docsOf, func, klass, method, overload } from "./library.testing.ts";

const [cut, join, pad] = ["cut", "join", "pad"].map((name, index) =>
  func(
    name,
    overload(`${name}Input: string`, {
      description: ["Cuts a text in two.", "Glues many pieces together.", "Adds blanks at the end."][index],
    }),
  ),
);

test.each([
  [
    "its file is renamed after its entries were replaced",
    { a: [cut], b: [join] },
    [{ a: [join] }, { b: [join] }],
  ],
  ["its file takes the name of one that has gone", { a: [cut], b: [join] }, [{ a: [cut] }, { b: [cut] }]],
  ["it is an orphan while its entries are in another file", { a: [cut] }, [{ index: [cut] }, { b: [cut] }]],
  [
    "its file is renamed and gains an entry from elsewhere",
    { a: [cut], index: [join] },
    [{ b: [join, cut] }],
  ],
  [
    "its file is renamed, and the old name is used for others",
    { a: [cut] },
    [{ b: [cut] }, { a: [pad], b: [cut] }],
  ],
])("a file's own prose goes back when %s", (_, first, sources) => {
  const docs = docsOf(first);
  docs.edit("a.md", "- @from: `lib`", "My note.\n\n- @from: `lib`");
  const [stage2, base] = [new Map(docs.stage2), new Map(docs.base)];
  for (const source of [...sources, first]) {
    docs.commit();
    docs.sync(source);
  }
  expect(docs.stage2).toEqual(stage2);
  expect(docs.base).toEqual(base);
});

test("a file's own prose does not go to another file of its name", () => {
  const docs = docsOf({ a: [cut] });
  docs.edit("a.md", "- @from: `lib`", "My note.\n\n- @from: `lib`");
  docs.sync({});
  docs.commit();
  docs.sync({ a: [pad] });
  expect(docs.orphans()).toContain("My note.");
});

const chop = func("chop", overload("cutInput: string", { description: "Cuts a text in two." }));
const other = (name) =>
  func(
    name,
    overload("deck: Card[], at: number", { description: "Lifts the top cards off.", returns: "Card[]" }),
  );
const box = (name) => klass(name, "", method("put", overload()), method("take", overload()));

test.each([
  ["it is renamed, and then goes", [{ a: [chop, join] }, { a: [join] }]],
  ["it is gone while its file is renamed", [{ a: [join] }, { b: [join] }]],
  [
    "it moves, and is then renamed",
    [
      { a: [join], b: [cut] },
      { a: [join], b: [chop] },
    ],
  ],
  [
    "its name is used for something that is then renamed",
    [{ a: [join] }, { a: [join, other("cut")] }, { a: [join, other("lift")] }],
  ],
  [
    "its name is used for something that then moves",
    [{ a: [join] }, { a: [join, other("cut")] }, { a: [join], b: [other("cut")] }],
  ],
  ["its name is used for a class", [{ a: [join] }, { a: [join, box("cut")] }]],
  ["it becomes a class, and then goes", [{ a: [box("cut"), join] }, { a: [join] }]],
  ["it changes places, and then its file goes", [{ a: [join, cut] }, { a: [cut] }, {}]],
])("an entry's note and the links to it are as they were after %s", (_, sources) => {
  const first = { a: [cut, join] };
  const docs = docsOf(first);
  docs.edit("a.md", "Cuts a text in two.", "Cuts a text in two.\n\nMy note.");
  docs.stage2.set("a.md", `${docs.text("a.md")}\n## See also\n\nThe rest.\n`);
  docs.stage2.set("guide.md", "# Guide\n\nSee {@link cut} and [it](a.md#func-cut).\n");
  const before = new Map(docs.stage2);
  for (const source of [...sources, first]) {
    docs.commit();
    docs.sync(source);
  }
  expect(docs.stage2).toEqual(before);
});

test("a link to one overload follows a rename, and comes back", () => {
  const library = (name) => ({ a: [func(name, overload("mark: string", { description: "Cuts a text." }))] });
  const docs = docsOf(library("cut"));
  const guide = "# Guide\n\nSee {@link (cut:1)}.\n";
  docs.stage2.set("guide.md", guide);
  docs.sync(library("split"));
  expect(docs.stage2.get("guide.md")).toBe(guide.replace("cut", "split"));
  docs.sync(library("cut"));
  expect(docs.stage2.get("guide.md")).toBe(guide);
});
