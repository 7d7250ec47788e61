import { chmodSync, symlinkSync } from "node:fs";
import { stage1In } from "@podstage/syncer";
import { describe, expect, test } from "vitest";
import { createProject, MANIFEST, preparedProject, projectAt } from "./project.testing.ts";

const func = (name, comment = `The ${name} function.`) =>
  `/** ${comment} */\nexport function ${name}(text: string): void {}\n`;
const LIBRARY = { "src/index.ts": 'export * from "./a.js";\n', "src/a.ts": func("one") + func("two") };
const PAGE = "docs/stage2/src/a.md";

function repository(mode = "check", folder = "") {
  const files = Object.entries({ "package.json": MANIFEST, ...LIBRARY }).map(([path, text]) => [
    folder + path,
    text,
  ]);
  const setUp = (top) => {
    top.initGit();
    top.inside(folder).ok("init", "--hook", mode);
    top.inside(folder).ok("sync");
    top.git("add", "--all");
    top.git("commit", "--message=First");
  };
  return preparedProject(Object.fromEntries(files), setUp, mode).inside(folder);
}

const commit = (project, ...args) => project.exec("git", ["commit", "--message=Change", ...args]);
const committed = (project, path) => project.git("show", `HEAD:./${path}`);

function expectRefused(project, ...args) {
  expect(commit(project, ...args)).toMatchObject({
    status: 1,
    output: expect.stringContaining("npx podstage sync && git add docs/stage2 docs/.base"),
  });
}

function expectAccepted(project, ...args) {
  const result = commit(project, ...args);
  expect(result.status, result.output).toBe(0);
}

describe("the checking hook", () => {
  test("refuses stale docs, also when they are synced but not staged", () => {
    const project = repository();
    project.edit("src/a.ts", "The one", "A first");
    project.git("add", "src");
    expectRefused(project);
    project.ok("sync");
    expectRefused(project);
    project.git("add", "docs/stage2", "docs/.base");
    expectAccepted(project);
  });

  test("judges the staged part of a file, and ignores untracked files and an unstaged config", () => {
    const project = repository();
    project.edit("src/a.ts", "{}", "{ return; }");
    project.git("add", "src");
    project.write({
      "src/a.ts": "export {",
      "podstage.config.json": "{",
      "docs/stage2/new.md": "## @func: ghost\n",
    });
    expectAccepted(project);
  });

  test("sees a new file that is not staged as missing", () => {
    const project = repository();
    project.write({
      "src/b.ts": func("three"),
      "src/index.ts": `${LIBRARY["src/index.ts"]}export * from "./b.js";\n`,
    });
    project.ok("sync");
    project.git("add", "src/index.ts", "docs");
    expectRefused(project);
    project.git("add", "src");
    expectAccepted(project);
  });

  test.each([["src/a.ts"], [PAGE]])("refuses a commit that only deletes %s", (path) => {
    const project = repository();
    project.git("rm", "--cached", path);
    expectRefused(project);
  });

  test("judges what `commit PATH` and `commit -a` commit", () => {
    const project = repository();
    project.edit("src/a.ts", "The one", "A first");
    expectRefused(project, "--all");
    project.ok("sync");
    project.git("add", "docs");
    expectRefused(project, "src/a.ts");
    project.edit("src/index.ts", "export", "// A remark.\nexport");
    expectAccepted(project, "src/index.ts");
    expectAccepted(project, "--all");
  });

  test("works for a package in a subfolder, in a linked worktree", () => {
    const project = repository("check", "packages/my lib/");
    const linked = project.path("../../../linked");
    project.git("worktree", "add", linked);
    symlinkSync(project.path("../../node_modules"), `${linked}/node_modules`);
    for (const checkout of [project, projectAt(`${linked}/packages/my lib`, project.cache)]) {
      checkout.edit("src/a.ts", "The one", "A first");
      expectRefused(checkout, "--all");
      checkout.ok("sync");
      expectAccepted(checkout, "--all");
    }
  });

  test("goes into core.hooksPath, once, and the hook that was there still runs", () => {
    const project = createProject({
      ...LIBRARY,
      "hooks/pre-commit": "#!/bin/sh\necho earlier hook\nexit 0\n",
    });
    project.initGit();
    project.git("config", "core.hooksPath", "hooks");
    chmodSync(project.path("hooks/pre-commit"), 0o755);
    project.ok("init", "--hook");
    project.ok("init", "--hook");
    expect(project.read("hooks/pre-commit").match(/podstage sync/g)).toHaveLength(1);
    project.git("add", "--all");
    expectRefused(project);
    project.ok("sync", "--staged");
    expect(commit(project)).toMatchObject({ status: 0, output: expect.stringContaining("earlier hook") });
  });

  test("leaves a hook in another language alone", () => {
    const project = createProject(LIBRARY);
    project.initGit();
    project.write({ ".git/hooks/pre-commit": "#!/usr/bin/env python3\n" });
    expect(project.run("init", "--hook")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("podstage sync --check --staged"),
    });
    expect(project.exists("podstage.config.json")).toBe(false);
  });

  test("finds a checkout with CRLF line ends up to date", () => {
    const project = repository();
    project.git("config", "core.autocrlf", "true");
    project.write({ docs: null, src: null });
    project.git("checkout", ".");
    expect(project.read(PAGE)).toContain("\r\n");
    project.ok("sync", "--check");
    project.ok("sync", "--check", "--staged");
  });
});

describe.each(["check", "sync"])("the %s hook is quiet", (mode) => {
  const WARNED =
    'import { x } from "missing";\n/** @param y - Gone. */\nexport function three(): void { x; }\n';
  function warned() {
    const project = repository(mode);
    project.write({
      "src/b.ts": WARNED,
      "src/index.ts": `${LIBRARY["src/index.ts"]}export * from "./b.js";\n`,
    });
    project.ok("sync");
    project.git("add", "--all");
    expect(commit(project).stderr).toMatch(/cannot find "missing".*describes `y`/s);
    return project;
  }

  test("about warnings in files that the commit leaves alone", () => {
    const project = warned();
    project.edit("src/a.ts", "{}", "{ return; }");
    expect(commit(project, "--all")).toMatchObject({ status: 0, stderr: "" });
  });

  test("about what the baseline accepts, and names a warning that is new", () => {
    const project = warned();
    project.ok("check", "--update-baseline");
    project.git("add", "--all");
    project.edit("src/b.ts", "x;", "x; x;");
    expect(commit(project, "--all")).toMatchObject({ status: 0, stderr: "" });
    project.edit("src/b.ts", "Gone.", "Gone.\n * @param z - Never there.\n");
    project.ok("sync");
    expect(commit(project, "--all").stderr).toMatch(
      /^src\/b\.ts:\d+:\d+: warning: the comment describes `z`[^\n]*\n$/,
    );
  });

  test("about rules that are off", () => {
    const project = warned();
    project.write({
      "podstage.config.json": '{ "check": { "rules": { "source-warning": "off", "unknown-param": "off" } } }',
    });
    project.edit("src/b.ts", "x;", "x; x;");
    expect(commit(project, "--all")).toMatchObject({ status: 0, stderr: "" });
  });
});

describe("the syncing hook", () => {
  test("commits its own changes and none of the unstaged ones", () => {
    const project = repository("sync");
    project.edit("src/a.ts", "The one", "A first");
    project.git("add", "src");
    project.edit("src/a.ts", "The two", "An unstaged");
    project.edit(PAGE, "The two function.", "The two function.\n\nA draft.");
    expectAccepted(project);
    expect(committed(project, PAGE)).toContain("A first");
    expect(committed(project, PAGE)).not.toMatch(/unstaged|draft/);
    expect(project.git("diff", "--unified=0", "docs").match(/^[-+](?![-+]).*/gm)).toEqual(["+A draft.", "+"]);
  });

  test.each([["--all"], ["src/a.ts"]])("leaves a clean tree after `commit %s`", (argument) => {
    const project = repository("sync", "lib/");
    project.edit("src/a.ts", "The one", "A first");
    expectAccepted(project, argument);
    expect(committed(project, PAGE)).toContain("A first");
    expect(project.git("status", "--short")).toBe("");
  });

  test("stages no conflict, and takes the commit once it is settled", () => {
    const project = repository("sync");
    project.edit("src/a.ts", "The one", "A first");
    project.edit(PAGE, "The one", "My best");
    project.git("add", "--all");
    expect(commit(project).status).toBe(1);
    expect(project.git("show", `:${PAGE}`)).not.toContain("<<<<<<<");
    project.ok("resolve", "--ours");
    expectAccepted(project, "--all");
    expect(committed(project, PAGE)).toContain("My best");
  });
});

describe("branches", () => {
  function merge(project, ...changes) {
    for (const [index, change] of changes.entries()) {
      project.git("checkout", "-b", `topic-${index}`, "main");
      change();
      project.ok("sync");
      expectAccepted(project, "--all");
    }
    return project.exec("git", ["merge", "--no-edit", "topic-0"]).status;
  }

  test("that document different functions of one file merge cleanly", () => {
    const project = repository();
    const document = (name) => () => {
      project.edit("src/a.ts", `${name}(text: string`, `${name}(text: string, more: 1`);
      project.edit(PAGE, `The ${name} function.`, `The ${name} function.\n\nNote on ${name}.`);
    };
    expect(merge(project, document("one"), document("two"))).toBe(0);
    project.ok("sync", "--check");
    expect(project.read(PAGE).match(/Note on \w+/g)).toEqual(["Note on one", "Note on two"]);
  });

  test("that conflict in stage2 and the base have a way out", () => {
    const project = repository();
    const reword = (words) => () => project.edit("src/a.ts", "The one", words);
    expect(merge(project, reword("A first"), reword("An early"))).toBe(1);
    project.write({ "src/a.ts": func("one", "The final wording.") + func("two") });
    expect(project.run("sync")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.md:\d+:1: error: git left.*podstage resolve/),
    });
    project.ok("resolve", "--theirs");
    project.ok("sync");
    expect(project.read(PAGE)).toBe(project.read("docs/stage1/src/a.md"));
    expect(stage1In(new Map(Object.entries(project.snapshot("docs/.base"))))).toEqual(
      new Map(Object.entries(project.snapshot("docs/stage1"))),
    );
  });
});
