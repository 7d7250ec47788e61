// The build runs this in a scratch project, so that the bytecode has the functions that commands use. It is not shipped.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { loadPart, saveBytecode } from "./parts.ts";
import { tuneEngine } from "./tune-engine.ts";

tuneEngine();
const { main } = loadPart<typeof import("../cli.ts")>("cli");

await run("build", "--docs", "guides");
await run("build");
await run("sync", "--check");
appendFileSync("docs/stage2/src/index.md", "\nA note.\n");
writeFileSync("src/index.ts", readFileSync("src/index.ts", "utf8").replace("first words", "second words"));
await run("build");
await run("check");
saveBytecode();

async function run(...args: string[]): Promise<void> {
  // A file that is younger than a tick of its clock is not trusted to the cache.
  await setTimeout(50);
  await main(args);
  if (process.exitCode === 2) process.exit();
  process.exitCode = 0;
}
