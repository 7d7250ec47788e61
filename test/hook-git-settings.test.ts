// The hook respects how the owner has set up git: filters, ignore rules, shared hooks, submodules and sparse checkouts.
import { expect, test } from "vitest";
import { createProject } from "./project.testing.ts";
import { CUT, PAGE, SOURCE, team } from "./team.testing.ts";

test("the sync hook stores pages as git add would", () => {
  const project = team();
  project.git("config", "core.autocrlf", "true");
  project.git("config", "filter.shout.clean", "sed s/quiet/LOUD/");
  project.git("config", "filter.shout.smudge", "sed s/LOUD/quiet/");
  project.write({
    ".gitattributes": "*.md filter=shout\n",
    [PAGE]: `${project.read(PAGE)}\nA quiet note.\n`.replaceAll("\n", "\r\n"),
  });
  project.commit();
  project.edit(SOURCE, "mark: string", "mark: RegExp");
  project.git("add", SOURCE);
  project.ok("sync", "--staged");
  const stored = project.git("show", `:${PAGE}`);
  expect([stored.includes("RegExp"), stored.includes("\r"), stored.includes("A LOUD note.")]).toEqual([
    true,
    false,
    true,
  ]);
});

test("a rule such as `dist` does not hide a page from git", () => {
  const project = createProject({
    [SOURCE]: 'export { help } from "dep";\n',
    "node_modules/dep/package.json": '{ "name": "dep", "types": "dist/index.d.ts" }',
    "node_modules/dep/dist/index.d.ts": "export declare function help(): void;\n",
  });
  project.initGit();
  project.write({ ".gitignore": "node_modules\ndist\n" });
  project.ok("init", "--hook");
  project.ok("sync");
  project.git("add", "--all");
  project.git("commit", "--message=All");
  expect(project.git("ls-files")).toContain("docs/stage2/_packages/dep/dist/index.md");
});

test("a hook is not written where other repositories would run it, nor twice", () => {
  const project = team();
  project.git("config", "core.hooksPath", project.path("../everyone"));
  expect(project.run("init", "--hook")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("other repositories"),
  });
  expect(project.exists("../everyone")).toBe(false);
  project.git("config", "--unset", "core.hooksPath");
  project.ok("init", "--hook");
  project.write({ ".git/hooks/pre-commit": project.read(".git/hooks/pre-commit").replaceAll("\n", "\r\n") });
  project.ok("init", "--hook");
  expect(project.read(".git/hooks/pre-commit").match(/podstage sync/g)).toHaveLength(1);
});

test("the hook lets a branch without the package's folder commit", () => {
  const project = createProject({ "lib/package.json": '{ "name": "lib" }', "lib/src/index.ts": CUT });
  project.initGit();
  project.inside("lib").ok("init", "--hook");
  project.write({ lib: null });
  expect(project.exec("git", ["commit", "--allow-empty", "--message=None"]).status).toBe(0);
});

test("the sync hook describes a submodule as it is committed", () => {
  const project = team();
  const inner = (...args) =>
    project.git("-C", "vendor", "-c", "user.name=Test", "-c", "user.email=test@example.com", ...args);
  project.write({
    "vendor/tool.ts": "/** Committed. */\nexport const tool = 1;\n",
    [SOURCE]: `${CUT}export * from "../vendor/tool.ts";\n`,
  });
  for (const args of [["init"], ["add", "."], ["commit", "--message=Tool"]]) inner(...args);
  project.git("add", "--all");
  project.edit("vendor/tool.ts", "Committed.", "Not yet.");
  project.ok("sync", "--staged");
  expect(project.git("show", ":docs/stage2/vendor/tool.md")).toContain("Committed.");
});

test("docs outside a sparse checkout are updated, and do not show as deleted", () => {
  const project = team();
  project.git("sparse-checkout", "set", "src");
  project.edit(SOURCE, "mark: string", "mark: RegExp");
  project.git("add", SOURCE);
  project.ok("sync", "--staged");
  expect(project.git("show", `:${PAGE}`)).toContain("RegExp");
  expect(project.git("status", "--short")).not.toMatch(/^.D/m);
});
