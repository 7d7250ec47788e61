import { expect, test } from "vitest";
import { createProject } from "./project.testing.ts";

const SOURCE = "/** One. */\nexport const one = 1;\n";

test.each([
  ["a missing entry point", {}, ["src/nowhere.ts"], /src\/nowhere\.ts/],
  [
    "a chain past the limit",
    { "src/index.ts": `export const a = 1${"+1".repeat(10_001)};` },
    [],
    /index\.ts:1:20019: .*10000 operators/,
  ],
  [
    "such a chain amid other code",
    {
      "src/index.ts": `${"let b;\n".repeat(1000)}export const a = ${"- ".repeat(10_001)}1;\n${"b;\n".repeat(3000)}`,
    },
    [],
    /index\.ts:1001:\d+: .*10000 operators/,
  ],
  ["no entry point", { "src/index.ts": null }, [], /entry point/],
  [
    "a syntax error",
    { "src/index.ts": "export const a = 1;\nexport function (\n" },
    [],
    /src\/index\.ts:2:\d+: /,
  ],
  [
    "a config that is not JSON",
    { "podstage.config.json": '{\n  "docs" "x"\n}' },
    [],
    /podstage\.config\.json:2:10: .*colon expected/,
  ],
  [
    "an unknown setting",
    { "podstage.config.json": '{\n  "entry": []\n}' },
    [],
    /json:2:3: "entry" is not a setting.*entries/,
  ],
  [
    "an unknown inner setting",
    { "podstage.config.json": '{ "render": { "titel": "" } }' },
    [],
    /json:1:15: "render.titel".*title/,
  ],
  [
    "a bad value",
    { "podstage.config.json": '{ "formats": ["html", "word"] }' },
    [],
    /json:1:23: "formats.1" must be .*"markdown".* not "word"/,
  ],
  ["a bad flag", {}, ["--format", "word"], /"word" is not a format/],
  ["an unknown flag", {}, ["--fromat"], /Did you mean --format/],
  ["a missing templates folder", {}, ["--templates", "none"], /none:1:1: .*does not exist/],
  [
    "a broken template",
    { "t/markdown/entry.hbs": "\n{{#if}" },
    ["--templates", "t"],
    /t\/markdown\/entry\.hbs:2/,
  ],
  [
    "a later stage format",
    { "docs/stage2/x.md": "<!-- podstage format 9 -->\n" },
    [],
    /stage2\/x\.md:1:1: .*Upgrade/,
  ],
  [
    "stage2 in a code page",
    { "docs/stage2/x.md": Buffer.from("# A\n\ncaf\xe9\n", "latin1") },
    [],
    /x\.md:3:4: .*not valid UTF-8/,
  ],
  [
    "someone else's output file",
    { "docs/html/.podstage-files": null, "docs/html/index.html": "mine" },
    [],
    /docs\/html\/index\.html:1:1: podstage did not write/,
  ],
])("%s exits 2 with its place and cause, and changes no file", (_, files, args, message) => {
  const project = createProject({ "src/index.ts": SOURCE });
  project.ok("build");
  project.write({ "src/index.ts": `${SOURCE}export const two = 2;\n`, ...files });
  const before = project.snapshot();
  const { status, stderr } = project.run("build", ...args);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
  expect(project.snapshot()).toEqual(before);
});

test("a first run that fails leaves no docs folder", () => {
  const project = createProject({ "src/index.ts": "export {" });
  expect(project.run("build").status).toBe(2);
  expect(project.run("render").stderr).toContain("Run `podstage sync` first");
  expect(project.exists("docs")).toBe(false);
});

test("type errors do not stop a build", () => {
  const project = createProject({ "src/index.ts": 'export const wrong: number = "text";\n' });
  project.ok("build");
  expect(project.read("docs/stage2/src/index.md")).toContain("const wrong: number");
});

test("the API refuses an unknown format by name, and changes no file", async () => {
  const project = createProject({ "src/index.ts": SOURCE });
  const { build } = await import("../dist/index.js");
  await expect(build({ cwd: project.root, cache: false, formats: ["md"] })).rejects.toMatchObject({
    name: "PodstageError",
    message: expect.stringContaining('"md" is not a format. Choose from markdown, html'),
  });
  expect(project.snapshot("docs")).toEqual({});
});
