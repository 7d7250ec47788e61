// A change that is saved half-way, as under `--watch`.
import { expect, test } from "vitest";
import { docsOf, func, klass, method, overload } from "./library.testing.ts";

const one = (name, params, options) => ({
  a: [func("keep", overload()), func(name, overload(params, options))],
});
const none = { a: [func("keep", overload())] };
const box = (...names) => ({
  a: [klass("Box", "", ...names.map((name) => method(name, overload("mark: string"))))],
});
const CUTS = { description: "Cuts a text in two." };
const typed = (from, to) => [
  ...[...from].map((_, index) => from.slice(0, from.length - index)).slice(1),
  ...[...to].map((_, index) => to.slice(0, index + 1)),
];

function noted(first) {
  const docs = docsOf(first);
  docs.edit("a.md", "- @param: `mark` `string`\n", "- @param: `mark` `string`\n\n  My note.\n\n");
  docs.stage2.set("guide.md", "# Guide\n\nSee {@link cut}.\n");
  docs.sync();
  docs.commit();
  return docs;
}

test.each([
  [
    "a parameter is deleted and typed again",
    one("cut", "mark: string"),
    [one("cut", ""), one("cut", "sep: string")],
  ],
  [
    "a parameter is renamed letter by letter",
    one("cut", "mark: string"),
    typed("mark", "maybe").map((name) => one("cut", `${name}: string`)),
  ],
  [
    "a guessed parameter gets another type",
    one("cut", "mark: string"),
    [one("cut", "most: string"), one("cut", "most: number")],
  ],
  [
    "a function is renamed letter by letter",
    one("cut", "mark: string", CUTS),
    typed("cut", "split").map((name) => one(name, "mark: string", CUTS)),
  ],
  [
    "one without a comment is",
    one("cut", "mark: string"),
    typed("cut", "chop").map((name) => one(name, "mark: string")),
  ],
  [
    "a function is deleted and typed again",
    one("cut", "mark: string"),
    [none, one("split", ""), one("split", "mark: string")],
  ],
  [
    "a guessed function gets a comment",
    one("cut", "mark: string"),
    [one("shout", "mark: string"), one("shout", "mark: string", { description: "Makes it loud." })],
  ],
  [
    "a function is copied and then deleted",
    one("cut", "mark: string"),
    [
      { a: [...one("cut", "mark: string").a, func("split", overload("mark: string"))] },
      one("split", "mark: string"),
    ],
  ],
  ["a member is deleted and typed again", box("put"), [box(), box("add")]],
])("it ends as in one step when %s", (_, first, sources) => {
  const [inSteps, atOnce] = [noted(first), noted(first)];
  const plans = sources.map((source) => inSteps.sync(source));
  const plan = atOnce.sync(sources.at(-1));
  expect(inSteps.stage2).toEqual(atOnce.stage2);
  expect(plans.at(-1).relocations).toEqual(plan.relocations);
  expect(inSteps.sync()).toMatchObject({ stage2: new Map(), base: new Map(), notices: [] });
});

test("a half-typed comment leaves no conflict", () => {
  const comment = (description) => one("cut", "", { description });
  const docs = docsOf(comment("Cuts a text. It is fast."));
  docs.edit("a.md", "Cuts a text.", "Cuts any text.");
  expect(docs.sync(comment("Cuts a. It is fast.")).conflicts).toHaveLength(1);
  expect(docs.sync(comment("Cuts a text. It is slow.")).conflicts).toEqual([]);
  expect(docs.text("a.md")).toContain("Cuts any text. It is slow.");
});

test.each([
  ["a commit", (docs) => docs.commit()],
  ["a hand edit", (docs) => docs.edit("a.md", "My note.", "My new note.")],
])("%s makes a step final, so its name is remembered", (_, act) => {
  const docs = noted(one("cut", "mark: string", CUTS));
  docs.sync(one("chop", "mark: string", CUTS));
  act(docs);
  const { relocations } = docs.sync(one("split", "mark: string", CUTS));
  expect(relocations.map(({ was }) => was.name)).toEqual(["cut", "chop"]);
});

test("the API changes are those since the last sync", () => {
  const docs = noted(one("cut", "mark: string", CUTS));
  docs.sync(one("chop", "mark: string", CUTS));
  expect(docs.sync(one("split", "mark: string", CUTS)).changes.changed).toMatchObject([
    { formerName: "chop" },
  ]);
});

test("an editor's buffer from half-way is brought up to date", () => {
  const docs = noted(one("cut", "mark: string", CUTS));
  docs.sync(one("chop", "mark: string", { description: "Cuts a text in two. Half a thought." }));
  const buffer = docs.text("a.md");
  docs.sync(one("spl", "mark: string", CUTS));
  docs.sync(one("split", "mark: string", CUTS));
  const synced = new Map(docs.stage2);
  docs.stage2.set("a.md", buffer);
  expect(docs.sync().rules).toEqual(["change-reapplied"]);
  expect(docs.stage2).toEqual(synced);
});

test("a note follows to a copy that was committed, and comes back with the original", () => {
  const first = one("cut", "mark: string", CUTS);
  const both = { a: [...first.a, func("split", overload("mark: string", CUTS))] };
  const docs = noted(first);
  docs.sync(both);
  docs.commit();
  const before = new Map(docs.stage2);
  docs.sync(one("split", "mark: string", CUTS));
  expect([docs.param("split", "mark"), docs.text("guide.md")]).toEqual([
    "My note.",
    expect.stringContaining("{@link split}"),
  ]);
  docs.commit();
  docs.sync(both);
  expect(docs.param("cut", "mark")).toBe("My note.");
  expect(docs.text("a.md")).toBe(before.get("a.md"));
});
