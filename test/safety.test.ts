import { once } from "node:events";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, createProject, REPOSITORY } from "./project.testing.ts";

const func = (name, type = "string") =>
  `/** The ${name} function. */\nexport function ${name}(text: ${type}): void {}\n`;
const PAGES = ["docs/stage2/src/a.md", "docs/stage2/src/b.md"];

/** Two noted functions are about to swap files, so no order of plain writes could keep both notes. */
function pendingSync() {
  const project = createProject({
    "src/index.ts": 'export * from "./a.js";\nexport * from "./b.js";\n',
    "src/a.ts": func("one") + func("gone", "Date"),
    "src/b.ts": func("two"),
  });
  project.ok("sync");
  for (const [page, name] of [
    [0, "one"],
    [0, "gone"],
    [1, "two"],
  ])
    project.edit(PAGES[page], `The ${name} function.`, `The ${name} function.\n\nNote on ${name}.`);
  project.write({ "src/a.ts": func("two", "number"), "src/b.ts": func("one") });
  const before = project.snapshot("docs");
  project.ok("sync");
  const after = project.snapshot("docs");
  const reset = () =>
    project.write({
      docs: null,
      ...Object.fromEntries(Object.entries(before).map(([path, text]) => [`docs/${path}`, text])),
    });
  return { project, before, after, reset };
}

/** Disturbs each write of the sync in turn. */
function atEachWrite(how, check) {
  const pending = pendingSync();
  let nth = 1;
  for (; ; nth += 1) {
    pending.reset();
    const env = { FAULT: `${how}:${nth}`, SAVED: PAGES.join() };
    const result = pending.project.exec(
      process.execPath,
      ["--require", join(REPOSITORY, "test/fault.cjs"), CLI, "sync"],
      { env },
    );
    if (!result.stderr.includes("disturbed")) break;
    check(pending, result);
  }
  expect(nth).toBeGreaterThan(20);
}

function expectWholeFiles({ project, before, after }) {
  for (const [path, text] of Object.entries(project.snapshot("docs"))) {
    if (!path.startsWith(".sync/")) expect([before[path], after[path]]).toContain(text);
  }
}

test("killed at any write, every file is whole and the next run finishes the job", () => {
  atEachWrite("kill", (pending, { signal }) => {
    expect(signal).toBe("SIGKILL");
    expectWholeFiles(pending);
    pending.project.ok("sync");
    expect(pending.project.snapshot("docs")).toEqual(pending.after);
  });
});

test("with the disk full from any write on, every file is whole and the next run finishes the job", () => {
  atEachWrite("full", (pending, { status, stderr }) => {
    expect([status, stderr]).toEqual([2, expect.stringContaining("Free some disk space")]);
    expectWholeFiles(pending);
    if (!pending.project.exists("docs/.sync/journal.json"))
      expect(pending.project.snapshot("docs")).toEqual(pending.before);
    pending.project.ok("sync");
    expect(pending.project.snapshot("docs")).toEqual(pending.after);
  });
});

test("a file saved before any write keeps what was saved", () => {
  atEachWrite("save", ({ project }) => {
    const text = Object.values(project.snapshot("docs/stage2")).join("\n");
    for (const words of [
      ...PAGES.map((page) => `Saved to ${page}.`),
      "Note on one.",
      "Note on two.",
      "Note on gone.",
    ])
      expect(text).toContain(words);
  });
});

test("runs at the same time give the result of one", async () => {
  const { project, after, reset } = pendingSync();
  for (let round = 0; round < 3; round += 1) {
    reset();
    const exits = await Promise.all([1, 2, 3, 4].map(() => once(project.start("sync"), "exit")));
    expect(exits.map(([status]) => status)).toEqual([0, 0, 0, 0]);
    expect(project.snapshot("docs")).toEqual(after);
  }
});
