// Prose follows its subject through refactorings, and references follow too.
import { describe, expect, test } from "vitest";
import { CUT, PAGE, SOURCE, team } from "./team.testing.ts";

const func = (name, body, comment = "", params = "text: string") =>
  `${comment && `/** ${comment} */\n`}export function ${name}(${params}) {\n  return ${body};\n}\n`;
const [LENIENT, STRICT] = ["JSON.parse(text.trim() || 'null')", "validate(text).value.data"];
const SPLIT = CUT.replace("cut", "split").replace("Cuts", "Splits");
const PUT = "put(item: number) { return String(item).trim(); }";
const bodiless = (text) => text.replace("export", "export declare").replace(/ \{.*/s, ";");
const moved = (text) => ({ [SOURCE]: 'export * from "./lib/b.js";\n', "src/lib/b.ts": text });

test.each([
  [
    "its name goes to another function",
    func("parse", LENIENT, "Lenient: gives null."),
    "parse",
    func("parseLegacy", LENIENT, "Lenient: gives null.") + func("parse", STRICT, "Strict: throws."),
    "parseLegacy",
  ],
  [
    "two uncommented functions swap names",
    func("a", LENIENT) + func("b", STRICT),
    "a",
    func("b", LENIENT) + func("a", STRICT),
    "b",
  ],
  ["its comment changes with its name", bodiless(CUT), "cut", bodiless(SPLIT), "split"],
  [
    "its comment gains its former name",
    bodiless(CUT),
    "cut",
    bodiless(SPLIT).replace("Splits a text into pieces.", "Divides. Formerly `cut`."),
    "split",
  ],
  [
    "a class is renamed",
    "/** A box of things. */\nexport class Box {}",
    "Box",
    "/** A crate of things. */\nexport class Crate {}",
    "Crate",
  ],
  [
    "it is renamed, moved and given a parameter",
    CUT,
    "cut",
    moved(SPLIT.replace("mark: string", "mark: string, most: number")),
    "split",
  ],
  [
    "only its body is the same",
    func("a", LENIENT),
    "a",
    moved(func("b", LENIENT, "Reads it.", "text: string, more: 1")),
    "b",
  ],
  ["a constant is renamed", "export const MAX = 100;", "MAX", "export const LIMIT = 100;", "LIMIT"],
  [
    "an alias is renamed in its users",
    "export type A = 1 | 2;\nexport const x: A = 1;",
    "A",
    "export type B = 1 | 2;\nexport const x: B = 1;",
    "B",
  ],
  [
    "a member is pulled up",
    `export class Base {}\nexport class Box extends Base { ${PUT} }`,
    "put",
    `export class Base { ${PUT} }\nexport class Box extends Base {}`,
    "Base.put",
  ],
  [
    "a class is split",
    `export class Box { ${PUT} take() {} }`,
    "put",
    `export class In { ${PUT} }\nexport class Out { take() {} }`,
    "In.put",
  ],
  [
    "a function becomes a static method",
    `export function ${PUT}`,
    "put",
    `export class Box { static ${PUT} }`,
    "Box.put",
  ],
  [
    "a method becomes a getter",
    "export class Box { size() { return 1; } }",
    "size",
    "export class Box { get size() { return 1; } }",
    "Box.size",
  ],
  [
    "a deprecated alias keeps its name",
    CUT,
    "cut",
    `${SPLIT}/** @deprecated Use split. */\nexport const cut = split;`,
    "split",
  ],
])("a note follows for sure when %s", (_, before, name, after, place) => {
  const repository = team(before);
  repository.note(name, "My note.");
  repository.sync(after);
  expect(repository.placesOf("My note.")).toEqual([place]);
  expect(repository.marks().join()).not.toContain("guessed");
  expect(repository.sync()).toContain("up to date");
});

test.each([
  [
    "its comment stays",
    "/** @param mark - Old mark words. */",
    "mark: string",
    "/** @param sep - Old mark words. */",
    "sep: string",
    "f(sep)",
  ],
  [
    "its comment has the new name",
    "/** @param mark - The separator. */",
    "mark: string",
    "/** @param separator - The separator. */",
    "separator: string",
    "f(separator)",
  ],
  [
    "it is reworded and widened",
    "/** @param mark - Where to cut. */",
    "mark: string",
    "/** @param sep - Cut it here. */",
    "sep: string | RegExp",
    "f(sep)",
  ],
  [
    "it becomes an option",
    "",
    "mark: string",
    "",
    "options: { /** A mark. */ mark: string }",
    "f(options.mark)",
  ],
  [
    "it becomes a member of an options type",
    "",
    "mark: string",
    "export interface Options { mark: string }",
    "options: Options",
    "Options.mark",
  ],
])("a parameter's note follows for sure when %s", (_, above, params, nextAbove, nextParams, place) => {
  const repository = team(`${above}\nexport function f(${params}) {}`);
  repository.describe("mark", "My note.");
  repository.sync(`${nextAbove}\nexport function f(${nextParams}) {}`);
  expect(repository.placesOf("My note.")).toEqual([place]);
  expect(repository.marks().join()).not.toContain("guessed");
  repository.sync(`${above}\nexport function f(${params}) {}`);
  expect(repository.placesOf("My note.")).toEqual(["f(mark)"]);
});

test("a parameter's use in the body is proof, or evidence against", () => {
  const source = (name, body) => `export function f(${name}: boolean) { ${body} }`;
  const repository = team(source("force", "if (force) wipe();"));
  repository.describe("force", "My note.");
  repository.commit();
  repository.sync(source("hard", "if (hard) wipe();"));
  expect([repository.placesOf("My note."), repository.marks()]).toEqual([["f(hard)"], []]);
  repository.git("restore", ".");
  expect(repository.sync(source("dryRun", "return dryRun ? plan() : wipe();"))).toContain(
    "podstage move f.force f.dryRun",
  );
  expect(repository.placesOf("My note.")).toEqual(["orphan f(force)"]);
  repository.ok("move", "f.force", "f.dryRun");
  expect(repository.placesOf("My note.")).toEqual(["f(dryRun)"]);
  expect(repository.exists("docs/stage2/_orphans")).toBe(false);
});

describe("an orphan", () => {
  function orphaned() {
    const repository = team(func("encrypt", "cipher(text).toString('hex')"));
    repository.note("encrypt", "My note.");
    expect(repository.sync(func("slugify", "text.replace(/ /g, '-').toString()", "Makes a slug."))).toContain(
      "podstage move encrypt",
    );
    expect(repository.placesOf("My note.")).toEqual(["orphan encrypt"]);
    return repository;
  }

  test.each([
    ["is moved", (repository) => repository.ok("move", "encrypt", "slugify")],
    [
      "is retitled",
      (repository) =>
        repository.edit("docs/stage2/_orphans/src/index.md", "@func: encrypt", "@func: slugify"),
    ],
  ])("that %s joins its subject", (_, act) => {
    const repository = orphaned();
    act(repository);
    repository.sync();
    expect(repository.placesOf("My note.")).toEqual(["slugify"]);
    expect(repository.read(PAGE)).toContain("Makes a slug.");
    expect(repository.exists("docs/stage2/_orphans")).toBe(false);
  });

  test("is found by a rename that takes two syncs", () => {
    const repository = team(`export const a = 1;\n${CUT}`);
    repository.note("cut", "My note.");
    repository.sync("export const a = 1;\n");
    repository.sync(`export const a = 1;\n${SPLIT}`);
    expect(repository.placesOf("My note.")).toEqual(["split"]);
    expect(repository.read(PAGE)).not.toContain("unreleased");
  });

  test("is not moved to a name that does not exist", () => {
    const repository = orphaned();
    expect(repository.run("move", "encrypt", "nothing")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("`nothing`"),
    });
    expect(repository.placesOf("My note.")).toEqual(["orphan encrypt"]);
  });
});

describe("a guess", () => {
  function guessed() {
    const repository = team("export interface Box { size: number }\nexport const other = 1;");
    repository.note("size", "My note.");
    repository.sync("export interface Box { weight: number }\nexport const other = 1;");
    expect(repository.placesOf("My note.")).toEqual(["Box.weight"]);
    return repository;
  }

  test("is an error until it is confirmed", () => {
    const repository = guessed();
    expect(repository.errors()).toEqual(["unconfirmed-guess"]);
    repository.ok("resolve", "--reviewed");
    expect(repository.errors()).toEqual([]);
  });

  test.each([
    ["Box.weight", "Box.size", "orphan Box.size"],
    ["Box.size", "other", "other"],
  ])("is taken back by a move from %s to %s", (from, to, place) => {
    const repository = guessed();
    repository.ok("move", from, to);
    expect(repository.sync()).toContain("up to date");
    expect([repository.placesOf("My note."), repository.errors()]).toEqual([[place], []]);
  });
});

test("what is hidden stays hidden through a rename, and is an error as an orphan", () => {
  const repository = team(func("a", LENIENT, "Reads the whole text quickly."));
  repository.note("a", "- @hidden");
  repository.sync(func("b", LENIENT, "Reads the whole text slowly."));
  expect(repository.placesOf("@hidden")).toEqual(["b"]);
  repository.sync("export const c = 1;");
  expect(repository.errors()).toEqual(["orphaned-hidden"]);
});

test("links follow a rename and a move, old addresses still land, and the old name is flagged", () => {
  const other = "export const other = 1;\n";
  const repository = team({
    [SOURCE]: CUT + other,
    "docs/stage2/pic.png": "",
    "docs/stage2/guide.md": "# Guide\n\n[x](src/index.md#func-cut)\n",
  });
  repository.note("cut", "![A picture](../pic.png) and [y](#const-other).");
  repository.note("other", "See {@link cut}, [x](#func-cut) and `cut`.");
  repository.sync({ ...moved(SPLIT), [SOURCE]: `export * from "./lib/b.js";\n${other}` });
  expect(repository.read(PAGE)).toContain("See {@link split}, [x](lib/b.md#func-split) and `cut`.");
  expect(repository.read("docs/stage2/src/lib/b.md")).toContain(
    "![A picture](../../pic.png) and [y](../index.md#const-other).",
  );
  expect(repository.read("docs/stage2/guide.md")).toContain("[x](src/lib/b.md#func-split)");
  repository.ok("resolve", "--reviewed");
  expect(repository.errors()).toEqual(["former-name"]);

  repository.ok("render");
  expect(repository.read("docs/html/demo.html")).toMatch(/id="func-cut".*href="demo\/func-split\.html"/);
  repository.write({ "podstage.config.json": '{ "render": { "pagePer": "module" } }' });
  repository.ok("render");
  expect(repository.read("docs/html/demo.html")).toMatch(/id="func-split"[^>]*>\s*<span id="func-cut"/);
  expect(repository.read("docs/stage3/demo.md")).toContain(
    '<a id="func-cut"></a>\n\n<a id="func-split"></a>',
  );
  repository.write({ "podstage.config.json": '{ "render": { "pagePer": "symbol" } }' });
  repository.ok("render");
  expect(repository.read("docs/html/demo/func-cut.html")).toContain(
    '<a href="func-split.html" data-forward="">',
  );
  expect(repository.read("docs/stage3/demo/func-cut.md")).toContain(
    "`cut` is now [`split`](./func-split.md).",
  );
});
