import { expect, test } from "vitest";
import { checkStage, func, HEAD, pointedAt } from "./stage.testing.ts";

const F = func("f", "x: number");
const guide = (text) => ({ "guide.md": text });

test("headings are read as CommonMark has them, and not in code, comments or front matter", async () => {
  const text =
    "---\ntitle: x\n---\n\nTitle\n=====\n\n```sh\n#### no\n```\n\n<!--\n#### no\n-->\n\n### Deep\n\nText.\n";
  expect(await pointedAt("skipped-heading", guide(text))).toEqual(["### Deep"]);
  expect(await pointedAt("empty-section", guide(text))).toEqual([]);
});

test("a heading may repeat under another parent or another overload", async () => {
  const example = "### Example\n\nText.\n\n";
  const overloaded = func("g", "x: number", "y: string").replaceAll(
    "`number`\n\n",
    `\`number\`\n\n${example}`,
  );
  expect(await pointedAt("duplicate-heading", F + example + overloaded)).toEqual([]);
  expect(await pointedAt("duplicate-heading", `## USAGE\n\nA.\n\n${F}## Usage\n\nB.\n`)).toEqual([
    "## Usage",
  ]);
  expect(await pointedAt("duplicate-heading", F + F)).toEqual(["## @func: f"]);
});

test("scaffolding is missing and not also empty, and a comment is no content", async () => {
  const stage = `## NAME\n\nlib - x\n\n## SYNOPSIS\n\n<!-- later -->\n\n## DESCRIPTION\n\n## USAGE\n\n### Basics\n\n${F}## LICENSE\n`;
  expect(await pointedAt("missing-section", stage)).toEqual(["## SYNOPSIS", "## DESCRIPTION"]);
  expect(await pointedAt("empty-section", stage)).toEqual(["### Basics"]);
});

test.each([
  ['```js\nconst { f } = require("lib"); // the import\n```', 1],
  ['```ts\nimport {\n  f,\n} from "lib"\n```', 1],
  ['    import { f } from "lib";', 1],
  ['```ts\nimport { f } from "lib";\n```\n\n```ts\nf(1);\n```', 0],
  ["Call `f`.", 0],
])("synopsis-without-use: %j", async (text, count) => {
  expect(await pointedAt("synopsis-without-use", `## SYNOPSIS\n\n${text}\n\n${F}`)).toHaveLength(count);
});

test("an open fence is found in a field, and where a later fence closes it", async () => {
  expect(await pointedAt("unclosed-fence", `${F}- @see: this\n\n  \`\`\`ts\n  f(1);\n`)).toEqual(["```ts"]);
  expect(
    await pointedAt("unclosed-fence", `${F}\`\`\`ts\nf(1);\n\nThen:\n\n\`\`\`js\nf(2);\n\`\`\`\n`),
  ).toEqual(["```ts"]);
  expect(await pointedAt("unclosed-fence", `${F}\`\`\`\`md\n\`\`\`ts\nf(1);\n\`\`\`\n\`\`\`\`\n`)).toEqual(
    [],
  );
});

test("an unknown tag gets a suggestion, in a heading, a field and a link", async () => {
  const stage = `${F}- @retrun: x\n- @author: A\n- @mine: B\n\nSee {@lnk f}, \`{@other}\`.\n\n## @fucn: g\n`;
  const { findings } = await checkStage(stage, { tags: ["mine"] });
  const hints = findings
    .filter(({ rule }) => rule === "unknown-tag")
    .map(({ message }) => /Did you mean `(.*?)`/.exec(message)?.[1]);
  expect(hints).toEqual(["@return", "@link", "@func"]);
});

test("malformed tags, and at-signs that are only text", async () => {
  const bad = `${F}See {@link f and {@link}.\n\n@param \`x\` The x.\n\n## @func:\n`;
  expect(await pointedAt("malformed-tag", bad)).toEqual([
    "{@link f and {@link}.",
    "{@link}.",
    "@param `x` The x.",
    "## @func:",
  ]);
  expect(
    await pointedAt(
      "malformed-tag",
      `${F}Ships in\n@acme/memo, \\{@link and \`{@link\`.\n\n\\@param: text\n`,
    ),
  ).toEqual([]);
});

test.each([
  ["1.2.3", "1.2.4 1.3.0 2.0.0 2.0.0-rc.1 v1 0.9 `1.0.0` unreleased", "1.2.5 1.4.0 2.0.1 3"],
  ["2.0.0-beta.1", "2.0.0 1.9.0", "2.0.2 4.0.0"],
  ["0.0.0-development", "7.0.0", ""],
])("@since at version %s", async (version, fine, late) => {
  const stage =
    F +
    `${fine} ${late}`
      .trim()
      .split(" ")
      .map((since) => `- @since: ${since}\n`)
      .join("");
  expect(await pointedAt("future-since", stage, { version })).toEqual(
    late
      .split(" ")
      .filter(Boolean)
      .map((since) => `- @since: ${since}`),
  );
  expect(await pointedAt("malformed-since", stage, { version })).toEqual([]);
});

test.each(["1.2.x", "1.2.3.4", "01.2.0", "next", ""])("@since %j is malformed", async (since) => {
  expect(await pointedAt("malformed-since", `${F}- @since: ${since}\n`)).toHaveLength(1);
});

test("hidden and orphaned prose is not proofread", async () => {
  const faults = "{@link nowhere} [a](b.md)\n\n##### Deep\n\n- @since: soon\n";
  const stage = {
    "index.md": `${HEAD}- @hidden\n\n${F}${faults}`,
    "_orphans/a.md": `# @file: a.ts\n\n${func("g", "")}${faults}`,
  };
  expect((await checkStage(stage)).findings.map(({ rule }) => rule)).toEqual(["orphaned-prose"]);
});
