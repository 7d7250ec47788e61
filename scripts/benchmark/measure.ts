import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";

export interface Cost {
  seconds: number;
  /** The largest sum of resident memory over the process and its descendants. It is 0 without Linux's /proc. */
  megabytes: number;
}

const SAMPLE_MS = 25;

/** Runs a command that must succeed, or with `mayFindFaults` may exit 1. */
export async function measure(
  cwd: string,
  [command = "", ...args]: readonly string[],
  mayFindFaults = false,
): Promise<Cost> {
  // What the last command wrote would otherwise go to disk on this one's time.
  spawnSync("sync");
  const started = performance.now();
  const child = spawn(command, args, { cwd, stdio: ["ignore", "ignore", "pipe"] });
  let [peak, errors] = [0, ""];
  child.stderr.on("data", (data) => {
    errors = (errors + data).slice(-2000);
  });
  const sampler = setInterval(() => {
    peak = Math.max(peak, residentKilobytes(String(child.pid)));
  }, SAMPLE_MS);
  const [status] = await once(child, "exit");
  const seconds = (performance.now() - started) / 1000;
  clearInterval(sampler);
  if (status !== 0 && !(mayFindFaults && status === 1))
    throw new Error(`${command} ${args.join(" ")} exited ${status}:\n${errors}`);
  return { seconds, megabytes: peak / 1024 };
}

export function medianOf(costs: readonly Cost[]): Cost {
  const median = (key: keyof Cost): number =>
    costs.map((cost) => cost[key]).sort((a, b) => a - b)[Math.floor(costs.length / 2)] ?? 0;
  return { seconds: median("seconds"), megabytes: median("megabytes") };
}

/** A short run is sampled too seldom for its memory to be known. */
export function cellOf({ seconds, megabytes }: Cost): string {
  const time = `${seconds.toFixed(seconds < 0.2 ? 3 : 2)} s`;
  return seconds < 0.2 || megabytes === 0 ? time : `${time}, ${megabytes.toFixed(0)} MB`;
}

function residentKilobytes(pid: string): number {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return [...children].reduce((sum, child) => sum + residentKilobytes(child), own);
  } catch {
    return 0;
  }
}
