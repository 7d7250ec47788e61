// Results as people write them, and what makes one neither right nor wrong.
import { expect, test } from "vitest";
import { failing, fence, findings, GUIDE, SUM, syncedProject, tryFences } from "./check.testing.ts";

const LIBRARY = `${SUM}
export const ratio = (a: number, b: number): string => \`\${a}/\${b}\`;
export const quoted = (): string => "it's";
export const bag = (): Record<string, number> => Object.assign(Object.create(null), { a: 1 });
export const after = (day: Date): Date => new Date(day.getFullYear(), day.getMonth(), day.getDate() + 1);
export const year = (): number => new Date().getFullYear();
export const dice = (): number => Math.floor(Math.random() * 6);
export function root(n: number): number { if (n < 0) throw new RangeError("negative"); return Math.sqrt(n); }
export const multiply = (a: number, b: number): number => a * b;
export type Both<T> = [T, T];
`;

/** Each with a right value, and a wrong one, for its `§`. */
const WAYS = {
  alone: ["sum(1, 2); // §", "3", "4"],
  below: ["sum(1, 2);\n// §", "3", "4"],
  printed: ["console.log(sum(1, 2)); // §", "3", "4"],
  returns: ["sum(1, 2); // Returns: §", "3", "4"],
  withoutColon: ["sum(1, 2); // returns §", "3", "4"],
  output: ["console.log(sum(1, 2)); // Output: §", "3", "4"],
  above: ["const pair = [1, 2];\n// Returns §\nsum(pair[0], pair[1]);", "3", "4"],
  variable: ["const total = sum(1, 2);\n// total will be §", "3", "4"],
  changed: ["const list = [1];\nlist.push(2);\n// list is now §", "[1, 2]", "[1]"],
  block: ["[sum(1, 2)]; /* => § */", "[3]", "[4]"],
  error: ["root(-1);\n//=> §", "RangeError: negative", "TypeError: negative"],
  remark: ["sum(1, 2); // => §, typed as `number`", "3", "4"],
  date: ["[after(new Date(2020, 0, 1))];\n//=> [§ Jan 02 2020 00:00:00]", "Thu", "Fri"],
  bareText: ["ratio(3, 4); // => §", "3/4", "3/5"],
  innerQuote: ["quoted(); // => '§'", "it's", "he's"],
  noPrototype: ["bag(); // => { a: § }", "1", "2"],
  rounded: ["root(2); // §", "1.414", "1.5"],
  type: ["type Pair = Both<1>;\n//=> [1, §]", "1", "2"],
  secondSnippet: [
    'import { sum } from "demo";\nconst n = sum(1, 1); // => 2\n\nimport { sum } from "demo";\nconst n = sum(1, 2); // => §',
    "3",
    "4",
  ],
  beforeAPlaceholder: ["sum(1, 2); // => §\nsave(...);", "3", "4"],
};

const filled = (index) =>
  Object.fromEntries(
    Object.entries(WAYS).map(([name, way]) => [name, fence(way[0].replace("§", way[index]))]),
  );

test("each way to state a result is verified when it is right, and an error when it is wrong", () => {
  const project = syncedProject({ "src/index.ts": LIBRARY });
  expect(failing(tryFences(project, filled(1)))).toEqual({});
  expect(project.ok("check", "--examples").stdout).toContain("Results: 21 verified, 0 wrong, 0 unverified.");
  expect(tryFences(project, filled(2))).toEqual(
    Object.fromEntries(Object.keys(WAYS).map((name) => [name, [expect.stringContaining("example-result")]])),
  );
});

test("an ordinary comment is no result, and what a comment calls an error is no finding", () => {
  const project = syncedProject({ "src/index.ts": LIBRARY });
  const codes = [
    "sum(1, 2); // 5 apples",
    "sum(1, 2); // Returns the sum",
    "const wait = 5000; // 5",
    "sum(1, 2);\n\n// 1. Next step",
    "const both: Both<1> = [1]; // error: too few",
  ];
  expect(failing(tryFences(project, Object.fromEntries(codes.map((code) => [code, fence(code)]))))).toEqual(
    {},
  );
  expect(project.ok("check", "--examples").stdout).toContain("5 checked, 0 run");
});

function reasonsFor(project, cases) {
  expect(
    failing(
      tryFences(
        project,
        Object.fromEntries(
          Object.keys(cases).map((code) => [code, fence(code, code.includes("node:") ? "js" : "ts")]),
        ),
      ),
    ),
  ).toEqual({});
  const listed = findings(project, "--examples", "--rule", "example-unverified").map(
    ({ message }) => message,
  );
  expect(listed).toEqual(Object.values(cases).map((reason) => expect.stringContaining(reason)));
}

test("a result that cannot be judged is unverified, with its reason", () => {
  reasonsFor(syncedProject({ "src/index.ts": LIBRARY }), {
    "year(); // => 2019": "the clock",
    "year() > 2000; // => true": "the clock",
    "dice(); // => 17": "chance",
    "new Date(0).getHours(); // => 33": "the time zone",
    "(1234).toLocaleString('de'); // => '1 234'": "locale data",
    "sum(1, 2); // => The two added up.": "in words",
    "sum(await load(), 2); // => 3": "`load` from the reader",
    "new ImageData(1, 1).width; // => 1": "this Node lacks",
    "if (sum(1, 2) > 5) {\n  sum(1, 2); // => 3\n}": "never runs",
  });
});

test("an example that is run for a loosely stated result reaches nothing outside", () => {
  const project = syncedProject();
  const touch = JSON.stringify("echo > ran");
  reasonsFor(project, {
    'require("node:net").createServer().listen("own.sock").listening; // true': "the network",
    'try { require("node:net").connect("own.sock"); } catch {}\nsum(1, 1); // 5': "the network",
    [`import { execSync } from "node:child_process";\nexecSync(${touch}).length; // 0`]: "a process",
    'import { writeFile } from "node:fs/promises";\nawait writeFile("ran", ""); // undefined': "a file",
  });
  expect(["ran", "own.sock"].filter(project.exists)).toEqual([]);
});

test("a sketch is checked as far as it goes", () => {
  const results = tryFences(syncedProject({ "src/index.ts": LIBRARY }), {
    placeholder: fence("sum(await loadScore(), bonus);"),
    otherPackage: fence('import { help } from "not-installed";\nsum(help(), 1);'),
    wrongCall: fence('sum(bonus, "2");'),
    slip: fence("multipy(1, 2);"),
  });
  expect(failing(results)).toEqual({
    wrongCall: [expect.stringContaining("TS2345")],
    slip: [expect.stringContaining("Did you mean `multiply`?")],
  });
});

test("a preamble is suggested, and then stands above every example", () => {
  const project = syncedProject({ [GUIDE]: `# Guide\n\n${fence("D.sum(1, 2); // => 4")}` });
  const found = () => findings(project, "--examples").filter(({ file }) => file === GUIDE);
  expect(found()).toMatchObject([
    { rule: "missing-preamble", message: expect.stringContaining("import * as D from 'demo'") },
  ]);
  project.write({
    "podstage.config.json": JSON.stringify({ check: { preamble: ["import * as D from 'demo'"] } }),
  });
  expect(found()).toMatchObject([{ rule: "example-result", line: 4 }]);
  project.write({
    "podstage.config.json": JSON.stringify({ check: { preamble: "import * as D from 'nowhere'" } }),
  });
  expect(project.run("check", "--examples")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("check.preamble"),
  });
});

test("a library that cannot be loaded is one finding", () => {
  const project = syncedProject({
    "src/index.ts": `${SUM}throw new Error("no");\n`,
    [GUIDE]: `# Guide\n\n${fence("sum(1, 2); // => 3")}\n${fence("sum(2, 2); // => 4")}`,
  });
  expect(findings(project, "--examples", "--rule", "example-crash")).toMatchObject([
    { message: expect.stringContaining("in 2 places") },
  ]);
});

test("an example without a language gets one if it is code", () => {
  const examples = [
    "```\n * sum(1, 2); // => 4\n * ```",
    '<Sum a="1">Two</Sum>',
    "$ npm install demo",
    "```\n * one, then (two\n * ```",
  ];
  const project = syncedProject({
    "src/index.ts": `/**\n${examples.map((text) => ` * @example\n * ${text}\n`).join("")} */\n${SUM.split("\n")[1]}\n`,
  });
  expect(project.read("docs/stage2/src/index.md").match(/^```.+/gm)).toEqual([
    "```ts signature",
    "```ts offline",
    "```tsx",
    "```sh",
  ]);
  expect(findings(project, "--examples").filter(({ severity }) => severity === "error")).toMatchObject([
    { rule: "example-result", source: { file: "src/index.ts", line: 4 } },
  ]);
});

test("what a reader accepts is no error, and a failed import is one", () => {
  const project = syncedProject({ "src/index.ts": LIBRARY });
  const results = tryFences(project, {
    emptyArray: fence("const items = [].map((item: never) => item.name);"),
    union: fence("const mixed = [1, { a: 1 }];\nmixed[1].a = 2;"),
    saidToThrow: fence("root(4); // => 2\nconst bad = root(-1); // This throws an error"),
    failedImport: fence('import { sum, three } from "demo";\nsum(1, three); // => 4'),
  });
  expect(failing(results)).toEqual({ failedImport: [expect.stringContaining("TS2305")] });
});
