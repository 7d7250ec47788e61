// The hooks under the tools that generate hooks, and under the package managers. The tools are the real ones.
import { chmodSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { installPackages } from "../scripts/libraries.ts";
import { createProject, MANIFEST, REPOSITORY } from "./project.testing.ts";
import { CUT, PAGE, SOURCE } from "./team.testing.ts";

const manifest = (fields) => `${JSON.stringify({ ...JSON.parse(MANIFEST), ...fields }, null, 2)}\n`;
const OWN_STEP = "echo their own step";

function repository(files = {}, spec = undefined) {
  const project = createProject({ [SOURCE]: CUT, ...files });
  project.initGit();
  if (spec)
    project.env.PATH = [join(installPackages([spec]), "node_modules/.bin"), process.env.PATH].join(delimiter);
  const commit = (...args) => project.exec("git", ["commit", "--message=Change", ...args]);
  const start = () => {
    project.ok("sync");
    project.git("add", "--all");
    const { status, output } = commit();
    expect(status, output).toBe(0);
    return output;
  };
  return { ...project, commit, start };
}

function expectStaleRefused(project) {
  project.edit(SOURCE, "mark: string", "mark: RegExp");
  const { status, output } = project.commit("--all");
  expect([status, output.match(/docs are out of date/g)?.length], output).toEqual([1, 1]);
}

describe.each([
  ["husky 9", "husky@9.1.7", "husky", { ".husky/pre-commit": `${OWN_STEP}\n` }],
  [
    "husky 9 in a folder of its own",
    "husky@9.1.7",
    "husky .config/hooks",
    { ".config/hooks/pre-commit": `${OWN_STEP}\n` },
  ],
  [
    "husky 8",
    "husky@8.0.3",
    `husky install && (test -f .husky/pre-commit || husky add .husky/pre-commit "${OWN_STEP}")`,
    {},
  ],
  [
    "lefthook",
    "lefthook@2.3.3",
    "lefthook install",
    { "lefthook.yml": `pre-commit:\n  jobs:\n    - run: ${OWN_STEP}\n` },
  ],
  [
    "lefthook with JSON",
    "lefthook@2.3.3",
    "lefthook install",
    { ".lefthook.json": `{ "pre-commit": { "commands": { "own": { "run": "${OWN_STEP}" } } } }` },
  ],
  [
    "lefthook with TOML",
    "lefthook@2.3.3",
    "lefthook install",
    { "lefthook.toml": `[pre-commit.commands.own]\nrun = "${OWN_STEP}"\n` },
  ],
  [
    "simple-git-hooks",
    "simple-git-hooks@2.14.0",
    "simple-git-hooks",
    { "package.json": manifest({ "simple-git-hooks": { "pre-commit": OWN_STEP } }) },
  ],
  [
    "simple-git-hooks with a file",
    "simple-git-hooks@2.14.0",
    "simple-git-hooks",
    { ".simple-git-hooks.json": `{ "pre-commit": "${OWN_STEP}" }` },
  ],
])("under %s", (_, spec, install, files) => {
  test("the step outlasts its next install, stands once, and changes its mode", () => {
    const project = repository(files, spec);
    const reinstall = () => expect(project.exec("sh", ["-c", install])).toMatchObject({ status: 0 });
    reinstall();
    project.ok("init", "--hook");
    expect(project.ok("init", "--hook").stdout).toBe("Everything is set up already.\n");
    reinstall();
    expect(project.start()).toContain("their own step");
    expectStaleRefused(project);
    project.ok("init", "--hook", "sync");
    reinstall();
    expect(project.commit("--all").status).toBe(0);
    expect(project.git("show", `HEAD:${PAGE}`)).toContain("RegExp");
    expect(project.git("status", "--short")).toBe("");
  });
});

test.each([
  [
    "husky@9.1.7",
    "husky",
    { ".husky/commit-msg": "true\n", "package.json": manifest({ scripts: { prepare: "husky" } }) },
  ],
  ["lefthook@2.3.3", "lefthook install", { "lefthook.yml": "# Nothing yet.\n" }],
])("in a clone where %s has yet to be installed, its files get the step", (spec, install, files) => {
  const project = repository(files, spec);
  expect(project.ok("init", "--hook").stdout).toMatch(/so that (?:husky|lefthook)/);
  project.exec("sh", ["-c", install]);
  project.start();
  expectStaleRefused(project);
});

test.each([
  ["lefthook@2.3.3", { "lefthook.yml": "" }, "podstage init --hook sync && lefthook install"],
  [
    "lint-staged@15.5.2",
    { "lint-staged.config.mjs": 'export default { "*.ts": () => "podstage sync --staged" };' },
    "printf '#!/bin/sh\\nlint-staged\\n' > .git/hooks/pre-commit && chmod +x .git/hooks/pre-commit",
  ],
])("under %s, a sync never moves or loses the unstaged words in a page", (spec, files, install) => {
  const project = repository(files, spec);
  project.git("commit", "--allow-empty", "--message=First");
  expect(project.exec("sh", ["-c", `PATH="node_modules/.bin:$PATH"; ${install}`]).status).toBe(0);
  project.start();
  project.edit(SOURCE, "mark: string", "mark: RegExp");
  project.edit(PAGE, "pieces.", "pieces. Staged.");
  project.git("add", "--all");
  project.edit(PAGE, "Staged.", "Staged. Not staged.");
  const { status, output } = project.commit();
  expect([status, project.read(PAGE)], output).toEqual([1, expect.stringContaining("Not staged.")]);
  expect(output).toContain("podstage sync --staged");
  project.ok("sync", "--staged");
  expect(project.commit().status).toBe(0);
  expect(project.read(PAGE)).toMatch(/RegExp.*Not staged\./s);
});

test("pre-commit's config gets a local hook, and keeps its own lines", () => {
  const config =
    "repos:\n-   repo: local  # ours\n    hooks:\n    -   {id: own, name: own, entry: 'true', language: system}\n";
  const project = repository({ ".pre-commit-config.yaml": config });
  expect(project.run("init", "--hook", "sync")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--hook check"),
  });
  expect(project.ok("init", "--hook").stdout).toContain("Run `pre-commit install`");
  project.ok("init", "--hook");
  const text = project.read(".pre-commit-config.yaml");
  expect(text.slice(0, config.length)).toBe(config);
  const [, { hooks }, ...more] = parse(text).repos;
  expect([hooks, more]).toMatchObject([[{ id: "podstage", always_run: true, pass_filenames: false }], []]);
  project.git("add", "--all");
  expect(project.exec("sh", ["-c", hooks[0].entry]).stdout).toContain("docs are out of date");
  expect([".git/hooks/pre-commit", ".git/hooks/pre-merge-commit"].map(project.exists)).toEqual([false, true]);
});

test.each([
  [{ husky: { hooks: { "pre-commit": OWN_STEP } } }, ({ husky }) => husky.hooks],
  [{ gitHooks: { "pre-commit": OWN_STEP } }, ({ gitHooks }) => gitHooks],
])("the hooks that package.json has as %j get the step", (fields, hooksOf) => {
  const project = repository({ "package.json": manifest(fields) });
  project.ok("init", "--hook");
  project.git("add", "--all");
  project.ok("sync", "--staged");
  const command = hooksOf(JSON.parse(project.read("package.json")))["pre-commit"];
  expect(project.exec("sh", ["-c", command]).output).toBe("their own step\n");
  project.git("rm", "--cached", PAGE);
  expect(project.exec("sh", ["-c", command])).toMatchObject({
    status: 1,
    stdout: expect.not.stringContaining("own step"),
  });
});

test.each([
  ["a config that is a program", { "simple-git-hooks.cjs": "module.exports = {};\n" }, "cannot edit"],
  [
    "a hook of an unknown tool",
    { ".git/hooks/pre-commit": "#!/bin/sh\n# Generated by a tool.\n" },
    "generated",
  ],
  [
    "a YAML anchor",
    { "lefthook.yml": "pre-commit: &all\n  parallel: true\npre-push: *all\n" },
    "cannot edit",
  ],
])("%s is left alone, with the line to add", (_, files, cause) => {
  const project = repository();
  project.write(files);
  const before = project.snapshot();
  const { status, stderr } = project.run("init", "--hook");
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(new RegExp(`${cause}.*podstage sync --check --staged`)),
  ]);
  expect(project.snapshot()).toEqual(before);
});

test("a folder that husky has left behind gets no step", () => {
  const project = repository({ ".husky/pre-commit": "true\n" });
  project.ok("init", "--hook");
  project.start();
  expectStaleRefused(project);
});

test("a script that several hooks link to is left alone", () => {
  const project = repository({ "scripts/hooks.sh": "#!/bin/sh\n" });
  for (const name of ["pre-commit", "pre-push"])
    symlinkSync("../../scripts/hooks.sh", project.path(`.git/hooks/${name}`));
  expect(project.run("init", "--hook")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is a link"),
  });
});

test("a step that the owner wrote, and the hook of Git LFS, stay as they are", () => {
  const files = {
    ".git/hooks/pre-commit": "#!/bin/sh\nnpx podstage sync --check\n",
    ".git/hooks/post-commit": '#!/bin/sh\ngit lfs post-commit "$@"\n',
  };
  const project = repository();
  project.write(files);
  expect(project.ok("init", "--hook").stdout).toMatch(
    /pre-commit runs podstage already.*post-commit: another tool/s,
  );
  expect(Object.keys(files).map(project.read)).toEqual(Object.values(files));
});

test("two packages of one repository each get a step", () => {
  const project = repository({ "lefthook.yml": "" }, "lefthook@2.3.3");
  for (const name of ["one", "two"]) {
    project.write({ [`${name}/package.json`]: MANIFEST, [`${name}/${SOURCE}`]: CUT });
    project.inside(name).ok("init", "--hook", "sync");
  }
  project.exec("lefthook", ["install"]);
  project.start();
  expect(project.git("ls-files", "*/stage2/*")).toBe(`${PAGE}\none/${PAGE}\ntwo/${PAGE}\n`);
});

describe("no package manager is run", () => {
  test.each(["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "deno.lock"])(
    "by a commit or a merge beside %s",
    (lockFile) => {
      const project = repository({ [lockFile]: "" });
      project.ok("init", "--hook", "sync");
      for (const name of ["npm", "npx", "pnpm", "yarn", "bun", "deno"]) {
        project.write({ [`../traps/${name}`]: `#!/bin/sh\necho ${name} >> "${project.path(lockFile)}"\n` });
        chmodSync(project.path(`../traps/${name}`), 0o755);
      }
      project.env.PATH = [project.path("../traps"), process.env.PATH].join(delimiter);
      project.start();
      for (const [branch, from, to] of [
        ["side", "pieces", "parts"],
        ["main", "## SYNOPSIS\n", "## SYNOPSIS\n\nShort.\n"],
      ]) {
        project.git("checkout", "-B", branch, "main");
        project.edit(PAGE, from, to);
        expect(project.commit("--all").status).toBe(0);
      }
      project.git("merge", "--no-edit", "side");
      expect([project.read(lockFile), project.git("status", "--short")]).toEqual(["", ""]);
    },
  );

  test("where the installer makes no folder of commands", () => {
    const project = repository();
    project.write({ node_modules: null });
    mkdirSync(project.path("node_modules"));
    symlinkSync(REPOSITORY, project.path("node_modules/podstage"));
    project.ok("init", "--hook");
    project.start();
    expectStaleRefused(project);
  });
});

test.each([
  ["0.1.0", "npx --no-install podstage sync --check --staged || exit $?"],
  ["0.2.0", "npx --no-install podstage sync --staged || exit $?"],
])(
  "the hook of %s works, offers its successor when it has something to say, and is replaced in place",
  (_, step) => {
    const label = '# podstage: keeps the docs of "./" in step with each commit';
    const mode = step.includes("--check") ? "check" : "sync";
    const project = repository();
    project.write({ ".git/hooks/pre-commit": `#!/bin/sh\n${label}\n${step}\n${OWN_STEP}\n` });
    chmodSync(project.path(".git/hooks/pre-commit"), 0o755);
    expect(project.start()).not.toContain("init --hook");
    project.edit(SOURCE, "mark: string", "mark: RegExp");
    expect(project.commit("--all").stderr).toContain(`run: npx podstage init --hook ${mode}\n`);
    project.ok("init", "--hook", mode);
    expect(project.read(".git/hooks/pre-commit").split("\n")).toEqual([
      "#!/bin/sh",
      label,
      step.replace("npx --no-install", 'PATH="node_modules/.bin:$PATH"'),
      OWN_STEP,
      "",
    ]);
    project.edit(SOURCE, "text: string", "text: String");
    expect(project.commit("--all").stderr).not.toContain("init --hook");
  },
);
