// A large render is shared with one more thread. Both plan the same outputs, and take groups of them off one counter.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Output } from "@podstage/renderer";
import { BUILD_ID } from "../version.ts";
import type { RenderJob } from "./render-input.ts";

/** What the second thread is given. */
export interface Share {
  job: RenderJob;
  /** The paths of the outputs in each group. */
  groups: string[][];
  /** Its one item is the next group to take. */
  counter: Int32Array;
}

export type Contents = Map<string, Uint8Array>;

/** Below this much stage2 text to render, a thread takes longer to warm up than it saves. */
const WORTH_A_THREAD = 1_000_000;

/**
 * Renders outputs, with the same result on one thread or two.
 * @param weight - About how many characters of stage2 the outputs show.
 */
export async function renderOutputs(
  job: RenderJob,
  outputs: readonly Output[],
  weight: number,
): Promise<Contents> {
  const byGroup = new Map<string, string[]>();
  for (const { group, path } of outputs)
    byGroup.set(group ?? path, [...(byGroup.get(group ?? path) ?? []), path]);
  const share: Share = {
    job,
    groups: [...byGroup.values()],
    counter: new Int32Array(new SharedArrayBuffer(4)),
  };
  const shared =
    weight > WORTH_A_THREAD && byGroup.size > 4 && availableParallelism() > 1 && BUILD_ID !== undefined;
  const worker = shared
    ? new Worker(new URL("render-worker.js", import.meta.url), {
        workerData: share,
        execArgv: [],
        resourceLimits: { maxYoungGenerationSizeMb: 96 },
      })
    : undefined;
  const theirs = new Promise<Contents | undefined>((resolve) => {
    const nothing = (): void => resolve(undefined);
    worker?.once("message", resolve).once("error", nothing).once("exit", nothing) ?? nothing();
  });
  try {
    const own = await renderShare(share, outputs);
    const other = own.size < outputs.length ? await theirs : undefined;
    // What the other thread failed at is done again here, where the error can be reported.
    const contents: Contents = new Map();
    for (const output of outputs)
      contents.set(output.path, own.get(output.path) ?? other?.get(output.path) ?? (await bytesOf(output)));
    return contents;
  } finally {
    void worker?.terminate();
  }
}

export async function renderShare({ groups, counter }: Share, outputs: readonly Output[]): Promise<Contents> {
  const byPath = new Map(outputs.map((output) => [output.path, output]));
  const contents: Contents = new Map();
  for (let group = groups[Atomics.add(counter, 0, 1)]; group; group = groups[Atomics.add(counter, 0, 1)]) {
    for (const output of group.flatMap((path) => byPath.get(path) ?? []))
      contents.set(output.path, await bytesOf(output));
  }
  return contents;
}

async function bytesOf(output: Output): Promise<Uint8Array> {
  const content = await output.render();
  return typeof content === "string" ? Buffer.from(content) : content;
}
