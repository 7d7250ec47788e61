import { join } from "node:path";
import { expect, test } from "vitest";
import { writeProject } from "../../extractor/src/project.testing.ts";
import { discoverEntryPoints } from "./entry-points.ts";
import { SourceFiles } from "./source-files.ts";

const findEntryPoints = ({ root, overlay, entries }) =>
  discoverEntryPoints(new SourceFiles(root, overlay), entries, []).entryPoints;

function find(manifest, sources, request = {}) {
  const files = Object.fromEntries(sources.map((file) => [file, "{}"]));
  const root = writeProject({
    ...files,
    ...(manifest && { "package.json": { name: "lib", ...manifest } }),
    ...request.files,
  });
  return findEntryPoints({ root, entries: request.entries }).map(({ from, file }) => `${from} ${file}`);
}

test.each([
  [{ main: "dist/main.js" }, ["src/main.ts", "dist/main.js", "dist/main.d.ts"], "src/main.ts"],
  [{ types: "./dist/types/index.d.ts" }, ["src/index.tsx"], "src/index.tsx"],
  [{ module: "build/lib.esm.js" }, ["source/lib.mts"], "source/lib.mts"],
  [
    { exports: { require: "./lib/cjs/a.cjs", import: { types: "./lib/esm/a.d.mts" } } },
    ["src/a/index.ts"],
    "src/a/index.ts",
  ],
  [{ exports: "./dist/bundle.js" }, ["src/index.ts"], "src/index.ts"],
  [
    { exports: { source: "./code/x.ts", default: "./dist/index.js" } },
    ["code/x.ts", "src/index.ts"],
    "code/x.ts",
  ],
  [{ main: "index.js" }, ["index.js", "index.d.ts"], "index.d.ts"],
  [{ main: "src/main.js", types: "dist/main.d.ts" }, ["src/main.js", "dist/main.d.ts"], "src/main.js"],
  [{ main: "dist/index.js" }, ["dist/index.js", "dist/index.d.ts"], "dist/index.d.ts"],
  [{}, ["src/index.ts"], "src/index.ts"],
])("%j", (manifest, sources, expected) => {
  expect(find(manifest, sources)).toEqual([`lib ${expected}`]);
});

test("rootDir and outDir are followed through extends", () => {
  const files = {
    "tsconfig.json": { extends: "./config/base" },
    "config/base.json": { compilerOptions: { rootDir: "../code", outDir: "../made/js" } },
  };
  expect(find({ main: "made/js/a.js" }, ["code/a.ts", "made/js/a.d.ts"], { files })).toEqual([
    "lib code/a.ts",
  ]);
});

test("subpaths and wildcards, without what is blocked, internal, a test or not code", () => {
  const exports = {
    ".": "./dist/index.js",
    "./index": "./dist/index.js",
    "./extra": { types: "./dist/extra/index.d.ts" },
    "./parts/*": "./dist/parts/*.js",
    "./parts/secret/*": null,
    "./internal/*": "./dist/internal/*.js",
    "./style.css": "./style.css",
    "./package.json": "./package.json",
  };
  const sources = [
    "index.ts",
    "extra/index.ts",
    "parts/a.ts",
    "parts/b/c.tsx",
    "parts/a.test.ts",
    "parts/secret/d.ts",
    "internal/e.ts",
  ];
  const files = { "src/parts/loop": { link: "src/parts" } };
  expect(
    find(
      { exports },
      sources.map((file) => `src/${file}`),
      { files },
    ),
  ).toEqual([
    "lib src/index.ts",
    "lib/extra src/extra/index.ts",
    "lib/parts/a src/parts/a.ts",
    "lib/parts/b/c src/parts/b/c.tsx",
  ]);
});

test.each([
  [{ exports: { "./x": "./dist/a.js" } }, ["src/a.ts"], ["lib/x src/a.ts"]],
  [{}, ["src/a.ts"], ["lib src/a.ts"]],
  [
    {},
    ["src/b/index.ts", "src/a.ts", "src/index.ts"],
    ["lib src/index.ts", "lib/a src/a.ts", "lib/b src/b/index.ts"],
  ],
  [undefined, ["src/a.ts", "src/index.ts"], ["index src/index.ts", "a src/a.ts"]],
])("named entry points: %j %j", (manifest, entries, expected) => {
  expect(find(manifest, entries, { entries })).toEqual(expected);
});

test("the overlay decides what exists", () => {
  const root = writeProject({
    "package.json": { name: "disk" },
    "src/index.ts": "",
    "src/parts/gone.ts": "",
  });
  const overlay = new Map([
    [join(root, "package.json"), JSON.stringify({ name: "staged", exports: { "./*": "./dist/parts/*.js" } })],
    [join(root, "src/parts/gone.ts"), null],
    [join(root, "src/parts/new/a.ts"), ""],
  ]);
  expect(findEntryPoints({ root, overlay })).toEqual([{ from: "staged/new/a", file: "src/parts/new/a.ts" }]);
});
