// The fixture is a project exactly as podstage 0.1.0 (commit ae646ac) left it. It stands for what users have stored, so it
// is never regenerated: when a test here fails, podstage has to change.
import { createHash } from "node:crypto";
import { cpSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, projectAt, REPOSITORY } from "./project.testing.ts";

const FIXTURE = join(REPOSITORY, "stage-fixtures/released-format-1");
const MEASURE = "docs/stage2/src/measure.md";

const HAND_WRITTEN = [
  "Extend it to add a figure of your own.",
  "A square names its side too.",
  "Only round figures have this.",
  "An oval is always smooth.",
  "Twice as long is `2`.",
  "Gives a whole number.",
  "A negative `by` flips the figure.",
  "Constant time.",
  "Gives the length of the fence around a square.",
  "An inch is exactly 25.4 millimetres.",
  "new Square(3).area(); // => 9",
];

function openFixture() {
  const project = createProject();
  cpSync(FIXTURE, project.root, { recursive: true });
  renameSync(project.path("installed"), project.path("node_modules"));
  return project;
}

const findingsOf = (project, ...flags) =>
  JSON.parse(project.run("check", "--reporter", "json", ...flags).stdout);

test("the fixture is as it was frozen", () => {
  const files = JSON.stringify(projectAt(FIXTURE, "").snapshot());
  expect(createHash("sha1").update(files).digest("hex")).toBe("45ec15edc8b11d446c1a9e281c7bfb5b99944bb9");
});

test("a build upgrades what was stored without a mark, and publishes every hand-written word", () => {
  const project = openFixture();
  const stored = () => Object.values(project.snapshot("docs/stage2")).join("\n");
  const marks = () => stored().match(/@review.*|@since: unreleased|^<{7}/gm);
  const before = marks();
  project.write({ "docs/stage3/shapes.md": "" });
  const { status, stdout, stderr } = project.run("build");
  expect([status, stderr.trim().split("\n")]).toEqual([
    1,
    [expect.stringContaining(`${MEASURE}:43:1: error`)],
  ]);
  expect([marks(), stdout.includes("API:")]).toEqual([before, false]);
  expect(stored()).not.toContain("podstage format 1");

  const page = project.read("docs/stage3/shapes.md");
  for (const words of HAND_WRITTEN) expect(page).toContain(words);
  expect(page).not.toMatch(/Pythagoras|It was/);
  expect(project.read("docs/stage3/index.md")).toContain("Shapes reference");
  expect(project.read("docs/stage3/guides/guide.md")).toContain("[scaling](../shapes.md#func-scale)");
  expect(page).toContain(
    "Try scale (function) at <https://github.com/example/shapes/blob/HEAD/src/measure.ts>. It is beta.",
  );
});

test("render reads stage format 1 as it stands", () => {
  const project = openFixture();
  const before = project.snapshot("docs/stage2");
  project.write({ "docs/stage3/shapes.md": "" });
  project.run("render");
  for (const words of HAND_WRITTEN) expect(project.read("docs/stage3/shapes.md")).toContain(words);
  expect(project.snapshot("docs/stage2")).toEqual(before);
});

test("a change to the source at the time of the upgrade is still marked", () => {
  const project = openFixture();
  project.edit("src/measure.ts", "function perimeter(side: number", "function perimeter(side: bigint");
  project.write({ "src/index.ts": `${project.read("src/index.ts")}export const ADDED = 1;\n` });
  expect(project.run("sync").stdout).toContain("API: 1 added, 0 removed, 1 changed");
  expect(project.read(MEASURE)).toMatch(/@func: perimeter[^#]*@review/);
  expect(project.read("docs/stage2/src/index.md")).toMatch(/@const: ADDED[^#]*@since: unreleased/);
});

test("the baseline accepts what it accepted, and the review mark still tells the former name", () => {
  const project = openFixture();
  const formerNames = findingsOf(project, "--no-baseline", "--rule", "former-name");
  project.run("sync");
  expect(findingsOf(project).map(({ rule }) => rule)).toEqual(["conflict"]);
  // Two of its 18 are of a rule that is now off.
  expect(project.run("check").stdout).toContain("accepts 16 findings");
  expect(project.run("check", "--rule", "unexported-type").stdout).toContain("accepts 2 findings");
  expect(formerNames).toMatchObject([
    { line: 19, message: expect.stringContaining("`by` of `scale` is now `factor`") },
  ]);
});

test("work goes on: the conflict and the mark are settled, prose follows a rename, and an orphan returns", () => {
  const project = openFixture();
  project.ok("resolve", "--ours", "--reviewed");
  project.ok("release", "1.2.0");
  project.edit("src/measure.ts", "function perimeter", "function circumference");
  project.write({
    "src/diagonal.ts":
      "/** Gives the diagonal of a square. */\nexport function diagonal(side: number): number {\n  return side;\n}\n",
    "src/index.ts": `${project.read("src/index.ts")}export * from "./diagonal.js";\n`,
  });
  project.ok("build");
  project.ok("sync", "--check");

  expect(project.read(MEASURE)).toMatch(/@func: circumference[^#]*length of the fence/);
  expect(project.read(MEASURE)).toMatch(/@func: half[^#]*@since: 1\.2\.0/);
  expect(project.exists("docs/stage2/_orphans")).toBe(false);
  const page = project.read("docs/stage3/shapes.md");
  for (const words of [...HAND_WRITTEN, "Pythagoras would approve."]) expect(page).toContain(words);
});

test("the script that uses the API prints what it printed", () => {
  const project = openFixture();
  symlinkSync(REPOSITORY, project.path("node_modules/podstage"));
  const { stdout, stderr } = project.exec(process.execPath, ["scripts/docs.mjs"]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual({
    warnings: 0,
    changes: { added: [], removed: [], changed: [] },
    built: [false, ["conflict"], true],
    rendered: [false, []],
    checked: [["review-mark", "warning", MEASURE]],
    coverage: "number",
    heardProgress: true,
    refused: true,
  });
});
