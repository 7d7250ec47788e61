// How the packages of a workspace find each other, and packages that are described for Deno or JSR.
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { installPackages } from "../scripts/libraries.ts";
import { createProject } from "./project.testing.ts";

const json = JSON.stringify;
const CORE = "/** Keeps answers. */\nexport class Client {}\n";
const using = (name) =>
  `import { Client } from "${name}";\nexport { Client };\nexport const shared = [new Client()];\n`;

function expectSibling(project, page = "acme-app.md") {
  expect(project.ok("build").stderr).toBe("");
  expect(project.snapshot("app/docs/stage2/_packages")).toEqual({
    "@acme/core/src/index.md": expect.stringContaining("- @home: `@acme/core`"),
  });
  expect(project.read(`docs/stage3/${page}`)).toMatch(/Keeps answers.*const shared: Client\[\]/s);
}

test.each([
  ["its own name", "@acme/core", "workspace:*", {}, {}],
  ["an alias", "core", "workspace:@acme/core@*", {}, {}],
  ["its path", "core", "workspace:../core", {}, {}],
  ["a file: path", "@acme/core", "file:../core", {}, {}],
  ["injection", "@acme/core", "workspace:*", {}, { dependenciesMeta: { "@acme/core": { injected: true } } }],
  ["what it publishes", "@acme/core", "workspace:*", { publishConfig: { directory: "dist" } }, {}],
])(
  "a sibling that pnpm installs by %s is read from its sources, before and after",
  (_, name, range, core, app) => {
    const built = { name: "@acme/core", version: "1.0.0", types: "index.d.ts" };
    const project = createProject({
      "package.json": json({ name: "acme", private: true }),
      "pnpm-workspace.yaml": "packages: [app, core, core/*]\n",
      "core/package.json": json({ ...built, types: "dist/index.d.ts", files: ["dist"], ...core }),
      "core/src/index.ts": CORE,
      "core/dist/index.d.ts": "export declare class Client {}\n",
      ...(core.publishConfig && { "core/dist/package.json": json(built) }),
      "app/package.json": json({ name: "@acme/app", dependencies: { [name]: range }, ...app }),
      "app/src/index.ts": using(name),
    });
    expectSibling(project);
    const PATH = [join(installPackages(["pnpm@10.34.10"]), "node_modules/.bin"), process.env.PATH].join(
      delimiter,
    );
    const store = ["--store-dir", project.path("../store")];
    expect(project.exec("pnpm", ["install", "--offline", ...store], { env: { PATH } })).toMatchObject({
      status: 0,
    });
    expect(project.exists(`app/node_modules/${name}`)).toBe(true);
    expect(project.ok("sync", "--check").stderr).toBe("");
  },
);

test("a copy from a registry is no sibling, though a package of the workspace has its name", () => {
  const project = createProject({
    "package.json": json({ private: true, workspaces: ["app", "core"] }),
    "core/package.json": json({ name: "@acme/core", version: "2.0.0" }),
    "core/src/index.ts": CORE,
    "app/package.json": json({ name: "@acme/app", dependencies: { "@acme/core": "^1.0.0" } }),
    "app/node_modules/@acme/core/index.d.ts": "/** The old one. */\nexport declare class Client {}\n",
    "app/src/index.ts": using("@acme/core"),
  });
  project.ok("build");
  expect(project.read("docs/stage3/acme-app.md")).toContain("The old one.");
});

test.each([
  ["deno.json", null],
  ["deno.jsonc", null],
  ["jsr.json", null],
  ["deno.json", json({ private: true, devDependencies: { podstage: "*" } })],
])("a package is read from %s, with the package.json %s", (file, npm) => {
  const project = createProject({
    "package.json": npm,
    [file]: json({
      name: "@acme/kit",
      version: "3.1.0",
      exports: { ".": "./mod.ts", "./extra": "./lib/more.ts" },
    }),
    "mod.ts": "export const one = 1;\n",
    "lib/more.ts": "export const two = 2;\n",
  });
  expect(project.inside("lib").ok("build", "--format", "json").stdout).toContain(
    "modules: @acme/kit, @acme/kit/extra",
  );
  expect(JSON.parse(project.read("docs/stage3/api.json")).package).toEqual({
    name: "@acme/kit",
    version: "3.1.0",
  });
});

test("package.json counts alone where it names an entry point", () => {
  const project = createProject({
    "package.json": json({ name: "kit", exports: "./src/index.ts" }),
    "jsr.json": json({ name: "@acme/kit", exports: "./mod.ts" }),
    "src/index.ts": CORE,
    "mod.ts": CORE,
  });
  expect(project.ok("sync").stdout).toContain("modules: kit\n");
});

test.each([
  ["@acme/core", {}],
  ["core", { core: "jsr:@acme/core@^1.0.0" }],
  ["@/core/src/index.ts", { "@/": "./" }],
])("in a Deno workspace, an import of %s leads to a sibling", (name, imports) => {
  const project = createProject({
    "package.json": null,
    "deno.json": json({ workspace: ["./app", "./core", "./tool", "./site"], imports }),
    "core/deno.json": json({ name: "@acme/core", exports: "./src/index.ts" }),
    "core/src/index.ts": CORE,
    "app/deno.json": json({ name: "@acme/app", exports: "./mod.ts" }),
    "app/mod.ts": using(name),
    "tool/deno.json": json({ name: "@acme/tool", exports: "./mod.ts", publish: false }),
    "tool/mod.ts": CORE,
    "site/deno.json": "{}",
  });
  expect(project.ok("sync").output).toMatch(
    /modules: @acme\/app, @acme\/core\n.*site\/deno\.json:1:1: warning: passed over/s,
  );
  expectSibling(project);
});

test("a package whose manifest only pnpm reads is named", () => {
  const project = createProject({
    "pnpm-workspace.yaml": "packages: [app, core]\n",
    "core/package.json": json({ name: "core" }),
    "core/src/index.ts": CORE,
    "app/package.yaml": "name: app\n",
    "app/src/index.ts": CORE,
  });
  expect(project.ok("sync").stderr).toMatch(/app\/package\.yaml:1:1: warning: .*cannot read/);
});

test.each([
  ["its own repository", { repository: "acme/tools" }, {}, false],
  ["the root's repository", {}, { repository: "acme/tools" }, false],
  ["a workspace in a folder of its checkout", { repository: "acme/tools" }, {}, true],
])("a source link has the package's folder, with %s", (_, own, shared, isInFolder) => {
  const project = createProject({
    "package.json": json({ private: true, workspaces: ["core"], ...shared }),
    "core/package.json": json({ name: "core", ...own }),
    "core/src/index.ts": CORE,
  });
  if (isInFolder) project.git("init", "--quiet", "..");
  const link = `github.com/acme/tools/blob/HEAD/${isInFolder ? "project/" : ""}core/src/index.ts`;
  for (const each of [project, project.inside("core")]) {
    each.ok("build");
    expect(Object.values(each.snapshot("docs/html")).join()).toContain(link);
  }
});

test("an export that many packages pass on is removed in one line, which names them", () => {
  const names = ["a", "b", "c", "d", "e", "f", "g", "h"];
  const project = createProject({
    "package.json": json({ private: true, workspaces: ["*"] }),
    "core/package.json": json({ name: "core", exports: "./src/index.ts" }),
    "core/src/index.ts": `${CORE}export const gone = 1;\n`,
    ...Object.fromEntries(
      names.flatMap((name) => [
        [`${name}/package.json`, json({ name, dependencies: { core: "*" } })],
        [`${name}/src/index.ts`, 'export * from "core";\n'],
      ]),
    ),
  });
  project.ok("sync");
  project.write({ "core/src/index.ts": CORE });
  expect(project.ok("sync").output.match(/.*gone.*/g)).toEqual(["  - const gone in a, b, c and 6 more"]);
});
