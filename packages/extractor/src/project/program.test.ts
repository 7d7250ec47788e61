import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { extract } from "../index.ts";
import {
  entriesOf,
  extractFrom,
  publicNamesOf,
  TSCONFIG,
  textsOf,
  writeLibrary,
  writeProject,
} from "../project.testing.ts";

test("a tsconfig for TypeScript 5 works, through extends", () => {
  const { pages, warnings } = extractFrom({
    "tsconfig.json": '{ // old\n "extends": "./config/base.json", "include": ["src"], }',
    "config/base.json": {
      compilerOptions: {
        target: "es5",
        module: "commonjs",
        moduleResolution: "node",
        baseUrl: "../src",
        paths: { "@/*": ["deep/*"] },
        importsNotUsedAsValues: "error",
        lib: ["es2015"],
      },
    },
    "src/index.ts":
      'import { a } from "parts/a"; import { b } from "@/b"; export const all = [a, b, GLOBAL];',
    "src/parts/a.ts": "export const a: string = '';",
    "src/deep/b.ts": "export const b: number = 1;",
    "src/globals.d.ts": "declare const GLOBAL: Date;",
  });
  expect(warnings).toEqual([]);
  expect(textsOf(...pages[0].entries)).toEqual(["const all: (string | number | Date)[]"]);
});

test("a solution's tsconfig gives way to the project that has the entry point", () => {
  const { b } = entriesOf({
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.lib.json" }] },
    "tsconfig.lib.json": {
      compilerOptions: { strict: false, lib: ["es2022"], paths: { "#a": ["./src/a.ts"] } },
      include: ["src"],
    },
    "src/index.ts": 'import { a } from "#a"; export const b = a.value;',
    "src/a.ts": "export declare const a: { value?: string };",
  });
  expect(textsOf(b)).toEqual(["const b: string"]);
});

test("an unbuilt sibling and an installed package get pages that do not depend on the layout", () => {
  const store = "node_modules/.store/dep@1.0.0/node_modules/dep";
  const workspace = writeProject({
    "app/package.json": { name: "app", dependencies: { "@w/core": "*", dep: "1" } },
    "app/tsconfig.json": TSCONFIG,
    "app/src/index.ts": 'export * from "@w/core"; export * from "dep";',
    "app/node_modules/@w/core": { link: "core" },
    "app/node_modules/dep": { link: store },
    "core/package.json": { name: "@w/core", exports: "./dist/index.js" },
    "core/src/index.ts": "export const core = 1;",
    [`${store}/package.json`]: { name: "dep", types: "main.d.ts" },
    [`${store}/main.d.ts`]: "export const dep: 1;",
  });
  const { pages, warnings } = extract({ root: join(workspace, "app") });
  expect(warnings).toEqual([]);
  expect(pages.map(({ path, source }) => [path, source])).toEqual([
    ["_packages/@w/core/src/index.md", "../core/src/index.ts"],
    ["_packages/dep/main.md", "node_modules/dep/main.d.ts"],
    ["src/index.md", "src/index.ts"],
  ]);
});

test("a sibling's type is not one that the library forgot to export", () => {
  const workspace = writeProject({
    "app/package.json": { name: "app", dependencies: { core: "*" } },
    "app/tsconfig.json": TSCONFIG,
    "app/src/index.ts":
      'import type { Core } from "core"; interface Own {} export function f(a: Core, b: Own): void {}',
    "app/node_modules/core": { link: "core" },
    "core/package.json": { name: "core", exports: "./src/index.ts" },
    "core/src/index.ts": "export interface Core {}",
  });
  const [page] = extract({ root: join(workspace, "app") }).pages;
  expect(page.entries[0].signatures[0].origin.unexported).toEqual(["Own"]);
});

test("a package imports itself by its name without being built", () => {
  const { b } = entriesOf({
    "package.json": { name: "lib", exports: { ".": "./dist/index.js", "./a": "./dist/a.js" } },
    "src/index.ts": 'import { a } from "lib/a"; export const b = [a];',
    "src/a.ts": "export const a = 1;",
  });
  expect(textsOf(b)).toEqual(["const b: number[]"]);
});

test("brackets in regular expressions are not nesting", () => {
  const source = Array.from({ length: 600 }, (_, index) => `const r${index} = /[(]\\(/;`).join("\n");
  expect(publicNamesOf(extractFrom(`${source}\nexport { r0 };`))).toEqual(["lib!r0"]);
});

test("what does not resolve is a warning, and a type error is nothing", () => {
  const extraction = extractFrom({
    "src/index.ts":
      'import "./style.css";\nexport { made, absent } from "./inner.js";\nexport const wrong: string = 1;',
    "src/inner.ts":
      '/**\n * import { x } from "example";\n */\nimport { make } from "missing";\nexport const made = make();',
  });
  expect(publicNamesOf(extraction)).toEqual(["lib!made", "lib!wrong"]);
  expect(
    extraction.warnings.map(({ rule, file, line, column }) => `${rule} ${file}:${line}:${column}`),
  ).toEqual(["unresolved-export src/index.ts:2:16", "unresolved-import src/inner.ts:4:22"]);
});

test.each([
  [
    { "src/index.ts": 'export * from "./a.js";', "src/a.ts": "\nexport const = 1;" },
    {},
    /^src\/a\.ts:2:14: .*syntax error/,
  ],
  [
    { "src/index.ts": "" },
    { entries: ["src/nope.ts"] },
    /^src\/nope\.ts:1:1: this entry point does not exist/,
  ],
  [{ "src/index.ts": "" }, { entries: ["src"] }, /^src:1:1: this entry point is a folder/],
  [{ "src/other.ts": "" }, {}, /^package\.json:1:1: found no entry point/],
  [
    { "src/index.ts": "", "package.json": '{\n  "name" "x" }' },
    {},
    /^package\.json:2:10: this is not valid JSON/,
  ],
  [
    { "src/index.ts": "", "tsconfig.json": '{\n  "compilerOptions": { "strict": 1 } }' },
    {},
    /^tsconfig\.json:2:34: /,
  ],
  [{ "src/index.ts": "", "tsconfig.json": { extends: "./gone.json" } }, {}, /^tsconfig\.json:.*gone\.json/],
  [{ "src/index.ts": "" }, { tsconfig: "other.json" }, /^other\.json:1:1: this tsconfig does not exist/],
  [
    { "src/index.ts": Buffer.from("\n// caf\xe9", "latin1") },
    {},
    /^src\/index\.ts:2:7: these bytes are not valid UTF-8/,
  ],
  [{ "src/index.ts": `export type T = ${"[".repeat(100_000)}` }, {}, /^src\/index\.ts:1:517: .*500 levels/],
  [
    { "src/index.ts": `export type T = ${"Set<".repeat(600)}1${">".repeat(600)};` },
    {},
    /^src\/index\.ts:1:.*500 levels/,
  ],
  [{ "src/index.ts": `export namespace ${"a.".repeat(600)}a {}` }, {}, /^src\/index\.ts:1:.*500 levels/],
])("bad input is refused with its place (case %#)", (files, request, message) => {
  expect(() => extractFrom(files, request)).toThrow(
    expect.objectContaining({ name: "PodstageError", message: expect.stringMatching(message) }),
  );
});

test("encodings and line ends make no difference, and nor does the folder", () => {
  const text =
    "/**\n * Größe 😀\n *\n * ```ts\n * a\n * ```\n */\nexport function f(a = `x\ny`): 'é' { return 'é'; }\n";
  const utf16 = Buffer.from(`\uFEFF${text}`, "utf16le");
  const [clean, ...others] = [
    text,
    `\uFEFF${text}`,
    text.replaceAll("\n", "\r\n"),
    text.replace("\n", "\r\n"),
    utf16,
    Buffer.from(utf16).swap16(),
  ].map((content) => extractFrom({ "src/index.ts": content }).pages);
  expect(clean[0].entries[0].signatures[0].doc.description).toBe("Größe 😀\n\n```ts\na\n```");
  for (const pages of others) expect(pages).toEqual(clean);
});

test("the overlay stands in for sources and the tsconfig, and nothing is written", () => {
  const root = writeLibrary({ "src/index.ts": 'export * from "a";', "src/a.ts": "export const disk = 1;" });
  const before = readdirSync(root, { recursive: true });
  const overlay = new Map([
    [join(root, "tsconfig.json"), '{ "compilerOptions": { "baseUrl": "src", "lib": ["es5"] } }'],
    [join(root, "src/a.ts"), null],
    [join(root, "src/a/index.ts"), "export const staged = 1;"],
  ]);
  expect(publicNamesOf(extract({ root, overlay }))).toEqual(["lib!staged"]);
  expect(readdirSync(root, { recursive: true })).toEqual(before);
});

test("the inputs hold what was read and what was looked for", () => {
  const root = writeLibrary({
    "src/index.ts": 'export * from "./a";',
    "src/a/index.ts": "export {};",
    "src/unused.test.ts": "",
    "src/might-declare-globals.ts": "",
  });
  const inputs = extract({ root }).inputs.map((path) => relative(root, path).replaceAll("\\", "/"));
  expect(inputs).toEqual(
    expect.arrayContaining(["package.json", "tsconfig.json", "src/index.ts", "src/a.ts", "src/a/index.ts"]),
  );
  expect(inputs).toContain("src/might-declare-globals.ts");
  expect(inputs.filter((path) => /unused|lib\.es/.test(path))).toEqual([]);
});
