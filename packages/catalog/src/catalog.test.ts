import { titleOf } from "@podstage/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { entryAnchors } from "./anchors.ts";
import { buildCatalog } from "./catalog.ts";
import { doc, entry, page, publicName } from "./pages.testing.ts";

const hidden = { doc: doc("", { tag: "hidden" }) };
const outline = (pages) =>
  buildCatalog(pages).modules.map((module) =>
    [titleOf(module.name), ...module.items.map(({ name }) => name)].join(" "),
  );

test("a module has its own page's entries, then those of file pages by path", () => {
  expect(
    outline([
      page("file", "b.md", ["lib"], [entry("function", "z"), entry("function", "y")]),
      page("file", "a.md", ["lib"], [entry("function", "x")]),
      page("module", "index.md", ["lib"], [entry("const", "w")]),
    ]),
  ).toEqual(["lib w x z y"]);
});

test("a module with several names is one module, and so is a namespace in it", () => {
  const entries = [entry("namespace", "Shape"), entry("type", "Shape.Kind"), entry("namespace", "Empty")];
  expect(outline([page("module", "index.md", ["lib", "lib!z"], entries)])).toEqual([
    "lib Shape Empty",
    "Shape Kind",
  ]);
});

test("an entry of two modules has one home, and the other lists it", () => {
  const map = entry("function", "map", { exports: ["lib!map", "lib/extra!transform"].map(publicName) });
  const [lib, extra] = buildCatalog([page("file", "map.md", ["lib"], [map])]).modules;
  expect(extra.items).toEqual([]);
  expect(extra.exports.get("transform")).toEqual([lib.items[0]]);
});

test("a default export goes by its declared name", () => {
  const kettle = entry("class", "Kettle", { exports: [publicName("lib!default")] });
  expect(outline([page("module", "index.md", ["lib"], [kettle])])).toEqual(["lib Kettle"]);
});

test("hidden things, orphans and review marks are left out", () => {
  const marked = entry("class", "A", {
    doc: doc("Text.", { tag: "review", text: "changed" }),
    members: [entry("method", "secret", hidden), entry("method", "open")],
  });
  const pages = [
    page("module", "index.md", ["lib"], [marked, entry("namespace", "N", hidden), entry("type", "N.T")]),
    page("module", "inner.md", ["lib/inner"], [], hidden),
    page("file", "b.md", ["lib/inner"], [entry("const", "b")]),
    page("file", "c.md", ["lib"], [entry("const", "c")], hidden),
    page("file", "_orphans/d.md", ["lib"], [entry("const", "d")]),
  ];
  expect(outline(pages)).toEqual(["lib A"]);
  const [item] = buildCatalog(pages).modules[0].items;
  expect(item.entry.doc.fields).toEqual([]);
  expect(item.members.map(({ anchor }) => anchor)).toEqual(["class-a.open"]);
});

const entryAnchor = (kind, name) => entryAnchors(kind, name).anchor;

test("usual names have readable anchors", () => {
  expect(entryAnchor("function", "combineLatest")).toBe("func-combine-latest");
  expect(entryAnchor("function", "split_sort")).toBe("func-split_sort");
  expect(entryAnchor("class", "AsyncSubject")).toBe("class-async-subject");
});

test("a module's entries have different lower-case anchors", () => {
  const name = fc.string({ unit: fc.constantFrom(..."aAbB1_$é"), minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.uniqueArray(name, { minLength: 60 }), fc.constantFrom("const", "class"), (names, kind) => {
      const entries = names.map((each) => entry(kind, each, { exports: [publicName(`lib!${each}`)] }));
      const [{ items }] = buildCatalog([page("module", "index.md", ["lib"], entries)]).modules;
      for (const key of ["anchor", "hashedAnchor"]) {
        const anchors = items.map((item) => item[key]);
        expect(new Set(anchors).size).toBe(names.length);
        expect(anchors.join("")).toMatch(/^[a-z\d_-]+$/);
      }
    }),
    { seed: 1 },
  );
});
