import { expect, test } from "vitest";
import { fence, findings, GUIDE, SUM, syncedProject } from "./check.testing.ts";
import { createProject } from "./project.testing.ts";

const QUIET = { "missing-section": "off", "undescribed-param": "off" };
const config = (check = {}) => ({
  "podstage.config.json": JSON.stringify({ check: { ...check, rules: { ...QUIET, ...check.rules } } }),
});
const BARE = `${SUM}export const bare = 1;\n`;

test("warnings pass, unless there are too many, coverage is too low or config makes them errors", () => {
  const project = syncedProject({ "src/index.ts": BARE, ...config() });
  expect(project.ok("check", "--max-warnings", "1", "--min-coverage", "50").stdout).toContain(
    "Coverage: 50% (1 of 2 described).\n0 errors, 1 warning.",
  );
  expect(project.run("check", "--max-warnings", "0")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("more warnings than the 0 allowed"),
  });
  project.write(config({ minCoverage: 50.1 }));
  expect(project.run("check")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("below the 50.1% required"),
  });
  project.write(config({ rules: { "missing-description": "error" } }));
  expect(project.run("check")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("1 error, 0 warnings."),
  });
});

test("each reporter gives the same finding", () => {
  const project = syncedProject({
    ...config(),
    "../.git/HEAD": "",
    "docs/stage2/a, b.md": "# Guide\n\nSee [100%](no%25.md) now.\n",
  });
  const { status, stdout, stderr } = project.run("check", "--reporter", "json,pretty");
  const [finding] = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual([
    {
      rule: "broken-link",
      severity: "error",
      file: "docs/stage2/a, b.md",
      line: 3,
      column: 5,
      message: expect.any(String),
    },
  ]);
  expect(stderr).toContain(
    `docs/stage2/a, b.md:3:5: error: ${finding.message} [broken-link]\n    3 | See [100%](no%25.md) now.\n      |     ^\n`,
  );

  expect(project.run("check", "--reporter", "github").stdout.split("\n")[0]).toBe(
    `::error file=project/docs/stage2/a%2C b.md,line=3,col=5,title=podstage broken-link::${finding.message.replaceAll("%", "%25")}`,
  );
  const {
    version,
    runs: [
      {
        tool,
        results: [result],
      },
    ],
  } = JSON.parse(project.run("check", "--reporter", "sarif").stdout);
  expect([version, tool.driver.rules[result.ruleIndex].id, result.level, result.message.text]).toEqual([
    "2.1.0",
    "broken-link",
    "error",
    finding.message,
  ]);
  expect(result.locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: "project/docs/stage2/a%2C%20b.md" },
    region: { startLine: 3, startColumn: 5 },
  });
});

test("missing prose is summed up, a flood is cut short, and --rule or --all shows the whole", () => {
  const project = syncedProject({
    "src/index.ts": Array.from(
      { length: 13 },
      (_, n) => `export const c${n} = 1;\n/** It is recieved. */\nexport const d${n} = 1;\n`,
    ).join(""),
  });
  const counts = (...flags) =>
    ["missing-description", "spelling"].map(
      (rule) => project.ok("check", ...flags).stdout.split(`[${rule}]`).length - 1,
    );
  expect(counts()).toEqual([0, 3]);
  expect(project.ok("check").stdout).toMatch(/Not shown: .*13 missing-description, 10 spelling/);
  expect(counts("--rule", "missing-description")).toEqual([13, 0]);
  expect(counts("--all")).toEqual([13, 13]);
});

test("--fix mends stage2's own words, and points at the comment for the source's", () => {
  const source = "export const one = 1;\n\n/**\n * Fine.\n * It is recieved.\n */\nexport const two = 2;\n";
  const project = syncedProject({ "src/index.ts": source });
  project.write({ [GUIDE]: "# Guide\n\nSeperate the\nthe parts of a apple, not `seperate`.\n" });
  const left = findings(project, "--fix", "--rule", "spelling");
  expect(project.read(GUIDE)).toBe("# Guide\n\nSeparate the parts of an apple, not `seperate`.\n");
  expect(left.map((finding) => finding.source)).toMatchObject([{ file: "src/index.ts", line: 5 }]);
  expect(project.read("src/index.ts")).toBe(source);
});

test("SARIF describes each rule, and doubles the braces of a message", () => {
  const project = syncedProject();
  project.write({ [GUIDE]: "# Guide\n\n```ts\n({ a: sum(1, 2) }); // => { a: 4 }\n```\n" });
  const [{ tool, results }] = JSON.parse(
    project.run("check", "--examples", "--reporter", "sarif").stdout,
  ).runs;
  expect(results.find(({ ruleId }) => ruleId === "example-result").message.text).toContain("{{ a: 4 }}");
  const text = { text: expect.stringMatching(/\w/) };
  expect(tool.driver.rules.find(({ id }) => id === "example-result")).toMatchObject({
    shortDescription: text,
    fullDescription: text,
    help: text,
  });
});

test("a baseline accepts what was there, wherever it moves, and only new findings fail", () => {
  const BASELINE = "docs/check-baseline.json";
  const project = syncedProject({
    "src/index.ts": BARE,
    ...config({ maxWarnings: 0 }),
    [GUIDE]: `# Guide\n\n[a](no.md)\n\n${fence("sum(1, 1); // => 3")}`,
  });
  expect(project.ok("check", "--examples", "--update-baseline").stdout).toContain("accepts 3 findings");
  const accepted = project.read(BASELINE);
  project.ok("check", "--update-baseline");
  expect(project.read(BASELINE)).toBe(accepted);

  project.write({
    "src/index.ts": `export * from "./moved.js";\n${SUM}`,
    "src/moved.ts": "export const bare = 1;\n",
  });
  project.ok("sync");
  project.edit(GUIDE, "[a]", "More text.\n\n[a]");
  project.ok("check", "--examples");
  expect(findings(project, "--no-baseline")).toHaveLength(2);

  project.edit(GUIDE, "[a](no.md)", "[b](other.md)");
  const { status, stdout } = project.run("check");
  expect([status, stdout.includes("`other.md`"), stdout.includes("1 finding no longer found")]).toEqual([
    1,
    true,
    true,
  ]);
});

test("stale docs are found where they differ, and no baseline accepts them", () => {
  const project = createProject({ "src/index.ts": SUM, ...config() });
  expect(findings(project)).toMatchObject([
    { rule: "out-of-date", message: expect.stringContaining("no docs/stage2 to check yet") },
  ]);
  expect(project.exists("docs")).toBe(false);
  project.ok("sync");
  project.edit("src/index.ts", "): number", "): unknown");
  const [{ file, line }] = findings(project);
  expect(project.read(file).split("\n")[line - 1]).toContain("function sum(");
  expect(project.run("check", "--update-baseline").status).toBe(1);
});

test("CRLF and UTF-16 files give the same findings", () => {
  const text = `# Guide\n\n#### Deep\n\n${fence("[sum(1, 1)];\n// => [\n//   3,\n// ]")}`;
  const project = syncedProject({ ...config(), [GUIDE]: text });
  const plain = findings(project, "--examples");
  expect(plain.map(({ rule }) => rule)).toEqual(["skipped-heading", "example-result"]);
  project.write({ [GUIDE]: Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le") });
  expect(findings(project, "--examples")).toEqual(plain);
});

test.each([
  [["--reporter", "xml"], {}, '"xml" is not a reporter'],
  [["--reporter", "json,sarif"], {}, "Choose one"],
  [["--max-warnings", "few"], {}, "whole number"],
  [["--min-coverage", "101"], {}, "from 0 to 100"],
  [["--rule", "broken-lnk"], {}, "Did you mean `broken-link`?"],
  [[], config({ rules: { nonsense: "off" } }), "podstage.config.json:1:"],
  [[], config({ rules: { conflict: "loud" } }), "check.rules.conflict"],
  [[], { "docs/check-baseline.json": "[]" }, "check-baseline.json:1:1: this is not a baseline"],
])("%j with %j exits 2", (flags, files, cause) => {
  const project = createProject({ "src/index.ts": SUM, ...files });
  expect(project.run("check", ...flags)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

test("a source comment's @param for no parameter is found at its tag, unless the function behind the type has it", () => {
  const project = syncedProject({
    ...config(),
    "src/index.ts": `/**
 * Returns it.
 * @param valeu - Any.
 */
export const same = (value: number) => value;
/** Returns it. @param value - Any. */
export const loose: (...args: number[]) => number = (value) => value;
`,
  });
  expect(findings(project)).toMatchObject([
    { rule: "unknown-param", file: "src/index.ts", line: 3, column: 4 },
  ]);
});
