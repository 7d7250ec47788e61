import { expect, test } from "vitest";
import { extractFrom } from "../project.testing.ts";

const SPECIFIERS = [
  "./a",
  "./a.js",
  "./a.ts",
  "../src/a.js",
  "./script.js",
  "./a.mjs",
  "./gone.js",
  "./folder",
];

test.each([
  [{ module: "preserve" }, ["./script.js", "./a.mjs", "./gone.js"]],
  [{ module: "nodenext" }, ["./a", "./a.mjs", "./gone.js", "./folder"]],
  [{ module: "preserve", moduleSuffixes: [".ios"] }, SPECIFIERS],
])("with %j, the imports that lead to no module are those that the compiler misses", (options, missed) => {
  // Each import has a file to itself, as one that is in doubt has all of its file's checked.
  const importers = SPECIFIERS.map((specifier, index) => [
    `src/i${index}.ts`,
    `export * as x from "${specifier}";`,
  ]);
  const { warnings } = extractFrom(
    {
      "package.json": { name: "lib", type: "module" },
      "tsconfig.json": { compilerOptions: { lib: ["es2022"], types: [], ...options } },
      "src/a.ts": "export const a = 1;",
      "src/script.ts": "const b = 1;",
      "src/folder/index.ts": "export const c = 1;",
      ...Object.fromEntries(importers),
    },
    { entries: ["src/a.ts", ...importers.map(([path]) => path)] },
  );
  const named = warnings
    .filter(({ rule }) => rule === "unresolved-import")
    .map(({ message }) => message.split('"')[1]);
  expect(named).toEqual(missed);
});
