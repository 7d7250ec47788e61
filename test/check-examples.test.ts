import { expect, test } from "vitest";
import { failing, fence, findings, GUIDE, SUM, syncedProject, tryFences } from "./check.testing.ts";

const LIBRARY = `${SUM}
export class Point { constructor(public x: number) {} }
export enum Side { Left, Right }
export const page = (): string => "<p>\\n  hi\\n</p>";
export const later = async (n: number): Promise<number> => n;
export function root(n: number): number { if (!(n >= 0)) throw new RangeError("negative: " + n); return Math.sqrt(n); }
let calls = 0;
export const next = (): number => ++calls;
export default function greet(): string { return "hello there"; }
`;

const fences = (codes) =>
  Object.fromEntries(
    Object.entries(codes).map(([name, code]) => [name, code.startsWith("```") ? code : fence(code)]),
  );

test("examples that are right have no findings", () => {
  const results = tryFences(
    syncedProject({ "src/index.ts": LIBRARY }),
    fences({
      inScope: "sum(1, 2); // => 3",
      imported: 'import { sum as add } from "demo";\nadd(1, 2) // => 3',
      shadowed: 'const sum = "mine";\nsum; // => "mine"',
      defaultExport: "greet(); // => 'hello there'",
      variable: "const total = sum(1, 2); // => 3\ntotal * 2; // => 6",
      below: "sum(1, 2);\n// => 3\n// And now another.\nsum(2, 2); // => 4",
      severalLines: "[{ a: sum(1, 2) }, { a: 0 }];\n// => [\n// { a: 3 },\n// { a: 0 },\n// ]",
      text: "page();\n// => <p>\n//      hi\n//    </p>",
      textBelow: "page();\n// =>\n// <p>\n//   hi\n// </p>",
      asNodePrints: "new Point(1); // => Point { x: 1 }\nnew Map([['a', 1]]); // => Map(1) { \"a\" => 1 }",
      expression: "new Point(1); // => new Point(1)\n1 as Side; // => Side.Right",
      remark: "sum(1, 2); // => 3 (one and two)\nsum(1, 2); // => 3 // again",
      printed: 'console.log(sum(1, 2)); // => 3\nconsole.log("sum:", 3); // => sum: 3',
      awaited: "await later(4); // => 4\nawait (later(5)); // => 5",
      callback: "setTimeout(() => {\n  sum(1, 1); // => 2\n}, 5);",
      throws:
        "root(-1); // throws RangeError\nroot(-2); // throws Error: negative: -2\nroot(-3); // throws\nroot(4); // => 2",
      rejects: "await later(-1).then(root); // throws RangeError",
      badArgumentOnPurpose: 'root("x"); // throws RangeError',
      hiddenSetUp: "const base = 40;\n// ---cut---\nsum(base, 2); // => 42",
      freshLibrary: "next(); // => 1",
      freshLibraryAgain: "next(); // => 1\nnext(); // => 2",
      notClaims:
        'const s = "a // => 1";\nconst t = `\n// => 2\n`;\n// sum(1, 1); // => 5\n// throws away the rest\ns.length; // => 9',
      unannotated: "const twice = (n) => sum(n, n);\ntwice(2); // => 4",
      nodeWithoutTypes: 'import assert from "node:assert";\nassert.ok(1); // => undefined',
      onlyChecked: "root(-1);",
      markedCheck: fence("sum(1, 2); // => 4", "ts check"),
      markedSkip: fence("nonsense(; // => 4", "ts skip"),
      markedRun: fence("sum(1, 2);", "typescript run"),
      javascript: fence('const { sum } = require("demo");\nsum("a", "b"); // => "ab"', "js"),
      looseJavascript: fence("{ ...and so on }", "js"),
      otherLanguage: fence("sum 1 2 // => 4", "sh"),
      inList: "```ts\nsum(1, 2);\n```\n\n- Item\n\n  ```ts\n  sum(1, 2);\n  // => 3\n  ```\n",
    }),
  );
  expect(failing(results)).toEqual({});
});

test("each kind of wrong example is found at its line", () => {
  const project = syncedProject({ "src/index.ts": LIBRARY });
  const cases = {
    wrongType: ['sum(1, 2);\nsum(1, "2");', /^2 example-type: TS2345/],
    nearlyAnExport: ["greeet(); // => 3\ngreeet();", /^1 example-type: TS2(304|552)/],
    unknownImport: ['import { add } from "demo";', /^1 example-type: TS2\d+/],
    syntax: ["sum(1, 2);\nsum(1,", /^2 example-type: TS1\d+/],
    wrongValue: [
      "sum(1, 1);\nsum(1, 2); // => 4",
      /^2 example-result: .*\n {2}expected: 4\n {2}actual: {3}3$/,
    ],
    stringForNumber: ["String(sum(1, 2)); // => 3", /actual: {3}'3'/],
    spacesInString: ["greet(); // => 'hellothere'", /example-result/],
    wrongClass: ["new Point(1); // => { x: 1 }", /actual: {3}Point \{ x: 1 \}/],
    wrongLine: ["page();\n// => <p>\n//    hi\n//    </p>", /^2 example-result/],
    notAwaited: ["later(1); // => 1", /`await` missing/],
    inLoop: ["for (const n of [1, 2, 1]) {\n  sum(n, 0); // => 1\n}", /^2 example-result.*actual: {3}2/s],
    doesNotThrow: ["root(4); // throws RangeError", /nothing was thrown/],
    throwsOther: ["root(-1); // throws TypeError", /actual: {3}throws RangeError: negative: -1/],
    throwsOtherMessage: ["root(-1); // throws RangeError: too big", /example-result/],
    crashes: [
      "sum(1, 2); // => 3\nroot(-1);\nsum(1, 2); // => 3",
      /^2 example-crash: .*RangeError: negative/,
    ],
    markedRun: [fence("root(-1);", "ts run"), /^1 example-crash/],
    strayRejection: [fence("later(-1).then(root);", "ts run"), /example-crash: .*RangeError/],
    neverSettles: ["await new Promise(() => {});\n1; // => 1", /^1 example-crash: .*never settles/],
    exits: [fence("1;\nprocess.exit(0);\n1; // => 1", "js"), /^2 example-crash: .*exit code 0/],
    checkedJavascript: [fence('sum("a", 1);', "js check"), /^1 example-type: TS2345/],
    stray: ["[1]\n  .map(root) // => [1]\n  .join();", /^2 malformed-example/],
  };
  const results = tryFences(
    project,
    fences(Object.fromEntries(Object.entries(cases).map(([name, [code]]) => [name, code]))),
  );
  expect(results).toEqual(
    Object.fromEntries(
      Object.entries(cases).map(([name, [, pattern]]) => [name, [expect.stringMatching(pattern)]]),
    ),
  );
});

test("an example that never ends is stopped, and what one leaves behind does not reach the next", () => {
  const project = syncedProject({ "podstage.config.json": '{ "check": { "timeout": 3 } }' });
  const results = tryFences(
    project,
    fences({
      loops: "sum(1, 2); // => 3\nwhile (true) {}",
      leavesTimer: 'setInterval(() => { throw new Error("late"); }, 200);\n1; // => 1',
      leavesGlobal: fence(
        "await new Promise((done) => setTimeout(done, 250));\nglobalThis.left = 1; // => 1",
        "js",
      ),
      after: fence('typeof left; // => "undefined"\nsum(1, 2); // => 4', "js"),
    }),
  );
  expect(failing(results)).toEqual({
    loops: [expect.stringMatching(/^2 example-crash: .*within 3 s/)],
    after: [expect.stringMatching(/^2 example-result/)],
  });
});

test("only `check --examples` runs the project's code, and it writes no file of its own", () => {
  const project = syncedProject({
    "src/index.ts": `// @ts-nocheck\nimport { writeFileSync } from "node:fs";\nwriteFileSync("ran.txt", "");\n${SUM}`,
    [GUIDE]: `# Guide\n\n${fence("sum(1, 2); // => 3")}`,
  });
  project.ok("build");
  const before = project.snapshot();
  project.ok("check");
  expect(project.snapshot()).toEqual(before);
  expect(project.ok("check", "--examples").stdout).toContain("Examples: 1 checked, 1 run.");
  expect(project.snapshot()).toEqual({ ...before, "ran.txt": "" });
});

test("an entry's example sees its own module, a namespace too, and one in a field is found", () => {
  const project = syncedProject({
    "package.json": '{ "name": "demo", "exports": { ".": "./dist/index.js", "./extra": "./dist/extra.js" } }',
    "src/index.ts": `${SUM}export * as angle from "./angle.js";\n`,
    "src/angle.ts":
      "export type Degrees = number;\n/** @example\n * const d: Degrees = sum(HALF, angle.HALF); // => 360 */\nexport const HALF = 180;\n",
    "src/extra.ts":
      "/**\n * @param n - As in:\n * ```ts\n * twice(2); // => 5\n * ```\n */\nexport const twice = (n: number) => n * 2;\n",
  });
  const found = findings(project, "--examples").filter(({ severity }) => severity === "error");
  expect(found).toMatchObject([{ rule: "example-result", file: "docs/stage2/src/extra.md" }]);
  const line = project.read(found[0].file).split("\n")[found[0].line - 1];
  expect(line.slice(found[0].column - 1)).toBe("// => 5");
});

test("a finding names a constructor as one", () => {
  const project = syncedProject({
    "src/index.ts": "export class Box { constructor() { throw new Error(); } }\n",
  });
  expect(findings(project, "--rule", "missing-throws")[0].message).toContain("`Box.constructor` throws");
});

test("an export hides a global of its name only where the example compiles that way", () => {
  const project = syncedProject({
    "src/index.ts":
      'export * as Array from "./array.js";\nexport * as Box from "./box.js";\nexport const console = 1;\n',
    "src/array.ts": "export const one = 1;\n",
    "src/box.ts":
      "export type Box = number;\n/** @example\n * const box: Box.Box = Box.of(1); // => 1 */\nexport const of = (n: number): Box => n;\n",
    [GUIDE]: [
      fence("Array.one; // => 1"),
      fence("Array.of(2); // => [2]"),
      fence("console.log(Array.one); // => 1"),
    ].join("\n"),
  });
  expect(project.ok("check", "--examples").stdout).toContain("Examples: 4 checked, 4 run.");
});
