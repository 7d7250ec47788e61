import { expect, test } from "vitest";
import { plan } from "../render.testing.ts";

const NAMES = [
  "index",
  "Index",
  "README",
  "con",
  "NUL",
  "../../up",
  "a/b",
  "a-b",
  "a.b",
  "_private",
  "$",
  "日本語",
  "x".repeat(400),
  "assets",
];

function pathsFor(names, pagePer) {
  const modules = names.map((name) => [
    `m${NAMES.indexOf(name)}.md`,
    `# @module: \`${name}\`\n\n## @const: index\n\n## @const: Index`,
  ]);
  const guides = names.map((name) => [`${name}.md`, "A guide."]);
  return plan(Object.fromEntries([...modules, ...guides]), { settings: { pagePer }, formats: ["markdown"] })
    .map(({ path }) => path)
    .filter((path) => path !== "stage3/llms.txt");
}

test.each([
  ["module", 2],
  // `Index` also keeps the page that 0.2.0 gave it.
  ["symbol", 5],
])("with a page for each %s, every name gets a safe file of its own", (pagePer, each) => {
  const paths = pathsFor(NAMES, pagePer);
  expect(new Set(paths.map((path) => path.toUpperCase())).size).toBe(NAMES.length * each + 1);
  for (const step of paths.flatMap((path) => path.replace(/\.md$/, "").split("/"))) {
    expect(step).toMatch(/^[\p{L}\d][\p{L}\d_-]{0,120}$/u);
    expect(step).not.toMatch(/^(?:con|nul)$/i);
  }
  expect(pathsFor(NAMES.toReversed(), pagePer)).toEqual(paths);
});

test("usual modules have readable files", () => {
  const pages = {
    "a.md": "# @module: @acme/lib\n\n## @namespace: Shape\n\n## @type: Shape.Kind",
    "b.md": "# @module: @acme/lib/extra",
  };
  expect(
    plan(pages, { formats: ["markdown"] })
      .map(({ path }) => path)
      .sort(),
  ).toEqual(
    ["acme-lib-extra.md", "acme-lib-shape.md", "acme-lib.md", "index.md", "llms.txt"].map(
      (name) => `stage3/${name}`,
    ),
  );
});
