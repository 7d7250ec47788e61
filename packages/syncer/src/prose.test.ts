import { settleConflicts } from "@podstage/stage-format";
import { format } from "prettier";
import { expect, test } from "vitest";
import { stage1In } from "./index.ts";
import { docsOf, func, overload } from "./library.testing.ts";

const source = (description, more = {}) => ({
  a: [func("f", overload("x: number", { description, ...more }))],
});

function merge(base, ours, theirs) {
  const docs = docsOf(source(base));
  docs.edit("a.md", base, ours);
  const { conflicts } = docs.sync(source(theirs));
  return { docs, conflicts, text: /```\n\n([\s\S]*?)\n*- @param/.exec(docs.text("a.md"))[1] };
}

test.each([
  ["only the source", "Old.", "Old.", "New.", "New."],
  ["only stage2", "Old.", "Mine.", "Old.", "Mine."],
  ["both alike", "Old.", "Same.", "Same.", "Same."],
  [
    "different paragraphs",
    "One a.\n\nTwo b.",
    "One mine.\n\nTwo b.",
    "One a.\n\nTwo theirs.",
    "One mine.\n\nTwo theirs.",
  ],
  ["a paragraph added beside a rewritten one", "Old.", "Old.\n\nMine.", "New.", "New.\n\nMine."],
  ["a paragraph added on each side", "Old.", "Old.\n\nMine.", "Old.\n\nTheirs.", "Old.\n\nTheirs.\n\nMine."],
  ["a paragraph added amid deleted ones", "Aa.\n\nBb.", "Aa.\n\nMine.\n\nBb.", "", "Mine."],
  ["a paragraph added amid rewritten ones", "Aa.\n\nBb.", "Aa.\n\nMine.\n\nBb.", "New.", "New.\n\nMine."],
  [
    "a rewrite around the source's new paragraph",
    "Aa.\n\nBb.",
    "Mine.",
    "Aa.\n\nNew.\n\nBb.",
    "New.\n\nMine.",
  ],
  [
    "different sentences",
    "Sorts a list. Gives names.",
    "Sorts a long list. Gives names.",
    "Sorts a list. Gives words.",
    "Sorts a long list. Gives words.",
  ],
  [
    "one sentence added on both sides",
    "Sorts.",
    "Sorts.\n\nIt is stable.",
    "Sorts. It is stable.",
    "Sorts.\n\nIt is stable.",
  ],
  [
    "a sentence added on each side",
    "Sorts.",
    "Sorts. Is stable.",
    "Sorts. Is quick.",
    "Sorts. Is quick. Is stable.",
  ],
  ["re-wrapped in stage2", "One two three.", "One\ntwo\nthree.", "Four five.", "Four five."],
  ["re-wrapped in the source", "One two three.", "Quite other.", "One two\nthree.", "Quite other."],
  [
    "split in stage2",
    "A b c d. E f g h.",
    "A b c d.\n\nE f g h.",
    "A b c d. E f x h.",
    "A b c d.\n\nE f x h.",
  ],
  ["list items", "- a\n- b\n- c", "* a\n* b\n* c\n* mine", "- a2\n- b\n- c", "* a2\n* b\n* c\n* mine"],
  [
    "lines of code",
    "```ts\na();\nb();\nc();\n```",
    "```ts\na(1);\nb();\nc();\n```",
    "```ts\na();\nb();\nc(2);\n```",
    "```ts\na(1);\nb();\nc(2);\n```",
  ],
  ["a paragraph copied into the source", "Old.", "Mine.\n\nOld.", "Old.\n\nMine.", "Mine.\n\nOld."],
])("merges %s", (_, base, ours, theirs, expected) => {
  expect(merge(base, ours, theirs)).toMatchObject({ text: expected, conflicts: [] });
});

test.each([
  ["one word", "Sorts a list of names.", "Sorts a list of people.", "Sorts a list of words."],
  [
    "different words of one sentence",
    "Empty pieces are kept.",
    "Empty pieces are not dropped.",
    "No empty pieces are kept.",
  ],
  ["nearly the same addition", "Sorts.", "Sorts. The limit is 10.", "Sorts. The limit is 20."],
  ["two rewrites", "Sorts the list.", "Puts the items in order.", "Orders the array."],
  ["words put in at one point", "Adds two numbers.", "Adds two big numbers.", "Adds two small numbers."],
  ["an edit and a deletion", "Sorts a list of names.", "Sorts a list of people.", ""],
])("keeps both texts for %s", (_, base, ours, theirs) => {
  const { text, conflicts, docs } = merge(base, ours, theirs);
  expect(text).toBe(
    ["<<<<<<< stage2", ours, "=======", theirs, ">>>>>>> source"].filter(Boolean).join("\n\n"),
  );
  expect(conflicts).toMatchObject([{ rule: "conflict", file: "stage2/a.md", line: 13 }]);
  expect(docs.sync()).toMatchObject({ stage2: new Map(), conflicts });
});

test("a conflict holds only the paragraph in dispute", () => {
  const { text } = merge(
    "Sorts a list of names.",
    "Sorts a list of people.\n\nMy note.",
    "Sorts a list of words.",
  );
  expect(text).toMatch(/>>>>>>> source\n\nMy note\.$/);
});

test("an open conflict follows the source without nesting", () => {
  const { docs } = merge("Old.", "Mine.", "New.");
  docs.sync(source("Newer."));
  expect(docs.text("a.md")).toContain("<<<<<<< stage2\n\nMine.\n\n=======\n\nNewer.\n\n>>>>>>> source");
  expect(docs.text("a.md").match(/<{7}/g)).toHaveLength(1);
  expect(docs.sync(source("Mine.")).conflicts).toEqual([]);
});

test("a conflict in a parameter settles inside the parameter", () => {
  const docs = docsOf(source("", { texts: { x: "Old." } }));
  docs.edit("a.md", "Old.", "Mine.");
  expect(docs.sync(source("", { texts: { x: "New." } })).conflicts).toHaveLength(1);
  expect(docs.param("f", "x")).toBe("Mine.");
  docs.stage2.set(
    "a.md",
    settleConflicts(docs.text("a.md"), () => "theirs"),
  );
  expect(docs.text("a.md")).toBe(docs.fresh.get("a.md"));
});

test("two values for @since conflict, and an unreleased one gives way", () => {
  const since = (text) => source("", { fields: [{ tag: "since", text }] });
  for (const [mine, conflicts] of [
    ["1.0.0", 1],
    ["unreleased", 0],
  ]) {
    const docs = docsOf(source(""));
    docs.edit("a.md", "`void`\n", `\`void\`\n- @since: ${mine}\n`);
    expect(docs.sync(since("2.0.0")).conflicts).toHaveLength(conflicts);
    expect(docs.text("a.md")).toContain("2.0.0");
  }
});

test("a deleted paragraph or field stays deleted", () => {
  const more = { fields: [{ tag: "see", text: "elsewhere" }] };
  const docs = docsOf(source("Keep.\n\nDrop.", more));
  docs.edit("a.md", "Drop.\n\n", "");
  docs.edit("a.md", "- @see: elsewhere\n", "");
  docs.sync(source("Kept.\n\nDrop.", more));
  expect(docs.text("a.md")).toContain("Kept.");
  expect(docs.text("a.md")).not.toMatch(/Drop|elsewhere/);
});

test("running Prettier is no change", async () => {
  const long = "first: 'a' | 'b', second: Map<string, number[]>, third?: (value: number) => void";
  const library = (description) => ({
    a: [
      func(
        "f",
        overload(long.replace("string, ", "string,"), { description, notes: "```ts\nf('a',x=>x)\n```" }),
      ),
    ],
  });
  const docs = docsOf(library("* one *a*\n* two"));
  const formatted = await format(docs.text("a.md"), {
    parser: "markdown",
    proseWrap: "always",
    printWidth: 40,
  });
  docs.stage2.set("a.md", formatted);
  expect(docs.sync()).toMatchObject({ stage2: new Map(), notices: [] });
  expect(docs.sync(library("Other.")).conflicts).toEqual([]);
  expect(docs.text("a.md")).toBe(formatted.replace("- one _a_\n- two", "Other."));
  docs.sync({});
  expect(docs.orphans()).toBe("");
});

test("with no base, stage2's prose stands and the facts are brought up to date", () => {
  const docs = docsOf(source("Old."));
  docs.edit("a.md", "Old.", "Mine.");
  docs.base.clear();
  const plan = docs.sync({
    a: [
      func("f", overload("x: string", { description: "Old.", texts: { x: "Filled." } })),
      func("g", overload()),
    ],
  });
  expect(plan.conflicts).toEqual([]);
  expect(docs.entry("f").signatures[0]).toMatchObject({
    text: "function f(x: string): void",
    doc: { description: "Mine." },
  });
  expect(docs.param("f", "x")).toBe("Filled.");
  expect(docs.text("a.md")).not.toContain("unreleased");
});

test("Prettier may go over the base as well", async () => {
  const docs = docsOf(source("* one *a*\n* two"));
  for (const stage of [docs.base, docs.stage2])
    stage.set("a.md", await format(stage.get("a.md"), { parser: "markdown" }));
  expect(docs.sync()).toMatchObject({ stage2: new Map(), base: new Map() });
  expect(docs.sync(source("* one *b*\n* two")).conflicts).toEqual([]);
  expect(docs.text("a.md")).toContain("one *b*");
  expect(stage1In(docs.base)).toEqual(docs.fresh);
});

test("thousands of added paragraphs are still only an addition", () => {
  const notes = Array.from({ length: 3000 }, (_, index) => `Note ${index}.`).join("\n\n");
  expect(merge("Old.", `Old.\n\n${notes}`, "New.")).toMatchObject({
    text: `New.\n\n${notes}`,
    conflicts: [],
  });
});
