// What the site makes of a project's settings, dependencies and order.
import { expect, test } from "vitest";
import { createProject } from "./project.testing.ts";

const config = (render) => ({ "podstage.config.json": JSON.stringify({ render }) });
const MDN = "https://developer.mozilla.org/docs/Web";

function built(files) {
  const project = createProject(files);
  project.ok("build");
  return project;
}

test("globals link to MDN and a dependency's types to their address, in signatures and in prose", () => {
  const project = built({
    ...config({ typeUrls: { flow: "https://example.com/flow/{name}" } }),
    "node_modules/flow/index.d.ts": "export interface Source { a: 1 }",
    "node_modules/web/index.d.ts": "export interface Request { b: 1 }",
    "src/index.ts": `import type { Source as In } from "flow";
import type { Request } from "web";
/** Like {@link Map}, {@link Request} and {@link flow!Source}. */
export declare function run<Event>(a: In, b: Request, c: Event): Promise<URL>;
`,
  });
  const links = project.read("docs/html/demo/func-run.html").match(/(?<=href=")https:[^"]*/g);
  expect([...new Set(links)].sort()).toEqual([
    `${MDN}/API/URL`,
    `${MDN}/JavaScript/Reference/Global_Objects/Map`,
    `${MDN}/JavaScript/Reference/Global_Objects/Promise`,
    "https://example.com/flow/Source",
  ]);
  expect(project.read("docs/stage3/demo.md")).toContain(
    "```\n\nTypes from other packages: [`In`](https://example.com/flow/Source).\n",
  );
  expect(project.ok("check", "--rule", "broken-symbol-link").stdout).toContain("No findings");
});

test("a type lists its subtypes and what returns it", () => {
  const html = built({
    "src/index.ts": `export interface Shape { moved(): Shape }
export interface Ring<T extends Shape> extends Shape { of: T }
export interface Frame<T extends Shape> { of: T }
export declare function load(): Promise<Shape | undefined>;
export declare function all(): Shape[];
`,
  }).read("docs/html/demo/interface-shape.html");
  expect(
    html.match(/(?:Subtypes|Returned by).*/g).map((line) => line.replace(/<[^>]*>/g, "").trim()),
  ).toEqual(["Subtypes Ring", "Returned by load"]);
});

test("the page, its index and the sidebar agree, until the author orders the entries", () => {
  const project = built({
    ...config({ pagePer: "module" }),
    "src/index.ts":
      "export type B = 1;\nexport function z(): void {}\nexport const B = 1;\nexport const C = 1;\nexport function a(): void {}\n",
  });
  const orders = () =>
    [
      /(?<=<section id=")[a-z]+[-_]./g,
      /(?<=<dt><a href="#)[a-z]+[-_]./g,
      /(?<=<li class="symbol"><a href="#)[a-z]+[-_]./g,
    ].map((pattern) => project.read("docs/html/demo.html").match(pattern).join(" "));
  const byIndex = "func-a func-z const_b type-b const_c";
  expect(orders()).toEqual([byIndex, byIndex, byIndex]);
  const [head, ...entries] = `${project.read("docs/stage2/src/index.md")}\n`.split(/^(?=## @)/m);
  project.write({ "docs/stage2/src/index.md": [head, entries.pop(), ...entries].join("") });
  project.ok("build");
  expect(orders()[0]).toMatch(/^func-a (?:type-|const_)b .*func-z/);
});

test("guides take their order and groups from front matter and folders", () => {
  const html = built({
    "src/index.ts": "export const a = 1;\n",
    "docs/stage2/about.md": "# About\n",
    "docs/stage2/start.md": "---\norder: 1\n---\n\n# Start\n",
    "docs/stage2/how-to/10-last.md": "# Last\n",
    "docs/stage2/how-to/2-first.md": "# First\n",
    "docs/stage2/why.md": "---\ngroup: Background\nsidebar_position: 2\ntitle: Reasons\n---\n\nBecause.\n",
  }).read("docs/html/index.html");
  expect(
    /<nav.*Reference/s
      .exec(html)[0]
      .replace(/<[^>]*>/g, " ")
      .replace(/\s+/g, " "),
  ).toContain("Guides Start About Background Reasons How to First Last Reference");
});

test("a module is split on the site alone, unless a setting or a template counts on one page", () => {
  const project = built({ "src/index.ts": "export const c1 = 1;\n" });
  const isSplit = () => project.ok("render") && project.exists("docs/html/demo/const-c1.html");
  expect([isSplit(), project.exists("docs/stage3/demo")]).toEqual([true, false]);
  project.write(config({ pagePer: "module" }));
  expect(isSplit()).toBe(false);
  project.write({
    "podstage.config.json": '{ "templates": "theme" }',
    "theme/html/module.hbs": "{{#each entries}}{{name}}{{/each}}",
  });
  expect(isSplit()).toBe(false);
});

test("the language, the site's address, a picture and package.json's text are published as they should be", () => {
  const project = built({
    ...config({ lang: "de", siteUrl: "https://example.com/mé docs" }),
    "package.json": JSON.stringify({ name: "demo", description: "a\u001b[1m\0b" }),
    "README.md":
      '# Demo\n\n<picture>\n  <source media="(prefers-color-scheme: dark)" srcset="./dark.svg 1x">\n  <img src="https://example.com/a.svg" alt="Logo">\n</picture>\n',
    "dark.svg": "<svg/>",
    "src/index.ts": "/**\n * One  \n * two.\n */\nexport const a = 1;\n",
  });
  const home = project.read("docs/html/index.html");
  expect(home).toContain('<html lang="de"');
  const [, dark] =
    /<picture class="dark-only">\s*<source media="\(min-width: 0px\)" srcset="([^"]*)">\s*<img src="https:/.exec(
      home,
    );
  expect(project.read(`docs/html/${dark}`)).toBe("<svg/>");
  for (const file of ["index.html", "sitemap.xml", "llms.txt"])
    expect(project.read(`docs/html/${file}`)).toContain("https://example.com/m%C3%A9%20docs/");
  expect(project.read("docs/stage3/index.md")).not.toMatch(/[^\P{Cc}\n]/u);
  expect(project.read("docs/html/demo/const-a.html")).toMatch(/One<br>\s*two/);
});

test("a host's own Markdown keeps its bytes in stage1 and stage2, and through a later sync", () => {
  const prose = `::: warning Prefer {@link snip}

Quicker.

:::

Cuts slowly.

> [!NOTE] It never rounds.

::::tip[Outer]
::: code-group
\`\`\`ts{1} [small.ts] twoslash title="a b.ts"
saw(1);
\`\`\`
:::
::::`;
  const source = (type) =>
    `export function snip(): void {}\n/**\n${prose.replace(/^/gm, " * ")}\n */\nexport function saw(a: ${type}): void {}\n`;
  const project = built({ "src/index.ts": source("number") });
  project.edit("docs/stage2/src/index.md", "Quicker.", "Far quicker.");
  project.write({ "src/index.ts": source("1 | 2") });
  project.ok("build");
  expect(project.read("docs/stage1/src/index.md")).toContain(prose);
  expect(project.read("docs/stage2/src/index.md")).toContain(prose.replace("Quicker.", "Far quicker."));
});

test("llms-full.txt is right after an edit, also when its file has been changed or deleted", () => {
  const project = built({
    "src/index.ts": 'export * from "./a.js";\nexport * from "./b.js";\n',
    "src/a.ts": "/** Größe. */\nexport function a(): void {}\n",
    "src/b.ts": "/** Second. */\nexport function b(): void {}\n",
  });
  const FULL = "docs/html/llms-full.txt";
  let expected = project.read(FULL);
  expect(expected).toMatch(/# a\n[\s\S]*Größe[\s\S]*# b\n[\s\S]*Second/);
  for (const damage of [(text) => text, (text) => text.replace("Second", "Sekond"), () => null]) {
    project.write({ [FULL]: damage(expected) });
    project.edit("docs/stage2/src/a.md", "Größe", "Mehr Größe");
    project.ok("build");
    expected = expected.replaceAll("Größe", "Mehr Größe");
    expect(project.read(FULL)).toBe(expected);
  }
  project.write({ [FULL]: null, "docs/html/demo/func-b.html.md": "Mine." });
  project.ok("build");
  expect([project.read(FULL), project.read("docs/html/demo/func-b.html.md")]).toEqual([
    expected,
    expect.stringContaining("Second."),
  ]);
});
