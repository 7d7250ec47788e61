import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, preparedProject, REPOSITORY } from "./project.testing.ts";

const FILES = {
  "tsconfig.json": '{ "extends": "./tsconfig.base.json" }',
  "tsconfig.base.json": '{ "compilerOptions": { "strict": true, "module": "preserve" } }',
  "README.md": "# Demo\n",
  "src/index.ts": 'export * from "./a";\nexport * as b from "./b";\n',
  "src/a.ts": `import { outer } from "dep";
import { inner } from "./inner";
import { Base } from "./b";
/** Reads. */
export const read = () => [inner, outer][0];
export const find = (key?: string) => key;
/** {@inheritDoc Base} */
export class Heir extends Base {}
`,
  "src/b.ts": "/** The base. */\nexport class Base {\n  /** Its size. */\n  size = 1;\n}\n",
  "src/inner/index.ts": "export const inner: number = 1;\n",
  "node_modules/dep/package.json": '{ "name": "dep", "types": "index.d.ts" }',
  "node_modules/dep/index.d.ts": "export const outer: string;\n",
  "docs/stage2/guide.md": "# Guide\n\n![Dot](dot.svg)\n",
  "docs/stage2/dot.svg": "<svg/>",
};

const edit = (path, from, to) => (project) => project.edit(path, from, to);
const write = (files) => (project) => project.write(files);

const CHANGES = {
  "a comment": edit("src/a.ts", "Reads.", "Reads on."),
  "an inherited comment": edit("src/b.ts", "The base.", "The root."),
  "a comment that hides a member": edit("src/b.ts", "Its size.", "@internal"),
  "an imported type": edit("src/inner/index.ts", "number = 1", "Date = new Date()"),
  "a file that takes over an import": write({ "src/inner.ts": "export const inner: boolean = true;\n" }),
  "a dependency": edit("node_modules/dep/index.d.ts", "string", "bigint"),
  "an extended tsconfig": edit("tsconfig.base.json", "true", "false"),
  "the package's version": edit("package.json", "1.0.0", "1.0.1"),
  "the package's description": edit("package.json", "A demo", "A sample"),
  "the README": write({ "README.md": "# Sample\n" }),
  "an image": write({ "docs/stage2/dot.svg": "<svg></svg>" }),
  stage2: edit("docs/stage2/src/b.md", "The root.", "The root of it all."),
  "the config": write({
    "podstage.config.json": '{ "templates": "t", "render": { "title": "Other" } }',
    "t/markdown/section.hbs": "One\n",
  }),
  "a template": write({ "t/markdown/section.hbs": "Two\n" }),
};

const restore = (project, docs) =>
  project.write({
    docs: null,
    ...Object.fromEntries(
      Object.entries(docs).map(([path, text]) => [`docs/${path}`, Buffer.from(text, "latin1")]),
    ),
  });

test("after each kind of change, a cached build equals a cold one", () => {
  const [cached, cold] = [createProject(FILES), createProject(FILES)];
  cached.ok("build");
  for (const [name, change] of Object.entries(CHANGES)) {
    const before = cached.snapshot("docs");
    restore(cold, before);
    change(cached);
    change(cold);
    cached.ok("build");
    cold.ok("build", "--no-cache");
    const after = cached.snapshot("docs");
    expect(after, name).toEqual(cold.snapshot("docs"));
    expect(after, name).not.toEqual(before);
  }
});

/** Runs a copy of the build that has no compiler beside it. */
function withoutCompiler(project) {
  cpSync(join(REPOSITORY, "dist"), project.path("../lone/dist"), { recursive: true });
  project.write({ "../lone/package.json": '{ "type": "module" }' });
  return (...args) => project.exec(process.execPath, [project.path("../lone/dist/cli.js"), ...args]);
}

test("an up-to-date check and a render need no compiler, also after a file is only touched", () => {
  const project = createProject(FILES);
  const run = withoutCompiler(project);
  project.initGit();
  project.ok("sync");
  project.git("add", "--all");
  project.write({ "src/a.ts": FILES["src/a.ts"] });
  for (const args of [
    ["sync", "--check"],
    ["sync", "--check", "--staged"],
    ["render", "--no-cache"],
  ])
    expect(run(...args)).toMatchObject({ status: 0, stderr: "" });
  expect(run("sync", "--check", "--no-cache").stderr).toContain("typescript");
});

test.each([
  [["sync", "--check"], 1],
  [["extract"], 0],
  [["build", "--templates", "missing"], 2],
])("a sync after %j needs no compiler", (args, status) => {
  const project = preparedProject(FILES, ({ ok }) => ok("sync"));
  project.edit("src/a.ts", "Reads.", "Reads on.");
  expect(project.run(...args).status).toBe(status);
  expect(withoutCompiler(project)("sync")).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("docs/stage2/src/a.md")).toContain("Reads on.");
});

test.each(["src/a.ts", "docs/.base/src/a.md"])(
  "an edit to %s that keeps its size and time is seen",
  (path) => {
    const project = createProject(FILES);
    project.ok("sync");
    project.ok("sync", "--check");
    const { atime, mtime } = statSync(project.path(path));
    project.edit(path, "Reads.", "Seeks.");
    utimesSync(project.path(path), atime, mtime);
    expect(project.run("sync", "--check").status).toBe(1);
  },
);

test("a damaged cache is ignored, and a damaged output is written again", () => {
  const project = preparedProject(FILES, ({ ok }) => ok("build"));
  const docs = project.snapshot("docs");
  for (const damage of [(text) => text.replaceAll("Reads", "Wrong"), (text) => text.slice(0, 80), () => ""]) {
    const files = readdirSync(project.cache, { recursive: true, withFileTypes: true }).filter((item) =>
      item.isFile(),
    );
    expect(files.length).toBeGreaterThan(2);
    for (const path of files.map((item) => join(item.parentPath, item.name)))
      writeFileSync(path, damage(readFileSync(path, "latin1")), "latin1");
    project.write({ "docs/html/index.html": "", "docs/stage1": null });
    project.ok("build");
    expect(project.snapshot("docs")).toEqual(docs);
  }
});

test("a file of the cache that is missing, or is from another run, only costs time", () => {
  const project = preparedProject(FILES, ({ ok }) => ok("build"));
  const earlier = project.snapshot("../cache");
  project.edit("src/a.ts", "Reads.", "Reads on.");
  project.ok("build");
  const [docs, cache] = [project.snapshot("docs"), project.snapshot("../cache")];
  const kinds = [/\.values$/, /\.notes$/, /\/[^.]+$/];
  for (const [kind, isDeleted] of kinds.flatMap((each) => [
    [each, true],
    [each, false],
  ])) {
    expect(Object.keys(cache).filter((name) => kind.test(name))).not.toEqual([]);
    for (const [name, text] of Object.entries(cache)) {
      const instead = kind.test(name) ? !isDeleted && earlier[name] : text;
      project.write({ [`../cache/${name}`]: instead ? Buffer.from(instead, "latin1") : null });
    }
    project.write({
      "docs/html": null,
      "docs/stage1": null,
      "src/b.ts": `${FILES["src/b.ts"]}// ${kind} ${isDeleted}\n`,
    });
    project.ok("build");
    expect(project.snapshot("docs")).toEqual(docs);
  }
});

test("a cache that cannot be written changes no result", () => {
  const [project, usual] = [createProject(FILES), preparedProject(FILES, ({ ok }) => ok("build"))];
  // Root may write to a read-only folder, and nobody to one below a file.
  project.write({ "../cache": "" });
  expect(project.ok("build").stderr).toBe("");
  expect(project.snapshot("docs")).toEqual(usual.snapshot("docs"));
});

test("commands at the same time leave a cache that is right", async () => {
  const project = preparedProject(FILES, ({ ok }) => ok("build"));
  project.edit("src/a.ts", "Reads.", "Reads on.");
  const commands = [["build"], ["check"], ["sync", "--check"], ["build"]];
  const exits = await Promise.all(commands.map((args) => once(project.start(...args), "exit")));
  expect([exits[0][0], exits[3][0]]).toEqual([0, 0]);
  project.edit("src/b.ts", "The base.", "The root.");
  project.ok("build");
  expect(project.ok("build", "--no-cache").stdout).toBe("stage2: up to date\noutput: up to date\n");
  expect(Object.keys(project.snapshot("../cache")).filter((name) => /\.\d+$/.test(name))).toEqual([]);
});

test("a file that is no longer read is forgotten", () => {
  const project = preparedProject(FILES, ({ ok }) => ok("build"));
  const run = withoutCompiler(project);
  project.edit("node_modules/dep/index.d.ts", "string", "bigint");
  expect(run("build").stderr).toContain("typescript");
  project.ok("build");
  project.edit("src/a.ts", 'import { outer } from "dep";', "const outer = 1;");
  project.ok("build");
  project.edit("node_modules/dep/index.d.ts", "bigint", "symbol");
  expect(run("build")).toMatchObject({ status: 0, stderr: "" });
});

test("another build of podstage does not use this one's cache", () => {
  const project = preparedProject(FILES, ({ ok }) => ok("build"));
  const run = withoutCompiler(project);
  symlinkSync(join(REPOSITORY, "node_modules"), project.path("../lone/node_modules"));
  for (const [name, text] of Object.entries(project.snapshot("../lone/dist"))) {
    const other = text
      .replace(/digest: "[0-9a-f]{40}"/, 'digest: "other"')
      .replace('"##" : "###"', '"## " : "###"');
    project.write({ [`../lone/dist/${name}`]: Buffer.from(other, "latin1") });
  }
  expect(run("extract").status).toBe(0);
  expect(project.read("docs/stage1/src/a.md")).toContain("##  @func: read");
});
