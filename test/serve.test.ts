import { symlinkSync } from "node:fs";
import { request } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { sharedBrowser } from "./browser.testing.ts";
import { createProject } from "./project.testing.ts";

const SOURCE = "/** The first text. */\nexport const answer = 42;\n";
const visit = sharedBrowser();

async function serve() {
  const project = createProject({ "src/index.ts": SOURCE, "docs/secret.txt": "SECRET" });
  const child = project.start("serve", "--port", "0");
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
