// What podstage and the child process that runs examples say to each other.
import type { ExampleFault } from "@podstage/model";
import type { CompiledModule, RunnableExample } from "../compiled.ts";

/** The child's standard input, as JSON. */
export interface Job {
  modules: [path: string, module: CompiledModule][];
  examples: RunnableExample[];
}

/** A line of JSON from the child: the example that is running has reached a line, or has ended. */
export type Message = { line: number } | { faults: ExampleFault[] };

/** The child writes to a descriptor of its own, so that examples are free to print. */
export const MESSAGE_FD = 3;
