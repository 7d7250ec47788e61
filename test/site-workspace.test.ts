import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { checkLinks } from "../scripts/check-links.ts";
import { seriousAxeViolations, sharedBrowser } from "./browser.testing.ts";
import { sharedProject } from "./published.testing.ts";

const project = sharedProject();
const visit = sharedBrowser();
const open = (address, options) =>
  visit(new URL(address, pathToFileURL(project.path("docs/html/"))).href, options);
const manifest = (name) =>
  JSON.stringify({
    name: `@acme/${name}`,
    version: "1.0.0",
    type: "module",
    exports: "./src/index.ts",
    dependencies: name === "core" ? {} : { "@acme/core": "*" },
  });

beforeAll(() => {
  project.write({
    "package.json": '{ "name": "acme", "private": true, "workspaces": ["packages/*"] }',
    "README.md": "# Acme\n\nStart with [the core](packages/core/README.md#caching).\n",
    "packages/core/package.json": manifest("core"),
    "packages/core/README.md":
      "# The core\n\n![logo](logo.svg)\n\n## Caching\n\nUse {@link Client.clear}, or [React](../react/readme.md).\n",
    "packages/core/logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    "packages/core/src/index.ts": "/** Keeps answers. */\nexport class Client { clear(): void {} }\n",
    "packages/react/package.json": manifest("react"),
    "packages/react/readme.md": "Hooks for React.\n",
    "packages/react/src/index.ts":
      'export { Client } from "@acme/core";\nexport function useAnswer(): void {}\n',
    "packages/vue/package.json": manifest("vue"),
    "packages/vue/src/index.ts":
      'import { Client as QC } from "@acme/core";\n/** Keeps answers, and reacts to them. */\nexport class Client extends QC {}\n',
  });
  project.ok("build");
});

test.each([true, false])(
  "each package's README is a page whose links work, with JavaScript %s",
  async (javaScriptEnabled) => {
    expect(checkLinks(project.path("docs/html")).faults).toEqual([]);
    const page = await open("index.html", { javaScriptEnabled });
    const main = page.getByRole("main");
    expect(await main.getByRole("link", { name: "README of" }).count()).toBe(2);
    await main.getByRole("link", { name: "the core" }).click();
    await page.waitForURL("**/readme/acme-core.html#caching");
    expect((await page.getByAltText("logo").boundingBox()).width).toBe(9);
    expect(await main.getByRole("link", { name: "Client.clear" }).count()).toBe(1);
    expect(await page.locator('.sidebar li:has(> [aria-current="page"]) .outline').innerText()).toBe(
      "Caching",
    );
    await main.getByRole("link", { name: "React" }).click();
    await main.getByRole("link", { name: "@acme/react" }).click();
    await main.getByRole("link", { name: "README" }).click();
    await page.waitForURL("**/readme/acme-react.html");
    expect(await main.innerText()).toContain("Hooks for React.");
  },
);

test("a README has a twin and no serious accessibility fault, and is in no other format", async () => {
  expect(await seriousAxeViolations(await open("readme/acme-core.html"))).toEqual([]);
  expect(project.read("docs/html/llms.txt")).toContain("(readme/acme-core.html.md)");
  expect(Object.keys(project.snapshot("docs/stage3")).filter((file) => /readme|logo/.test(file))).toEqual([]);
});

test("an edit to a package's README reaches its page and the search data", () => {
  project.edit("packages/react/readme.md", "React.\n", "React.\n\n## Suspense\n");
  project.ok("build");
  expect(project.read("docs/html/readme/acme-react.html")).toContain('<h2 id="suspense">');
  expect(project.read("docs/html/assets/search-0.js")).toContain("readme/acme-react.html#suspense");
});

test.each([
  ["acme-react/func-use-answer.html", "Client", "acme-react/class-client.html"],
  ["readme/acme-react.html", "Client", "acme-react/class-client.html"],
  ["acme-core.html", "Client", "acme-core/class-client.html"],
  ["acme-core.html", "vue Client", "acme-vue/class-client.html"],
  ["acme-vue.html", "@acme/react Client", "acme-react/class-client.html"],
  ["acme-vue.html", "caching", "readme/acme-core.html#caching"],
])("on %s, searching for %s leads to %s", async (here, query, address) => {
  const page = await open(here);
  await page.keyboard.type(`/${query}`);
  await page.keyboard.press("Enter");
  await page.waitForURL(`**/${address}`);
  expect(await page.locator("h1").count()).toBe(1);
});

test("a class that extends its namesake from another package links to that by its real name", async () => {
  const page = await open("acme-vue/class-client.html");
  const signature = page.locator(".signatures code").first();
  expect(await signature.innerText()).toBe("class Client extends Client");
  await signature.getByRole("link").click();
  await page.waitForURL("**/acme-core/class-client.html");
});
