import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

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

/** The bundled CommonJS libraries call `require` for Node's own modules. */
const DEFINE_REQUIRE = `import { createRequire as requireFrom } from "node:module";
const require = requireFrom(import.meta.url);`;

/** Node's compile cache, which Node 20 lacks, covers only what is imported after it is switched on. */
const COMMAND = `#!/usr/bin/env node
require("node:module").enableCompileCache?.();
import("./main.js").then(({ main }) => main(process.argv.slice(2)));
`;

/** Writes the JavaScript of dist/, and returns the paths of the files that went into it. */
export async function bundle() {
  const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const identity = { version, digest: PLACEHOLDER, compiler: dependencies.typescript };
  const { outputFiles, metafile } = await build({
    ...OPTIONS,
    entryPoints: {
      main: "packages/podstage/src/cli/main.ts",
      index: "packages/podstage/src/index.ts",
      "example-child": "packages/example-runner/src/run/child.ts",
    },
    outdir: "dist",
    splitting: true,
    external: ["typescript"],
    banner: { js: DEFINE_REQUIRE },
    define: { PODSTAGE_BUILD: JSON.stringify(identity) },
    metafile: true,
    write: false,
  });
  const digest = outputFiles
    .reduce((hash, { contents }) => hash.update(contents), createHash("sha1"))
    .digest("hex");
  mkdirSync("dist", { recursive: true });
  for (const { path, text } of outputFiles) writeFileSync(path, text.replaceAll(PLACEHOLDER, digest));
  writeFileSync("dist/cli.cjs", COMMAND, { mode: 0o755 });
  // For those who run the command by this path.
  writeFileSync("dist/cli.js", '#!/usr/bin/env node\nimport "./cli.cjs";\n', { mode: 0o755 });
  return Object.keys(metafile.inputs);
}

/** Imports one of the workspace's TypeScript files. */
export async function importSource(path) {
  const { outputFiles } = await build({ ...OPTIONS, entryPoints: [path], write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
