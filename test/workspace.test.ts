import { expect, onTestFinished, test, vi } from "vitest";
import * as api from "../dist/index.js";
import { createProject, preparedProject } from "./project.testing.ts";

const manifest = (name, more = {}) =>
  JSON.stringify({ name, version: "2.1.0", type: "module", exports: "./src/index.ts", ...more });
const CORE = `/** Keeps answers. */
export class Client {
  /** Forgets them. */
  clear(): void {}
}
/** How to ask. */
export interface Options {
  /** Names the answer. */
  key: string;
}
`;
const FILES = {
  "package.json": '{ "name": "acme", "private": true, "workspaces": ["packages/*"] }',
  "README.md": "# Acme\n\nSeveral tools.\n",
  "packages/core/package.json": manifest("@acme/core", { description: "The core" }),
  "packages/core/src/index.ts": CORE,
  "packages/react/package.json": manifest("@acme/react", { dependencies: { "@acme/core": "*" } }),
  "packages/react/src/index.ts": `import type { Options } from "@acme/core";
export { Client } from "@acme/core";
/** Asks. See {@link draw}. */
export function useAnswer(options: Options): void {}
`,
  "packages/tools/package.json": manifest("@acme/tools"),
  "packages/tools/src/index.ts": "/** Draws. */\nexport function draw(): void {}\n",
  "packages/site/package.json": manifest("site", { private: true }),
  "packages/site/src/index.ts": "export const secret = 1;\n",
};
const CORE_PAGE = "packages/core/docs/stage2/src/index.md";
const synced = (project) =>
  ["core", "react", "tools", "site"].filter((name) => project.exists(`packages/${name}/docs/stage2`));

test.each([
  ["npm's and Bun's list", {}],
  ["Yarn's object", { "package.json": '{ "private": true, "workspaces": { "packages": ["packages/*"] } }' }],
  [
    "pnpm's file",
    { "package.json": '{ "private": true }', "pnpm-workspace.yaml": "packages:\n  - 'packages/**' # all\n" },
  ],
  ["Lerna's list", { "package.json": "{}", "lerna.json": '{ "packages": ["packages/*"] }' }],
  ["Lerna's default", { "package.json": "{}", "lerna.json": '{ "version": "1.0.0" }' }],
  ["Deno's list", { "package.json": null, "deno.json": '{ "workspace": ["./packages/*"] }' }],
  [
    "Deno's object",
    { "package.json": null, "deno.jsonc": '{ "workspace": { "members": ["./packages/*"] } } // all' },
  ],
  [
    "Rush's projects",
    {
      "package.json": null,
      "rush.json": JSON.stringify({
        projects: ["core", "react", "tools", "site"].map((name) => ({ projectFolder: `packages/${name}` })),
      }),
    },
  ],
])("%s gives the packages, without the private ones", (_, files) => {
  const project = createProject({ ...FILES, ...files });
  expect(project.ok("build").output).toContain("modules: @acme/core, @acme/react, @acme/tools");
  expect(synced(project)).toEqual(["core", "react", "tools"]);
});

test("the root gets one site, whose links cross packages", () => {
  const project = createProject({
    ...FILES,
    "docs/stage2/guides/start.md": "# Start\n\nCall {@link useAnswer}.\n",
  });
  project.ok("build", "--format", "markdown,html,json");
  expect(project.read("docs/html/index.html")).toMatch(
    /Several tools[\s\S]*Packages[\s\S]*2\.1\.0 · The core/,
  );
  const react = Object.values(project.snapshot("docs/html/acme-react")).join();
  expect(react).toMatch(/href="\.\.\/acme-core\/[^"]*">Options/);
  expect(react).toContain('href="../acme-tools/func-draw.html"');
  expect(project.read("docs/stage3/guides/start.md")).toContain("(../acme-react.md#");
  expect(project.read("docs/stage3/llms.txt")).toContain("@acme/tools");
  expect(JSON.parse(project.read("docs/stage3/api.json")).packages.map(({ name }) => name)).toEqual([
    "@acme/core",
    "@acme/react",
    "@acme/tools",
  ]);
  expect(project.ok("check").output).toContain("0 errors");
  expect(project.ok("show", "draw").output).toContain("Draws.");
});

test("a package's stages are the same when it is run alone", () => {
  const [whole, alone] = [createProject(FILES), createProject(FILES)];
  whole.ok("sync");
  alone.inside("packages/react").ok("sync");
  expect(alone.snapshot("packages/react/docs")).toEqual(whole.snapshot("packages/react/docs"));
});

test("a re-export shows the sibling's prose, from its one home", () => {
  const project = createProject(FILES);
  project.ok("sync");
  expect(Object.values(project.snapshot("packages/react/docs/stage2")).join()).not.toMatch(
    /Keeps answers|Forgets/,
  );
  project.edit(CORE_PAGE, "Forgets them.", "Forgets them. It cannot be undone.");
  project.ok("build");
  expect(project.read("docs/stage3/acme-react.md")).toContain("It cannot be undone.");
  project.inside("packages/react").ok("build");
  expect(project.read("packages/react/docs/stage3/acme-react.md")).toContain("It cannot be undone.");
});

test("a copy of a sibling's page that was edited is kept, and the others give way", () => {
  const project = createProject({ ...FILES, "podstage.config.json": '{ "packages": ["!@acme/core"] }' });
  project.ok("sync");
  const [copy] = Object.keys(project.snapshot("packages/react/docs/stage2")).filter((path) =>
    path.startsWith("_packages/"),
  );
  const page = `packages/react/docs/stage2/${copy}`;
  project.edit(page, "Keeps answers.", "Keeps answers. In React, make one.");
  project.write({ "podstage.config.json": null });
  project.ok("build");
  expect(project.read("docs/stage3/acme-react.md")).toContain("In React, make one.");
  expect(project.read(page)).not.toContain("Names the answer.");
  expect(project.exists("packages/react/docs/stage2/_orphans")).toBe(false);
  project.ok("sync", "--check");
});

test("`packages` narrows and widens", () => {
  const project = createProject({
    ...FILES,
    "podstage.config.json": '{ "packages": ["packages/*", "site", "!@acme/react"] }',
  });
  project.ok("sync");
  expect(synced(project)).toEqual(["core", "tools", "site"]);
  project.write({ "podstage.config.json": '{ "packages": ["nowhere"] }' });
  expect(project.run("sync")).toMatchObject({ status: 2, stderr: expect.stringContaining('"nowhere"') });
});

test("a root that builds as one package goes on doing so", () => {
  const project = createProject({ ...FILES, "src/index.ts": "export const one = 1;\n" });
  project.ok("build");
  expect([synced(project), project.exists("docs/stage2/src/index.md")]).toEqual([[], true]);
});

test("entry points in other packages go by those packages' names", () => {
  const project = createProject(FILES);
  expect(project.ok("sync", "packages/core/src/index.ts", "packages/tools/src/index.ts").output).toContain(
    "modules: @acme/core, @acme/tools",
  );
});

test.each([
  ["core", "packages/core/podstage.config.json", "{"],
  ["tools", "packages/tools/src/index.ts", "export function ("],
])("%s fails, is named, and stops no other", (name, file, text) => {
  const project = createProject({ ...FILES, [file]: text });
  const { status, stderr } = project.run("build");
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(new RegExp(`${file}:.*@acme/${name} was left out`)),
  ]);
  expect(project.read("docs/stage3/acme-react.md")).toContain("useAnswer");
});

test("one hook covers every package", () => {
  const project = createProject(FILES);
  project.initGit();
  project.ok("init", "--hook");
  project.ok("build");
  project.git("add", "--all");
  project.git("commit", "--message=All");
  expect(project.git("ls-files")).not.toMatch(/stage[13]|html/);
  project.edit("packages/tools/src/index.ts", "draw()", "draw(size: number)");
  const refused = project.exec("git", ["commit", "--all", "--message=Change"]);
  expect([refused.status, refused.output]).toEqual([
    1,
    expect.stringContaining("git add packages/tools/docs/stage2"),
  ]);
  project.ok("sync");
  project.git("commit", "--all", "--message=Change");
});

test("release gives each package its own version, and move finds the package", () => {
  const project = createProject({
    ...FILES,
    "packages/tools/package.json": manifest("@acme/tools", { version: "0.3.0" }),
  });
  project.ok("sync");
  project.edit("packages/tools/docs/stage2/src/index.md", "Draws.", "Draws. In ink.");
  project.write({
    "packages/tools/src/index.ts": "export const pen = 1;\nexport const ink = [2];\n",
    "packages/core/src/index.ts": `${CORE}export const size = 1;\n`,
  });
  project.ok("sync");
  project.ok("move", "draw", "pen");
  project.ok("release");
  expect(project.read("packages/tools/docs/stage2/src/index.md")).toMatch(
    /In ink[\s\S]*@since: 0\.3\.0|@since: 0\.3\.0[\s\S]*In ink/,
  );
  expect(project.read(CORE_PAGE)).toContain("@since: 2.1.0");
});

test("a broken template changes no file in any package", () => {
  const project = preparedProject(FILES, ({ ok }) => ok("build"));
  project.write({
    "packages/core/src/index.ts": `${CORE}export const added = 1;\n`,
    "broken/html/index.hbs": "{{#if}",
  });
  const before = project.snapshot();
  expect(project.run("build", "--templates", "broken")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("broken/html/index.hbs:1"),
  });
  expect(project.snapshot()).toEqual(before);
});

test.each([
  ["tools", ["@acme/tools"]],
  ["react", ["@acme/react"]],
  ["core", ["@acme/core", "@acme/react"]],
  ["site", []],
])("an edit to %s extracts %j, and no other package", async (name, expected) => {
  const project = preparedProject(FILES, ({ ok }) => ok("build"));
  vi.stubEnv("PODSTAGE_CACHE_DIR", project.cache);
  onTestFinished(() => vi.unstubAllEnvs());
  project.edit(`packages/${name}/src/index.ts`, "export", "export const added = 1;\nexport");
  const steps = [];
  await api.build({ cwd: project.root, onProgress: (step) => steps.push(step) });
  expect(steps.flatMap((step) => /(\S+): Reading the sources/.exec(step)?.[1] ?? [])).toEqual(expected);
});

test("where the root's tsconfig takes in every folder, new pages make no package be extracted again", async () => {
  const project = createProject({
    ...FILES,
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es2023"] } }',
  });
  vi.stubEnv("PODSTAGE_CACHE_DIR", project.cache);
  onTestFinished(() => vi.unstubAllEnvs());
  const extracted = async () => {
    const steps = [];
    await api.build({ cwd: project.root, onProgress: (step) => steps.push(step) });
    return steps.filter((step) => step.includes("Reading the sources")).length;
  };
  expect(project.run("build").status).toBe(0);
  expect(await extracted()).toBe(0);
  project.write({ "packages/site/src/stage.d.ts": "declare const STAGE: 1 | 2;" });
  expect(await extracted()).toBe(3);
});

test("with every package's sources deleted and no cache, render gives the same documents", () => {
  const project = createProject(FILES);
  project.ok("build");
  const before = project.snapshot("docs");
  project.write({
    docs: null,
    "packages/core/src": null,
    "packages/react/src": null,
    "packages/tools/src": null,
  });
  project.ok("render", "--no-cache");
  expect(project.snapshot("docs")).toEqual(before);
});
