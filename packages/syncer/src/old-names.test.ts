// A name that the source had lost comes back.
import { expect, test } from "vitest";
import { forgetPast } from "./index.ts";
import { docsOf, func, klass, method, overload } from "./library.testing.ts";

const keep = func("keep", overload());
const TEXT = overload("text: string", { description: "Cuts a text in two." });
const CARDS = overload("deck: Card[], at: number", {
  description: "Lifts the top cards off.",
  returns: "Card[]",
});
const entry = (...overloads) => ({ a: [keep, ...overloads.map((each) => func("cut", each))] });
const member = (...overloads) => ({ a: [klass("Box", "", ...overloads.map((each) => method("cut", each)))] });

function after(first, ...sources) {
  const docs = docsOf(first);
  docs.edit("a.md", "- @param: `text` `string`\n", "- @param: `text` `string`\n\n  My note.\n\n");
  docs.written = new Map(docs.stage2);
  for (const source of sources) {
    docs.commit();
    docs.rules = (typeof source === "function" ? source(docs) : docs.sync(source))?.rules;
  }
  return docs;
}

function release(docs) {
  for (const [path, text] of docs.base) docs.base.set(path, forgetPast(text, docs.text(path)) ?? "");
}

test.each([
  ["an entry", entry],
  ["a member", member],
])("%s that is something else takes no note, now or later", (_, source) => {
  const docs = after(source(TEXT), source(), source(CARDS));
  expect(docs.rules).toEqual(["orphaned"]);
  release(docs);
  docs.sync(source({ ...CARDS, returns: "void" }));
  expect(docs.orphans()).toContain("My note.");
  expect(docs.text("a.md")).not.toContain("My note.");
  expect(docs.text("a.md")).toContain("unreleased");
});

test.each([
  ["an entry", entry],
  ["a member", member],
])("%s that is the old one again has its note back, byte for byte", (_, source) => {
  const docs = after(source(TEXT), source(), source(CARDS), source(TEXT));
  expect(docs.stage2).toEqual(docs.written);
});

test("a person can give the note to the namesake", () => {
  const docs = after(
    entry(TEXT),
    entry(),
    entry(overload("text: string", { description: "Lifts the top cards off." })),
  );
  docs.sync(undefined, [{ from: "cut", to: "cut" }]);
  expect([docs.param("cut", "text"), docs.orphans()]).toEqual(["My note.", ""]);
});

test("a former name that is something else takes no note", () => {
  const docs = after(entry(TEXT), { a: [keep, func("split", TEXT)] }, entry(CARDS));
  expect(docs.orphans()).toContain("My note.");
});

test("what is renamed to an orphan's name takes no note", () => {
  const lift = func("lift", CARDS);
  const docs = after({ a: [func("cut", TEXT), lift] }, { a: [lift] }, (each) => {
    each.edit("a.md", "cards off.", "cards off. Mine too.");
    return each.sync({ a: [func("cut", CARDS)] });
  });
  expect(docs.text("a.md")).toContain("Mine too.");
  expect(docs.orphans()).toMatch(/function cut\(text: string\)[\s\S]*My note\./);
});

test("a parameter of another type takes no note", () => {
  const docs = after(
    entry(TEXT),
    entry(overload("", { description: "Cuts a text in two." })),
    entry(overload("text: boolean", { description: "Cuts a text in two." })),
  );
  expect(docs.param("cut", "text")).toBe("");
  expect(docs.orphans()).toContain("My note.");
});
