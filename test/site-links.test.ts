// Links and names that lead somewhere else than their text says.
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { sharedBrowser } from "./browser.testing.ts";
import { findings } from "./check.testing.ts";
import { library, PAGE } from "./shape.testing.ts";

const visit = sharedBrowser();
const open = (project, address, options) =>
  visit(new URL(address, pathToFileURL(project.path("docs/html/"))).href, options);

const SPAN = `export class Span {
  /** Days. @deprecated */ add(days: number): void;
  /** A text. */ add(text: string): void;
  /** A secret. */ add(secret: symbol): void;
  /** A span. */ add(span: Span): void;
  add(_: unknown): void {}
}
export function parse(a: 1): void;
export function parse(a: 2): void;
export function parse(_: number): void {}
`;

test("a link to an overload counts as stage2 does, and one that is not there leads to the entry", async () => {
  const project = library(`${SPAN}
    /** {@link (Span.add:2)} {@link Span.(add:1) first} {@link Span.(add:4) last} {@link (parse:2) two} {@link (Span.add:3) hidden} */
    export const user = 1;`);
  project.build();
  project.edit(PAGE, "A secret.", "- @hidden");
  project.build();
  for (const [name, code] of [
    ["Span.add", "add(text: string): void"],
    ["first", "add(days: number): void"],
    ["last", "add(span: Span): void"],
    ["two", "function parse(a: 2): void"],
  ]) {
    const page = await open(project, "demo/const-user.html");
    await page.getByRole("main").getByRole("link", { name, exact: true }).click();
    expect(await page.locator(":target").textContent()).toBe(code);
  }
  expect(project.read("docs/html/demo/const-user.html")).toContain('#class-span.add">hidden</a>');
  expect(project.markdown()).toContain("[`Span.add`](#class-span.add) [first](#class-span.add)");
  expect(findings(project, "--rule", "broken-symbol-link")).toMatchObject([
    { message: expect.stringContaining("`Span.(add:3)` names an overload that is not published") },
  ]);
});

test("a link to an overload follows when only the entry that it names changes", () => {
  const project = library('export * from "./parse";\n/** {@link (parse:3) third} */ export const user = 1;', {
    "src/parse.ts": SPAN,
  });
  const address = () =>
    project.build() && /href="([^"]*)">third/.exec(project.read("docs/html/demo/const-user.html"))[1];
  expect(address()).toBe("func-parse.html");
  project.edit(
    "src/parse.ts",
    "export function parse(_",
    "export function parse(a: 3): void;\nexport function parse(_",
  );
  expect(address()).toBe("func-parse.html#func-parse--overload-3");
});

test("a name that was imported under another is shown as its own", () => {
  const project = library(
    `import { Client as QC } from "core";
    import { Store as Base } from "./store";
    export { Store } from "./store";
    export class Client extends QC {}
    export class Shop extends Base {}`,
    {
      "src/store.ts": "export class Store {}",
      "node_modules/core/package.json": '{ "name": "core", "version": "1.0.0", "types": "index.d.ts" }',
      "node_modules/core/index.d.ts": "export declare class Client {}",
      "podstage.config.json": '{ "render": { "typeUrls": { "core": "https://example.com/{name}" } } }',
    },
  );
  project.build();
  expect(project.read("docs/html/demo/class-client.html")).toContain(
    'extends</span> <a class="t" href="https://example.com/Client" title="Client from core">Client</a>',
  );
  expect(project.read("docs/html/demo/class-shop.html")).toContain(
    'extends</span> <a href="class-store.html">Store</a>',
  );
  expect(project.read("docs/html/assets/types.js")).toContain("class Client extends Client");
  project.write({ "podstage.config.json": null });
  project.build();
  expect(project.read("docs/html/demo/class-client.html")).toContain(
    '<span class="t" title="Client from core">QC</span>',
  );
});

test("a guide and the README include code, follow its edits, and say where a tag includes nothing", () => {
  const project = library("export const a = 1;", {
    "README.md": "# Demo\n\n{@includeCode ./examples/use.ts:1}\n",
    "examples/use.ts": "const first = 1;\n// #region rest\nconst second = 2;\n// #endregion rest\n",
    ".env": "SECRET",
    "docs/stage2/start.md":
      "# Start\n\n1. Write:\n\n   {@includeCode ../../examples/use.ts#rest}\n\n2. Run it.\n\nNot {@includeCode ../../.env} or `{@includeCode a.ts}`.\n",
  });
  expect(project.build().stderr).toMatch(
    /docs\/stage2\/start\.md:9:5.*`\{@includeCode \.\.\/\.\.\/\.env\}` includes nothing/s,
  );
  expect(project.markdown("guides/start")).toContain(
    "1. Write:\n\n   ```ts\n   const second = 2;\n   ```\n\n2. Run it.",
  );
  expect(project.markdown("guides/start")).not.toContain("SECRET");
  project.edit("examples/use.ts", "const first", "const edited");
  project.edit("examples/use.ts", "const second", "const changed");
  project.ok("render");
  const textOf = (page) => project.read(`docs/html/${page}.html`).replace(/<[^>]+>/g, "");
  expect(textOf("index")).toContain("const edited = 1;");
  expect(textOf("guides/start")).toContain("const changed = 2;");
});

test("a renamed function's old address leads to its new one, with any anchor, and without scripts by a link", async () => {
  const project = library(
    "/** Keeps a number in range. */\nexport function clamp(value: number, max: number): number { return Math.min(value, max); }\n",
  );
  project.build();
  project.edit("src/index.ts", "function clamp", "function limit");
  project.build();
  for (const address of ["demo/func-clamp.html", "demo/func-clamp.html#func-clamp", "demo.html#func-clamp"])
    await (await open(project, address)).waitForURL("**/demo/func-limit.html");
  const plain = await open(project, "demo/func-clamp.html", { javaScriptEnabled: false });
  expect(await plain.locator(".moved").innerText()).toBe("clamp is now limit.");
});
