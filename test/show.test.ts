import { cpSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { CLI, createProject, REPOSITORY } from "./project.testing.ts";

const STAGE2 = {
  "docs/stage2/a.md": `# @module: demo

## @func: clamp

\`\`\`ts signature
function clamp(value: number): number
\`\`\`

Keeps a number within bounds, in a sentence so long that it cannot stay on one line of a terminal.

1. wash
   - cold first
2. dry

- @param: \`value\` \`number\` See [the proof](https://example.com).
- @since: 2.0.1

## @type: Metres

A distance.

## @func: Metres

Builds one.

## @class: Range

### @method: size

Of a range.

## @const: secret

- @hidden
`,
  "docs/stage2/b.md":
    "# @module: demo/extra\n\n## @func: clamp\n\nThe other.\n\n## @class: Box\n\n### @method: size\n\nOf a box.",
};

/** Runs the CLI as if its output were a terminal of this many rows. */
function onTerminal(project, rows, env, ...args) {
  const pretend = `data:text/javascript,Object.assign(process.stdout,{isTTY:true,columns:40,rows:${rows}})`;
  return project.exec(process.execPath, ["--import", pretend, CLI, ...args], {
    env: { TERM: "xterm", NO_COLOR: "", ...env },
  });
}

test("an entry reads like a manual page, and nothing is written", () => {
  const project = createProject(STAGE2);
  const before = project.snapshot();
  expect(project.ok("show", "clamp").stdout).toBe(`clamp
    function clamp(value: number): number

  Keeps a number within bounds, in a sentence so long that it cannot stay on one
  line of a terminal.

  1. wash

     - cold first

  2. dry

  Arguments
    value: number
        See the proof <https://example.com>.

  Since
    2.0.1

Others of this name
  demo/extra.clamp
`);
  expect(project.snapshot()).toEqual(before);
});

test.each([
  ["demo/extra.clamp", /^clamp\n {2}The other/],
  ["demo/extra!clamp", /^clamp\n {2}The other/],
  ["Box", /Box\.size\n +Of a box/],
  ["Range.size", /^Range\.size\n +Of a range/],
  ["Metres", /^Metres \(type\)\n +A distance\.\n\nMetres \(function\)\n +Builds one/],
  ["demo/extra", /^NAME\n {2}demo\/extra[\s\S]*The other/],
])("show %s", (name, expected) => {
  expect(createProject(STAGE2).ok("show", name).stdout).toMatch(expected);
});

test.each([
  ["calmp", "Did you mean clamp, demo/extra.clamp?"],
  ["range", "Did you mean Range?"],
  ["Range.sise", "Did you mean Range.size?"],
  ["size", "Choose one: Range.size, demo/extra.Box.size."],
  ["secret", "For an index, run `podstage show demo`."],
])("show %s says what to try", (name, advice) => {
  const { status, stdout, stderr } = createProject(STAGE2).run("show", name);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(advice);
});

test("every word is shown, and nothing hidden", () => {
  const project = createProject();
  cpSync(join(REPOSITORY, "stage-fixtures/every-word"), project.root, { recursive: true });
  const shown = project.ok("show", "demo").stdout + project.ok("show", "tour").stdout;
  const words = Object.values(project.snapshot("docs/stage2"))
    .join()
    .match(/word\d+|1\.0\.\d/g);
  expect(words.filter((word) => !shown.includes(word))).toEqual([]);
  expect(shown).toContain("Loose word01.\n\n  word06");
  expect(shown).not.toMatch(/secret|@\w|---cut|<{7}|={7}/);
});

test("prose cannot drive the terminal", () => {
  const code = "\x1b]0;title\x07\x9b2J\x05&#13;&#27;";
  const project = createProject({
    "docs/stage2/a.md": `# @module: demo\n\n## @func: \`f${code}\`\n\n${code} \`${code}\` [a](<https://example.com/${code}>)\n\n\`\`\`\n${code}\n\`\`\``,
  });
  const { stdout } = project.ok("show", "demo");
  expect(stdout).toContain("\\x1b]0;title\\x07");
  expect(stdout + project.run("show", "f\x1b]0;title\x07\x9b2J").stderr).not.toMatch(/[^\P{Cc}\n]/u);
});

test("a terminal gets colour, its own width, and a pager for a long text", () => {
  const project = createProject(STAGE2);
  const PAGER = `"${process.execPath}" -p "'paged ' + fs.readFileSync(0)"`;
  const { stdout } = onTerminal(project, 99, { PAGER }, "show", "clamp");
  expect(stdout.startsWith("\x1b[1mclamp\x1b[22m\n")).toBe(true);
  expect(stripVTControlCharacters(stdout)).toContain("  Keeps a number within bounds, in a\n");
  expect(onTerminal(project, 5, { PAGER, NO_COLOR: "1" }, "show", "clamp").stdout).toMatch(/^paged clamp\n/);
  expect(onTerminal(project, 5, { PAGER: "no-such-pager" }, "show", "clamp").stdout).toBe(stdout);
});
