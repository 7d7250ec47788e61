import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build, transform } from "esbuild";
import { COMPILER_CLIENT } from "./compiler-client.mjs";

const SOURCE = "packages/podstage/src";
const OPTIONS = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  mainFields: ["module", "main"],
  legalComments: "none",
};

/** Stands in for the build's digest until the output is known. */
const PLACEHOLDER = "podstage-build-placeholder";

/** Writes the JavaScript of dist/, and returns the paths of the files that went into it. */
export async function bundle() {
  // Node starts sooner on CommonJS. dist/cli.js is for those who run the command by its path.
  await build({
    ...OPTIONS,
    entryPoints: [`${SOURCE}/start/cli.ts`],
    outfile: "dist/cli.cjs",
    format: "cjs",
    define: { "import.meta.url": "ownUrl" },
    banner: { js: '"use strict";\nconst ownUrl = require("node:url").pathToFileURL(__filename).href;' },
  });
  writeFileSync("dist/cli.js", '#!/usr/bin/env node\nimport "./cli.cjs";\n');
  for (const path of ["dist/cli.cjs", "dist/cli.js"]) chmodSync(path, 0o755);
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: {
      index: `${SOURCE}/start/index.ts`,
      "warm-up": `${SOURCE}/start/warm-up.ts`,
      "example-child": `${SOURCE}/examples/child.ts`,
    },
    outdir: "dist",
    metafile: true,
  });
  return [...Object.keys(metafile.inputs), ...(await writeParts())];
}

/** Writes what start/parts.ts loads. */
async function writeParts() {
  const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const { outputFiles, metafile } = await build({
    ...OPTIONS,
    entryPoints: [`${SOURCE}/cli.ts`, `${SOURCE}/index.ts`],
    outdir: "dist/parts",
    splitting: true,
    plugins: [COMPILER_CLIENT],
    define: { PODSTAGE_VERSION: JSON.stringify(version), PODSTAGE_BUILD: JSON.stringify(PLACEHOLDER) },
    metafile: true,
    write: false,
  });
  const hash = createHash("sha1").update(JSON.stringify(dependencies));
  for (const { contents } of outputFiles) hash.update(contents);
  const digest = hash.digest("hex");
  for (const { path, text } of outputFiles) {
    // esbuild splits only ES modules, and V8 takes bytecode only for scripts.
    const { code } = await transform(text.replaceAll(PLACEHOLDER, digest), {
      format: "cjs",
      target: OPTIONS.target,
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "packageUrl" },
      banner: '(function (module, require, packageUrl) { "use strict";',
      footer: "})",
      // Less to scan at start-up. Names stay, for stack traces.
      minifyWhitespace: true,
      lineLimit: 200,
    });
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, asAscii(code));
  }
  return Object.keys(metafile.inputs);
}

/** ASCII is the quickest to decode, and half the size in memory. esbuild leaves other characters only in patterns. */
function asAscii(code) {
  return code.replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
