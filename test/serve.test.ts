import { symlinkSync } from "node:fs";
import { request } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { seriousAxeViolations, sharedBrowser } from "./browser.testing.ts";
import { createProject, MANIFEST } from "./project.testing.ts";

const SOURCE = "/** The first text. */\nexport const answer = 42;\n";
const PAGE = "docs/stage2/src/index.md";
const visit = sharedBrowser();

async function serve(files = {}, ...flags) {
  const project = createProject({ "src/index.ts": SOURCE, "docs/secret.txt": "SECRET", ...files });
  const child = project.start("serve", "--port", "0", ...flags);
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const printed = (pattern) => expect.poll(() => output, { timeout: 120_000 }).toMatch(pattern);
  await printed(/Previewing at http:\/\/127\.0\.0\.1:\d+\//);
  return { project, printed, url: new URL(/http:\S+/.exec(output)[0]) };
}

/** Sends the path as it is, where `fetch` would tidy it. */
function get({ port }, path, options = {}) {
  return new Promise((resolve, reject) => {
    const sent = request({ host: "127.0.0.1", port, path, ...options }, async (response) => {
      resolve({ status: response.statusCode, body: (await response.toArray()).join("") });
    });
    sent.on("error", reject).end();
  });
}

test("an open page follows edits to stage2 and to the source, also after a broken one", async () => {
  const { project, printed, url } = await serve();
  const page = await visit(`${url}demo.html`);
  project.edit("docs/stage2/src/index.md", "The first text.", "Edited by hand.");
  await page.getByText("Edited by hand.").first().waitFor();
  project.write({ "src/index.ts": `${SOURCE}export const = ;` });
  await printed(/src\/index\.ts:3:/);
  project.write({ "src/index.ts": `${SOURCE}export const mended = 1;` });
  await page.getByRole("main").getByRole("link", { name: "mended" }).waitFor();
  expect(project.read("docs/html/demo.html")).not.toContain("EventSource");
});

const errorsIn = (page) => page.locator("podstage-errors").getByRole("alert");

const BROKEN = [
  ["a source", "src/index.ts", `${SOURCE}export const = "<b>";`, /src\/index\.ts:3:.*export const = "<b>";/s],
  ["a template", "theme/html/index.hbs", "<main>\n{{#if}", /theme\/html\/index\.hbs:2:/],
  ["the config", "podstage.config.json", '{\n  "formats": 3\n}', /podstage\.config\.json:2:.*"formats": 3/s],
  ["package.json", "package.json", "{\n\n  name", /package\.json:3:/],
  ["a page", "docs/stage2/guide.md", Buffer.from([35, 32, 65, 10, 255, 10]), /docs\/stage2\/guide\.md:\d+:/],
];
const THEMED = { "podstage.config.json": '{ "templates": "theme" }', "theme/notes.txt": "" };

test("an open page shows each error with its place, until it is mended", async () => {
  const { project, url } = await serve(THEMED);
  const page = await visit(`${url}demo.html`);
  for (const [what, file, text, shown] of BROKEN) {
    const before = project.exists(file) ? project.read(file) : null;
    project.write({ [file]: text });
    expect(await errorsIn(page).textContent(), what).toMatch(shown);
    expect(await page.getByRole("main").textContent(), what).toContain("The first text.");
    project.write({ [file]: before });
    await errorsIn(page).waitFor({ state: "detached" });
  }
});

test.each(BROKEN)(
  "where %s fails the first build, the page says so and then becomes the site",
  async (_, file, text, shown) => {
    const { project, url } = await serve({ ...THEMED, [file]: text });
    const page = await visit(url.href);
    expect(await errorsIn(page).textContent()).toMatch(shown);
    project.write({ [file]: { ...THEMED, "src/index.ts": SOURCE, "package.json": MANIFEST }[file] ?? null });
    await page.getByText("A demo").first().waitFor();
    expect(await errorsIn(page).count()).toBe(0);
  },
);

test("a conflict shows over the new site, also in a page that is opened later, and can be hidden", async () => {
  const { project, printed, url } = await serve();
  project.edit(PAGE, "The first text.", "My own words.");
  await printed(/Watching.*Watching/s);
  project.edit("src/index.ts", "The first text.", "Another comment.");
  await printed(/1 conflict/);
  const page = await visit(`${url}demo.html`, { viewport: { width: 375, height: 700 } });
  const line =
    project
      .read(PAGE)
      .split("\n")
      .findIndex((each) => each.startsWith("<<<<<<<")) + 1;
  expect(await errorsIn(page).textContent()).toContain(`${PAGE}:${line}:1`);
  expect(await seriousAxeViolations(page)).toEqual([]);
  await page.getByRole("button", { name: "Hide" }).click();
  expect(await errorsIn(page).count()).toBe(0);
  await page.reload();
  await errorsIn(page).waitFor();
  project.ok("resolve", "--theirs");
  await page.getByText("Another comment.").first().waitFor();
  await errorsIn(page).waitFor({ state: "detached" });
});

test("nothing outside the site is served", async () => {
  const { project, url } = await serve();
  symlinkSync(project.path("docs/secret.txt"), project.path("docs/html/linked.txt"));
  expect(await get(url, "/?a=b")).toMatchObject({ status: 200, body: expect.stringContaining("A demo") });
  for (const path of [
    "/../secret.txt",
    "/%2e%2e/secret.txt",
    "/..%2fsecret.txt",
    "/..\\secret.txt",
    "/linked.txt",
    "/%00",
    "/%",
    "/assets",
  ]) {
    expect(await get(url, path), path).toEqual({ status: 404, body: expect.not.stringContaining("SECRET") });
  }
  expect((await get(url, "/", { headers: { host: "example.com" } })).status).toBe(403);
  expect((await get(url, "/", { method: "POST" })).status).toBe(405);
});

test("a port that is taken or is no number is refused", async () => {
  const { project, url } = await serve();
  expect(project.run("serve", "--port", url.port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is in use"),
  });
  expect(project.run("serve", "--port", "http")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is not a port"),
  });
});
