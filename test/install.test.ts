import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { createProject, REPOSITORY } from "./project.testing.ts";

const LIBRARY = { "src/index.ts": "/** Adds one. */\nexport const next = (n: number) => n + 1;\n" };

const CONSUMER = `
import { build, PodstageError, type BuildResult } from "podstage";

const result: BuildResult = await build({ formats: ["markdown"] });
// @ts-expect-error: the types know the formats.
const wrong: Parameters<typeof build>[0] = { formats: ["word"] };
console.log(result.ok, wrong !== undefined, new PodstageError("x") instanceof Error);
`;

function npm(project, ...args) {
  const result = project.exec("npm", [...args, "--no-audit", "--no-fund", "--prefer-offline"]);
  expect(result.status, result.output).toBe(0);
}

/** The repository's files as they are now, and nothing that git ignores. */
function copyRepository(...more) {
  const copy = createProject();
  const files = copy
    .git("-C", REPOSITORY, "ls-files", "-z", "--cached", "--others", "--exclude-standard")
    .split("\0");
  const deleted = copy.git("-C", REPOSITORY, "ls-files", "-z", "--deleted").split("\0");
  for (const file of [...files.filter((name) => !deleted.includes(name)), ...more]) {
    cpSync(join(REPOSITORY, file), copy.path(file), { recursive: true });
  }
  return copy;
}

function expectToWork(project) {
  const build = project.exec("npx", ["--no-install", "podstage", "build"]);
  expect(build.status, build.output).toBe(0);
  expect(Object.values(project.snapshot("docs/stage3")).join()).toContain("function next(n: number): number");
  expect(project.exists("docs/html/index.html")).toBe(true);

  project.write({ "use.mts": CONSUMER });
  const flags = ["--strict", "--module", "nodenext", "--target", "es2022"];
  const compile = project.exec(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, "use.mts"]);
  expect(compile.status, compile.output).toBe(0);
  expect(project.exec(process.execPath, ["use.mjs"]).output).toBe("true true true\n");
}

test("the packed tarball works in an empty project, and beside TypeScript 5.9", () => {
  // Packing would run `prepare`, which must not rebuild dist/ under the other tests.
  const packed = copyRepository("dist");
  packed.edit("package.json", '"prepare"', '"prepared"');
  npm(packed, "pack");
  const tarball = packed.path(readdirSync(packed.root).find((name) => name.endsWith(".tgz")));

  const empty = createProject(LIBRARY);
  npm(empty, "install", "--save-dev", tarball);
  expectToWork(empty);
  expect(JSON.parse(empty.read("node_modules/podstage/dist/config.schema.json")).properties).toHaveProperty(
    "entries",
  );
  expect(empty.read("node_modules/podstage/dist/THIRD-PARTY-LICENSES.txt")).toContain("handlebars");

  const beside = createProject(LIBRARY);
  npm(beside, "install", "--save-dev", "typescript@5.9.3", tarball);
  expectToWork(beside);
  expect(beside.exec("npx", ["--no-install", "tsc", "--version"]).stdout).toContain("5.9.3");
});

test("a git URL installs and works beside TypeScript 5.9", () => {
  const repository = copyRepository();
  repository.git("init", "--quiet");
  repository.git("add", "--all");
  repository.git(
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message=All",
  );

  const project = createProject(LIBRARY);
  npm(project, "install", "--save-dev", "typescript@5.9.3", `git+${pathToFileURL(repository.root)}`);
  expectToWork(project);
});
