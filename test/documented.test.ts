// The docs that this repository keeps with podstage. `npm run docs:update` brings them up to date.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { DOCUMENTED } from "../scripts/documented.ts";
import { createProject, projectAt, REPOSITORY } from "./project.testing.ts";

/** The project where it stands, with an empty cache. */
const open = (name) => projectAt(join(REPOSITORY, DOCUMENTED[name]), createProject().cache);

describe.each(Object.keys(DOCUMENTED))("%s", (name) => {
  test("is in sync with its sources, with no warning", () => {
    expect(open(name).ok("sync", "--check").output).not.toContain("warning");
  });

  test("passes the checker with no warning, and its examples run", () => {
    const { output } = open(name).ok("check", "--examples", "--max-warnings", "0");
    expect(output).toMatch(/Examples: \d+ checked, [1-9]\d* run/);
  });
});

test.each([
  ["split-sort", "docs", ["stage3", "html"]],
  ["podstage", "docs/api", ["stage3"]],
])("rendering %s gives the committed bytes", (name, docs, outputs) => {
  const committed = open(name);
  const copy = createProject();
  for (const path of ["package.json", "podstage.config.json", "README.md", `${docs}/stage2`]) {
    if (committed.exists(path)) cpSync(committed.path(path), copy.path(path), { recursive: true });
  }
  copy.ok("render");
  for (const output of outputs) {
    const rendered = copy.snapshot(`${docs}/${output}`);
    expect(rendered).not.toEqual({});
    expect(committed.snapshot(`${docs}/${output}`), "Run `npm run docs:update`").toEqual(rendered);
  }
});
