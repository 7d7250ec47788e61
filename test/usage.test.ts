// A `ts usage` fence stands in for the signatures, and `check` holds it to them.
import { expect, test } from "vitest";
import { fence, findings } from "./check.testing.ts";
import { library, PAGE } from "./shape.testing.ts";

const SOURCE = `
  export type Handler<Path> = (path: Path) => string;
  export interface Options { strict?: boolean }
  interface Route {
    <Path extends string>(path: Path, ...handlers: [Handler<Path>]): Router;
    <Path extends string>(path: Path, ...handlers: [Handler<Path>, Handler<Path>]): Router;
  }
  export declare class Router {
    constructor(options?: Options);
    /** Adds handlers. */
    get: Route;
    size: number;
  }
  /** Limits. */
  export declare function clamp(value: number, max?: number, mode?: "up" | "down"): Promise<number>;
  export declare function pipe<A>(value: A, a: (value: A) => A): A;
  export declare function pipe<A>(value: A, a: (value: A) => A, b: (value: A) => A): A;
  export declare function pair(a: string, b: string): void;
  export declare function pair(a: number, b: number): void;`;

const HEADINGS = {
  get: "### @prop: get",
  size: "### @prop: size",
  Router: "## @class: Router",
  clamp: "## @func: clamp",
  pipe: "## @func: pipe",
  pair: "## @func: pair",
};

/** Checks each usage by itself, and gives its finding without the advice. */
function faultsOf(usages) {
  const lib = library(SOURCE);
  const page = lib.read(PAGE);
  return usages.map(([name, code]) => {
    lib.write({ [PAGE]: page });
    lib.under(HEADINGS[name], fence(code, "ts usage"));
    return [
      code,
      lib
        .found("wrong-usage")
        .map(([, message]) => message.replace(/\. (?:The real|Correct).*/, ""))
        .join(),
    ];
  });
}

test("it is shown in place of the signatures, which fold beneath it, in every format", () => {
  const lib = library(SOURCE);
  lib.under(HEADINGS.get, fence("get(path, ...handlers)", "ts usage"));
  lib.build("markdown,html,json,pod");
  expect(lib.section("Router.get")).toMatch(
    /^```ts\nget\(path, \.\.\.handlers\)\n```\n<details>\n<summary>3 full signatures<.*<\/details>\nAdds handlers\.$/s,
  );
  expect(lib.read("docs/html/demo/class-router.html")).toMatch(
    /class="signatures usage">.*\n<details class="more overloads">/,
  );
  expect(lib.read("docs/stage3/demo.pod")).toMatch(/get\(path, \.\.\.handlers\)\n\n3 full signatures:/);
  const [get] = lib
    .api()
    .modules[0].entries.flatMap(({ members }) => members.filter(({ name }) => name === "get"));
  expect([get.usage, get.description, get.calls.length]).toEqual([
    "get(path, ...handlers)",
    "Adds handlers.",
    2,
  ]);
  expect(findings(lib, "--examples").filter(({ severity }) => severity === "error")).toEqual([]);
});

test("what the signatures allow is no finding", () => {
  const usages = [
    ["get", "get(path, ...handlers)"],
    ["get", "router.get(path: string, ...handlers: Handler[]): Router // chains"],
    ["get", "get(path, handler)\nget(path, first, second)"],
    ["size", "size: number"],
    ["Router", "const router = new Router(options?: { strict?: boolean })"],
    ["clamp", "clamp(value)"],
    ["clamp", "clamp(value, max?, mode?)"],
    ["clamp", "clamp(value[, max[, mode]])"],
    [
      "clamp",
      'import { clamp } from "demo";\nconst limited = await clamp(\n  value: number,\n  max = 1,\n);',
    ],
    ["clamp", 'function clamp(value: number, max?: number, mode?: "up"): Promise<number>'],
    ["clamp", "clamp(value)\nclamp(value, max)"],
    ["pipe", "pipe<T>(value: T, ...steps: ((value: T) => T)[]): T"],
    ["pipe", "pipe(value, a, b?)"],
    ["pair", "pair(a: string | number, b: string | number)"],
  ];
  expect(faultsOf(usages).filter(([, fault]) => fault !== "")).toEqual([]);
});

test("a wrong name, count, optionality or type is an error", () => {
  const wrong = [
    ["get", "post(path, ...handlers)", "the usage is of `post`, but it stands under `Router.get`"],
    ["get", "clamp.get(path, handler)", "the usage is of `clamp.get`, but it stands under `Router.get`"],
    ["get", "get(path)", "the usage has 1 argument, but no signature takes that many"],
    [
      "get",
      "get(path: number, ...handlers)",
      "the usage gives `path` the type `number`, which fits no signature",
    ],
    [
      "get",
      "get(path, ...handlers: string[])",
      "the usage gives `handlers` the type `string[]`, which fits no signature",
    ],
    ["get", "get(path, ...handlers): Options", "the usage returns `Options`, which fits no signature"],
    ["size", "size: string", "the usage gives `Router.size` the type `string`, but it is `number`"],
    ["size", "size()", "the usage calls `Router.size`, which is no function"],
    ["Router", "Router(options?)", "`Router` is called with `new`"],
    ["Router", "new Router(options?, more?)", "the usage has 2 arguments, but no signature takes that many"],
    ["clamp", "clamp(value?)", "the usage lets `value` be left out, but no signature does"],
    ["clamp", "clamp(value, max)", "the usage requires `max`, which is optional"],
    ["clamp", "clamp(value, ...limits)", "the usage takes any number of `limits`, but no signature does"],
    [
      "clamp",
      'clamp(value, max?, mode?: "left")',
      'the usage gives `mode` the type `"left"`, which fits no signature',
    ],
    [
      "clamp",
      "clamp(value): Promise<string>",
      "the usage returns `Promise<string>`, which fits no signature",
    ],
    ["clamp", "clamp(value, max?", "this call is not closed"],
    [
      "pair",
      "pair(a: string, b: number)",
      "no one signature has all the types that the usage gives its arguments",
    ],
  ];
  expect(faultsOf(wrong)).toEqual(wrong.map(([, code, fault]) => [code, fault]));
});

test("it stays through a rename, where the finding has its line and a fix", () => {
  const lib = library(SOURCE);
  lib.under(HEADINGS.clamp, fence("// The short form.\nclamp(value, max?)", "ts usage"));
  lib.edit("src/index.ts", "function clamp", "function limit");
  lib.build();
  expect(lib.found("wrong-usage")).toEqual([
    ["clamp(value, max?)", "the usage is of `clamp`, but it stands under `limit`. Correct the name."],
  ]);
  lib.call("check", "--fix");
  expect(lib.read(PAGE)).toContain(
    "## @func: limit\n\n```ts usage\n// The short form.\nlimit(value, max?)\n```",
  );
});

test("below a signature it replaces nothing, and is found", () => {
  const lib = library(SOURCE);
  lib.edit(PAGE, "Limits.\n", `Limits.\n\n${fence("clamp(value)", "ts usage")}`);
  lib.build();
  expect(lib.section("clamp")).toMatch(/^```ts\nfunction clamp.*Limits\.\n```ts\nclamp\(value\)/s);
  expect(lib.found("wrong-usage")).toEqual([
    ["```ts usage", expect.stringContaining("replaces no signature")],
  ]);
});
