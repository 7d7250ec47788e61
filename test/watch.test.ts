// `build --watch` and `serve` build again for all that a build has read, and for nothing else.
import { once } from "node:events";
import { renameSync, symlinkSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "./project.testing.ts";

const SOURCE = "/** The first text. */\nexport const answer = 42;\n";
const PAGE = "docs/stage2/src/index.md";

async function watching(files = {}, prepare = (_) => {}) {
  const project = createProject({ "src/index.ts": SOURCE, ...files });
  prepare(project);
  const child = project.start("build", "--watch");
  onTestFinished(() => child.kill() && once(child, "exit"));
  let output = "";
  child.stderr.on("data", (chunk) => (output += chunk));
  const builds = () => output.split("Watching for changes").length - 1;
  const until = (look) => expect.poll(look, { timeout: 120_000 });
  await until(builds).toBe(1);
  const published = () =>
    Object.values({ ...project.snapshot("docs/stage3"), ...project.snapshot("docs/html") }).join();
  /** Makes a change, and waits for a build after which the outputs have some words. */
  const shows = async (words, change) => {
    const before = builds();
    if (typeof change === "function") change();
    else project.write(change);
    await until(() => builds() > before && published().includes(words)).toBe(true);
  };
  return { project, builds, shows, until };
}

test("a file of any kind that a page links to or includes is followed", async () => {
  const { project, shows } = await watching();
  await shows("The data", () => project.edit(PAGE, "The first text.", "[The data](./tables/data.csv)."));
  await shows("north,1", { "docs/stage2/src/tables/data.csv": "north,1" });
  await shows("south,2", { "docs/stage2/src/tables/data.csv": "south,2" });
  await shows("Read me first", { "README.md": "# Demo\n\nRead me first.\n" });
  await shows("A new guide", { "docs/stage2/deep/down/guide.md": "# A new guide\n" });
});

test("so are sources in hidden folders, outside the project, behind a link and in node_modules", async () => {
  const { shows } = await watching(
    {
      "src/index.ts": ["../.generated/a.js", "../../shared/b.js", "./c.js", "dep"]
        .map((path) => `export * from "${path}";\n`)
        .join(""),
      ".generated/a.ts": "export const a = 1;",
      "../shared/b.ts": "export const b = 1;",
      "../elsewhere/c.ts": "export const c = 1;",
    },
    (project) => symlinkSync(project.path("../elsewhere/c.ts"), project.path("src/c.ts")),
  );
  await shows("isHidden", { ".generated/a.ts": "export const isHidden = 1;" });
  await shows("isOutside", { "../shared/b.ts": "export const isOutside = 1;" });
  await shows("isLinked", { "../elsewhere/c.ts": "export const isLinked = 1;" });
  await shows("isInstalled", { "node_modules/dep/index.d.ts": "export const isInstalled: 1;" });
  await shows("isUpdated", { "node_modules/dep/index.d.ts": "export const isUpdated: 1;" });
});

test("a folder that is replaced, as by a checkout, is still watched", async () => {
  const { project, shows } = await watching();
  await shows("anew", { src: null, "src/index.ts": "export const anew = 1;" });
  await shows("afterwards", { "src/index.ts": "export const afterwards = 1;" });
  await shows("swapped", () => {
    project.write({ "next/index.ts": "export const swapped = 1;" });
    renameSync(project.path("src"), project.path("old"));
    renameSync(project.path("next"), project.path("src"));
  });
  await shows("atLast", { "src/index.ts": "export const atLast = 1;" });
});

test("a new page among `pages` has its region filled", async () => {
  const { project, until } = await watching({
    "podstage.config.json": '{ "pages": ["site/**/*.md"] }',
    "site/index.md": "# Home\n",
  });
  project.write({ "site/new/page.md": "# New\n\n<!-- podstage answer -->\n<!-- /podstage -->\n" });
  await until(() => project.read("site/new/page.md")).toContain("The first text.");
});

test.each([
  ["the usual folders", {}],
  [
    "a site among the sources",
    {
      "podstage.config.json": '{ "output": { "html": "www/api" } }',
      "tsconfig.json": '{ "compilerOptions": { "lib": ["es2023"] } }',
    },
  ],
])(
  "with %s, its own writes start no build, and nor does a file that it does not read or that stays the same",
  async (_, files) => {
    const { project, builds, shows, until } = await watching({
      ...files,
      "README.md": "# Demo\n\n<!-- podstage answer -->\n<!-- /podstage -->\n",
    });
    // The cache is saved once all has been at rest, and any further build would have put that off.
    const saved = () =>
      JSON.stringify(
        Object.entries(project.snapshot("../cache")).filter(([path]) => path.endsWith("/outputs")),
      );
    await until(saved).not.toBe("[]");
    expect(builds()).toBe(1);
    const before = saved();
    await shows("The second text.", {
      "src/index.ts": 'export * from "./more/b.js";\n/** The second text. */\nexport const answer = 42;\n',
      "src/more/b.ts": "export const b = 1;",
    });
    const count = builds();
    project.write({ "notes.md": "", "src/notes.txt": "", "package.json": project.read("package.json") });
    await until(saved).not.toBe(before);
    expect([project.read("README.md"), builds()]).toEqual([
      expect.stringContaining("The second text."),
      count,
    ]);
    expect(count).toBe(2);
  },
);

test("the config of the site that the Markdown goes into is followed", async () => {
  const { project, until } = await watching({
    "src/index.ts": "/** It is $x^2$. */\nexport const answer = 42;\n",
    "podstage.config.json": '{ "output": { "markdown": "site/api" } }',
    "site/.vitepress/config.mjs": "export default {};\n",
  });
  expect(project.read("site/api/demo.md")).not.toContain("It is $x^2$.");
  project.write({ "site/.vitepress/config.mjs": "export default { markdown: { math: true } };\n" });
  await until(() => project.read("site/api/demo.md")).toContain("It is $x^2$.");
});
