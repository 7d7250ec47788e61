// Loading the CLI takes longer than most commands do in a small project. So each of vitest's workers keeps one process that
// has it loaded. That process shares no result between commands: each has a session of its own.
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject } from "vitest";

const SCRIPT = fileURLToPath(new URL("loaded-cli.mjs", import.meta.url));

let pipes = "";

export function runInLoadedCli(args, cwd, env) {
  if (!pipes) {
    // Without this, a missing build would leave the pipe below with nobody to open it.
    readFileSync(new URL("../dist/main.js", import.meta.url));
    pipes = mkdtempSync(join(inject("scratch"), "pipes-"));
    execFileSync("mkfifo", ["in", "out"], { cwd: pipes });
    const child = spawn(process.execPath, [SCRIPT, pipes], { env, stdio: ["pipe", "ignore", "inherit"] });
    child.unref();
    child.stdin.unref();
  }
  writeFileSync(join(pipes, "in"), JSON.stringify({ args, cwd, env }));
  const { status, stdout, stderr, hasEnded } = JSON.parse(readFileSync(join(pipes, "out"), "utf8"));
  if (hasEnded) pipes = "";
  return { status, signal: null, stdout, stderr, output: stdout + stderr };
}
