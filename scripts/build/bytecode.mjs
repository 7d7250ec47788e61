import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const FIXTURES = "stage-fixtures/extract";

/** Runs the bundle on a scratch project, and stores the bytecode that V8 made on the way. */
export function writeBytecode() {
  const scratch = mkdtempSync(join(tmpdir(), "podstage-warm-up-"));
  try {
    const cwd = join(scratch, "project");
    writeProject(cwd);
    // V8 takes bytecode only under the flags that it was made with.
    const env = { ...process.env, NODE_OPTIONS: "", PODSTAGE_CACHE_DIR: join(scratch, "cache") };
    execFileSync(process.execPath, [join(process.cwd(), "dist/warm-up.js")], { cwd, env, stdio: "pipe" });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
    rmSync("dist/warm-up.js");
  }
}

/** One library of the examples and the fixtures, with the manual for guides. Between them they use most features. */
function writeProject(root) {
  const sources = [
    ...readdirSync("packages/examples").map((name) => `packages/examples/${name}/src`),
    ...readdirSync(FIXTURES).map((name) => `${FIXTURES}/${name}`),
  ];
  for (const [index, folder] of sources.entries())
    cpSync(folder, join(root, `src/part${index}`), { recursive: true });
  const exports = sources.map((_, index) => `export * as part${index} from "./part${index}/index.ts";\n`);
  writeFileSync(
    join(root, "src/index.ts"),
    `/** The first words. */\nexport const first = 1;\n${exports.join("")}`,
  );
  writeFileSync(join(root, "package.json"), '{ "name": "sample", "exports": "./dist/index.js" }');
  writeFileSync(join(root, "tsconfig.json"), '{ "compilerOptions": { "strict": true } }');
  cpSync("scripts/build/sample-readme.md", join(root, "README.md"));
  for (const name of readdirSync("docs").filter((name) => name.endsWith(".md")))
    cpSync(join("docs", name), join(root, "guides/stage2", name));
}
