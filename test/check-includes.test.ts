import { format } from "prettier";
import { expect, test } from "vitest";
import { fence, findings, GUIDE, syncedProject } from "./check.testing.ts";

const TEST_FILE = "test/sum.test.ts";
const TEST = `import { sum } from "../src/index.js";
declare function test(name: string, body: () => void): void;
declare function same(a: string, b: string): void;

test("adds", () => {
  // #region basic
  same(String(sum(1,2)), '3')
  // #endregion
  // #region stated
  const big = 40
  // ---cut---
  // #region inner
  sum(big, 2) // => 42
  // #endregion
  // #endregion
});
`;

const include = (region) => `\`\`\`ts include=${TEST_FILE}#${region}\n\`\`\`\n`;
const errors = (project) => findings(project, "--examples").filter(({ severity }) => severity === "error");
const included = () =>
  syncedProject({
    [TEST_FILE]: TEST,
    [GUIDE]: `# Guide\n\n${include("basic")}\n- Or:\n\n  ${include("stated").replace("\n", "\n  ")}`,
  });

test("sync copies a region into its fence, and Prettier does not make the copy stale", async () => {
  const project = included();
  expect(project.read(GUIDE)).toContain("#basic\nsame(String(sum(1,2)), '3')\n```");
  expect(project.read(GUIDE)).toContain(
    "#stated\n  const big = 40\n  // ---cut---\n  sum(big, 2) // => 42\n  ```",
  );
  project.write({ [GUIDE]: await format(project.read(GUIDE), { parser: "markdown" }) });
  expect(project.read(GUIDE)).toContain('same(String(sum(1, 2)), "3");');
  project.ok("sync", "--check");
  expect(project.ok("check", "--examples").stdout).toContain("Examples: 2 checked, 1 run.");
});

test("a change to the region alone makes the docs stale, though they were known to be in sync", () => {
  const project = included();
  project.ok("sync", "--check");
  project.edit(TEST_FILE, "sum(1,2)), '3'", "sum(2,2)), 4");
  project.edit(TEST_FILE, "=> 42", "=> 43");
  expect(project.run("sync", "--check").status).toBe(1);
  expect(errors(project)).toMatchObject([
    { rule: "stale-include", file: GUIDE, line: 3 },
    { rule: "stale-include", file: GUIDE, line: 9 },
    { rule: "example-type", file: TEST_FILE, line: 7, column: 26 },
    { rule: "example-result", file: TEST_FILE, line: 13, column: 15 },
  ]);
  project.ok("sync");
  expect(project.read(GUIDE)).toContain("sum(2,2)");
});

test("a hand edit of the copy is printed when it is replaced, and a lost region leaves the copy alone", () => {
  const project = included();
  project.edit(GUIDE, "same(", "// My own words.\nsame(");
  expect(project.ok("sync").stderr).toMatch(/guide\.md:3:1: warning: .*replaced:\n {2}\/\/ My own words\.\n/);
  const before = project.read(GUIDE);
  project.edit(TEST_FILE, "#region basic", "#region simple");
  expect(project.ok("sync").stderr).toContain(
    'has no region "basic". Its regions are "simple", "stated", "inner".',
  );
  expect(project.read(GUIDE)).toBe(before);
});

test("only a region of a file in the project can be included", () => {
  const marks = ["../secret.ts#a", "test/none.ts#a", TEST_FILE, "open.ts#a"];
  const project = syncedProject({
    "../secret.ts": "// #region a\nsecret;\n// #endregion\n",
    "open.ts": "// #region a\n1;\n",
    [GUIDE]: marks.map((mark) => fence("", `ts include=${mark}`)).join("\n"),
  });
  expect(project.read(GUIDE)).not.toContain("secret;");
  const causes = [/outside the project/, /no file/, /names a file and a region/, /never ends/];
  expect(errors(project).map(({ message }) => message)).toEqual(
    causes.map((cause) => expect.stringMatching(cause)),
  );
});

test("no format publishes marks, hidden lines or comments to the checker", () => {
  const project = syncedProject();
  const prose = `\n<!-- podstage-ignore broken-link -->\n\n${fence("const concealed = 1;\n// ---cut---\nsum(2, 3);\n// ---cut-start---\nconcealed;\n// ---cut-end---", "ts skip")}`;
  const page = "docs/stage2/src/index.md";
  project.edit(page, "## SYNOPSIS\n", `## SYNOPSIS\n${prose}`);
  project.write({ [page]: project.read(page) + prose, [GUIDE]: `# Guide\n${prose}` });
  project.ok("render", "--format", "markdown,html,pod,man,json,xml");
  const outputs = Object.entries({ ...project.snapshot("docs/stage3"), ...project.snapshot("docs/html") });
  expect(
    outputs.filter(([, text]) => /concealed|---cut|ts skip|podstage-ignore/.test(text)).map(([name]) => name),
  ).toEqual([]);
  const showing = outputs
    .filter(([, text]) => text.replace(/<[^<>]*>/g, "").includes("sum(2, 3)"))
    .map(([name]) => name.split(".").at(-1));
  expect(showing).toEqual(expect.arrayContaining(["md", "html", "pod", "3", "json", "xml"]));
});
