import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import type { ExampleFault } from "@podstage/model";
import type { RunnableExample } from "../compiled.ts";
import { type Job, MESSAGE_FD, type Message } from "./messages.ts";

/** In the build, `import.meta.url` is in the folder that has this file. */
const CHILD = fileURLToPath(new URL("example-child.js", import.meta.url));

/**
 * Runs examples in child processes, and gives each one's faults by its path. When one ends the process or takes too long, the
 * rest get a new one. The offline ones never share a process with the others.
 */
export async function runExamples(
  modules: Job["modules"],
  examples: readonly RunnableExample[],
  cwd: string,
  seconds: number,
): Promise<Map<string, ExampleFault[]>> {
  const results = new Map<string, ExampleFault[]>();
  for (const offline of [false, true]) {
    for (let left = examples.filter((each) => each.offline === offline); left.length > 0; ) {
      const done = await runChild({ modules, examples: left }, cwd, seconds);
      for (const [index, faults] of done.entries()) results.set(left[index]?.path ?? "", faults);
      left = left.slice(done.length);
    }
  }
  return results;
}

/** Gives the faults of the first example at least. */
function runChild(job: Job, cwd: string, seconds: number): Promise<ExampleFault[][]> {
  const child = spawn(process.execPath, [CHILD], { cwd, stdio: ["pipe", "ignore", "ignore", "pipe"] });
  const results: ExampleFault[][] = [];
  let line: number | undefined;
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    child.kill("SIGKILL");
  }, seconds * 1000);

  createInterface({ input: child.stdio[MESSAGE_FD] as Readable }).on("line", (text) => {
    const message = parseMessage(text);
    if (message && "line" in message) line = message.line;
    else if (message) {
      results.push(message.faults);
      line = undefined;
      timer.refresh();
    }
  });
  // A child that dies before it has read its job is reported when it closes.
  child.stdin?.on("error", () => undefined).end(JSON.stringify(job));

  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => {
      clearTimeout(timer);
      const cutShort =
        results.length < job.examples.length && (timedOut || line !== undefined || results.length === 0);
      const message = timedOut
        ? `the example did not end within ${seconds} s. Make it end, mark the fence \`check\`, or raise "check.timeout".`
        : `the example ended its process (${signal ?? `exit code ${code}`}). Take that out, or mark the fence \`check\`.`;
      const { claims = [], offline } = job.examples[results.length] ?? {};
      const unverified = claims.map(
        (claim): ExampleFault => ({
          kind: "unverified",
          line: claim.line,
          column: claim.column,
          message: "the example does not run to its end",
        }),
      );
      // Nobody asked for an offline example to be run, so it may wait or exit as it likes.
      const crash: ExampleFault[] = offline ? [] : [{ kind: "crash", line: line ?? 1, column: 1, message }];
      resolve(cutShort ? [...results, [...crash, ...unverified]] : results);
    });
  });
}

/** A child that is killed while it writes leaves half a line. */
function parseMessage(text: string): Message | undefined {
  try {
    return JSON.parse(text) as Message;
  } catch {
    return undefined;
  }
}
