// The three mistakes that split_sort's documentation really made when its signature changed, and a parameter's former names.
import { format } from "prettier";
import { expect, test } from "vitest";
import { fence, findings, syncedProject } from "./check.testing.ts";

const PAGE = "docs/stage2/src/index.md";

const source = (parameters) => `/** Returns the order of two strings, each cut at a separator. */
export function split_sort(${parameters}): number {
  const part = (text: string) => (type === "number" ? Number(text.split(separator ?? ":")[0]) : text);
  return part(a) < part(b) ? -1 : Number(part(a) > part(b));
}
`;

const example = (result) =>
  fence(`["10:ab", "21:bb", "2:bb"].sort((a, b) => split_sort(a, b, "number", ":"));\n// => ${result}`);

test("each is caught at its line, also after Prettier, and the corrections pass", async () => {
  const project = syncedProject({
    "src/index.ts": source('a: string, b: string, separator: string, type: "number" | "alpha"'),
  });
  const prose = "`split_sort` has four required parameters.\nThe third parameter is the separator.";
  project.write({ [PAGE]: `${project.read(PAGE)}\n${prose}\n` });
  const errors = () => findings(project, "--examples").filter(({ severity }) => severity === "error");
  expect(errors()).toEqual([]);

  project.write({
    "src/index.ts": source('a: string, b: string, type: "number" | "alpha", separator?: string'),
  });
  project.ok("sync");
  const edited = `${project.read(PAGE)}\n${example('["2:bb", "10:ab", "21:ab"]')}`;
  project.write({ [PAGE]: await format(edited, { parser: "markdown" }) });
  const lines = project.read(PAGE).split("\n");
  expect(errors().map(({ rule, line, column }) => [rule, lines[line - 1].slice(column - 1)])).toEqual([
    ["wrong-count", "four required parameters."],
    ["wrong-position", "The third parameter is the separator."],
    ["example-result", '// => ["2:bb", "10:ab", "21:ab"]'],
  ]);

  project.edit(PAGE, "four required", "three required");
  project.edit(PAGE, "The third parameter", "The fourth parameter");
  project.edit(PAGE, '"21:ab"]', '"21:bb"]');
  expect(project.ok("check", "--examples").stdout).toContain("[review-mark]");
  project.ok("resolve", "--reviewed");
  expect(project.ok("check", "--examples").stdout).not.toContain("[review-mark]");
});

test("a former name is known after its review mark is cleared, through further renames and moves", () => {
  const cut = (name, parameter) =>
    `/** Cuts a text in two. */\nexport function ${name}(${parameter}: string): void {}\n`;
  const project = syncedProject({ "src/index.ts": cut("cut", "sep") });
  project.edit(PAGE, "Cuts a text in two.", "Cuts a text in two.\n\nAn empty `sep` cuts nothing.");
  const messagesAfter = (files) => {
    project.write(files);
    project.ok("sync");
    project.ok("resolve", "--reviewed");
    project.ok("sync", "--check");
    return findings(project, "--rule", "former-name").map(({ message }) => message.split(".")[0]);
  };
  expect(messagesAfter({ "src/index.ts": cut("cut", "separator") })).toEqual([
    "parameter `sep` of `cut` is now `separator`",
  ]);
  expect(project.read("docs/.base/src/index.md")).toContain('{"from":"sep","to":"separator"}');
  expect(project.read(PAGE)).not.toContain("<!-- sync");
  expect(messagesAfter({ "src/index.ts": cut("split", "at") })).toEqual([
    "parameter `sep` of `split` is now `at`",
  ]);
  expect(
    messagesAfter({ "src/index.ts": 'export * from "./split";\n', "src/split.ts": cut("split", "at") }),
  ).toEqual(["parameter `sep` of `split` is now `at`"]);
  expect(messagesAfter({ "src/split.ts": cut("split", "sep") })).toEqual([]);
});
