import { expect, test } from "vitest";
import { findings } from "./check.testing.ts";
import { createProject } from "./project.testing.ts";
import { PAGE, SOURCE, team } from "./team.testing.ts";

const LIBRARY = `export interface Options {
  /** @default "." */
  cwd?: string;
  /** @default 4 */
  concurrency?: number;
  quiet?: boolean;
}
/** Runs a file. It waits for the end. */
export function run(file: string, args?: string[], options?: Options): number {
  return 0;
}
export class Pool {
  constructor(size: number) {}
  add(task: () => void): void {}
}
export interface HttpReply {
  code(status: number): void;
  send(body: string): void;
}
export function forgotten(): void {}
`;

const LONG = `# API

Start with [the runner](#runfile-args-options), or see ![a plan](img/plan.png) and [the notes](../NOTES.md).

## Functions

### run(file, args?, options?)

Runs a file. Uses no shell, unlike [\`Pool\`][pool].

\`\`\`js
run("ls");
\`\`\`

#### file

Type: \`number\`

The program to start.

#### options

##### concurrency

Type: \`number\`\\
Default: \`8\`

How many at once.

##### quiet

Default: \`false\`

Prints nothing.

#### options.cwd

Where it [starts](#questions).

#### options.shell

Which shell to use.

### new Pool(size)

Makes a pool.

#### .add(fn)

Queues a task.

### \`reply.code(n)\`

Sets the status.

## Questions

Ask away.

[pool]: #new-poolsize
`;

const imported = (files, ...args) => {
  const project = team({ [SOURCE]: LIBRARY, "docs/img/plan.png": "x", "NOTES.md": "Notes\n", ...files });
  return { project, output: project.ok("import", ...args).output };
};

test("each part of one long file lands at its subject", () => {
  const { project } = imported({ "docs/api.md": LONG }, "docs/api.md");
  const places = [
    "Uses no shell",
    'run("ls")',
    "The program to",
    "How many at",
    "Where it",
    "Makes a pool",
    "Queues a task",
    "Sets the status",
  ];
  expect(places.flatMap(project.placesOf)).toEqual([
    "run",
    "run",
    "run(file)",
    "Options.concurrency",
    "Options.cwd",
    "Pool",
    "Pool.add",
    "HttpReply.code",
  ]);
  expect(project.placesOf("Runs a file.")).toEqual(["run"]);
  expect(project.read(PAGE)).toContain("Prints nothing.\n\n- @default: `false`");
  expect(project.read("docs/stage2/guides/api.md")).toMatch(
    /Start with[\s\S]*## Functions[\s\S]*Which shell[\s\S]*Ask away/,
  );
  expect(project.read("docs/api.md")).toBe(LONG);
  project.ok("sync", "--check");
});

test("the report names each drift, and the wrong facts give way", () => {
  const { project, output } = imported({ "docs/api.md": LONG }, "docs/api.md");
  expect(output).toContain("docs/api.md:17  `run.file` is documented as `number`, and is `string`.");
  expect(output).toContain("`Options.concurrency` is documented to default to `8`, and the source says `4`.");
  expect(output).toMatch(/has no `options.shell`/);
  expect(output).toMatch(/exports of demo: .*`forgotten`/);
  expect(output).toContain("Default: `8`");
  expect(project.read(PAGE)).not.toMatch(/`8`|Type:/);
});

test("links lead to entries, and the others where they did", () => {
  const { project } = imported({ "docs/api.md": LONG }, "docs/api.md");
  expect(project.read(PAGE)).toContain("unlike {@link Pool}.");
  expect(project.read(PAGE)).toContain("[starts](../guides/api.md#questions)");
  expect(project.read("docs/stage2/guides/api.md")).toContain(
    "{@link run the runner}, or see ![a plan](../../img/plan.png) and [the notes](../../../NOTES.md)",
  );
  expect(findings(project).filter(({ rule }) => /broken|missing-image/.test(rule))).toEqual([]);
});

test.each([[[]], [["--replace"]]])("a second import changes nothing, with %j", (flags) => {
  const { project } = imported({ "docs/api.md": LONG }, "docs/api.md", ...flags);
  project.edit("docs/stage2/guides/api.md", "Ask away.", "Ask away.\n\nBy mail.");
  const before = project.snapshot();
  expect(project.ok("import", "docs/api.md", ...flags).output).toContain("has all of this already");
  expect(project.snapshot()).toEqual(before);
});

test("--replace takes the comment's place, and never a person's words", () => {
  const project = team({ [SOURCE]: LIBRARY, "api.md": "### run(file)\n\nStarts a program.\n" });
  project.note("run", "My own note.");
  project.ok("import", "api.md", "--replace");
  project.sync();
  expect(["Runs a file", "My own note", "Starts a program"].map(project.placesOf)).toEqual([
    [],
    ["run"],
    ["run"],
  ]);
});

test("--dry-run shows the plan, and writes nothing", () => {
  const project = createProject({ [SOURCE]: LIBRARY, "api.md": LONG });
  expect(project.ok("import", "api.md", "--dry-run").output).toMatch(
    /api.md:7 {2}run\n[\s\S]*would be written/,
  );
  expect(project.exists("docs")).toBe(false);
});

const PAGE_OF_RUN = `---
title: run
---

import Tabs from "@theme/Tabs";

Starts it.

<Tabs>

## Signature

\`\`\`ts
function run(file: string, args?: boolean): number
\`\`\`

</Tabs>

## Parameters

| Name | Type | Description |
| --- | --- | --- |
| \`file\` | \`string\` | What \\| to start. |
| \`gone\` | \`string\` | No more. |

- \`options\` (\`Options\`, optional): The settings.
  - **optional** \`quiet\`: Hushes it.

## Returns

(\`number\`): The exit code.

## Throws

- If it is missing.
`;

test.each([
  ["as it is", (text) => text],
  ["as UTF-16 with CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le")],
])("a file a symbol, saved %s, is known by its front matter, and a folder by its name", (_, save) => {
  const files = {
    "ref/start.mdx": save(PAGE_OF_RUN),
    "ref/Pool/index.md": "Holds tasks.\n\n## Methods\n\n- `add` - Takes one.\n",
  };
  const { project, output } = imported(files, "ref/**/*.{md,mdx}");
  expect(
    ["Starts it", "What | to", "The settings", "Hushes", "Holds tasks", "Takes one"].flatMap(
      project.placesOf,
    ),
  ).toEqual(["run", "run(file)", "run(options)", "Options.quiet", "Pool", "Pool.add"]);
  expect(project.read(PAGE)).toContain(
    "- @return: `number`\n\n  The exit code.\n\n- @throws: If it is missing.",
  );
  expect(project.read(PAGE)).toContain('<!-- import Tabs from "@theme/Tabs"; -->');
  expect(output).toMatch(/`run` has no `gone`[\s\S]*`run.args` is documented as `boolean`/);
  expect(project.placesOf("No more.")).toEqual(["run"]);
});

test("an ambiguous heading is kept in a guide, until --map settles it", () => {
  const files = {
    [SOURCE]: "export class Queue { clear(): void {} }\nexport class Cache { clear(): void {} }\n",
    "api.md": "# API\n\n## .clear()\n\nEmpties it.\n",
  };
  const { project, output } = imported(files, "api.md");
  expect(output).toContain('".clear()" may be `Queue.clear` or `Cache.clear`');
  expect([
    project.read(PAGE).includes("Empties"),
    project.read("docs/stage2/guides/api.md").includes("Empties"),
  ]).toEqual([false, true]);
  project.git("clean", "-df");
  project.ok("import", "api.md", "--map", ".clear()=Cache.clear");
  expect(project.placesOf("Empties it.")).toEqual(["Cache.clear"]);
  expect(project.run("import", "api.md", "--map", "clean=Cache")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no heading is "clean"'),
  });
  expect(project.run("import", "api.md", "--map", ".clear()=Nope")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("api.md:3"),
  });
  expect(project.run("import", "none.md").status).toBe(2);
});

test("on a terminal, an ambiguous heading is asked about", () => {
  const project = team({
    [SOURCE]: "export class Queue { clear(): void {} }\nexport class Cache { clear(): void {} }\n",
    "api.md": "## .clear()\n\nEmpties it.\n",
  });
  project.exec("script", ["-qec", "npx --no-install podstage import api.md", "/dev/null"], { input: "2\n" });
  expect(project.placesOf("Empties it.")).toEqual(["Cache.clear"]);
});
