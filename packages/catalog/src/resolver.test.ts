import { titleOf } from "@podstage/model";
import { expect, test } from "vitest";
import { buildCatalog } from "./catalog.ts";
import { doc, entry, page } from "./pages.testing.ts";
import { resolved } from "./resolved-members.ts";
import { Resolver } from "./resolver.ts";

const catalog = buildCatalog([
  page(
    "module",
    "index.md",
    ["lib"],
    [
      entry("class", "Range", {
        members: [
          entry("method", "of"),
          entry("method", "of", { static: true }),
          entry("property", "size", { doc: doc("Its length.") }),
        ],
      }),
      entry("class", "Span", { members: [entry("property", "size", { inherited: { from: "Range" } })] }),
      entry("function", "size"),
      entry("type", "Metres"),
      entry("function", "Metres"),
    ],
  ),
  page("module", "a.md", ["lib!a"], [entry("const", "both"), entry("const", "only"), entry("type", "Error")]),
  page("module", "b.md", ["lib!b"], [entry("const", "both")]),
]);
const resolver = new Resolver(catalog);
const [lib, a] = catalog.modules;
const [range, span] = lib.items;

test.each([
  ["size", range, "lib class-range.size"],
  ["size", lib, "lib func-size"],
  ["size", a, "lib func-size"],
  ["Range.of", undefined, "lib class-range.static.of"],
  ["Range#of", undefined, "lib class-range.of"],
  ["Range.size", undefined, "lib class-range.size"],
  ["only", lib, "a const-only"],
  ["both", a, "a const-both"],
  ["both", lib, undefined],
  ["b.both", a, "b const-both"],
  ["lib!b.both", a, "b const-both"],
])("%s (case %#)", (name, from, expected) => {
  const found = resolver.resolve(name, from);
  expect(found && `${titleOf(found.module.name)} ${found.anchor}`).toBe(expected);
});

test("an inherited member has its origin's prose", () => {
  const [size] = span.members;
  expect(resolved(size).entry.doc.description).toBe("Its length.");
});
