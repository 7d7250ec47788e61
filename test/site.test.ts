import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { checkLinks } from "../scripts/check-links.ts";
import { seriousAxeViolations, sharedBrowser } from "./browser.testing.ts";
import { CLI, createProject, MANIFEST } from "./project.testing.ts";
import { sharedProject } from "./published.testing.ts";
import { browserPath } from "./set-up.testing.ts";

const PHONE = { viewport: { width: 360, height: 740 } };
const GUIDE = "guides/howto/start.html";
const CLAMP = "demo/func-clamp.html";
const LONG = "demo/func-clamp-everything-that-can-possibly-be-clamped-in-the-whole-program.html";

const project = sharedProject();
const visit = sharedBrowser();
const open = (file, options) => visit(pathToFileURL(project.path(`docs/html/${file}`)).href, options);

beforeAll(() => {
  project.write({
    "package.json": MANIFEST,
    "podstage.config.json": '{ "render": { "siteUrl": "https://example.com/demo", "remoteImages": "link" } }',
    "README.md":
      "# Demo\n\n![build](https://example.com/badge.svg)\n\nRead [the guide](docs/stage2/howto/start.md).\n",
    "docs/stage2/howto/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    "docs/stage2/howto/start.md":
      "# Getting started\n\n![a dot](dot.svg)\n\n## Steps\n\n- [x] Call {@link clamp}.\n\n> [!WARNING]\n> Mind it.\n\n| a | b |\n| - | - |\n| 1 | 2 |\n",
    "src/index.ts": `
/** Two limits. @experimental */
export interface Bounds { /** The top. */ max: number }
/**
 * Keeps a number in range, like a thermostat.
 * @param bounds - The limits.
 * @since 1.0.0
 * @example
 * clamp(7, { max: 5 }); // gives "five", says this comment, which is far too long to fit on a phone's screen
 */
export function clamp(value: number, bounds: Bounds): number { return Math.min(value, bounds.max); }
/** @deprecated Use {@link clamp}. */
export function clampEverythingThatCanPossiblyBeClampedInTheWholeProgram(): void {}
`,
  });
  project.ok("build");
});

test("every link works, and the sitemap has every page", () => {
  expect(checkLinks(project.path("docs/html")).faults).toEqual([]);
  expect(project.read("docs/html/sitemap.xml").match(/(?<=<loc>)[^<]*/g)).toEqual(
    ["index.html", "modules.html", GUIDE, "demo.html", CLAMP, "demo/interface-bounds.html", LONG].map(
      (file) => `https://example.com/demo/${file}`,
    ),
  );
});

test.each([true, false])(
  "a reader gets from the README to a type, with JavaScript %s",
  async (javaScriptEnabled) => {
    const page = await open("index.html", { javaScriptEnabled });
    expect(await page.getByRole("button", { name: "Search" }).isVisible()).toBe(javaScriptEnabled);
    await page.getByRole("link", { name: "the guide" }).click();
    await page.waitForURL(`**/${GUIDE}`);
    expect((await page.getByAltText("a dot").boundingBox()).width).toBe(9);
    await page.getByRole("main").getByRole("link", { name: "clamp" }).click();
    await page.locator("#func-clamp .signatures").getByRole("link", { name: "Bounds" }).click();
    expect(await page.locator(":target").innerText()).toMatch(
      /^Bounds.*experimental.*import type \{ Bounds \} from "demo".*Two limits/s,
    );
  },
);

test("search loads on demand, works by keyboard, and under any base path", async () => {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    if (url.endsWith(".css")) response.setHeader("content-type", "text/css");
    if (url.endsWith(".svg")) response.setHeader("content-type", "image/svg+xml");
    response.end(readFileSync(project.path(url.replace("/some/base", "docs/html"))));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const page = await visit(`http://127.0.0.1:${server.address().port}/some/base/${GUIDE}`);
  expect(asked.filter((url) => url.includes("search"))).toEqual([]);

  await page.keyboard.press("Control+k");
  await page.keyboard.type("clamp");
  const names = page.getByRole("option").locator("b");
  await names.first().waitFor();
  expect(await names.allTextContents()).toEqual([
    "clamp",
    expect.stringMatching(/^clampEverything/),
    "Steps",
  ]);
  await page.getByRole("combobox").fill("calmp");
  expect(await names.first().textContent()).toBe("clamp");
  expect(await seriousAxeViolations(page)).toEqual([]);
  await page.getByRole("combobox").fill("thermostat");
  expect(await names.allTextContents()).toEqual(["clamp"]);
  await page.getByRole("combobox").fill("<zebra>");
  expect(await page.getByRole("status").textContent()).toBe("Nothing matches “<zebra>”.");
  await page.keyboard.press("Escape");
  expect(await page.getByRole("dialog").isVisible()).toBe(false);

  await page.keyboard.type("/bounds");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL("**/some/base/demo/interface-bounds.html#interface-bounds.max");
});

test.each(["light", "dark"])("the %s theme has no serious accessibility fault", async (colorScheme) => {
  for (const file of ["demo.html", CLAMP, GUIDE])
    expect(await seriousAxeViolations(await open(file, { colorScheme }))).toEqual([]);
});

test("the theme follows the system until it is switched, and paper is always light", async () => {
  const page = await open("index.html", { colorScheme: "dark" });
  const isWhite = () =>
    page.evaluate(() => getComputedStyle(document.body).backgroundColor === "rgb(255, 255, 255)");
  expect(await isWhite()).toBe(false);
  await page.emulateMedia({ media: "print" });
  expect([await isWhite(), await page.getByRole("navigation").isVisible()]).toEqual([true, false]);
  await page.emulateMedia({ media: "screen" });
  await page.getByRole("button", { name: "light and dark" }).click();
  await page.reload();
  expect(await isWhite()).toBe(true);
});

test("a type's link shows its signature and summary, to the pointer and to the keyboard", async () => {
  const page = await open(CLAMP);
  const link = page.locator("#func-clamp .signatures").getByRole("link", { name: "Bounds" });
  await link.hover();
  expect(await page.getByRole("tooltip").innerText()).toMatch(/^interface Bounds\s+Two limits\./);
  expect(await seriousAxeViolations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  expect(await page.getByRole("tooltip").isVisible()).toBe(false);
  await link.focus();
  expect(await page.getByRole("tooltip").isVisible()).toBe(true);
});

test("a copy button copies the code alone", async () => {
  const page = await open(CLAMP, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.locator("#func-clamp .signatures").getByRole("button").click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    "function clamp(value: number, bounds: Bounds): number",
  );
});

test("on a phone nothing overflows, and the sidebar is a drawer", async () => {
  for (const file of ["demo.html", CLAMP, LONG]) {
    const each = await open(file, PHONE);
    expect(await each.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    expect(await seriousAxeViolations(each)).toEqual([]);
  }
  const page = await open("demo.html", PHONE);
  const sidebar = page.getByRole("navigation");
  expect(await sidebar.isVisible()).toBe(false);
  await page.getByRole("link", { name: "Menu" }).click();
  await sidebar.getByRole("link", { name: "clamp", exact: true }).click();
  await page.waitForURL(`**/${CLAMP}`);
  expect(await sidebar.isVisible()).toBe(false);
});

test("the PDF has every page and its links, and the same bytes each time", () => {
  const print = () => {
    const result = project.exec(process.execPath, [CLI, "render", "--format", "pdf", "--no-cache"], {
      env: { CHROME_PATH: browserPath() },
    });
    expect(result.status, result.output).toBe(0);
    return readFileSync(project.path("docs/stage3/demo.pdf"), "latin1");
  };
  const pdf = print();
  for (const part of ["%PDF-", "/Title (Getting started)", "/Title (clamp)", "/Dest /demo:func-clamp"])
    expect(pdf.includes(part), part).toBe(true);
  expect(print() === pdf).toBe(true);
});

test.for([
  [{ PATH: "", CHROME_PATH: "" }, /needs Chrome, Chromium or Edge.*CHROME_PATH/],
  [{ CHROME_PATH: "/no/such/browser" }, /CHROME_PATH is \/no\/such\/browser, which is not a file/],
  [{ CHROME_PATH: process.execPath }, /printed no PDF/],
])("with %j, the PDF fails clearly and changes nothing", ([env, message], { skip }) => {
  skip(env.PATH === "" && process.platform !== "linux", "elsewhere a browser is found without PATH");
  const before = project.snapshot("docs");
  const result = project.exec(process.execPath, [CLI, "render", "--format", "markdown,pdf", "--no-cache"], {
    env,
  });
  expect([result.status, result.stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(project.snapshot("docs")).toEqual(before);
});

test("a Mermaid fence is drawn by the project's own Mermaid, and is code without it", async () => {
  const own = createProject({
    "README.md": "# Demo\n\n```mermaid\ngraph A\n```\n",
    "src/index.ts": "export const a = 1;\n",
  });
  const home = () => own.ok("build") && visit(pathToFileURL(own.path("docs/html/index.html")).href);
  expect(await (await home()).locator("main pre").textContent()).toBe("graph A");
  own.write({
    "node_modules/mermaid/dist/mermaid.min.js":
      "window.mermaid = { initialize() {}, render: async (id, text) => ({ svg: '<svg><text>drawn ' + text + '</text></svg>' }) };",
  });
  expect(await (await home()).locator("figure svg:visible").textContent()).toBe("drawn graph A");
});
