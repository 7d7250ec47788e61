// Syncs and renders the named projects of this repository, or all of them, with the built CLI.
//   tsx scripts/build-docs.ts [--afresh] [NAME…]
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { DOCUMENTED } from "./documented.ts";

const repository = fileURLToPath(new URL("..", import.meta.url));
const { values, positionals } = parseArgs({
  options: { afresh: { type: "boolean" } },
  allowPositionals: true,
});

for (const name of positionals.length > 0 ? positionals : Object.keys(DOCUMENTED)) {
  const folder = DOCUMENTED[name];
  if (folder === undefined) {
    console.error(`There is no project "${name}". Name one of: ${Object.keys(DOCUMENTED).join(", ")}.`);
    process.exit(2);
  }
  const docs = join(repository, folder, "docs");
  // The outputs are committed, so a build has nothing to write until they are removed. It writes the same bytes again.
  for (const output of values.afresh ? ["stage1", "stage3", "html"] : [])
    rmSync(join(docs, output), { recursive: true, force: true });
  console.log(`Building the docs of ${name}, in ${join(folder, "docs")}`);
  const { status } = spawnSync(process.execPath, [join(repository, "dist/cli.cjs"), "build"], {
    cwd: join(repository, folder),
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = status ?? 2;
  else if (values.afresh) console.log(`Open ${pathToFileURL(join(docs, "html", `${name}.html`))}`);
}
