import { expect, test } from "vitest";
import {
  byName,
  descriptionsOf,
  entriesOf,
  extractFrom,
  fieldsOf,
  TSCONFIG,
  textsOf,
} from "../project.testing.ts";

const script = (text) => ({
  "package.json": { name: "lib", main: "index.js" },
  "tsconfig.json": TSCONFIG,
  "index.js": text,
});
const valuesOf = (...entries) => entries.map(({ signatures }) => signatures[0].initialValue);

test("a first value is shown if it is short and names nothing that readers cannot look up", () => {
  const { DEFAULTS, Grid, ...constants } = entriesOf(`
    const secret = 1;
    export const PORT: number = 8080, TIMEOUT = 5 * 1000, LATER = TIMEOUT * 2, HIDDEN = secret + 1, MADE = Date.now();
    export const LONG: string = "${"x".repeat(50)}";
    export const DEFAULTS = { retries: 3 };
    export class Grid { gap = 12; readonly kind = "grid" }`);
  expect(valuesOf(...Object.values(constants))).toEqual([
    "8080",
    "5 * 1000",
    "TIMEOUT * 2",
    undefined,
    undefined,
    undefined,
  ]);
  expect(valuesOf(...DEFAULTS.members, ...Grid.members)).toEqual(["3", "12", undefined]);
});

test("private and internal members do not leak through inferred types, at any depth", () => {
  const { Tagged, make } = entriesOf(`
    export function Tagged<B extends new (...a: any[]) => {}>(Base: B) {
      return class extends Base { /** The tag. */ tag = ""; private secret = 1; #hard = 2; /** @internal */ inner = 3 };
    }
    export async function make() { return [{ a: () => ({ shown: 1, /** @internal */ _b: 2 }) }] }`);
  expect(textsOf(Tagged)[0]).toContain("{ new (...a: any[]): { tag: string } } & B");
  expect(fieldsOf(Tagged).at(-1)).toBe("field return.tag: string - The tag.");
  expect(textsOf(make)).toEqual(["function make(): Promise<{ a: () => { shown: number } }[]>"]);
});

test("modifier tags change the signature or hide", () => {
  const { W } = entriesOf(`/** @hideconstructor */
    export class W {
      constructor() {}
      /** @readonly */ id = 1;
      /** @protected */ hook(): void {}
      /** Also.\n * @access protected */ also(): void {}
      /** @access private */ inner(): void {}
    }`);
  expect(textsOf(...W.members)).toEqual([
    "readonly id: number",
    "protected hook(): void",
    "protected also(): void",
  ]);
  expect(descriptionsOf(W.members[2])).toEqual(["Also."]);
});

test("JavaScript's prototypes make classes", () => {
  const { Queue, Stack, Heap } = entriesOf(
    script(`/** A queue.\n * @param {number} room - How much. */
    function Queue(room) { /** Room left. */ this.size = 0; }
    /** Adds. */
    Queue.prototype.push = function () {};
    class Stack {}
    Stack.MAX = 9;
    Stack.prototype.peek = function () {};
    var Heap = function () {};
    Heap.prototype = { constructor: Heap, pop() {}, top: function () {} };
    module.exports = { Queue, Stack, Heap };`),
  );
  expect(textsOf(Queue, ...Queue.members)).toEqual([
    "class Queue",
    "constructor(room: number)",
    "size: number",
    "push(): void",
  ]);
  expect([Queue, ...Queue.members].flatMap(descriptionsOf)).toEqual(["A queue.", "", "Room left.", "Adds."]);
  expect(fieldsOf(Queue.members[0])).toEqual(["param room: number - How much."]);
  expect(textsOf(...Stack.members, ...Heap.members)).toEqual([
    "static MAX: number",
    "peek(): void",
    "constructor()",
    "pop(): void",
    "top(): void",
  ]);
});

test("the Closure Compiler's function and rest types are read", () => {
  const { pages, warnings } = extractFrom(
    script(`/** @param {function(?Error, string=, ...*): void} done */
    export function later(done) {}
    /** @param {...number} nums The numbers. */
    export function sum() { return arguments.length; }`),
  );
  expect([warnings, textsOf(...pages[0].entries)]).toEqual([
    [],
    [
      "function later(done: (a: Error | null, b?: string, ...c: any[]) => void): void",
      "function sum(...nums: number[]): number",
    ],
  ]);
});

test("an event is a member of its owner, and one without an owner is a warning", () => {
  const { pages, warnings } = extractFrom(`
    export class Kiln {
      /** Sent when hot.
       * @event Kiln#hot
       * @property {number} heat The heat. */
      /** @fires Kiln#hot */
      fire() {
        /** @event Oven#cold */
      }
    }`);
  const { fire, hot } = byName(pages[0].entries[0].members);
  expect([hot.kind, ...descriptionsOf(hot), ...fieldsOf(hot)]).toEqual([
    "event",
    "Sent when hot.",
    "field heat: number - The heat.",
  ]);
  expect([...descriptionsOf(fire), fieldsOf(fire).at(-1)]).toEqual(["", "fires - {@link Kiln#hot}"]);
  expect(warnings).toMatchObject([
    { rule: "unread-tag", line: 8, message: expect.stringContaining("`Oven`") },
  ]);
});

test("@includeCode gives a file's code, but none that is hidden or outside the project", () => {
  const { pages, warnings } = extractFrom({
    "src/index.ts": `/** Use it: {@includeCode ./use.ts#short} Done. */ export const a = 1;
      /** {@includeCode ../.env} {@includeCode ../../outside.ts} {@include ./none.md} */ export const b = 1;`,
    "src/use.ts": "before();\n  // #region short\n  use(a);\n  // #endregion\nafter();",
    ".env": "TOKEN=1",
  });
  expect(descriptionsOf(pages[0].entries[0])).toEqual(["Use it:\n\n```ts\nuse(a);\n```\n\nDone."]);
  expect(JSON.stringify(pages)).not.toContain("TOKEN");
  expect(warnings.map(({ rule }) => rule)).toEqual(["unread-tag", "unread-tag", "unread-tag"]);
});

test("a wrapped component keeps its name, Vue's lists its props, and a stand-in for a file is no entry", () => {
  const { pages, warnings } = extractFrom({
    "src/index.ts": `import { defineComponent, memo } from "ui";
      /** Shows. */ function Gauge(props: { level: number }) {}
      export default memo(Gauge);
      export const Badge = defineComponent({ props: { /** The count. */ count: { type: Number, default: 1 } } });
      export { default as File } from "./File.vue";`,
    "node_modules/ui/index.d.ts": `/// <reference path="./shim.d.ts" />
      export declare function memo<P>(component: (props: P) => void): (props: P) => void;
      export type DefineComponent<P> = { new (): { $props: { [K in keyof P]?: number } } };
      export declare function defineComponent<P>(options: { props: P }): DefineComponent<P>;`,
    "node_modules/ui/shim.d.ts":
      'declare module "*.vue" { const component: object; export default component }',
  });
  const [Gauge, Badge, ...rest] = pages.flatMap(({ entries }) => entries);
  expect([Gauge.name, ...textsOf(Gauge), rest]).toEqual([
    "Gauge",
    "function Gauge(props: { level: number }): void",
    [],
  ]);
  expect([
    ...textsOf(Badge, ...Badge.members),
    ...descriptionsOf(Badge.members[0]),
    ...fieldsOf(Badge.members[0]),
  ]).toEqual(["const Badge: DefineComponent</* … */>", "count?: number", "The count.", "default - `1`"]);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining("`File`"),
    expect.stringContaining("File.vue"),
  ]);
});
