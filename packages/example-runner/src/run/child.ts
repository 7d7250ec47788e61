// The child process that runs examples, one after another. This is the only place where a user's code runs.
import { writeSync } from "node:fs";
import { json } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import type { ExampleFault } from "@podstage/model";
import type { CompiledModule, RunnableExample } from "../compiled.ts";
import { runModule } from "./loader.ts";
import { type Job, MESSAGE_FD, type Message } from "./messages.ts";
import { describeError, Probe } from "./probe.ts";
import { reasonToSkip } from "./skip-reasons.ts";
import { goOffline, used, watchSurroundings } from "./surroundings.ts";

/** Far apart, and one with summer time. */
const OTHER_ZONES = ["Asia/Kathmandu", "America/Los_Angeles"];

const job = (await json(process.stdin)) as Job;
const modules = new Map(job.modules);
watchSurroundings();
if (job.examples[0]?.offline) goOffline();
const globals = Object.getOwnPropertyNames(globalThis).length;
for (const example of job.examples) {
  send({ faults: await inAnyZone(() => runExample(modules, example)) });
  // What an example leaves behind must not disturb the next, for which the parent starts a new process.
  const busy = process.getActiveResourcesInfo().some((kind) => !/^(?:CloseReq|PipeWrap)$/.test(kind));
  if (busy || Object.getOwnPropertyNames(globalThis).length !== globals) break;
}
process.exit(0);

/** A result with dates in it is wrong only if it is wrong in the same way in other time zones. */
async function inAnyZone(run: () => Promise<ExampleFault[]>): Promise<ExampleFault[]> {
  let faults = await run();
  const ownZone = process.env.TZ;
  for (const zone of used.has("dates") && faults.some(({ kind }) => kind === "result") ? OTHER_ZONES : []) {
    process.env.TZ = zone;
    const there = await run();
    const isSame = ({ kind, line, message }: ExampleFault): boolean =>
      kind !== "result" || there.some((other) => other.line === line && other.message === message);
    faults = faults.map((fault) =>
      isSame(fault) ? fault : { ...fault, kind: "unverified", message: "it depends on the time zone" },
    );
    if (ownZone === undefined) delete process.env.TZ;
    else process.env.TZ = ownZone;
  }
  return faults;
}

async function runExample(
  compiled: ReadonlyMap<string, CompiledModule>,
  { path, claims, placeholders }: RunnableExample,
): Promise<ExampleFault[]> {
  used.clear();
  let line: number | undefined;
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
    ...probe.faults("the example stops before it"),
    { kind: "crash", line: line ?? 1, column: 1, message, ...(line === undefined && { isShared: true }) },
  ];
  const ended = (): ExampleFault[] => probe.faults("its line never runs");

  let finished = false;
  const faults = await new Promise<ExampleFault[]>((resolve) => {
    const fail = (error: unknown): void => {
      const skipReason = reasonToSkip(error, placeholders);
      const advice =
        line === undefined
          ? "That was while the library was loading."
          : "Correct it, or state the error with `// throws`.";
      resolve(
        skipReason === undefined
          ? crash(`the example threw ${describeError(error)}\n${advice}`)
          : probe.faults(skipReason),
      );
    };
    const stall = (): void =>
      resolve(
        finished || used.has("outside")
          ? ended()
          : crash("the example waits for a promise that never settles."),
      );
    process.on("uncaughtException", fail).on("unhandledRejection", fail).on("beforeExit", stall);
    runModule(compiled, path, probe).then(async () => {
      finished = true;
      // A claim in a callback may be reached later, and a rejection is noticed only in the next turn.
      await completed;
      await setImmediate();
      resolve(ended());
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
