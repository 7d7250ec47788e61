import { symlinkSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CompilerProcess } from "@podstage/compiler";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { extract } from "./extract.ts";
import { withoutOrigins, writeLibrary } from "./project.testing.ts";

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

/** As the cache holds it, which is without positions in the source. */
const stored = (value) => withoutOrigins(value);

/** Which pages an edit builds again. They must be as a cold run has them, and so must all the others. */
function rebuiltAfter(file, from, to, files = FILES) {
  const root = writeLibrary(files);
  const first = extract({ root }, stored);
  writeFileSync(join(root, file), files[file].replace(from, to));
  const cold = extract({ root }, stored);
  const warm = extract({ root, last: { state: stored(first.state), changed: [join(root, file)] } }, stored);
  const rebuilt = new Map(warm.pages.map((page) => [page.path, page]));
  expect(first.pages.map((page) => rebuilt.get(page.path) ?? page)).toEqual(cold.pages);
  expect([warm.warnings, warm.state, warm.inputs]).toEqual([cold.warnings, cold.state, cold.inputs]);
  return warm.unchanged.length === 0 ? "all" : [...rebuilt.keys()];
}

test("a comment's edit builds only the pages that show it", () => {
  expect(rebuiltAfter("src/base.ts", "Runs.", "Runs\n   * far.")).toEqual(["src/base.md", "src/override.md"]);
});

test("warnings move with the lines", () => {
  const files = { ...FILES, "src/alone.ts": FILES["src/alone.ts"].replace("/** quoted */", "") };
  expect(rebuiltAfter("src/alone.ts", "Alone.", "Alone\n * now.", files)).toEqual(["src/alone.md"]);
});

const IMPORTERS_OF_BASE = ["src/base.md", "src/heir.md", "src/index.md", "src/override.md"];

test.each([
  ["a body", "src/base.ts", "run() {}", "run() { void 1; }", ["src/base.md", "src/override.md"]],
  ["an inferred type", "src/base.ts", "run() {}", "run() { return 1; }", IMPORTERS_OF_BASE],
  ["a tag that hides", "src/base.ts", "Runs.", "@internal", IMPORTERS_OF_BASE],
  ["what only looks like a comment", "src/alone.ts", "quoted", "changed", ["src/alone.md", "src/index.md"]],
  ["a JSDoc type", "src/script.js", "string", "number", ["src/index.md", "src/script.md"]],
  ["a public name", "src/base.ts", "export", "export const more = 1;\nexport", "all"],
  ["a global", "src/base.ts", "export", "declare global { var more: 1 }\nexport", "all"],
])("a change to %s builds the pages that it can reach", (_, file, from, to, pages) => {
  expect(rebuiltAfter(file, from, to)).toEqual(pages);
});

test.each([
  ["a body", "src/base.ts", "run() {}", "run() { void 1; }", 1],
  ["an inferred type", "src/base.ts", "run() {}", "run() { return 1; }", 1],
  ["an import that goes", "src/alone.ts", 'import { x } from "missing";', "", 2],
])("after a change to %s, this many programs are opened", (_, file, from, to, count) => {
  const [root, process] = [writeLibrary(FILES), new CompilerProcess()];
  onTestFinished(() => process.close());
  const { state } = extract({ root, process });
  writeFileSync(join(root, file), FILES[file].replace(from, to));
  const opened = vi.spyOn(process, "createProgram");
  extract({ root, process, last: { state, changed: [join(root, file)] } });
  expect(opened).toHaveBeenCalledTimes(count);
});

test("a file that an edit stops importing adds nothing to the pages", () => {
  const files = {
    "src/index.ts": 'import "./adds.js";\nexport const seen = flag;',
    "tsconfig.json": '{ "files": ["src/index.ts"] }',
    "src/adds.ts": "/** @internal */ declare var flag: Date;",
  };
  expect(rebuiltAfter("src/index.ts", "import", "// import", files)).toBe("all");
});

test("an edit that nests too deeply is refused at its own file", () => {
  const root = writeLibrary(FILES);
  const last = { state: extract({ root }).state, changed: [join(root, "src/base.ts")] };
  writeFileSync(join(root, "src/base.ts"), `export const deep = ${"[".repeat(600)}${"]".repeat(600)};`);
  expect(() => extract({ root, last })).toThrow(/^src\/base\.ts:1:/);
});

const KIN = {
  "src/index.ts": `export { Near } from "./near.js";
export * as far from "./far.js";
/** An alias. */
export { Made as Built, parse } from "./made.js";
export type { Merged } from "./merged.js";
export * from "./script.js";`,
  "src/hidden.ts": "export class Hidden {\n  /** Runs. */\n  run() {}\n}",
  "src/near.ts": 'import { Hidden } from "./hidden.js";\n/** Near. */\nexport class Near extends Hidden {}',
  "src/far.ts": `import { Made } from "./made.js";
import type { Merged } from "./merged.js";
import type { Shape } from "./script.js";
import { Hidden } from "./hidden.js";
class Between extends Hidden {}
/** Far. */
export class Far extends Between {}
export class FromMade extends Made {}
export namespace Inner.Most {
  /** See {@link Made}. */
  export interface Deep extends Merged { shape: Shape }
}`,
  "src/made.ts":
    "/** Made. */\nexport const Made = (class { size = 1; });\nexport function parse() {}\nparse.strict = true;",
  "src/merged.ts":
    "export interface Merged { shown: 1 }\n/** @internal */\nexport interface Merged { secret: 1 }",
  "src/script.js": "/** @typedef {{ width: number }} Shape */\nexport const one = 1;",
};

test.each([
  ["src/far.ts", "Far.", ["src/far.md"]],
  ["src/near.ts", "Near.", ["src/near.md"]],
  ["src/hidden.ts", "Runs.", ["src/hidden.md"]],
  ["src/made.ts", "Made.", ["src/far.md", "src/made.md"]],
  [
    "src/index.ts",
    "An alias.",
    ["src/far.md", "src/index.md", "src/made.md", "src/merged.md", "src/near.md"],
  ],
])("pages that are built alone after an edit to %s know the rest of the API", (file, words, pages) => {
  expect(rebuiltAfter(file, words, "Longer, with {@link parse}.\n * @see Built\n *", KIN)).toEqual(pages);
});

test("files that the compiler must not read by itself are still read for it", () => {
  const files = {
    ...FILES,
    "src/base.ts": `${FILES["src/base.ts"]}\n/** Two\n * lines. */\nexport let b;`.replaceAll("\n", "\r\n"),
  };
  files["src/override.ts"] = `/** Own. */\n${files["src/override.ts"]}`;
  files["src/heir.ts"] = 'import { b } from "./base.js";\n/** Heir. {@inheritDoc b} */\nexport let heir;';
  expect(rebuiltAfter("src/heir.ts", "Heir.", "Still.", files)).toEqual(["src/heir.md"]);
});

test("an edit that is only in the overlay is seen", () => {
  const root = writeLibrary(FILES);
  const path = join(root, "src/base.ts");
  const overlay = new Map([[path, FILES["src/base.ts"].replace("Runs.", "Walks.")]]);
  const warm = extract({ root, overlay, last: { state: extract({ root }).state, changed: [path] } });
  expect(warm.pages[0].entries[0].members[0].signatures[0].doc.description).toBe("Walks.");
});

test("an edit to a body that no page shows builds none", () => {
  const files = {
    "src/index.ts":
      'import { inner } from "./inner.js";\nexport function outer(): number { return inner(); }',
    "src/inner.ts": "export const inner = () => 1 + 1;",
  };
  expect(rebuiltAfter("src/inner.ts", "1 + 1", "1 + 2", files)).toEqual([]);
});

test("a warning about an export moves with the lines", () => {
  const files = { "src/index.ts": '/** One. */\nexport const one = 1;\nexport { gone } from "./gone.js";' };
  expect(rebuiltAfter("src/index.ts", "One.", "One\n * more.", files)).toBe("all");
});

test("a link that leads to another copy of a package builds everything", () => {
  const root = writeLibrary({
    "src/index.ts":
      '/** One. */\nexport const one = 1;\nexport { two } from "dep";\nexport * from "./other.js";',
    "src/other.ts": "export const other = 1;",
    "node_modules/first/index.d.ts": "export const two: 2;",
    "node_modules/second/index.d.ts": "export const two: 2;",
    "node_modules/dep": { link: "node_modules/first" },
  });
  const request = { root, last: { state: extract({ root }).state, changed: [join(root, "src/index.ts")] } };
  expect(extract(request).unchanged).toHaveLength(1);
  unlinkSync(join(root, "node_modules/dep"));
  symlinkSync(join(root, "node_modules/second"), join(root, "node_modules/dep"), "junction");
  expect(extract(request).unchanged).toEqual([]);
});

/** Every `«a|b»` is a choice. Each reaches some page in a way of its own. */
const LIBRARY = {
  "src/index.ts": `export * from "./tools.js"; export * from "./run.js"; export * from "./heir.js"; export * from "./far.js";
export * from "./view.js"; export * from "./last.js"; «|export { seed } from "./seed.js";»`,
  "src/seed.ts": `«|\n\n»export const seed = () => ({
  /** «Grows.|Shrinks.» */
  size: «1|"1"»,
  /** «Open.|@internal» */
  depth: «2|3»,
});
export const LIMIT: number = «5|6»;
export function helper(step = «1|2»): void { «|throw new RangeError("no");» }
export function Inner({ wide = «true|false» }: { wide?: boolean }): null { return null; }`,
  "src/options.ts": `export interface Options { /** «Tries.|Attempts.» */ tries?: «number|string»; «|extra: Extra;» }
interface Extra { «next: Extra|end: 1» }
export class Base { «/** Count. */|» count = «0|1»; run(times = «1|2»): void {} «private|protected» secret = 1; }`,
  "src/tools.ts": `import { helper, LIMIT, seed } from "./seed.js";
export const made = seed();
export const alias = helper;
export const tools = { helper, LIMIT };`,
  "src/run.ts": `import type { Options } from "./options.js";
/** Runs «{@link Options}|once». */
export function run(options: «Options|Pick<Options, "tries">»): void { const { tries = «1|2» } = options; }`,
  "src/heir.ts": `import { Base } from "./options.js";\nexport class Heir extends Base { «|run(): void {}» }`,
  "src/far.ts": `import type { made } from "./tools.js"; import type { Heir } from "./heir.js";
export type Far = Omit<typeof made, "none"> & Pick<Heir, "count">;`,
  "src/view.ts": `import { Inner } from "./seed.js";
declare function state<T>(component: T): T;
/** Its own comment. */
export const View = state(Inner);`,
  "src/last.ts": `«|import { gone } from "gone";\n»«|declare global { interface Array<T> { more: T } }\n»export const last = [«1|2»];`,
};

test("after any run of edits, what is kept and what is built again equal a cold extraction", () => {
  const count = Object.values(LIBRARY).join("").split("«").length - 1;
  const filesWith = (chosen) => {
    let next = 0;
    const choose = (text) =>
      text.replace(/«([^|»]*)\|([^»]*)»/g, (_, first, second) => (chosen.has(next++) ? second : first));
    return Object.fromEntries(Object.entries(LIBRARY).map(([path, text]) => [path, choose(text)]));
  };
  const choices = [...Array(count).keys()];
  const [everyOne] = fc.sample(fc.shuffledSubarray(choices, { minLength: count }), { seed: 3, numRuns: 1 });
  const random = fc.sample(fc.shuffledSubarray(choices, { minLength: 1, maxLength: 3 }), {
    seed: 3,
    numRuns: 25,
  });
  const chosen = new Set();
  let files = filesWith(chosen);
  const root = writeLibrary(files);
  const keep = (page) => [page.path, JSON.stringify(page)];
  let { pages, state } = extract({ root }, keep);
  let reused = 0;
  for (const flips of [...everyOne.map((one) => [one]), ...random]) {
    for (const flip of flips) if (!chosen.delete(flip)) chosen.add(flip);
    const next = filesWith(chosen);
    const changed = Object.keys(next).filter((path) => next[path] !== files[path]);
    for (const path of changed) writeFileSync(join(root, path), next[path]);
    const warm = extract({ root, last: { state, changed: changed.map((path) => join(root, path)) } }, keep);
    const cold = extract({ root }, keep);
    pages = [...pages.filter(([path]) => warm.unchanged.includes(path)), ...warm.pages];
    expect([Object.fromEntries(pages), warm.warnings, warm.inputs], `choices ${flips}`).toEqual([
      Object.fromEntries(cold.pages),
      cold.warnings,
      expect.arrayContaining(cold.inputs),
    ]);
    [files, state] = [next, warm.state];
    reused += Number(warm.unchanged.length > 0);
  }
  expect(reused).toBeGreaterThan(count / 2);
});
