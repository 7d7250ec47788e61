import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** An esbuild plugin for bundling the JavaScript that talks to the TypeScript compiler. The compiler stays installed. */
export const COMPILER_CLIENT = {
  name: "compiler-client",
  setup({ onLoad, onResolve }) {
    // It finds the compiler from the place of this file, which has to be that of the installed one.
    onLoad({ filter: /[\\/]typescript[\\/]lib[\\/]getExePath\.js$/ }, ({ path }) => ({
      contents: `const installed = ({ module, url }) =>
        new URL("lib/getExePath.js", url.pathToFileURL(module.createRequire(import.meta.url).resolve("typescript/package.json"))).href;
        ${readFileSync(path, "utf8").replaceAll("import.meta.url", "installed({ module, url })").replaceAll("import.meta", "({})")}`,
    }));
    // As objects, its enums cost a hash look-up in every `case`. As declarations, esbuild puts their values in place.
    onLoad({ filter: /[\\/]typescript[\\/]enums[\\/]\w+\.js$/ }, async ({ path }) => ({
      contents: Object.entries(await import(pathToFileURL(path)))
        .map(enumDeclaration)
        .join("\n"),
      loader: "ts",
    }));
    // Its modules of syntax only define things, so those that are not used can go.
    onResolve({ filter: /^\.\.?\/.*\.js$/ }, ({ path, resolveDir }) => {
      const file = join(resolveDir, path);
      return /[\\/]typescript[\\/]dist[\\/]ast[\\/]/.test(file)
        ? { path: file, sideEffects: false }
        : undefined;
    });
  },
};

function enumDeclaration([name, object]) {
  const members = Object.entries(object).filter(([key]) => Number.isNaN(Number(key)));
  return `export enum ${name} { ${members.map(([key, value]) => `${JSON.stringify(key)} = ${JSON.stringify(value)}`).join(", ")} }`;
}
