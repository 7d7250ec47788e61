import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { extractAs, reextract } from "../index.ts";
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

const stored = (value) => JSON.parse(JSON.stringify(value));

/** Which pages an edit builds again. They must be as a cold run has them, and so must all the others. */
function rebuiltAfter(file, from, to, files = FILES) {
  const root = writeLibrary(files);
  const first = extractAs({ root }, stored);
  const memo = stored(first.memo());
  writeFileSync(join(root, file), files[file].replace(from, to));
  const cold = extractAs({ root }, stored);
  const warm = reextract({ root, memo, changed: [join(root, file)] });
  if (!warm) return "all";
  const rebuilt = new Map(warm.pages.map((page) => [page.path, stored(page)]));
  expect(first.pages.map((page) => rebuilt.get(page.path) ?? page)).toEqual(cold.pages);
  expect(stored([warm.warnings, warm.memo, first.inputs])).toEqual(
    stored([cold.warnings, cold.memo(), cold.inputs]),
  );
  return [...rebuilt.keys()];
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
