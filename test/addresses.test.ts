// Addresses are plain, and last. The settings say which pages there are.
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { sharedBrowser } from "./browser.testing.ts";
import { library } from "./shape.testing.ts";

const open = sharedBrowser();

const NAMES = `
  export function isHTTPError(): void {}
  export const MAX_SIZE = 10;
  export function toJSON(): void {}
  export const $store = 1;
  export class URLPool { toJSON(): void {} $if(): void {} }`;
const GROWTH = Array.from(
  { length: 150 },
  (_, n) => `/** ${"Word. ".repeat(150)}*/ export function more${n}(): void {}`,
).join("\n");

const ADDRESSES = {
  isHTTPError: "demo/func_is-http-error.html",
  MAX_SIZE: "demo/const_max_size.html",
  toJSON: "demo/func_to-json.html",
  $store: "demo/const_dollar-store.html",
  "URLPool.toJSON": "demo/class_url-pool.html#class_url-pool.toJSON",
  "URLPool.$if": "demo/class_url-pool.html#class_url-pool.dollar-if",
};

/** Where a browser ends up. */
async function followed(lib, address) {
  const base = `${pathToFileURL(lib.path("docs/html"))}/`;
  const page = await open(base + address);
  await page.waitForSelector(".entry");
  const id = await page.evaluate(
    () => (document.querySelector(":target") ?? document.querySelector(".entry")).closest(".entry").id,
  );
  return [new URL(page.url()).href.slice(base.length).split("#")[0], id];
}

test("an ordinary name has no hash, and keeps its address however the module grows", () => {
  const lib = library(NAMES);
  expect(lib.searched()).toMatchObject(ADDRESSES);
  const twins =
    "export function isHttpError(): void {} export const max_size = 1, maxSize = 1, store = 1; export function toJson(): void {}";
  lib.write({ "src/index.ts": `${twins}\n${NAMES}\n${GROWTH}` });
  lib.build();
  expect(lib.searched()).toMatchObject(ADDRESSES);
  expect(Object.values(lib.searched()).filter((address) => address.includes("--"))).toEqual([]);
});

test("the addresses that 0.2.0 gave lead to their entries, from a module's page and from an entry's", async () => {
  const lib = library(
    `${NAMES}\n${GROWTH}\ninterface Hidden { a: 1 }\nexport interface Api { (hidden: Hidden): void; get(): void }\nexport declare const api: Api;\ndeclare global { interface Clock { now: 1 } }`,
    {
      "docs/stage2/guide.md": "# Guide\n\n[Old](src/index.md#func-to-json--5vt1y)\n",
    },
  );
  for (const anchor of [
    "func-is-httperror--7ot8h",
    "const-max-size--9lkpn",
    "const-store--0uwuk",
    "interface-api.get",
  ])
    expect(lib.markdown()).toContain(`<a id="${anchor}"></a>`);
  expect(lib.markdown("guides/guide")).toContain("(../demo.md#func_to-json)");
  const json = ["demo/func_to-json.html", "func_to-json"];
  expect(await followed(lib, "demo.html#func-to-json--5vt1y")).toEqual(json);
  expect(await followed(lib, "demo/func-to-json--5vt1y.html")).toEqual(json);
  expect(await followed(lib, "demo.html#interface-hidden.a")).toEqual([
    "demo/interface-hidden.html",
    "interface-hidden.a",
  ]);
  for (const address of ["demo.html#interface-clock", "demo/interface-clock.html"])
    expect(await followed(lib, address)).toEqual(["demo-globals/interface-clock.html", "interface-clock"]);
  for (const address of ["demo.html#interface-api.get", "demo/interface-api.html#interface-api.get"])
    await expect.poll(() => followed(lib, address)).toEqual(["demo/func-api.html", "func-api.get"]);
});

const TOOLKIT = {
  "package.json": JSON.stringify({
    name: "demo",
    type: "module",
    exports: {
      ".": "./src/index.ts",
      "./array": "./src/array/index.ts",
      "./extra/limits": "./src/extra/limits.ts",
    },
  }),
  "src/array/index.ts": 'export * from "./chunk"; export * from "./zip";',
  "src/array/chunk.ts": `import type { Limits } from "../extra/limits";
    /** Cuts a list into parts. */ export function chunkBy(limits: Limits): void {}`,
  "src/array/zip.ts": "export function zip(): void {}\nexport function unzip(): void {}",
  "src/extra/limits.ts":
    "export interface Limits { /** The most. */ most: number }\nexport function secret(): void {}",
};
const ROOT = 'export * from "./array/index";\nexport function top(): void {}';

function configured(render) {
  const lib = library(ROOT, { ...TOOLKIT, "podstage.config.json": JSON.stringify({ render }, null, 2) });
  const { chunkBy, zip, top } = lib.searched();
  return { lib, addresses: [chunkBy, zip, top] };
}

test.each([
  [{ pagePer: "module" }, ["demo.html#func-chunk-by", "demo.html#func-zip", "demo.html#func-top"]],
  [{ pagePer: "symbol" }, ["demo/func-chunk-by.html", "demo/func-zip.html", "demo/func-top.html"]],
  [{ pagePer: "file" }, ["demo/array/chunk.html", "demo/array/zip.html#func-zip", "demo/index.html"]],
  [
    { pagePer: "group" },
    ["func-chunk-by", "func-zip", "func-top"].map((anchor) => `demo/functions.html#${anchor}`),
  ],
  [
    { pagePath: "/reference/{folder}/{name}" },
    ["reference/array/chunkBy.html", "reference/array/zip.html", "reference/top.html"],
  ],
  [
    { pagePath: "api/{subpath}/{slug}/", preferModules: ["demo/*"] },
    ["api/array/chunk-by/index.html", "api/array/zip/index.html", "api/top/index.html"],
  ],
])("%j gives its pages to the site and to the Markdown", (render, expected) => {
  const { lib, addresses } = configured(render);
  expect(addresses).toEqual(expected);
  const { url } = lib.api().modules[0].entries.find(({ name }) => name === "zip");
  expect(url).toBe(expected[1].replace(".html", ".md"));
  expect(lib.read(`docs/stage3/${url.split("#")[0]}`)).toContain("function zip(): void");
});

test("under a pattern, a renamed entry's old page leads to it, and two of one path and name keep apart", () => {
  const { lib } = configured({ pagePath: "reference/{name}" });
  lib.edit("src/array/chunk.ts", "chunkBy", "splitBy");
  lib.edit("src/extra/limits.ts", "secret", "top");
  lib.build();
  expect(lib.read("docs/html/reference/chunkBy.html")).toContain('href="splitBy.html" data-forward=""');
  expect(
    ["reference/top", "demo-extra-limits/func-top"].map((page) =>
      lib.markdown(page).includes("function top"),
    ),
  ).toEqual([true, true]);
});

test("a module that is left out has no page, and the types that others use are still shown", () => {
  const { lib } = configured({ excludeModules: ["demo/extra/*", "demo/etxra"] });
  expect(lib.api().modules.map(({ name }) => name)).toEqual(["demo", "demo/array"]);
  expect(Object.keys(lib.snapshot("docs/html")).filter((file) => file.includes("extra"))).toEqual([]);
  expect(lib.section("chunkBy")).toContain("The most.");
  expect(lib.markdown()).not.toMatch(/secret|Not exported/);
  expect(lib.sidebar().join()).not.toContain("Limits");
  expect(lib.found("unknown-module")).toEqual([
    ['"demo/etxra"', expect.stringContaining("matches no module")],
  ]);
});

test("preferModules says which module shows a re-export, and its former address leads there", async () => {
  const { lib, addresses } = configured({ preferModules: ["demo/array"] });
  expect(addresses).toEqual([
    "demo-array/func-chunk-by.html",
    "demo-array/func-zip.html",
    "demo/func-top.html",
  ]);
  expect(lib.read("docs/html/demo-array/func-zip.html")).toContain(
    "import { zip } from &quot;demo/array&quot;",
  );
  expect(await followed(lib, "demo.html#func-zip")).toEqual(["demo-array/func-zip.html", "func-zip"]);
});

test.each(["reference/{nmae}", "../{name}", "plain"])(
  "the pattern %s is refused with its line",
  (pagePath) => {
    const lib = library(NAMES);
    lib.configure({ pagePath });
    const { status, stderr } = lib.call("build");
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/podstage\.config\.json:3:\d+.*no pattern for a path/s),
    ]);
  },
);
