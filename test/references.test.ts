// Each name in a signature leads to what the compiler resolved it to.
import { mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { manifest, published } from "./facts.testing.ts";
import { createProject } from "./project.testing.ts";

const NAMESAKES = {
  "package.json": manifest({ exports: { ".": "./src/index.ts", "./tree": "./src/tree.ts" } }),
  "podstage.config.json": '{ "render": { "typeUrls": { "wire": "https://example.com/{name}" } } }',
  "node_modules/wire/index.d.ts":
    "export interface Options { port: number }\nexport interface Headers { raw: 1 }",
  "src/index.ts": `export * from "./dial.js";
    export * from "./inferred.js";
    export interface Options { colour: string }
    export interface Holder<Options> { held: Options }
    export function paint(options: Options, when: Date): void {}`,
  "src/tree.ts": "export interface Date { year: number }\nexport interface Options { depth: number }",
  "src/dial.ts": `import type { Headers, Options } from "wire";
    import type { Options as Paint } from "./index.js";
    import type { Options as Depth } from "./tree.js";
    export function dial(options: Options, headers: Headers): void {}
    export function mix(a: Paint, b: Depth): void {}
    export interface Line<T> { call(paint: Paint, more: T): void }`,
  "src/local.ts":
    "interface Map { tiles: number }\nexport declare function load(): Map[];\nexport declare function today(): [import('./tree.js').Date, Date, import('wire').Options];",
  "src/inferred.ts": `import type { Line } from "./dial.js";
    import { load, today } from "./local.js";
    import type { Options } from "./tree.js";
    export const atlas = () => load();
    export const diary = () => today();
    export interface DeepLine extends Line<Options> {}`,
};

test("a name leads to its own declaration, whatever else is called so", () => {
  const { referencesOf, textsOf, fieldsOf, expectTrue } = published(NAMESAKES);
  expect(referencesOf("paint")).toEqual({ Options: "demo.md#interface-options", Date: "web" });
  expect(referencesOf("dial")).toEqual({ Options: "web", Headers: "web" });
  expect(fieldsOf("dial")).toEqual([]);
  expect(referencesOf("Holder/held")).toEqual({ Options: "typeParameter" });
  expect(referencesOf("atlas")).toEqual({ Map: "demo.md#interface-map" });
  expect(textsOf("diary")).toEqual(["function diary(): [Date, globalThis.Date, Options]"]);
  expect(referencesOf("diary")).toEqual({
    Date: "demo-tree.md#interface-date",
    "globalThis.Date": "web",
    Options: "web",
  });
  expect(textsOf("mix")).toEqual(["function mix(a: Options, b: Depth): void"]);
  expect(referencesOf("mix").Depth).toBe("demo-tree.md#interface-options");
  expect(textsOf("DeepLine/call")).toEqual(["call(paint: Options1, more: Options): void"]);
  expect(referencesOf("DeepLine/call")).toEqual({
    Options1: "demo.md#interface-options",
    Options: "demo-tree.md#interface-options",
  });
  expectTrue();
});

test("stage2 says where a name is from only if its page does not tell", () => {
  const { project } = published(NAMESAKES);
  const linesOf = (page) => project.read(`docs/stage2/src/${page}.md`).match(/(?<=@nameFrom: ).*/g);
  expect(linesOf("dial")).toEqual([
    "`Headers` in `wire`",
    "`Options` in `wire`",
    "`Depth` in `./src/tree.ts!Options`",
  ]);
  expect(linesOf("index")).toEqual(["`Date` in `globalThis`"]);
  expect(published("export interface A { b: B }\ninterface B { at: Date }").stage2()).not.toContain(
    "@nameFrom",
  );
});

test("render gives the same bytes with no sources and no cache", () => {
  const { project } = published(NAMESAKES);
  const outputs = () => ({ ...project.snapshot("docs/stage3"), ...project.snapshot("docs/html") });
  const before = outputs();
  expect(Object.values(before).join()).toContain("https://example.com/Headers");
  project.write({
    src: null,
    node_modules: null,
    "docs/stage1": null,
    "docs/stage3": null,
    "docs/html": null,
  });
  project.ok("render", "--format", "markdown,json,html", "--no-cache");
  expect(outputs()).toEqual(before);
});

test("what returns a type is found by reference", () => {
  const { project } = published({
    "src/index.ts":
      'export * from "./clock.js";\nexport interface Date { year: 1 }\nexport declare function own(): Date;',
    "src/clock.ts": "export declare function now(): Date;",
  });
  const [users] = /Returned by.*?<\/p>/s.exec(project.read("docs/html/demo/interface-date.html"));
  expect(users.match(/func-\w+/g)).toEqual(["func-own"]);
});

test("two blocks of one declaration file may export the same name", () => {
  const { referencesOf, expectTrue } = published({
    "package.json": manifest({ exports: { ".": "./types.d.ts", "./b": "./types.d.ts" } }),
    "types.d.ts": `declare module "demo" { export type Step = 1; export function a(step: Step): void }
declare module "demo/b" { export type Step = 2; export function b(step: Step): void }`,
  });
  expect([referencesOf("a"), referencesOf("b")]).toEqual([
    { Step: "demo.md#type-step" },
    { Step: "demo-b.md#type-step" },
  ]);
  expectTrue();
});

const member = (name, source, dependencies = {}, more = {}) => ({
  [`packages/${name}/package.json`]: manifest({ name, dependencies, ...more }),
  [`packages/${name}/src/index.ts`]: source,
});
const ROOT = { "package.json": '{ "private": true, "workspaces": ["packages/*"] }' };

test("a re-exported name links within the reader's package, or else to the one that declares it", () => {
  const { project, referencesOf, textsOf, page, expectTrue } = published({
    ...ROOT,
    ...member("aspen", 'export * from "wood";', { wood: "*" }),
    ...member("birch", 'export { type Order, cut, Raw as Plank } from "wood";', { wood: "*" }),
    ...member("cedar", 'import type { Raw } from "aspen";\nexport function oil(plank: Raw): void {}', {
      aspen: "*",
    }),
    ...member(
      "wood",
      `export abstract class Raw { abstract split(): Raw[] }
      export interface Order { first?: Raw }
      export function cut(order: Order): void {}`,
    ),
  });
  expect(referencesOf("birch!cut")).toEqual({ Order: "birch.md#interface-order" });
  expect(referencesOf("cedar!oil")).toEqual({ Raw: "wood.md#class-raw" });
  expect([textsOf("birch!Plank"), textsOf("birch!Plank/split")]).toEqual([
    ["abstract class Plank"],
    ["abstract split(): Plank[]"],
  ]);
  expect(page("wood") + page("birch")).not.toContain("aspen");
  expect(page("birch")).not.toContain("wood.md");
  mkdirSync(project.path("node_modules"));
  symlinkSync(project.path("packages/wood"), project.path("node_modules/wood"));
  expectTrue();
});

test("the fields and the calls of a re-exported type lead to no other package that re-exports it", () => {
  const passOn = 'export * from "wood";';
  const { project, page, expectTrue } = published({
    ...ROOT,
    ...member("aspen", passOn, { wood: "*" }),
    ...member("birch", passOn, { wood: "*" }),
    ...member(
      "wood",
      `export type Grain = "fine" | "coarse";
      export interface Bench { grain: Grain }
      export type Saw<T> = (plank: T, bench: Bench) => void;
      export interface Order<T> { saw?: Saw<T> }
      export type Cut = { grain: Grain; angle: number } | { grain?: Grain; depth: number };
      export type Job = Cut & { bench: Bench };
      export function work(job: Job, order: Order<Grain>): void {}`,
    ),
  });
  expect(page("birch")).toMatch(/Fields of bench[^#]+#interface-bench[\s\S]+?#interface-bench\.grain/);
  expect(page("wood")).not.toMatch(/aspen|birch/);
  expect(page("birch")).not.toMatch(/aspen|wood\.md/);
  mkdirSync(project.path("node_modules"));
  symlinkSync(project.path("packages/wood"), project.path("node_modules/wood"));
  expectTrue();
});

test("the paths in a tsconfig that is linked as a package start from its own folder", () => {
  const project = createProject({
    "package.json": manifest(),
    "tsconfig.json": '{ "extends": "settings/base.json" }',
    "tools/settings/base.json": JSON.stringify({
      compilerOptions: { lib: ["es2023"], paths: { "~/*": ["../../src/*"] } },
    }),
    "src/most.ts": "export const most: bigint = 1n;",
    "src/index.ts": 'import { most } from "~/most";\nexport const limit = () => most;',
    "node_modules/.keep": "",
  });
  symlinkSync(project.path("tools/settings"), project.path("node_modules/settings"));
  project.ok("sync");
  expect(project.read("docs/stage2/src/index.md")).toContain("function limit(): bigint");
});

test("a package's imports go by its own settings, or else by the workspace's", () => {
  const aliased = JSON.stringify({ compilerOptions: { lib: ["es2023"], paths: { "@/*": ["./src/*"] } } });
  const imports = { imports: { "#size": "./dist/size.js" } };
  const { textsOf, output } = published({
    ...ROOT,
    "tsconfig.json": JSON.stringify({
      compilerOptions: { lib: ["es2023"], paths: { "~/*": ["./common/*"] } },
    }),
    "common/most.ts": "export const most: bigint = 1n;",
    ...member("plain", 'import { most } from "~/most";\nexport const limit = () => most;'),
    ...member(
      "app",
      'import { limit } from "plain";\nimport { make } from "core";\nexport const all = () => [make(), limit()] as const;',
      { core: "*", plain: "*" },
      imports,
    ),
    "packages/app/tsconfig.json": aliased,
    "packages/app/src/blank.ts": "export const blank = false;",
    "packages/app/src/size.ts": "export const size = false;",
    ...member(
      "core",
      'import { size } from "#size";\nimport { blank } from "@/blank";\nexport const make = () => ({ blank, size });',
      {},
      imports,
    ),
    "packages/core/tsconfig.json": aliased,
    "packages/core/src/blank.ts": 'export const blank = "";',
    "packages/core/src/size.ts": "export const size = 0;",
  });
  expect([...textsOf("limit"), ...textsOf("all")]).toEqual([
    "function limit(): bigint",
    "function all(): readonly [{ blank: string; size: number }, bigint]",
  ]);
  expect(output).not.toContain("warning");
});

test("every import line works when it is pasted", () => {
  const { modules, find, expectTrue } = published({
    "package.json": manifest({ exports: { ".": "./src/index.ts", "./tools/*": "./dist/tools/*" } }),
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es2023"], "rootDir": "src", "outDir": "dist" } }',
    "src/index.ts": "const attempt = 1;\nexport { attempt as try };",
    "src/tools/saw.mts": "export const teeth = 1;",
    "src/tools/awl.ts": "export default function awl(): void {}",
  });
  expect(modules().map((module) => module.import)).toEqual([
    'import * as demo from "demo";',
    'import * as awl from "demo/tools/awl.js";',
    'import * as saw from "demo/tools/saw.mjs";',
  ]);
  expect(find("try").import).toBe('import { try as _try } from "demo";');
  expectTrue();
});
