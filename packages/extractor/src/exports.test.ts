import { expect, test } from "vitest";
import { descriptionsOf, entriesOf, extractFrom, publicNamesOf, textsOf } from "./project.testing.ts";

test("every form of re-export", () => {
  const extraction = extractFrom({
    "src/index.ts": `
      import * as whole from "./d.js";
      import { e } from "./e.cjs";
      export * from "./a.js";
      export { b as renamed, default as B } from "./b.js";
      export type * from "./c.mjs";
      export * as spaced from "./d.js";
      export { whole, e as default };`,
    "src/a.ts": "export const a = 1; export default 2;",
    "src/b.tsx": "export const b = () => <i />; export default class {}",
    "src/c.mts": "export type C = 1;",
    "src/d.ts": "export const d = 1;",
    "src/e.cts": "export const e = 1;",
  });
  expect(publicNamesOf(extraction)).toEqual([
    "lib!B",
    "lib!C",
    "lib!a",
    "lib!default",
    "lib!renamed",
    "lib!spaced.d",
    "lib!whole.d",
  ]);
  expect(extraction.pages.map(({ kind, path }) => `${kind} ${path}`)).toEqual([
    "file src/a.md",
    "file src/b.md",
    "file src/c.md",
    "module src/d.md",
    "file src/e.md",
    "module src/index.md",
  ]);
});

test("the preferred name does not depend on the order of the exports", () => {
  for (const list of ["m as default, m as a, m", "m, m as a, m as default"]) {
    expect(entriesOf(`const m = 1; export { ${list} };`).m.exports.map(({ name }) => name)).toEqual([
      "m",
      "a",
      "default",
    ]);
  }
});

test("cycles end", () => {
  const extraction = extractFrom({
    "src/index.ts":
      'export * from "./a.js"; export * as self from "./index.js"; export * as a from "./a.js";',
    "src/a.ts": 'export * from "./index.js"; export const x = 1;',
  });
  expect(publicNamesOf(extraction)).toEqual(["lib!a.x", "lib!x"]);
});

test("modules that all export each other have a bounded number of names", () => {
  const names = [..."abcdefghijkl"];
  const all = names.map((name) => `export * as ${name} from "./${name}.js";`).join("");
  const files = Object.fromEntries(names.map((name) => [`src/${name}.ts`, `${all} export const x = 1;`]));
  expect(extractFrom({ ...files, "src/index.ts": all }).pages[0].scopes).toHaveLength(8);
});

test("what is marked internal, hidden or ignored is left out, also on its export", () => {
  const source = `
    /** @internal */ export const a = 1;
    /** Text. @hidden */ export const b = 1;
    /** @ignore */ export namespace c { export const inner = 1; }
    /** Mentions \`@internal\` and @internalised. */ export const d = 1;
    export { /** @internal */ d as e };`;
  expect(publicNamesOf(extractFrom(source))).toEqual(["lib!d"]);
});

test("types and links go by public names", () => {
  const { make } = entriesOf({
    "src/index.ts": `
      import { Impl as Local } from "./impl.js";
      import * as inner from "./impl.js";
      export { Impl as Widget } from "./impl.js";
      /** Makes a {@link Local}, see {@link Local#open | opening} and {@link Missing}. */
      export function make<Impl>(a: Local, b: inner.Impl, c: Impl) { return a; }`,
    "src/impl.ts": "export class Impl { open() {} }",
  });
  expect(textsOf(make)).toEqual(["function make<Impl>(a: Widget, b: Widget, c: Impl): Widget"]);
  expect(descriptionsOf(make)).toEqual([
    "Makes a {@link Widget}, see {@link Widget#open opening} and {@link Missing}.",
  ]);
});

test("a comment on an export is kept, and one on an alias does not mark the entry", () => {
  const { a, b } = entriesOf(
    "const a = 1, b = 2; export { /** Ay. */ a, b, /** @deprecated Use b. */ b as old };",
  );
  expect(descriptionsOf(a)).toEqual(["Ay."]);
  expect(b.signatures[0].doc).toEqual({
    description: "As `old`:\n\nDeprecated: Use b.",
    fields: [],
    notes: "",
  });
});

test.each([
  [
    "declare function main(): void; declare namespace main { const v: 1 } export = main;",
    ["lib!default", "lib!v"],
  ],
  ['declare module "lib" { const a: 1 } declare module "lib/more" { const b: 1 }', ["lib!a", "lib/more!b"]],
  ["declare const global: 1; interface Shape {}", []],
])("a package of declarations only: %s", (source, names) => {
  expect(
    publicNamesOf(extractFrom({ "package.json": { name: "lib", types: "main.d.ts" }, "main.d.ts": source })),
  ).toEqual(names);
});

test.each([
  ['export { Options } from "./options";', "./options", "Options"],
  ['export { Options } from "./options";', "./all", "Options"],
  ['export * from "./options";', "./all", "Options"],
  ['export * from "./options";', "./all", "Settings"],
])("after `%s`, a member added through %s to %s is listed", (clause, module, name) => {
  const entries = entriesOf({
    "src/index.ts": `${clause} import "./all"; import "./more";`,
    "src/options.ts": "export interface Options { first: 1 }",
    "src/all.ts": 'export * from "./options"; export { Options as Settings } from "./options";',
    "src/more.ts": `export {}; declare module "${module}" { interface ${name} { second: 2 } }`,
  });
  expect(entries.Options.members.map((member) => member.name)).toEqual(["first", "second"]);
});

test("a member that an installed package adds is listed", () => {
  const entries = entriesOf({
    "src/index.ts": 'export * from "base/options"; import "base"; import "plugin";',
    "node_modules/base/options.d.ts": "export interface Options { first: 1 }",
    "node_modules/base/index.d.ts": 'export * from "./options";',
    "node_modules/plugin/index.d.ts":
      'import "base";\ndeclare module "base" { interface Options { second: 2 } }',
  });
  expect(entries.Options.members.map((member) => member.name)).toEqual(["first", "second"]);
});

test("a module's sections come from package.json and the module comment, after any banner", () => {
  const { pages } = extractFrom({
    "package.json": { name: "lib", description: "does things" },
    "src/index.ts": `/** @license ISC */
      /**
       * All about it.
       * @example go()
       * @since 1.0.0
       * @packageDocumentation
       */
      export const a = 1;
      /** Extras. More of them. */
      export * as extra from "./extra.js";`,
    "src/extra.ts": "export {};",
  });
  expect(pages.map(({ sections }) => sections.map(({ text }) => text))).toEqual([
    ["extra - Extras.", "", "Extras. More of them."],
    ["lib - does things", "```ts\ngo()\n```", "All about it."],
  ]);
  expect(pages[1].doc.fields).toEqual([{ tag: "since", text: "1.0.0" }]);
  expect(descriptionsOf(pages[1].entries[0])).toEqual([""]);
});

test("page paths differ after case folding, and stay out of the orphans' folder", () => {
  const sources = ["src/A.mts", "src/a.tsx", "src/a.ts", "_orphans/b.ts", "src/aux.ts"];
  const { pages } = extractFrom(
    Object.fromEntries(sources.map((file, index) => [file, `export const v${index} = 1;`])),
    { entries: sources },
  );
  expect(Object.fromEntries(pages.map(({ source, path }) => [source, path]))).toEqual({
    "src/a.ts": "src/a.md",
    "src/a.tsx": "src/a.tsx.md",
    "src/A.mts": "src/A.mts.md",
    "_orphans/b.ts": "__orphans/b.md",
    "src/aux.ts": "src/aux_.md",
  });
});

test("a module's comment is not about the re-export below it", () => {
  const { pages } = extractFrom({
    "src/index.ts": '/**\n * The library.\n * @module\n */\nexport { a } from "./a.js";',
    "src/a.ts": "/** A value. */\nexport const a = 1;",
  });
  expect(pages.flatMap((page) => page.entries).flatMap(descriptionsOf)).toEqual(["A value."]);
  expect(JSON.stringify(pages.flatMap((page) => page.entries))).not.toContain("The library");
});
