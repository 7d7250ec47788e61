// A row of the table of tags is all that a tag needs.
import { TAGS } from "@podstage/model";
import { expect, test } from "vitest";
import { findings, syncedProject } from "./check.testing.ts";

test.each(TAGS.filter(({ badge }) => badge))("@$name goes from a comment to a badge", ({ name }) => {
  const project = syncedProject({ "src/index.ts": `/** One. @${name} */\nexport const one = 1;\n` });
  expect(project.read("docs/stage2/src/index.md")).toMatch(new RegExp(`^- @${name}$`, "m"));
  project.ok("render");
  expect(project.read("docs/html/demo/const-one.html")).toMatch(
    new RegExp(`class="badge[^"]*">${name}<`, "i"),
  );
  expect(findings(project, "--rule", "unknown-tag")).toEqual([]);
});
