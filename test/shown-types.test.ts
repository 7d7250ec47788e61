// A type that a page shows is the one that the compiler has at that place.
import { cpSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkFacts } from "../scripts/check-facts/check.ts";
import { published } from "./facts.testing.ts";
import { createProject, REPOSITORY } from "./project.testing.ts";

test("an inherited member or a field that distributes over a type argument has the compiler's type", () => {
  const { textsOf, fieldsOf, find, stage2, expectTrue } = published(`
    export interface Bin<T> { /** Held. */ all: T extends unknown ? T[] : never; flags: { [K in keyof T]: 1 }; one: T }
    export interface Open<U> extends Bin<U> {}
    export interface Both extends Open<string[] | number> {}
    export declare function fill(bin: Bin<1 | 2>): void;
    export interface Call<T> { (value: T extends 1 ? "one" : "two"): void }
    export class Phone { ring!: Call<1 | 2> }
    export class Writable<T> { put(value: T): void {} }
    export class Drain extends Writable<1 | 2> {}`);
  expect(["all", "flags", "one"].flatMap((name) => textsOf(`Both/${name}`))).toEqual([
    "all: number[] | string[][]",
    "flags: number | 1[]",
    "one: string[] | number",
  ]);
  expect(find("Both/all").description).toBe("Held.");
  expect(fieldsOf("fill")[0]).toBe("bin.all: 1[] | 2[]");
  expect(find("Phone/ring").calls[0].text).toBe('(value: "one" | "two"): void');
  expect(textsOf("Drain/put")).toEqual(["put(value: 1 | 2): void"]);
  expect(stage2()).not.toMatch(/@interface: Open[^#]*###/);
  expectTrue();
});

test("the fields of unions, mapped types and intersections are those of the whole", () => {
  const { fieldsOf, textsOf, expectTrue } = published(`
    export interface Idle<T> { data: undefined; busy: false; note?: string | undefined }
    export interface Done<T> { data: T; busy: boolean; note?: string | undefined }
    type Copy<A> = { [K in keyof A]: K extends "other" ? 0 : A[K] };
    type Sure<A> = { [K in keyof A]: NonNullable<A[K]> };
    export interface Loose { name: string | null }
    export declare function watch<T>(): Copy<Idle<T> | Done<T>>;
    export declare function sure(o: Sure<Loose>, p: Required<Done<1>>): void;
    export type Outcome = { ok: true; value: 1 } | { ok: false; value: 0 };
    export declare function good(o: Outcome & { ok: true }): void;
    type Deep<T> = T extends string ? T : { [K in keyof T]: T[K] | (() => T[K]) };
    export declare function lazy(o: Deep<Done<1>>): void;
    export type Named = Loose & { name: "a" | 1 };`);
  expect(fieldsOf("watch")).toEqual(
    expect.arrayContaining(["return.data: T | undefined", "return.busy: boolean"]),
  );
  expect(fieldsOf("sure")).toEqual(expect.arrayContaining(["o.name: string", "p.note: string"]));
  expect(fieldsOf("good")).toContain("o.value: 1");
  expect(fieldsOf("lazy")).toContain("o.data: 1 | (() => 1)");
  expect(textsOf("Named/name")).toEqual(['name: "a"']);
  expectTrue();
});

test("a field that only some variants have says which, and a parameter says what else it may be", () => {
  const { fieldsOf, page, expectTrue } = published(`
    export interface Rule { test: RegExp }
    export type Filter = "all" | "none" | Rule;
    export class Reply { status = 1; body = "" }
    export interface Init { status?: 200; text?: string }
    export declare function keep(filter: Filter): void;
    export declare function draw(shape: { kind: "dot"; /** Its radius. */ size: 1 } | { kind: "line"; length: 2 }): void;
    export declare function answer(init: Init | Reply): void;`);
  expect(fieldsOf("keep")).toEqual(["filter.test: RegExp in Rule", 'filter or "all" | "none"']);
  expect(page()).toContain('It may also be `"all" | "none"`.');
  expect(fieldsOf("draw")).toEqual([
    'shape.kind: "dot" | "line"',
    'shape.size: 1 in { kind: "dot" }',
    'shape.length: 2 in { kind: "line" }',
  ]);
  expect(page()).toContain('`shape.size` (`1`, only in `{ kind: "dot" }`)');
  expect(fieldsOf("answer")).toEqual(
    expect.arrayContaining(["init.status: number", "init.text: string in Init"]),
  );
  expectTrue();
});

test("a constraint is shown as a constraint", () => {
  const { fieldsOf, page, stage2, expectTrue } = published(`
    export interface Cell<T> { read: () => T; label?: string }
    export function follow<C extends Cell<unknown>>({ label = "x" }: C): void {}`);
  expect(fieldsOf("follow")).toEqual([
    'options.label extends string = "x"',
    "options.read extends () => unknown",
  ]);
  expect(page()).toContain("(extends `() => unknown`)");
  expect(stage2()).toContain('- @param: `options.label?` extends `string` = `"x"`');
  expectTrue();
});

test("the compiler finds what is false in the output of 0.2.0", () => {
  const project = createProject();
  cpSync(join(REPOSITORY, "stage-fixtures/released-format-2"), project.root, { recursive: true });
  renameSync(project.path("installed"), project.path("node_modules"));
  renameSync(project.path("published"), project.path("docs/stage3"));
  const falseFacts = () =>
    checkFacts(project.root).flatMap(({ verdict, about }) => (verdict === "false" ? about : []));
  expect(falseFacts()).toEqual(
    expect.arrayContaining(["post track #1 return.load", "post MixedSack / items", "post send"]),
  );
  project.write({ "docs/stage3": null });
  project.ok("build");
  expect(falseFacts()).toEqual([]);
});

test.each([
  [
    "a parameter's type",
    '"function cut(by: Blade): void"',
    '"function cut(by: Blade | 1): void"',
    "demo cut",
  ],
  [
    "an import line",
    '{ cut } from \\"demo\\"',
    '{ cut } from \\"demo/cut\\"',
    'import { cut } from "demo/cut";',
  ],
  [
    "a link to a twin",
    /demo\.md#interface-blade",\s*"from": ?"demo"/,
    'demo-twin.md#interface-blade","from":"demo/twin"',
    "demo cut: Blade",
  ],
  [
    "a field that is not optional",
    /(?<="name": ?"edge",\s*"type": ?"1",\s*"optional": ?)false/,
    "true",
    "demo cut #1 by.edge",
  ],
])("the compiler finds %s that is false", (_, from, to, expected) => {
  const { project } = published({
    "package.json":
      '{ "name": "demo", "type": "module", "exports": { ".": "./src/index.ts", "./twin": "./src/twin.ts" } }',
    "src/index.ts": "export interface Blade { edge: 1 }\nexport function cut(by: Blade): void {}",
    "src/twin.ts": "export interface Blade { edge: 1 }",
  });
  project.write({ "docs/stage3/api.json": project.read("docs/stage3/api.json").replace(from, to) });
  expect(
    checkFacts(project.root).flatMap(({ verdict, about }) => (verdict === "false" ? about : [])),
  ).toEqual([expected]);
});

test("a field is in every variant that is left of a union", () => {
  const { fieldsOf, expectTrue } = published(`
    export type Gap = number | { [Side in "top" | "left"]?: number };
    export type Shape = { kind: "dot"; size: number } | { kind: "line"; size: number; angle: number } | { kind: "none" };
    export function pad(gap: Exclude<Gap, number>): void {}
    export function turn(shape: Extract<Shape, { kind: "line" }>): void {}
    export function draw(shape: Exclude<Shape, { kind: "none" }>): void {}`);
  expect(fieldsOf("pad").sort()).toEqual(["gap.left: number", "gap.top: number"]);
  expect(fieldsOf("turn").sort()).toEqual([
    "shape.angle: number",
    'shape.kind: "line"',
    "shape.size: number",
  ]);
  expect(fieldsOf("draw").filter((line) => line.includes(" in "))).toEqual([
    'shape.angle: number in { kind: "line" }',
  ]);
  expectTrue();
});

test("the call of a property that has a function's type is the compiler's", () => {
  const { find, expectTrue } = published(`
    function measure(text: string, scale = 2) { return text.length * scale; }
    export interface Platform { measure?: typeof measure }`);
  expect(find("Platform/measure").calls.map(({ text }) => text)).toEqual([
    "(text: string, scale?: number): number",
  ]);
  expectTrue();
});

test("a member that two parts of a mapped intersection have is of both types", () => {
  const { textsOf, expectTrue } = published(`
    type Flat<T> = { [K in keyof T]: T[K] } & {};
    export type Base = { /** The marks. */ marks: { first: number } };
    export type Wide = Flat<Base & { /** More marks. */ marks: { last: number } }>;`);
  expect(textsOf("Wide/marks")).toEqual(["marks: { first: number } & { last: number }"]);
  expectTrue();
});

test("what is picked from a type parameter is known only from its constraint", () => {
  const { fieldsOf, expectTrue } = published(`
    export interface Filter<S> { exact?: boolean; limit: number; status: S }
    export function count<F extends Filter<string>>(filter: NoInfer<Omit<F, "status">>): void {}`);
  expect(fieldsOf("count")).toEqual(["filter.exact extends boolean", "filter.limit extends number"]);
  expectTrue();
});
