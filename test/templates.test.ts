import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, REPOSITORY } from "./project.testing.ts";

const read = (path) => readFileSync(join(REPOSITORY, path), "utf8");
const MANUAL = read("docs/templates.md");

test("the manual's template works, and a broken one exits 2 at its line and changes nothing", () => {
  const project = createProject({
    "src/index.ts": "/** Says hello. */\nexport function greet(): void {}\n",
    "theme/html/entry.hbs": /```handlebars\n(.*?)```/s.exec(MANUAL)[1],
  });
  project.ok("build", "--templates", "theme");
  expect(project.read("docs/html/demo/func-greet.html")).toMatch(/Says hello.*name=greet">Try greet/s);

  const before = project.snapshot("docs");
  project.write({
    "podstage.config.json": '{ "templates": "theme" }',
    "theme/markdown/doc.hbs": "Text\n{{descripton}}",
  });
  expect(project.run("render")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("theme/markdown/doc.hbs:2:3"),
  });
  expect(project.snapshot("docs")).toEqual(before);
});

test("the manual names every field of the view data", () => {
  const types = [
    ...read("packages/renderer/src/view/types.ts").matchAll(/^export interface (\w+) \{\n(.*?)^\}/gms),
  ];
  expect(types.length).toBeGreaterThan(10);
  for (const [, type, body] of types) {
    const described = new RegExp(`^### ${type}\\n[^#]*|^\\| ${type} .*`, "m").exec(MANUAL)?.[0] ?? "";
    const fields = body.match(/(?<=^ {2})\w+/gm).filter((field) => field !== "context");
    expect(
      fields.filter((field) => !described.includes(`\`${field}\``)),
      type,
    ).toEqual([]);
  }
});
