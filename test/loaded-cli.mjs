// Runs one command line after another in the built CLI. Its argument is a folder with two named pipes, `in` and `out`.
import { writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { main } from "../dist/main.js";

const pipes = process.argv[2];
let printed;

function answer(status, hasEnded = false) {
  if (printed) writeFileSync(join(pipes, "out"), JSON.stringify({ ...printed, status, hasEnded }));
  printed = undefined;
}

for (const name of ["stdout", "stderr"]) {
  process[name].setMaxListeners(0);
  process[name].write = (text) => {
    if (printed) printed[name] += text;
    return true;
  };
}
// A crash must not leave the test waiting, and the end of the tests must not leave this running.
process.on("uncaughtExceptionMonitor", (error) => process.stderr.write(`${error.stack}\n`));
process.on("exit", (status) => answer(status, true));
process.stdin.resume().on("end", () => process.kill(process.pid, "SIGKILL"));

const now = performance.now.bind(performance);
for (;;) {
  const { args, cwd, env } = JSON.parse(await readFile(join(pipes, "in"), "utf8"));
  // podstage does not trust a file that was written in the last instant. A new process never starts that soon.
  await setTimeout(25);
  const started = now();
  performance.now = () => now() - started;
  printed = { stdout: "", stderr: "" };
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.exitCode = 0;
  await main(args);
  process.chdir(pipes);
  answer(process.exitCode);
}
