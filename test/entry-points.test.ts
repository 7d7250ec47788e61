// Which modules a package has, and under which names.
import { expect, test } from "vitest";
import { createProject } from "./project.testing.ts";

const fn = (name, words = "Does it.") => `/** ${words} */\nexport function ${name}(): void {}\n`;
const manifest = (more) => JSON.stringify({ name: "kit", version: "1.0.0", type: "module", ...more });

/** Builds, and gives the names that each module exports. */
function built(files) {
  const project = createProject(files);
  const { output } = project.ok("build", "--format", "json,markdown");
  const { modules } = JSON.parse(project.read("docs/stage3/api.json"));
  const names = Object.fromEntries(
    modules.map(({ from, entries }) => [from, entries.map(({ name }) => name)]),
  );
  return { project, output, names };
}

test("a wildcard at the package's root finds sources, and no tests, examples or settings", () => {
  const { names, output, project } = built({
    "package.json": manifest({
      exports: { ".": "./index.js", "./*": { types: "./*.d.ts", default: "./*.js" } },
    }),
    "src/index.ts": fn("start"),
    "src/extra.ts": fn("more"),
    "tests/setup.ts": fn("prepare"),
    "examples/demo.ts": fn("demo"),
    "vitest.config.ts": "export default {};\n",
  });
  expect(names).toEqual({ kit: ["start"], "kit/extra": ["more"] });
  expect(output).toContain("modules: kit, kit/extra\n");
  expect(project.ok("build").output).not.toContain("modules:");
});

test("subpaths that share one declaration file are a module each", () => {
  const types = { types: "./types/index.d.ts" };
  const { names, project } = built({
    "package.json": manifest({ exports: { ".": types, "./store": types } }),
    "types/index.d.ts":
      'declare module "kit" { export function start(): void; }\ndeclare module "kit/store" { export function box(): void; }\n',
  });
  expect(names).toEqual({ kit: ["start"], "kit/store": ["box"] });
  expect(
    Object.values(project.snapshot("docs/stage2"))
      .join()
      .match(/@export: `box`/g) ?? [],
  ).not.toHaveLength(2);
});

test("the first build names what it passed over", () => {
  const { names, output } = built({
    "package.json": manifest({
      exports: {
        ".": { node: "./src/node.ts", browser: "./src/browser.ts" },
        "./internal": "./src/internal.ts",
      },
    }),
    "src/node.ts": fn("listen"),
    "src/browser.ts": fn("mount"),
    "src/internal.ts": fn("secret"),
  });
  expect(names).toEqual({ kit: ["listen"] });
  expect(output).toContain("passed over src/browser.ts");
  expect(output).toContain('passed over "./internal"');
});

test.each([
  [
    "publishConfig",
    {
      exports: "./src/index.ts",
      publishConfig: { exports: { ".": "./dist/index.js", "./extra": "./dist/extra.js" } },
    },
  ],
  ["typesVersions", { types: "dist/index.d.ts", typesVersions: { "*": { extra: ["dist/extra.d.ts"] } } }],
])("the subpaths of %s count", (_, fields) => {
  const { names } = built({
    "package.json": manifest(fields),
    "src/index.ts": fn("start"),
    "src/extra.ts": fn("more"),
  });
  expect(names).toEqual({ kit: ["start"], "kit/extra": ["more"] });
});

test("a second subpath to one file is named on its page", () => {
  const { project } = built({
    "package.json": manifest({ exports: { ".": "./src/index.ts", "./compat": "./src/index.ts" } }),
    "src/index.ts": fn("start"),
  });
  expect(project.read("docs/stage3/kit.md")).toContain("Also imported as `kit/compat`.");
});

test("`entries` may give each file its module's name, and says what is wrong with it", () => {
  const { names, project } = built({
    "package.json": manifest({}),
    "podstage.config.json": JSON.stringify({
      entries: { ".": "lib/main.ts", "kit/middleware": "lib/mw/all.ts" },
    }),
    "lib/main.ts": fn("start"),
    "lib/mw/all.ts": fn("log"),
  });
  expect(names).toEqual({ kit: ["start"], "kit/middleware": ["log"] });
  project.write({ "podstage.config.json": '{ "entries": { "kit": 1 } }' });
  expect(project.run("build")).toMatchObject({ status: 2, stderr: expect.stringContaining('"entries.kit"') });
});

test("`imports` that lead into the build are followed to their sources", () => {
  const { project, output } = built({
    "package.json": manifest({ exports: "./dist/index.js", imports: { "#*": "./dist/*.js" } }),
    "src/index.ts": 'export * from "#b";\n',
    "src/b.ts": fn("b", "New words."),
    "dist/b.d.ts": "/** Stale words. */\nexport declare function b(): void;\n",
  });
  expect(output).not.toContain("warning");
  expect(project.read("docs/stage3/kit.md")).toContain("New words.");
});

test("the folders of an installed tsconfig are followed", () => {
  const options = { rootDir: `\${configDir}/code`, outDir: `\${configDir}/made` };
  const { names } = built({
    "package.json": manifest({ exports: "./made/main.js" }),
    "tsconfig.json": '{ "extends": "@demo/config/tsconfig.json" }',
    "node_modules/@demo/config/package.json": '{ "name": "@demo/config" }',
    "node_modules/@demo/config/tsconfig.json": JSON.stringify({ compilerOptions: options }),
    "code/main.ts": fn("start"),
  });
  expect(names).toEqual({ kit: ["start"] });
});

test("globals that an unimported file declares count, and its own missing imports do not", () => {
  const { project, output } = built({
    "package.json": manifest({}),
    "tsconfig.json": '{ "compilerOptions": { "strict": true } }',
    "src/index.ts": "export const version = VERSION;\n",
    "src/globals.ts": 'import { x } from "not-installed";\ndeclare global { var VERSION: string }\n',
  });
  expect(project.read("docs/stage3/kit.md")).toContain("const version: string");
  expect(output).not.toContain("warning");
});

test("CommonJS without a moduleResolution resolves as in TypeScript 5", () => {
  const { project } = built({
    "package.json": '{ "name": "kit" }',
    "tsconfig.json": '{ "compilerOptions": { "module": "commonjs" } }',
    "src/index.ts": 'import { size } from "dep/lib/size";\nexport const twice = [size];\n',
    "node_modules/dep/package.json": '{ "name": "dep", "exports": "./index.js" }',
    "node_modules/dep/lib/size.d.ts": "export declare const size: number;\n",
  });
  expect(project.read("docs/stage3/kit.md")).toContain("const twice: number[]");
});

test("folders that differ only in case get folders of pages that differ in more", () => {
  const { project } = built({
    "package.json": manifest({}),
    "src/index.ts": 'export * from "./Foo/a.ts";\nexport * from "./foo/b.ts";\n',
    "src/Foo/a.ts": fn("a"),
    "src/foo/b.ts": fn("b"),
  });
  expect(Object.keys(project.snapshot("docs/stage2"))).toEqual([
    "src/Foo-2/a.md",
    "src/foo/b.md",
    "src/index.md",
  ]);
});
