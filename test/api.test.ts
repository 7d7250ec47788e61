// The commands as functions.
import { expect, test } from "vitest";
import * as api from "../dist/index.js";
import { createProject } from "./project.testing.ts";

const PAGE = "docs/stage2/src/index.md";
const SOURCE = "/** Cuts a text. */\nexport function cut(sep: string): void {}\n";

async function synced(files = {}) {
  const project = createProject({ "src/index.ts": SOURCE, ...files });
  const options = { cwd: project.root, cache: false };
  await api.sync(options);
  return { project, options };
}

test("every command but serve is a function of its name, which for import is a reserved word", () => {
  const help = createProject().ok("--help").stdout;
  const commands = [...help.split("Commands:")[1].matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);
  expect(commands.filter((name) => !((name === "import" ? "importReference" : name) in api)).sort()).toEqual([
    "help",
    "serve",
  ]);
});

test("resolve reports a conflict, and settles it when told a side", async () => {
  const { project, options } = await synced();
  project.edit(PAGE, "Cuts a text.", "Cuts a line.");
  project.edit("src/index.ts", "Cuts a text.", "Cuts a word.");
  await api.sync(options);
  expect(await api.resolve(options)).toMatchObject({
    ok: false,
    written: [],
    findings: [{ rule: "conflict" }],
  });
  expect(await api.resolve({ ...options, keep: "theirs" })).toMatchObject({
    ok: true,
    settled: 1,
    written: [PAGE, "docs/stage2/_orphans/_shelf/src/index.md"],
  });
  expect(project.read(PAGE)).toContain("```\n\nCuts a word.\n");
});

test("release stamps what is new", async () => {
  const { project, options } = await synced();
  project.write({ "src/index.ts": `${SOURCE}export const one = 1;\n` });
  await api.sync(options);
  expect(await api.release({ ...options, version: "1.1.0" })).toMatchObject({
    version: "1.1.0",
    entries: ["one"],
  });
  expect(project.read(PAGE)).toContain("- @since: 1.1.0");
});

test("init writes what is missing, once", async () => {
  const { options } = await synced();
  expect((await api.init(options)).written).toContain("podstage.config.json");
  expect((await api.init(options)).written).toEqual([]);
});

test("inject copies prose into declarations", async () => {
  const { project, options } = await synced({
    "out/index.d.ts": "export declare function cut(sep: string): void;\n",
  });
  project.edit(PAGE, "Cuts a text.", "Cuts a line.");
  expect(await api.inject({ ...options, paths: ["out"] })).toMatchObject({
    comments: 1,
    written: ["out/index.d.ts"],
  });
  expect(project.read("out/index.d.ts")).toContain("Cuts a line.");
});

test("show gives text, and rejects a name that means nothing", async () => {
  const { options } = await synced();
  expect((await api.show({ ...options, name: "cut" })).text).toContain("Cuts a text.");
  await expect(api.show({ ...options, name: "nothing" })).rejects.toBeInstanceOf(api.PodstageError);
});
