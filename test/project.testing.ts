// Temporary projects, and the built CLI run inside them.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, inject, onTestFinished } from "vitest";
import { runInLoadedCli } from "./loaded-cli.testing.ts";

export const REPOSITORY = fileURLToPath(new URL("..", import.meta.url));
export const CLI = join(REPOSITORY, "dist/cli.cjs");

export const MANIFEST = '{ "name": "demo", "version": "1.0.0", "description": "A demo", "type": "module" }\n';

/** Imports may leave out extensions, or end in `.js` or `.ts`. The DOM's types would double the time of most tests. */
const TSCONFIG = `{
  "compilerOptions": {
    "strict": true,
    "target": "es2022",
    "lib": ["es2023"],
    "module": "preserve"
  },
  "include": ["src"]
}
`;

/**
 * A project made of these files, removed when the test ends. `package.json` and `tsconfig.json` have defaults, and null
 * leaves a file out.
 */
export function createProject(files = {}) {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const project = projectIn(folder);
  mkdirSync(project.root);
  project.write({ "package.json": MANIFEST, "tsconfig.json": TSCONFIG, ...files });
  return project;
}

/** The folder of each prepared project. A copy of it is kept beside it. */
const prepared = new Map();

/**
 * The same after `setUp`, which runs once for all tests that give the same files and function. Each gets the result in
 * the same folder, as the cache goes by path.
 * @param variant - Whatever else `setUp` depends on.
 */
export function preparedProject(files, setUp, variant = "") {
  const key = JSON.stringify([files, String(setUp), variant]);
  const folder = prepared.get(key);
  const copy = (from, to) => cpSync(from, to, { recursive: true, verbatimSymlinks: true });
  if (folder && !existsSync(folder)) {
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    copy(`${folder}.kept`, folder);
    return projectIn(folder);
  }
  const project = createProject(files);
  setUp(project);
  prepared.set(key, dirname(project.root));
  copy(dirname(project.root), `${dirname(project.root)}.kept`);
  return project;
}

/** A new folder, which is removed at the latest when all tests have run. */
export function scratchFolder() {
  return realpathSync(mkdtempSync(join(inject("scratch"), "project-")));
}

export function projectIn(folder) {
  return projectAt(join(folder, "project"), join(folder, "cache"));
}

export function projectAt(root, cache) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:GIT_|npm_(?:package|lifecycle|config_local)|FORCE_COLOR)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), PODSTAGE_CACHE_DIR: cache, GIT_CONFIG_GLOBAL: "/dev/null" };
  const path = (name) => join(root, name);
  const exec = (command, args, options = {}) => {
    const { status, signal, stdout, stderr } = spawnSync(command, args, {
      cwd: root,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      ...options,
      env: { ...env, ...options.env },
    });
    return { status, signal, stdout, stderr, output: stdout + stderr };
  };
  const project = {
    root,
    cache,
    env,
    path,
    exec,
    run: (...args) => exec(process.execPath, [CLI, ...args]),
    start: (...args) => spawn(process.execPath, [CLI, ...args], { cwd: root, env }),
    /** As `run`, in a process that has the CLI loaded already. */
    call: (...args) => runInLoadedCli(args, root, env),
    /** Calls a command that must exit 0. */
    ok(...args) {
      const result = project.call(...args);
      expect(result.status, result.output).toBe(0);
      return result;
    },
    /** The project in a folder of this one. */
    inside: (folder) => projectAt(path(folder), cache),
    exists: (name) => existsSync(path(name)),
    read: (name) => readFileSync(path(name), "utf8"),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        if (content === null) rmSync(path(name), { recursive: true, force: true });
        else {
          mkdirSync(dirname(path(name)), { recursive: true });
          writeFileSync(path(name), content);
        }
      }
    },
    /** Replaces the first occurrence of a text, which must be there. */
    edit(name, from, to) {
      const text = project.read(name);
      expect(text).toContain(from);
      project.write({ [name]: text.replace(from, () => to) });
    },
    /** Every file below a folder, with its bytes as Latin-1. */
    snapshot(folder = ".") {
      const names = existsSync(path(folder)) ? readdirSync(path(folder), { recursive: true }).sort() : [];
      const files = names.filter(
        (name) => !/^(?:node_modules|\.git)\//.test(name) && statSync(join(root, folder, name)).isFile(),
      );
      return Object.fromEntries(
        files.map((name) => [name, readFileSync(join(root, folder, name), "latin1")]),
      );
    },
    git: (...args) => execFileSync("git", args, { cwd: root, env, encoding: "utf8", stdio: "pipe" }),
    /** Makes the project a git repository in which `npx podstage` is the built CLI. */
    initGit() {
      project.git("init", "--quiet", "--initial-branch=main");
      project.git("config", "user.name", "Test");
      project.git("config", "user.email", "test@example.com");
      project.write({ ".gitignore": "node_modules\nstage1/\n" });
      project.linkCli();
    },
    linkCli() {
      mkdirSync(path("node_modules/.bin"), { recursive: true });
      symlinkSync(CLI, path("node_modules/.bin/podstage"));
    },
  };
  return project;
}
