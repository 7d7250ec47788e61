import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, REPOSITORY } from "./project.testing.ts";

const FILES = { "src/index.ts": "/** One. */\nexport const one = 1;\n" };

/** Prints, for each part that is loaded, whether V8 took its bytecode. */
const SPY = `const vm = require("node:vm");
vm.Script = class extends vm.Script {
  constructor(...args) {
    super(...args);
    console.error(this.cachedDataRejected === false ? "taken" : "compiled");
  }
};`;

/** A project, and a copy of the build that a test may change. */
function withOwnBuild() {
  const project = createProject({
    ...FILES,
    "../own/package.json": '{ "type": "module" }',
    "../spy.cjs": SPY,
  });
  const parts = project.path("../own/dist/parts");
  cpSync(join(REPOSITORY, "dist"), project.path("../own/dist"), { recursive: true });
  const run = (...args) =>
    project.exec(process.execPath, ["--require", "../spy.cjs", "../own/dist/cli.cjs", ...args], {
      env: { NODE_OPTIONS: "" },
    });
  const change = (extension, edit) => {
    for (const name of readdirSync(parts).filter((each) => each.endsWith(extension)))
      writeFileSync(join(parts, name), edit(readFileSync(join(parts, name), "latin1")), "latin1");
  };
  const install = () => symlinkSync(join(REPOSITORY, "node_modules"), project.path("../own/node_modules"));
  return { project, run, change, install };
}

const verdictsOf = ({ stderr }) => [...new Set(stderr.trim().split("\n"))];

test("a build runs on stored bytecode, and as well when that is damaged", () => {
  const { project, run, change, install } = withOwnBuild();
  install();
  expect(verdictsOf(run("build"))).toEqual(["taken"]);
  const docs = project.snapshot("docs");
  change(".bytecode", (bytes) => `${bytes.slice(0, 200)}damage${bytes.slice(206)}`);
  project.write({ docs: null });
  expect(verdictsOf(run("build", "--no-cache"))).toEqual(["compiled"]);
  expect(project.snapshot("docs")).toEqual(docs);
});

test("bytecode does not hide a patch that keeps a file's length", () => {
  const { run, change } = withOwnBuild();
  expect(run("--help").stdout).toContain("--version");
  change(".js", (text) => text.replace(").version(", ").summary("));
  expect(run("--help").stdout).toMatch(/^Usage(?![\s\S]*--version)/);
});

test("a compiler of another version is refused, with the cause", () => {
  const { project, run } = withOwnBuild();
  project.write({
    "../own/node_modules/typescript/package.json": '{ "name": "typescript", "version": "5.9.3" }',
  });
  const { status, stderr } = run("build");
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /error: podstage needs its own copy of typescript 7\S+, and was given 5\.9\.3\. Exempt/,
  );
  expect(readdirSync(project.path("."))).not.toContain("docs");
});
