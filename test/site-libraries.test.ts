import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { seriousAxeViolations, sharedBrowser } from "./browser.testing.ts";
import { buildLibrary, checkLinks, sharedProject } from "./published.testing.ts";

const projects = { rxjs: sharedProject(), effect: sharedProject() };
const visit = sharedBrowser();
const open = (name, file) => visit(pathToFileURL(projects[name].path(`docs/html/${file}`)).href);

beforeAll(() => {
  for (const [name, project] of Object.entries(projects)) buildLibrary(project, name, "--format", "html");
});

test.each(["rxjs", "effect"])("%s has no dead link or anchor", (name) => {
  const { faults, count } = checkLinks(projects[name].path("docs/html"));
  expect(faults).toEqual([]);
  expect(count).toBeGreaterThan(2000);
});

test.each([
  ["rxjs", "index.html"],
  ["rxjs", "rxjs.html"],
  ["effect", "modules.html"],
  ["effect", "effect-duration.html"],
])("%s's %s has no serious accessibility fault", async (name, file) => {
  expect(await seriousAxeViolations(await open(name, file))).toEqual([]);
});

test.each([
  ["rxjs", "map", "rxjs.html#func-map"],
  ["rxjs", "subject", "rxjs.html#class-subject"],
  ["rxjs", "Observable.pipe", "rxjs.html#class-observable.pipe"],
  ["rxjs", "converts a callback API", "rxjs.html#func-bind-callback"],
  ["effect", "Option", "effect-option.html"],
  ["effect", "Option.flatMap", "effect-option.html#func-flat-map"],
])("in %s, searching for %s leads to %s", async (name, query, address) => {
  const page = await open(name, "index.html");
  await page.keyboard.type(`/${query}`);
  await page.getByRole("option").first().waitFor();
  await page.keyboard.press("Enter");
  await page.waitForURL(`**/${address}`);
  expect(await page.locator(":target").count()).toBe(address.includes("#") ? 1 : 0);
});

test("a small module's page stays small in a large API, and the sidebar still reaches the others", async () => {
  expect(statSync(projects.effect.path("docs/html/effect-symbol.html")).size).toBeLessThan(8000);
  const page = await open("effect", "effect-symbol.html");
  const sidebar = page.getByRole("navigation");
  await sidebar.getByRole("button", { name: "Contents of Array", exact: true }).click();
  await sidebar.getByRole("link", { name: "ReadonlyArray", exact: true }).click();
  await page.waitForURL("**/effect-array-readonlyarray.html");
  expect(await page.locator("h1").textContent()).toBe("Array.ReadonlyArray");
});
