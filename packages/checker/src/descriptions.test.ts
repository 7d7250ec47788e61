import { expect, test } from "vitest";
import { checkStage, func, HEAD, pointedAt } from "./stage.testing.ts";

const member = (name, body = "") =>
  `### @method: ${name}\n\n${body}\`\`\`ts signature\n${name}(): void\n\`\`\`\n\n`;
const type = (name, body = "") =>
  `## @class: ${name}\n\n\`\`\`ts signature\nclass ${name}\n\`\`\`\n\n${body}`;

test("an overload shares the prose before it, and a parameter is asked for once", async () => {
  const stage = func("twice", "x: number", "x: string", "x: string; n: number", "n: number").replace(
    "- @param: `x` `number`",
    "Doubles.\n\n- @param: `x` `number` Any.",
  );
  expect(await pointedAt("missing-description", stage)).toEqual([]);
  expect(await pointedAt("undescribed-param", stage)).toEqual(["- @param: `n` `number`"]);
  expect(await pointedAt("undescribed-return", stage)).toHaveLength(1);
});

test("an undescribed function is one finding, and an example or a comment is no description", async () => {
  const stage = `${func("f", "x: number")}<!-- later -->\n\n### Example\n\nLike so:\n\n\`\`\`ts\nf(1);\n\`\`\`\n`;
  const { findings } = await checkStage(stage, { severities: { "missing-section": "off" } });
  expect(findings.map(({ rule }) => rule)).toEqual(["missing-description"]);
});

test("inherited and hidden members are not asked for, or counted", async () => {
  const stage =
    type("Base", "A base.\n\n") +
    member("run") +
    member("stop", "- @hidden\n\n") +
    type("Heir", "An heir.\n\n") +
    member("run", "- @inherited: `Base`\n\n");
  expect(await pointedAt("missing-description", stage)).toEqual(["### @method: run"]);
  expect((await checkStage(stage)).coverage).toEqual({
    described: 2,
    total: 3,
    unread: 0,
    modules: [{ name: "lib", described: 2, total: 3 }],
  });
});

test("a member that is gone is found, but not each member of an entry that is gone", async () => {
  const stage = type("Kept") + member("old") + type("Gone") + member("run");
  expect(await pointedAt("not-exported", stage, { fresh: type("Kept") })).toEqual([
    "### @method: old",
    "## @class: Gone",
  ]);
});

test("each overload's parameters are held to that overload alone", async () => {
  const fresh = func("f", "a: number", "b: string");
  const stage = fresh.replace("- @param: `b`", "- @param: `a`");
  expect(await pointedAt("unknown-param", stage, { fresh })).toEqual(["- @param: `a` `string`"]);
  expect(await pointedAt("missing-param", stage, { fresh })).toHaveLength(1);
  expect(await pointedAt("unknown-param", func("f", "b: string"), { fresh })).toEqual([]);
});

const IGNORE = "<!-- podstage-ignore missing-description, other -- a reason -->\n\n";

test("a comment silences its entry and its members, or its member alone", async () => {
  const stage = type("A", IGNORE) + member("a") + type("B") + member("b", IGNORE) + member("c");
  expect(await pointedAt("missing-description", stage)).toEqual(["## @class: B", "### @method: c"]);
});

test("a comment under the title does not reach the entries, unless it is for the file; one in code is none", async () => {
  expect(await pointedAt("missing-description", IGNORE + type("A"))).toHaveLength(1);
  expect(
    await pointedAt("missing-description", type("A") + type("B", IGNORE.replace("ignore", "ignore-file"))),
  ).toEqual([]);
  expect(await pointedAt("missing-description", type("A", `\`\`\`md\n${IGNORE}\`\`\`\n`))).toHaveLength(1);
});

test("in a guide a comment reaches its section, and in a source file the next line", async () => {
  const guide =
    "# G\n\n## A\n\n<!-- podstage-ignore broken-link -->\n\n### B\n\n[a](a.md)\n\n## C\n\n[c](c.md)\n";
  expect(await pointedAt("broken-link", { "index.md": HEAD, "guide.md": guide })).toEqual(["[c](c.md)"]);
  const warnings = [2, 3].map((line) => ({
    rule: "unresolved-import",
    severity: "warning",
    file: "a.ts",
    line,
    column: 1,
    message: "",
  }));
  const { findings } = await checkStage(
    {},
    { warnings, files: { "a.ts": "// podstage-ignore source-warning\nimport 'a';\nimport 'b';" } },
  );
  expect(findings).toMatchObject([{ rule: "source-warning", line: 3 }]);
});

test("a deprecation is description enough, and nothing more is asked for", async () => {
  const { findings } = await checkStage(`${func("f", "x: number")}- @deprecated: Use \`g\`.\n`, {
    severities: { "missing-section": "off" },
  });
  expect(findings).toEqual([]);
});
