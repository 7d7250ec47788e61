// Follows docs/tutorial.md as a reader would. A fence's info says what it is:
//   ts file=PATH     a whole file          diff file=PATH    an edit to one
//   md shows=PATH    a part of one         console exit=1    commands and what they print; exit 0 unless it says
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fromMarkdown } from "mdast-util-from-markdown";
import { expect, test } from "vitest";
import { createProject, REPOSITORY } from "./project.testing.ts";

const TUTORIAL = readFileSync(join(REPOSITORY, "docs/tutorial.md"), "utf8");

test("the tutorial's steps work, and print what the page shows", () => {
  const project = createProject({ "package.json": null });
  project.linkCli();
  for (const { type, lang, meta, value, position } of fromMarkdown(TUTORIAL).children) {
    if (type !== "code") continue;
    const place = `docs/tutorial.md:${position.start.line}`;
    const [mark, argument] = meta?.split("=") ?? [];
    if (lang === "console") expect(transcript(project, value, Number(argument ?? 0)), place).toBe(value);
    else if (mark === "shows") expect(project.read(argument), place).toContain(value);
    else if (mark !== "file") expect.unreachable(`${place}: this fence is neither run nor compared`);
    else if (lang === "diff") project.edit(argument, without("+", value), without("-", value));
    else project.write({ [argument]: `${value}\n` });
  }
  expect(project.read("docs/html/split-sort/func-split_sort.html")).toContain(
    "Only its first occurrence counts",
  );
});

test("the tutorial shows all three mistakes being caught", () => {
  expect(TUTORIAL.match(/(?<=: error: .*\[)(?!out-of-date)[a-z-]+(?=\]$)/gm)).toEqual([
    "example-result",
    "wrong-count",
    "wrong-position",
  ]);
});

/** Runs the lines that start with a prompt, and gives them with their output. */
function transcript(project, shown, status) {
  const env = { NO_COLOR: "1", npm_config_offline: "true", npm_config_update_notifier: "false" };
  const parts = shown.match(/^\$ .*/gm).map((line) => {
    const result = project.exec("sh", ["-c", `${line.slice(2)} 2>&1`], { env });
    expect(result.status, `${line}\n${result.stdout}`).toBe(status);
    return `${line}\n${result.stdout}`;
  });
  return parts.join("").trimEnd();
}

/** One side of a diff. */
function without(sign, diff) {
  const lines = diff.split("\n").filter((line) => !line.startsWith(sign));
  return lines.map((line) => `${line.slice(1)}\n`).join("");
}
