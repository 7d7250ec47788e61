// Examples import the library by its name, with no build, however the library is put together.
import { mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { fence, tryFences } from "./check.testing.ts";
import { createProject } from "./project.testing.ts";

const manifest = (fields) => JSON.stringify({ name: "demo", version: "1.0.0", ...fields });

/** The example gives 42, so a claim of 41 shows that it really ran. */
function expectAnswer(project, imports = 'import { answer } from "demo";') {
  project.ok("sync");
  expect(
    tryFences(project, {
      right: fence(`${imports}\nanswer(); // => 42`),
      wrong: fence(`${imports}\nanswer(); // => 41`),
    }),
  ).toEqual({
    right: [],
    wrong: [expect.stringMatching(/^2 example-result.*actual: {3}42$/s)],
  });
}

const LIBRARIES = {
  "CommonJS for TypeScript 5, with paths, enums and a cycle": {
    "package.json": manifest({ main: "lib/index.js" }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        module: "commonjs",
        moduleResolution: "node",
        target: "es5",
        lib: ["es2020"],
        baseUrl: ".",
        paths: { "@/*": ["src/*"] },
        outDir: "lib",
        noUnusedLocals: true,
        resolveJsonModule: true,
      },
    }),
    "src/index.ts": 'export { answer, Shape } from "./parts";\nexport const ONE = 1;',
    "src/parts/index.ts": `import { Size } from "@/size";
import { ONE } from "..";
import data from "./data.json";
declare const __dirname: string;
export interface Shape {}
class Base { n = 1; }
class Heir extends Base { n!: number; }
export const answer = (): number => Size.Big + ONE * new Heir().n + data.n * Number(__dirname.endsWith("parts"));`,
    "src/parts/data.json": '{ "n": 1 }',
    "src/size.ts": "export const enum Size { Big = 40 }",
  },
  "an ES module with .js and .ts specifiers, import.meta, top-level await and its own require": {
    "package.json": manifest({ type: "module", exports: "./dist/index.js" }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        module: "nodenext",
        verbatimModuleSyntax: true,
        erasableSyntaxOnly: true,
        rewriteRelativeImportExtensions: true,
        outDir: "dist",
      },
    }),
    "src/index.ts":
      'import { a } from "./a.js";\nimport { b } from "./b.mts";\nimport c from "./c.cjs";\nexport const answer = (): number => a + b + c;',
    "src/a.ts": "export const a = await (Promise.resolve(30));",
    "src/b.mts":
      '// @ts-nocheck\nimport { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);\nexport const b: number = require("./b.json") + "import.meta".length;',
    "src/b.json": "0",
    "src/c.cts": "export = 1;",
  },
  "installed packages, one of them for import alone": {
    "package.json": manifest({ type: "module" }),
    "src/index.ts":
      '// @ts-nocheck\nimport forty from "modern";\nimport { two } from "old";\nexport const answer = (): number => forty + two;',
    "node_modules/modern/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
    "node_modules/modern/main.js": "export default await 40;",
    "node_modules/old/index.js": 'module.exports = Object.fromEntries([["two", 2]]);',
  },
  "JavaScript with module.exports": {
    "package.json": manifest({ main: "index.js" }),
    "index.js":
      'const { n } = require("./n");\n/** @returns {number} */\nfunction answer() { return n; }\nmodule.exports = { answer };',
    "n.js": "exports.n = 42;",
  },
  "declarations beside JavaScript": {
    "package.json": manifest({ type: "module", main: "index.js", types: "index.d.ts" }),
    "index.d.ts": "export declare function answer(): number;",
    "index.js": "export function answer() { return 42; }",
  },
  "decorators and `using`, which Node 20 lacks": {
    "src/index.ts": `const twice = (method: () => number) => () => method() * 2;
class Box { @twice get() { return 21; } }
export function answer(): number { using _ = null; return new Box().get(); }`,
  },
};

test.each(Object.keys(LIBRARIES))("%s", (name) => expectAnswer(createProject(LIBRARIES[name])));

test("a workspace sibling that is not built, and a stale build of the library itself", () => {
  const project = createProject({
    "package.json": manifest({
      type: "module",
      exports: "./dist/index.js",
      dependencies: { sibling: "workspace:*" },
    }),
    "src/index.ts": 'import { n } from "sibling";\nexport const answer = (): number => n;',
    "dist/index.js": "export const answer = () => 41;",
    "../sibling/package.json": '{ "name": "sibling", "type": "module", "exports": "./dist/index.js" }',
    "../sibling/src/index.ts": "export const n: number = 42;",
  });
  mkdirSync(project.path("node_modules"));
  symlinkSync(project.path("../sibling"), project.path("node_modules/sibling"), "junction");
  expectAnswer(project, 'import { answer } from "demo"; import "sibling";');
});
