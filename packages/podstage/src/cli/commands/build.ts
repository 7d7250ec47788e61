import { build } from "../../operations/build.ts";
import type { BuildOptions } from "../../options.ts";
import { say, warnOf } from "../terminal/output.ts";
import { summariseRender, summariseSync } from "../terminal/summary.ts";

export async function run(options: BuildOptions & { watch?: boolean }): Promise<number> {
  if (!options.watch) return buildOnce(options);
  const { watchProject } = await import("../watch.ts");
  await watchProject(options, () => buildOnce(options));
  return 0;
}

export async function buildOnce(options: BuildOptions): Promise<number> {
  const { ok, sync, render } = await build(options);
  warnOf(sync.findings);
  say([...summariseSync(sync), ...summariseRender(render)].join("\n"));
  return ok ? 0 : 1;
}
