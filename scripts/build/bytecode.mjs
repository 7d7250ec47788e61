import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const EXAMPLES = "packages/examples";

/** Runs the bundle on copies of the examples, and stores the bytecode that V8 made on the way. */
export function writeBytecode() {
  const scratch = mkdtempSync(join(tmpdir(), "podstage-warm-up-"));
  try {
    const projects = readdirSync(EXAMPLES).map((name) => {
      for (const path of ["package.json", "README.md", "src", "docs/.base", "docs/stage2"])
        cpSync(join(EXAMPLES, name, path), join(scratch, name, path), { recursive: true });
      return join(scratch, name);
    });
    // V8 takes bytecode only under the flags that it was made with.
    const env = { ...process.env, NODE_OPTIONS: "", PODSTAGE_CACHE_DIR: join(scratch, "cache") };
    execFileSync(process.execPath, ["dist/warm-up.js", ...projects], { env, stdio: "pipe" });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
    rmSync("dist/warm-up.js");
  }
}
