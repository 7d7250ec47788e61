import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, REPOSITORY } from "./project.testing.ts";

const manifestOf = (folder) => JSON.parse(readFileSync(join(REPOSITORY, folder, "package.json"), "utf8"));

test("the root lists every package's libraries at the same version, and installs only the compiler", () => {
  const root = manifestOf(".");
  const folders = readdirSync(join(REPOSITORY, "packages")).filter((name) =>
    existsSync(join(REPOSITORY, "packages", name, "package.json")),
  );
  for (const name of folders) {
    expect({ ...root.devDependencies, ...root.dependencies }).toMatchObject(
      manifestOf(`packages/${name}`).dependencies ?? {},
    );
  }
  expect(Object.keys(root.dependencies)).toEqual(["typescript"]);
  expect(JSON.stringify(root)).not.toContain("workspace:");
});

test("the API exports these values and no others", async () => {
  expect(Object.keys(await import("../dist/index.js")).sort()).toEqual([
    "PodstageError",
    "build",
    "check",
    "extract",
    "importReference",
    "init",
    "inject",
    "move",
    "outline",
    "release",
    "render",
    "resolve",
    "show",
    "sync",
  ]);
});

test.each([
  ["model", "@podstage/syncer"],
  ["model", "node:fs"],
  ["markdown", "@podstage/model"],
  ["catalog", "@podstage/stage-format"],
  ["checker", "remark-parse"],
  ["renderer", "mdast-util-from-markdown"],
  ["compiler", "@podstage/extractor"],
  ["injector", "@podstage/extractor"],
  ["example-runner", "@podstage/checker"],
  ["stage-format", "@podstage/renderer"],
  ["extractor", "@podstage/stage-format"],
  ["syncer", "node:fs"],
  ["syncer", "@podstage/extractor"],
  ["renderer", "typescript/sync"],
  ["checker", "../../renderer/src/index.ts"],
  ["project", "@podstage/compiler"],
  ["project", "@podstage/engine"],
  ["checker", "@podstage/engine"],
  ["engine", "typescript/sync"],
  ["podstage", "typescript/sync"],
  ["examples/split-sort", "@podstage/model"],
])("lint keeps %s from importing %s", (name, specifier) => {
  const project = createProject({
    "biome.json": readFileSync(join(REPOSITORY, "biome.json")),
    ".gitignore": "dist\n",
    [`packages/${name}/src/stray.ts`]: `export { stray } from "${specifier}";\n`,
  });
  const result = project.exec(join(REPOSITORY, "node_modules/.bin/biome"), ["lint"]);
  expect(result.output).toContain("noRestrictedImports");
});

test("lint refuses an import cycle, also one of types", () => {
  const project = createProject({
    "biome.json": readFileSync(join(REPOSITORY, "biome.json")),
    ".gitignore": "dist\n",
    "packages/model/src/a.ts": 'import type { B } from "./b.ts";\n\nexport type A = B[];\n',
    "packages/model/src/b.ts": 'import type { A } from "./a.ts";\n\nexport type B = { a: A };\n',
  });
  expect(project.exec(join(REPOSITORY, "node_modules/.bin/biome"), ["lint"]).output).toContain(
    "noImportCycles",
  );
});
