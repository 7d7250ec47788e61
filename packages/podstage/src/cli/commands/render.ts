import { render } from "../../operations/render.ts";
import type { RenderOptions } from "../../options.ts";
import { say, warnOf } from "../terminal/output.ts";
import { summariseRender } from "../terminal/summary.ts";

export async function run(options: RenderOptions): Promise<number> {
  const result = await render(options);
  warnOf(result.findings);
  say(summariseRender(result).join("\n"));
  return result.ok ? 0 : 1;
}
