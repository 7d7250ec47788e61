// The fixtures are exactly as podstage 0.2.0 (commit da8096f) and 0.1.0 (commit ae646ac) left them. A `-branch` folder has the
// files that a branch changed, still with that version. They are never regenerated: when a test here fails, podstage has to change.
import { createHash } from "node:crypto";
import { cpSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, projectAt, REPOSITORY } from "./project.testing.ts";

const fixture = (name) => join(REPOSITORY, `stage-fixtures/released-format-${name}`);

const HAND_WRITTEN = [
  "Use blue ink.",
  "Ask again tomorrow.",
  "It may still be empty.",
  "Never both kinds at once.",
  "Each word costs a penny.",
  "The scale rounds up.",
  "Letters seal themselves, so drop the call.",
];

function openFixture(name = "2") {
  const project = createProject();
  cpSync(fixture(name), project.root, { recursive: true });
  renameSync(project.path("installed"), project.path("node_modules"));
  return project;
}

const textOf = (project, folder) => Object.values(project.snapshot(folder)).join("\n");
const marksIn = (project) => textOf(project, "docs/stage2").match(/@review.*|^<{7}/gm) ?? [];
const entryIn = (project, name) =>
  JSON.parse(project.read("docs/stage3/api.json")).modules[0].entries.find((entry) => entry.name === name);

test("the fixtures are as they were frozen", () => {
  const files = JSON.stringify(
    ["2", "2-branch", "1-branch"].map((name) => projectAt(fixture(name), "").snapshot()),
  );
  const digestOf = (text) => createHash("sha1").update(text).digest("hex");
  expect(digestOf(files)).toBe("16e75391863e88f844e3c2258385ac0b1556dc6a");
  expect(digestOf(JSON.stringify(projectAt(fixture("2-stub"), "").snapshot()))).toBe(
    "1c7c0b2efa605f80f14e504a1962cc331f97a153",
  );
});

test("a build corrects the facts without a mark, and publishes every hand-written word", () => {
  const project = openFixture();
  const { output } = project.ok("build");
  expect(output).not.toMatch(/API:|warning/);
  expect(textOf(project, "docs/stage2")).not.toMatch(/@review|unreleased|^<{7}|podstage format 2/m);
  for (const words of HAND_WRITTEN) expect(textOf(project, "docs/stage3")).toContain(words);
  expect(project.read("docs/stage2/src/letters.md")).toContain("- @param: `options.grams?` `number` = `20`");
  expect(project.read("docs/stage2/src/tools/scale.md")).toContain("@module: post/tools/scale.js");
  project.ok("sync", "--check");
  expect(project.run("check").status).toBe(0);
});

test.each(["render", "build"])("after %s, what was hidden is hidden", (command) => {
  const project = openFixture();
  project.ok(command);
  expect(entryIn(project, "open")).toBeUndefined();
  for (const words of HAND_WRITTEN) expect(textOf(project, "docs/stage3")).toContain(words);
});

test("tags that were meant for a whole entry stay so", () => {
  const project = openFixture();
  project.ok("build");
  expect(entryIn(project, "fold").since).toBe("1.1.0");
  expect(entryIn(project, "seal").deprecated).toBe("Letters seal themselves, so drop the call.");
});

test("a change to the source at the time of the upgrade is still marked", () => {
  const project = openFixture();
  project.edit("src/letters.ts", "stamp(text: string", "stamp(text: Date");
  expect(project.ok("sync").stdout).toContain("API: 0 added, 0 removed, 1 changed");
  expect(marksIn(project)).toEqual([expect.stringContaining("the type of `text`")]);
});

/** 0.2.0 took this package's stub for older compilers as its main module. */
function openStubbed() {
  const project = createProject();
  cpSync(fixture("2-stub"), project.root, { recursive: true });
  return project;
}

test("a module that was read from the wrong file gains its names as no change to the API", () => {
  const project = openStubbed();
  project.edit("docs/stage2/outdated.md", "outdated: true\n```", "outdated: true\n```\n\nNever set it.");
  expect(project.ok("build", "--format", "json").output).not.toContain("API:");
  expect(textOf(project, "docs/stage2")).not.toMatch(/@review|unreleased/);
  expect(entryIn(project, "bake").description).toContain("Leave the door shut.");
  expect(entryIn(project, "Shelf").description).toContain("The top one is hottest.");
  expect(entryIn(project, "preheat").description).toBe("Warms the oven.");
  expect(entryIn(project, "outdated")).toBeUndefined();
  expect(textOf(project, "docs/stage2/_orphans")).toContain("Never set it.");
  project.ok("sync", "--check");
});

test("beside such a module, real changes are still reported", () => {
  const project = openStubbed();
  project.edit(
    "lib/tray.d.ts",
    "shelf: Shelf): void;",
    "shelf: Shelf): boolean;\nexport declare const size: 2;",
  );
  project.edit("lib/shelf.d.ts", "height: number", "height: string");
  expect(project.ok("sync").stdout).toContain("API: 1 added, 0 removed, 2 changed");
  expect(project.read("docs/stage2/lib/tray.md")).toMatch(/@review: its result[\s\S]*@since: unreleased/);
});

test("a namespace's file is not taken for another source of its module", () => {
  const project = createProject();
  project.write({
    "package.json": '{ "name": "oven", "version": "1.0.0" }',
    "src/index.ts": 'export * as tray from "./tray.js";\nexport function bake(minutes: number): void {}',
    "src/tray.ts": "export function slide(): void {}",
  });
  project.ok("sync");
  // 0.2.0 wrote these pages alike.
  for (const page of ["stage2/src/index", "stage2/src/tray", ".base/src/index", ".base/src/tray"])
    project.edit(`docs/${page}.md`, "podstage format 3", "podstage format 2");
  project.edit(
    "src/index.ts",
    "minutes: number): void {}",
    "minutes: Date): void {}\nexport const size = 2;",
  );
  expect(project.ok("sync").stdout).toContain("API: 1 added, 0 removed, 1 changed");
});

test("an entry point that its author replaced at the time of the upgrade is a real change", () => {
  const project = openStubbed();
  rmSync(project.path("outdated.d.ts"));
  expect(project.ok("sync").stdout).toContain("API: 2 added, 1 removed, 2 changed");
});

test.each([
  ["2", ["Only for firms.", "Corner to corner.", "Lick it first.", ...HAND_WRITTEN], "Folds"],
  ["1", ["Twice, and no more.", "Gives the length of the fence around a square."], "Pythagoras"],
])("a branch that is still in format %s is merged after the upgrade", (format, words, hidden) => {
  const project = openFixture(format);
  const commit = (message) =>
    [
      ["add", "--all"],
      ["commit", "-qm", message],
    ].map((args) => project.git(...args));
  project.initGit();
  // The conflict that 0.1.0 left is settled as it was for the branch.
  const page = "docs/stage2/src/measure.md";
  if (format === "1")
    project.write({
      [page]: project.read(page).replace(/^<{7}.*\n([\s\S]*?)^={7}\n[\s\S]*?^>{7}.*\n/m, "$1"),
    });
  const before = marksIn(project);
  commit("Released");
  project.git("checkout", "-qb", "old");
  cpSync(fixture(`${format}-branch`), project.root, { recursive: true });
  commit("On the branch");
  project.git("checkout", "-q", "main");
  project.ok("init");
  project.ok("sync");
  commit("Upgrade");

  expect(project.exec("git", ["merge", "--no-edit", "old"])).toMatchObject({ status: 0 });
  project.ok("build");
  project.ok("sync", "--check");
  expect(marksIn(project)).toEqual(before);
  expect(textOf(project, "docs/stage2") + textOf(project, "docs/.base")).not.toMatch(
    /_orphans|^<!-- podstage format [12].*\n\n# @(?:module|file): src\/(?:letters|measure)/m,
  );
  for (const each of words) expect(textOf(project, "docs/stage3")).toContain(each);
  expect(textOf(project, "docs/stage3")).not.toContain(hidden);
});
