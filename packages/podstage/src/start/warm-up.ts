// The build runs this on scratch projects, so that the bytecode has the functions that commands use. It is not shipped.
import { appendFileSync, readdirSync } from "node:fs";
import { loadPart, saveBytecode } from "./parts.ts";
import { tuneEngine } from "./tune-engine.ts";

tuneEngine();
const { main } = loadPart<typeof import("../cli.ts")>("cli");

for (const folder of process.argv.slice(2)) {
  process.chdir(folder);
  await run("build", "--docs", "first");
  await run("build");
  await run("sync", "--check");
  for (const name of readdirSync("docs/stage2/src")) appendFileSync(`docs/stage2/src/${name}`, "\nA note.\n");
  appendFileSync("src/index.ts", "\n/** One more. */\nexport const oneMore = 1;\n");
  await run("build");
  await run("check");
}
saveBytecode();

async function run(...args: string[]): Promise<void> {
  await main(args);
  if (process.exitCode === 2) process.exit();
  process.exitCode = 0;
}
