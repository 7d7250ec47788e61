import { join } from "node:path";
import { expect, test } from "vitest";
import { extract } from "../index.ts";
import { writeLibrary } from "../project.testing.ts";

const FILES = {
  "src/index.ts":
    ["base", "heir", "override", "alone"].map((name) => `export * from "./${name}.js";`).join("") +
    'export * from "./script.js";',
  "src/base.ts": "export class Base {\n  /** Runs. */\n  run() {}\n}",
  "src/heir.ts": 'import { Base } from "./base.js"; export class Heir extends Base {}',
  "src/override.ts": 'import { Base } from "./base.js"; export class Own extends Base { run() {} }',
  "src/alone.ts": '/** Alone. */\nexport const alone = `\n/** quoted */`;\nimport { x } from "missing";',
  "src/script.js": "/** @type {string} */\nexport let typed;",
};

/** Which pages an edit builds again. They must be as a cold run has them, and so must all the others. */
function rebuiltAfter(file, from, to, files = FILES) {
  const root = writeLibrary(files);
  const first = extract({ root });
  const overlay = new Map([[join(root, file), files[file].replace(from, to)]]);
  const cold = extract({ root, overlay });
  const warm = extract({ root, overlay, previous: JSON.parse(JSON.stringify(first.memo)) });
  const kept = first.pages.filter(({ path }) => warm.unchanged.includes(path));
  expect([...warm.pages, ...kept].sort((a, b) => (a.path < b.path ? -1 : 1))).toEqual(cold.pages);
  expect([warm.warnings, warm.memo, warm.inputs]).toEqual([cold.warnings, cold.memo, cold.inputs]);
  return warm.unchanged.length === 0 ? "all" : warm.pages.map(({ path }) => path);
}

test("a comment's edit builds only the pages that show it", () => {
  expect(rebuiltAfter("src/base.ts", "Runs.", "Runs\n   * far.")).toEqual(["src/base.md", "src/override.md"]);
});

test("warnings move with the lines", () => {
  const files = { ...FILES, "src/alone.ts": FILES["src/alone.ts"].replace("/** quoted */", "") };
  expect(rebuiltAfter("src/alone.ts", "Alone.", "Alone\n * now.", files)).toEqual(["src/alone.md"]);
});

test.each([
  ["code", "src/base.ts", "run() {}", "run() { return 1; }"],
  ["a tag that hides", "src/base.ts", "Runs.", "@internal"],
  ["what only looks like a comment", "src/alone.ts", "quoted", "changed"],
  ["a JSDoc type", "src/script.js", "string", "number"],
])("a change to %s builds everything", (_, file, from, to) => {
  expect(rebuiltAfter(file, from, to)).toBe("all");
});
