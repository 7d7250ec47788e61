// podstage leaves a repository as its owner had it.
import { join } from "node:path";
import { validateWorkflow } from "@action-validator/core";
import { describe, expect, test } from "vitest";
import { CLI, createProject, REPOSITORY } from "./project.testing.ts";
import { CUT, SOURCE, team } from "./team.testing.ts";

const LIBRARY = { [SOURCE]: CUT };
const tool = (name) => join(REPOSITORY, "node_modules/.bin", name);

test.each([
  ["VitePress", "docs/.vitepress/config.mjs"],
  ["Docusaurus", "docusaurus.config.js"],
  ["Astro", "docs/astro.config.mjs"],
  ["MkDocs", "mkdocs.yml"],
  ["Sphinx", "docs/conf.py"],
  ["Jekyll", "docs/_config.yml"],
])("the stages stay out of a %s site, and are found again", (generator, sign) => {
  const project = createProject({ ...LIBRARY, [sign]: "", "docs/index.md": "# Home\n" });
  const before = project.snapshot("docs");
  expect(project.ok("build").output).toContain(`docs/ is a ${generator} site`);
  expect(project.snapshot("docs")).toEqual(before);
  project.write({ [sign]: null });
  expect(project.ok("sync", "--check").output).not.toContain("warning");
  expect(project.exists("api-docs/stage2/src/index.md")).toBe(true);
});

test("stages that are in docs/ stay there when a site moves in", () => {
  const project = createProject(LIBRARY);
  project.ok("sync");
  project.write({ "mkdocs.yml": "" });
  project.ok("build");
  expect(project.exists("api-docs")).toBe(false);
});

test.each([
  ["docs/.vitepress/config.mjs", { text: "demo", link: "/api/demo" }],
  ["docusaurus.config.js", { type: "doc", id: "api/demo", label: "demo" }],
])("the Markdown can land in the site of %s, with a sidebar", (sign, item) => {
  const config = JSON.stringify({ output: { markdown: "docs/api", html: "public" } });
  const project = createProject({
    ...LIBRARY,
    [sign]: "",
    "podstage.config.json": config,
    "docs/api/mine.md": "Mine.\n",
  });
  project.ok("build");
  expect(JSON.parse(project.read("docs/api/sidebar.json"))).toContainEqual(item);
  expect(
    ["docs/api/demo.md", "docs/api/mine.md", "public/index.html", "api-docs/html"].map(project.exists),
  ).toEqual([true, true, true, false]);
  project.write({ "podstage.config.json": '{ "output": { "html": "." } }' });
  expect(project.run("build")).toMatchObject({ status: 2, stderr: expect.stringContaining("output.html") });
});

test("the site has no twins where another generator would take them for pages, or where they are turned off", () => {
  const project = createProject({ ...LIBRARY, "docs/.vitepress/config.mjs": "" });
  const markdownWith = (html, render) => {
    project.write({ "podstage.config.json": JSON.stringify({ output: { html }, render }) });
    project.ok("build");
    return Object.entries(project.snapshot(html)).some(([path, text]) =>
      /\.html\.md|llms-full/.test(path + text),
    );
  };
  expect([
    markdownWith("docs/public/api"),
    markdownWith("out"),
    markdownWith("out", { twins: false }),
  ]).toEqual([false, true, false]);
});

test("a site in website/ is named, with advice that fits it", () => {
  const project = createProject({
    ...LIBRARY,
    "website/docusaurus.config.js": "",
    "website/docs/a.md": "# A\n",
  });
  const { output } = project.ok("build");
  expect(output).toContain("website/ is a Docusaurus site");
  expect(project.exists("docs/stage2")).toBe(true);
  project.write({ "podstage.config.json": `{ ${/"output": \{.*?\}/.exec(output)[0]} }` });
  project.ok("build");
  expect(project.read("website/docs/api/demo.md")).toMatch(/^---\ntitle: "demo"/);
  expect(project.read("website/docs/api/sidebar.json")).toContain('"api/demo"');
});

test.each([
  [{ markdown: "README.md" }, 'podstage.config.json:1:1: "output.markdown" must be a folder'],
  [{ markdown: "API.md" }, "<!-- podstage NAME -->"],
  [{ html: "README.md/site" }, "README.md:1:1: podstage needs a folder here"],
])("the output %j is refused, and nothing is written", (output, message) => {
  const project = createProject({
    ...LIBRARY,
    "README.md": "Mine.\n",
    "podstage.config.json": JSON.stringify({ output }),
  });
  const before = project.snapshot();
  const { status, stderr } = project.run("build");
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(project.snapshot()).toEqual(before);
});

test.each([
  ["an .npmignore", { ".npmignore": "test\n" }, {}],
  ["docs among its files", {}, { files: ["src", "docs"] }],
])("after init, nothing generated is packed, formatted, linted or added, with %s", (_, files, fields) => {
  const devDependencies = { prettier: "*", "markdownlint-cli2": "*" };
  const manifest = `${JSON.stringify({ name: "demo", version: "1.0.0", devDependencies, ...fields }, null, 2)}\n`;
  const project = createProject({
    ...LIBRARY,
    ...files,
    "package.json": manifest,
    "docs/notes.md": "# Notes\n",
  });
  project.initGit();
  project.ok("init");
  project.ok("build");
  const packed = JSON.parse(project.exec("npm", ["pack", "--dry-run", "--json"]).stdout);
  const [{ files: paths }] = Object.values(packed);
  expect(paths.map(({ path }) => path).filter((path) => path.startsWith("docs/"))).toEqual(["docs/notes.md"]);
  expect(project.exec(tool("prettier"), ["--check", "."]).output).toContain("All matched files");
  const lint = project.exec(tool("markdownlint-cli2"), ["**/*.md", "#node_modules"]);
  expect(lint.status, lint.output).toBe(0);
  project.git("add", "--all");
  expect(project.git("ls-files", "docs")).not.toMatch(/stage[13]|html/);
});

test.each([
  ["package-lock.json", "npm ci", "npx --no-install"],
  ["npm-shrinkwrap.json", "npm ci", "npx --no-install"],
  ["pnpm-lock.yaml", "pnpm install --frozen-lockfile", "pnpm exec"],
  ["yarn.lock", "yarn install", "yarn run"],
  ["bun.lock", "bun install --frozen-lockfile", "bun run"],
  ["deno.lock", "npm install", "npx --no-install"],
])("the workflow suits %s", (lockFile, install, command) => {
  const project = createProject({ ...LIBRARY, [lockFile]: "" });
  project.initGit();
  project.ok("init", "--ci");
  const workflow = project.read(".github/workflows/podstage.yml");
  expect(validateWorkflow(workflow).errors).toEqual([]);
  expect(validateWorkflow(workflow.replace("runs-on", "run-on")).errors).not.toEqual([]);
  expect(workflow).toContain(`- run: ${install}\n      - run: ${command} podstage sync --check`);
  expect(workflow.match(/(?<=actions\/)\S+/g)).toEqual([
    "checkout@v7",
    "setup-node@v7",
    "upload-pages-artifact@v5",
    "deploy-pages@v5",
  ]);
});

test("`devEngines` names the package manager, and without a package.json there is no workflow", () => {
  const project = createProject({
    ...LIBRARY,
    "package.json": '{ "devEngines": { "packageManager": { "onFail": "error", "name": "pnpm" } } }',
  });
  expect(project.ok("init").stdout).toContain("pnpm exec podstage build");
  project.write({ "package.json": null });
  expect(project.run("init", "--ci")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("package.json"),
  });
});

test.each([
  [".github/workflows/site.yml", "jobs: { a: { steps: [{ uses: actions/deploy-pages@v4 }] } }"],
  [".github/workflows/site.yaml", "jobs: { a: { steps: [{ uses: peaceiris/actions-gh-pages@v4 }] } }"],
  ["website/package.json", '{ "scripts": { "deploy": "docusaurus deploy" } }'],
  ["docs/CNAME", "example.com"],
  ["the branch gh-pages", undefined],
])("init --ci publishes nothing where %s shows a site", (sign, text) => {
  const project = createProject({ ...LIBRARY, ...(text && { [sign]: text }) });
  project.initGit();
  if (!text) {
    project.git("commit", "--allow-empty", "--message", "Start");
    project.git("update-ref", "refs/remotes/origin/gh-pages", "HEAD");
  }
  expect(project.ok("init", "--ci").stdout).toContain(`your site on Pages: see ${sign}.`);
  const workflow = project.read(".github/workflows/podstage.yml");
  expect(validateWorkflow(workflow).errors).toEqual([]);
  expect(workflow).toContain("podstage sync --check");
  expect(workflow).not.toMatch(/uses: .*pages|pages:/);
});

test.each([".pnp.cjs", ".pnp.js"])(
  "Plug'n'Play's %s stops a build and a new hook, with the setting to change",
  (file) => {
    const project = createProject({ ...LIBRARY, [file]: "" });
    project.initGit();
    for (const args of [["build"], ["init", "--hook"]]) {
      expect(project.run(...args)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("nodeLinker: node-modules"),
      });
    }
    expect(["docs", ".git/hooks/pre-commit"].map(project.exists)).toEqual([false, false]);
  },
);

describe("on a disk that ignores case, a folder that is renamed only in case", () => {
  function renamed() {
    const project = team({ [SOURCE]: 'export * from "./Util/cut.js";\n', "src/Util/cut.ts": CUT });
    project.note("cut", "My note.", "docs/stage2/src/Util/cut.md");
    project.write({ "docs/stage2/src/Util/picture.svg": "<svg/>" });
    project.commit();
    project.git("mv", "src/Util", "src/util");
    project.edit(SOURCE, "Util", "util");
    project.git("add", SOURCE);
    const preload = join(REPOSITORY, "test/ignore-case.cjs");
    return {
      ...project,
      run: (...args) => project.exec(process.execPath, ["--require", preload, CLI, ...args]),
    };
  }

  test("is settled by one sync", () => {
    const project = renamed();
    expect(project.run("sync").status).toBe(0);
    expect(project.run("sync", "--check")).toMatchObject({ status: 0 });
    expect(Object.keys(project.snapshot("docs/stage2/src"))).toEqual([
      "index.md",
      "util/cut.md",
      "util/picture.svg",
    ]);
    expect(project.placesOf("My note.")).toEqual(["cut"]);
  });

  test("gets advice from the hook that changes the index's spelling", () => {
    const project = renamed();
    expect(project.run("sync", "--check", "--staged").stdout).toMatch(/run: npx podstage sync --staged\n$/);
    expect(project.run("sync", "--staged").status).toBe(0);
    expect(project.run("sync", "--check", "--staged")).toMatchObject({ status: 0, output: "" });
    expect(project.git("ls-files", "docs/*cut.md")).toBe(
      "docs/.base/src/util/cut.md\ndocs/stage2/src/util/cut.md\n",
    );
  });
});

test("a cache folder that cannot be made is done without", () => {
  const project = createProject({ ...LIBRARY, taken: "" });
  const result = project.exec(process.execPath, [CLI, "build"], {
    env: { PODSTAGE_CACHE_DIR: project.path("taken/cache") },
  });
  expect(result).toMatchObject({ status: 0, stderr: "" });
});
