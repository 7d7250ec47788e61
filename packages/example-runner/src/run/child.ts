// The child process that runs examples, one after another. This is the only place where a user's code runs.
import { writeSync } from "node:fs";
import { json } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import type { ExampleFault } from "@podstage/model";
import type { CompiledModule, RunnableExample } from "../compiled.ts";
import { runModule } from "./loader.ts";
import { type Job, MESSAGE_FD, type Message } from "./messages.ts";
import { describeError, Probe } from "./probe.ts";

const job = (await json(process.stdin)) as Job;
const modules = new Map(job.modules);
const globals = Object.getOwnPropertyNames(globalThis).length;
for (const example of job.examples) {
  send({ faults: await runExample(modules, example) });
  // What an example leaves behind must not disturb the next, for which the parent starts a new process.
  const busy = process.getActiveResourcesInfo().some((kind) => !/^(?:CloseReq|PipeWrap)$/.test(kind));
  if (busy || Object.getOwnPropertyNames(globalThis).length !== globals) break;
}
process.exit(0);

async function runExample(
  compiled: ReadonlyMap<string, CompiledModule>,
  { path, claims }: RunnableExample,
): Promise<ExampleFault[]> {
  let line = 1;
  let complete = (): void => undefined;
  const completed = new Promise<void>((resolve) => {
    complete = resolve;
  });
  const reach = (next: number): void => {
    line = next;
    send({ line });
  };
  const probe = new Probe(claims, reach, complete);
  const crash = (message: string): ExampleFault[] => [
    ...probe.faults(false),
    { kind: "crash", line, column: 1, message },
  ];

  let finished = false;
  const faults = await new Promise<ExampleFault[]>((resolve) => {
    const fail = (error: unknown): void =>
      resolve(
        crash(
          `the example threw ${describeError(error)}\nCorrect it, or state the error with \`// throws\`.`,
        ),
      );
    const stall = (): void =>
      resolve(finished ? probe.faults(true) : crash("the example waits for a promise that never settles."));
    process.on("uncaughtException", fail).on("unhandledRejection", fail).on("beforeExit", stall);
    runModule(compiled, path, probe).then(async () => {
      finished = true;
      // A claim in a callback may be reached later, and a rejection is noticed only in the next turn.
      await completed;
      await setImmediate();
      resolve(probe.faults(true));
    }, fail);
  });
  for (const event of ["uncaughtException", "unhandledRejection", "beforeExit"])
    process.removeAllListeners(event);
  await setImmediate();
  return faults;
}

function send(message: Message): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let sent = 0; sent < bytes.length; ) sent += writeSync(MESSAGE_FD, bytes, sent);
}
