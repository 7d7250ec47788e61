import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Cost } from "./measure.ts";

/** Starts `serve`, and times each `save` until the server tells its pages to reload and has sent one. */
export async function measureReloads(
  cwd: string,
  [command = "", ...args]: readonly string[],
  save: () => void,
  runs: number,
): Promise<Cost[]> {
  const child = spawn(command, args, { cwd, stdio: ["ignore", "pipe", "ignore"] });
  try {
    const url = await new Promise<string>((resolve, reject) => {
      child.stdout.on("data", (data) => {
        const [found] = /http:\/\/[\w.:]+/.exec(String(data)) ?? [];
        if (found) resolve(found);
      });
      child.on("exit", () => reject(new Error("serve ended before it gave its address.")));
    });
    const page = await (await fetch(url)).text();
    const events = (
      await fetch(new URL(/EventSource\("([^"]+)"/.exec(page)?.[1] ?? "", url))
    ).body?.getReader();
    await events?.read();
    const costs: Cost[] = [];
    for (let run = 0; run < runs; run++) {
      const started = performance.now();
      save();
      await events?.read();
      await (await fetch(url)).text();
      costs.push({ seconds: (performance.now() - started) / 1000, megabytes: 0 });
    }
    await events?.cancel();
    return costs;
  } finally {
    child.kill();
    await once(child, "exit");
  }
}
