// Syncs and renders the named projects of this repository, or all of them, with the built CLI.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DOCUMENTED } from "./documented.ts";

const repository = fileURLToPath(new URL("..", import.meta.url));
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(DOCUMENTED);

for (const name of names) {
  const folder = DOCUMENTED[name];
  if (folder === undefined) {
    console.error(`There is no project "${name}". Name one of: ${Object.keys(DOCUMENTED).join(", ")}.`);
    process.exit(2);
  }
  console.log(`Building the docs of ${name}, in ${join(folder, "docs")}`);
  const { status } = spawnSync(process.execPath, [join(repository, "dist/cli.cjs"), "build"], {
    cwd: join(repository, folder),
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = status ?? 2;
}
