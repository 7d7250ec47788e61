import { expect, test } from "vitest";
import {
  byName,
  descriptionsOf,
  entriesOf,
  extractFrom,
  fieldsOf,
  publicNamesOf,
  publishedEntriesOf,
  textsOf,
} from "../project.testing.ts";

test("enum members have their values", () => {
  const { Flag } = entriesOf(
    'export const enum Flag { None, /** Reads. */ Read = 1 << 2, Mask = 0xFF, "a b" = "s" }',
  );
  expect(textsOf(Flag, ...Flag.members)).toEqual([
    "const enum Flag",
    "None = 0",
    "Read = 4",
    "Mask = 0xff",
    '"a b" = "s"',
  ]);
  expect(descriptionsOf(Flag.members[1])).toEqual(["Reads."]);
});

test("a union lists its members if one has a comment", () => {
  const { Mode, Plain } = entriesOf(`
    export type Mode =
      /** Before the bar. */
      | 'a'
      | /** After it. */ "b"
      | { kind: "c"; /** Its size. */ size: number };
    export type Plain = "a" | "b";`);
  expect(Mode.members.map((member) => [member.name, ...descriptionsOf(member)])).toEqual([
    ['"a"', "Before the bar."],
    ['"b"', "After it."],
    ['{ kind: "c" }', ""],
  ]);
  expect(fieldsOf(Mode.members[2])[1]).toBe("field size: number - Its size.");
  expect(Plain.members).toEqual([]);
});

test("objects have members, whether their types are written, inferred or unexported", () => {
  const entries = publishedEntriesOf(`
    export type Written = { /** A. */ a: 1 } & { b(): void };
    export const inferred = { /** A. */ a: 1, deep: { /** D. */ d: 2 } } as const;
    interface Maker { /** A. */ new (): Date }
    export declare const Made: Maker;`);
  expect(Object.values(entries).map(({ members }) => descriptionsOf(members[0])[0])).toEqual([
    "A.",
    "A.",
    "A.",
  ]);
  expect(fieldsOf(byName(entries.inferred.members).deep)).toEqual(["field d: 2 - D."]);
});

test("a namespace's contents are entries with dotted names", () => {
  const { pages } = extractFrom(`
    export function parse() {}
    export namespace parse { export const strict = true; const secret = 1; }
    export namespace parse.Tree { export type Leaf = 1; }`);
  expect(pages[0].entries.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    "function parse",
    "namespace parse",
    "const parse.strict",
    "namespace parse.Tree",
    "type parse.Tree.Leaf",
  ]);
});

test("a class without a name is printed as its shape", () => {
  const { make } = entriesOf("export const make = () => class { size = 1 };");
  expect(textsOf(make)).toEqual(["function make(): { new (): { size: number } }"]);
});

test("a destructured constant has its statement's comment", () => {
  expect(descriptionsOf(entriesOf("/** The a. */ export const { a } = { a: 1 };").a)).toEqual(["The a."]);
});

test("a name that nothing can be declared by does not get into a signature", () => {
  const entries = entriesOf("const try_ = () => {}; export { try_ as try }; export default [1];");
  expect(Object.keys(entries)).toEqual(["try", "default"]);
  expect(textsOf(...Object.values(entries))).toEqual(["function try_(): void", "const _default: number[]"]);
});

test("JavaScript has its types from JSDoc", () => {
  const { Options, Visit, find, Counter } = entriesOf({
    "src/index.js": `
      /**
       * Settings.
       * @typedef {Object} Options
       * @property {number} [depth=2] - how deep
       */
      /**
       * @callback Visit
       * @param {?string} name - who
       * @returns {void}
       */
      /**
       * Finds.
       * @template {object} T
       * @param {Array.<T>} items - where
       * @param {Object} [how]
       * @param {*} how.key - what
       * @returns {T} the item
       */
      export function find(items, how) {}
      export class Counter { constructor() { /** So far. */ this.count = 0; } /** @private */ reset() {} }`,
  });
  expect(textsOf(Options, Visit, find, ...Counter.members)).toEqual([
    "type Options = { depth?: number }",
    "type Visit = (name: string | null) => void",
    "function find<T extends object>(items: Array<T>, how?: { key: any }): T",
    "constructor()",
    "count: number",
  ]);
  expect([Options, Options.members[0], find, Counter.members[1]].flatMap(descriptionsOf)).toEqual([
    "Settings.",
    "how deep",
    "Finds.",
    "So far.",
  ]);
  expect(fieldsOf(find).slice(3)).toEqual(["param how.key: any - what", "return: T - the item"]);
});

test("a typedef of an imported type re-exports it", () => {
  const { pages } = extractFrom({
    "src/index.js": '/** @typedef {import("./a.js").A} A */\nexport {};',
    "src/a.js": "/** @typedef {1e999 | 2} A */\nexport {};",
  });
  expect(pages.map(({ path, entries }) => [path, ...textsOf(...entries)])).toEqual([
    ["src/a.md", "type A = 1e999 | 2"],
    ["src/index.md"],
  ]);
});

test.each([
  ["exports.a = (x) => 1; exports.b = 2;"],
  ["function a(x) { return 1; } module.exports = { a, b: 2 };"],
])("CommonJS: %s", (source) => {
  const extraction = extractFrom({ "src/index.cjs": source });
  expect(publicNamesOf(extraction)).toEqual(["lib!a", "lib!b"]);
  expect(textsOf(extraction.pages[0].entries[0])).toEqual(["function a(x: any): number"]);
});

test("an open conditional type names the generic class that it gives, and does not spell out its methods", () => {
  const { Join } = entriesOf(`export declare class Builder<Row> { end(row: Row): void }
type Joined<Row, Name> = Name extends keyof Row ? Builder<Row & { id: 1 }> : Builder<Row & { id: 2 }>;
export type Join<Row, Name> = Name extends string ? Joined<Row, Name> : Name extends number ? Joined<Row, 1> : never;`);
  expect([Join.membersFrom, Join.members]).toEqual(["extends Builder<any>", []]);
});
