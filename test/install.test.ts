import { cpSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { once } from "@podstage/model";
import { expect, test } from "vitest";
import { installNode, installPackages } from "../scripts/libraries.ts";
import { CLI, createProject, REPOSITORY, scratchFolder } from "./project.testing.ts";

const LIBRARY = { "src/index.ts": "/** Adds one. */\nexport const next = (n: number) => n + 1;\n" };

const NODE_VERSIONS = ["20.19.0", "22.22.0", "24.15.0"];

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
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022" };
  project.write({ "use.json": JSON.stringify({ compilerOptions, files: ["use.mts"] }) });
  const compile = project.exec(process.execPath, [
    "node_modules/typescript/bin/tsc",
    "--project",
    "use.json",
  ]);
  expect(compile.status, compile.output).toBe(0);
  expect(project.exec(process.execPath, ["use.mjs"]).output).toBe("true true true\n");
}

/** It is packed once for all tests. */
const packTarball = once(() => {
  // Packing would run `prepare`, which must not rebuild dist/ under the other tests.
  const packed = copyRepository("dist");
  packed.edit("package.json", '"prepare"', '"prepared"');
  npm(packed, "pack");
  const tarball = join(scratchFolder(), "podstage.tgz");
  cpSync(packed.path(readdirSync(packed.root).find((name) => name.endsWith(".tgz"))), tarball);
  return tarball;
});

test("the packed tarball works in an empty project, and beside TypeScript 5.9", () => {
  const tarball = packTarball();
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

test("one packed tarball builds, checks and runs examples on the oldest supported Node, and on 22 and 24", () => {
  const project = createProject({
    "src/index.ts": `/**\n * Adds one.\n * @example\n * next(1); // => 2\n */\nexport const next = (n: number) => n + 1;\n`,
  });
  npm(project, "install", "--save-dev", packTarball());
  const outputs = NODE_VERSIONS.map((version) => {
    const run = (...args) => project.exec(installNode(version), args);
    const podstage = (...args) => run("node_modules/podstage/dist/cli.cjs", ...args);
    expect(run("--version").stdout.trim()).toBe(`v${version}`);
    project.write({ docs: null, "../cache": null });
    expect(podstage("build"), version).toMatchObject({ status: 0, stderr: "" });
    expect(podstage("sync", "--check"), version).toMatchObject({ status: 0, stderr: "" });
    expect(podstage("check", "--examples").output, version).toMatch(/1 checked, 1 run\.\n0 errors/);
    const api = 'import("podstage").then(({ render }) => render()).then(({ ok }) => console.log(ok))';
    expect(run("--eval", api).output, version).toBe("true\n");
    return project.snapshot("docs");
  });
  expect(outputs[0]["stage3/demo.md"]).toContain("Adds one.");
  for (const output of outputs) expect(output).toEqual(outputs[0]);
});

function commitRepository() {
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

  return `git+${pathToFileURL(repository.root)}#${repository.git("rev-parse", "HEAD").trim()}`;
}

const README = readFileSync(join(REPOSITORY, "README.md"), "utf8");
const README_LINES = /## Installing\n.*?```sh\n(.*?)\n```/s.exec(README)[1].split("\n");
const MANAGERS = { npm: "npm@12.2.3", pnpm: "pnpm@10.34.10" };

test.each(README_LINES)("the README's line works as written: %s", (line) => {
  const project = createProject(LIBRARY);
  const url = line.includes("URL") ? commitRepository() : "";
  if (url === "") cpSync(packTarball(), project.path("podstage.tgz"));
  const [manager, ...args] = line.replaceAll("URL", url).split(" ");
  const folders = [
    dirname(installNode("24.15.0")),
    join(installPackages([MANAGERS[manager]]), "node_modules/.bin"),
  ];
  const env = { PATH: [...folders, process.env.PATH].join(delimiter) };
  const installed = project.exec(manager, args, { env });
  expect(installed.status, installed.output).toBe(0);
  const build = project.exec(manager, ["exec", "podstage", "build"], { env });
  expect(build.status, build.output).toBe(0);
  expect(project.read("docs/stage3/demo.md")).toContain("function next(n: number): number");
});

test("without the compiler's binary, the message says how to get it", () => {
  const project = createProject(LIBRARY);
  npm(project, "install", "--save-dev", "--omit=optional", packTarball());
  const result = project.exec("npx", ["--no-install", "podstage", "build"]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("--omit=optional") });
  expect(result.stderr).not.toContain("    at ");
});

test("the oldest Yarn after version 1 that the README allows installs the tarball", () => {
  const [version] = /(?<=Yarn must be version 1, or )[\d.]+/.exec(README);
  const project = createProject({ ...LIBRARY, "yarn.lock": "", ".yarnrc.yml": "nodeLinker: node-modules\n" });
  cpSync(packTarball(), project.path("podstage.tgz"));
  const env = {
    // Yarn does not read npm's settings.
    YARN_NPM_REGISTRY_SERVER: project.exec("npm", ["config", "get", "registry"]).stdout.trim(),
    YARN_GLOBAL_FOLDER: project.path("../yarn"),
  };
  const yarn = join(installPackages([`@yarnpkg/cli-dist@${version}`]), "node_modules/.bin/yarn");
  for (const args of [
    ["add", "--dev", "podstage@./podstage.tgz"],
    ["run", "podstage", "build"],
  ]) {
    const { status, output } = project.exec(yarn, args, { env });
    expect(status, output).toBe(0);
  }
  expect(project.read("docs/stage3/demo.md")).toContain("function next(n: number): number");
});

test.each([
  ["bun", "Bun"],
  ["deno", "Deno"],
])("under the runtime %s, it says that it needs Node", (key, name) => {
  const project = createProject({ ...LIBRARY, "runtime.cjs": `process.versions.${key} = "1.0.0";` });
  expect(project.exec(process.execPath, ["--require", "./runtime.cjs", CLI, "build"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(new RegExp(`^error: podstage needs Node.*${name}.*\\n$`)),
  });
});
