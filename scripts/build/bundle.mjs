import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";

const ENTRY_POINTS = {
  index: "packages/podstage/src/index.ts",
  cli: "packages/podstage/src/cli.ts",
  "example-child": "packages/podstage/src/examples/child.ts",
};

/** Stands in for the build's digest until the output is known. */
const PLACEHOLDER = "podstage-build-placeholder";

/** Writes the JavaScript of dist/, and returns the paths of the files that went into it. */
export async function bundle() {
  const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const { outputFiles, metafile } = await build({
    entryPoints: ENTRY_POINTS,
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    mainFields: ["module", "main"],
    external: Object.keys(dependencies),
    define: { PODSTAGE_VERSION: JSON.stringify(version), PODSTAGE_BUILD: JSON.stringify(PLACEHOLDER) },
    // Bundled CommonJS libraries load Node's own modules through `require`.
    banner: {
      js: 'import { createRequire as __requireFor } from "node:module";\nconst require = __requireFor(import.meta.url);',
    },
    legalComments: "none",
    // Less to scan at start-up. Names stay, for stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    write: false,
  });
  const hash = createHash("sha1").update(JSON.stringify(dependencies));
  for (const { contents } of outputFiles) hash.update(contents);
  const digest = hash.digest("hex");
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text.replaceAll(PLACEHOLDER, digest));
  }
  chmodSync("dist/cli.js", 0o755);
  return Object.keys(metafile.inputs);
}
