// Each row's packages are those that its tool lists: npm 11, pnpm 12, Yarn 4, Bun 1.5, Deno 2.9 and Lerna 10.
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { SourceFiles } from "./source-files.ts";
import { workspaceAbove, workspacePackages } from "./workspace-packages.ts";

const DEEP = "libs/1/2/3/4/5/6/7/8/9";
const FOLDERS = [
  "libs/a",
  "libs/b",
  "libs/.hidden",
  "libs/a/test/x",
  "libs/bower_components/y",
  "libs/node_modules/z",
  DEEP,
  "app",
  "nest/in",
];

function workspace(files) {
  const root = mkdtempSync(join(tmpdir(), "podstage-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const all = {
    ...Object.fromEntries(FOLDERS.map((folder) => [`${folder}/package.json`, {}])),
    "nest/package.json": { workspaces: ["in"] },
    ...files,
  };
  return new SourceFiles(
    root,
    new Map(Object.entries(all).map(([path, json]) => [join(root, path), JSON.stringify(json)])),
  );
}

const pathsIn = (files) =>
  workspacePackages(files, files.root)
    .map(({ path }) => path)
    .sort();

const TOOLS = {
  npm: (workspaces) => ({ "package.json": { workspaces } }),
  yarn: (workspaces) => ({ "package.json": { workspaces }, ".yarnrc.yml": {} }),
  pnpm: (packages) => ({ "pnpm-workspace.yaml": { packages } }),
  deno: (workspace) => ({ "deno.json": { workspace } }),
  lerna: (packages) => ({ "lerna.json": { packages } }),
};

test.each([
  ["npm", ["./libs/*/"], ["libs/a", "libs/b"]],
  ["npm", ["/libs/*"], ["libs/a", "libs/b"]],
  ["npm", ["libs\\*"], ["libs/a", "libs/b"]],
  ["npm", ["libs/.hidden"], ["libs/.hidden"]],
  ["npm", ["{libs/*,app}"], ["app", "libs/a", "libs/b"]],
  ["npm", ["libs/**", "!**/test/**"], [DEEP, "libs/a", "libs/b", "libs/bower_components/y"]],
  ["pnpm", ["libs/**", "!**/test/**"], [DEEP, "libs/a", "libs/b"]],
  ["npm", ["!libs/b", "libs/*"], ["libs/a"]],
  ["npm", ["libs/*", "!libs/b", "libs/b"], ["libs/a", "libs/b"]],
  ["deno", ["libs/*", "!libs/b", "libs/b"], ["libs/a", "libs/b"]],
  ["pnpm", ["libs/*", "!libs/b", "libs/b"], ["libs/a"]],
  ["yarn", ["libs/*", "!libs/b", "libs/b"], ["libs/a"]],
  ["lerna", ["libs/*", "!libs/b", "libs/b"], ["libs/a"]],
  ["npm", ["nest"], ["nest"]],
  ["yarn", ["nest"], ["nest", "nest/in"]],
])("%s reads %j as %j", (tool, globs, expected) => {
  expect(pathsIn(workspace(TOOLS[tool](globs)))).toEqual(expected);
});

test("a package in a nested workspace of Yarn belongs to the outer one", () => {
  const files = workspace(TOOLS.yarn(["nest"]));
  expect(workspaceAbove(files, `${files.root}/nest/in`)).toBe(files.root);
});

test("a link that leads back up ends the search", () => {
  const files = workspace(TOOLS.npm(["**/app", "**/b"]));
  for (const name of ["up", "again"]) symlinkSync(files.root, join(files.root, name), "junction");
  expect(pathsIn(files)).toEqual(["app", "libs/b"]);
});
