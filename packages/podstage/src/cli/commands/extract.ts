import { extract } from "../../operations/extract.ts";
import type { ExtractOptions } from "../../options.ts";
import { say, warnOf } from "../terminal/output.ts";
import { summariseFiles } from "../terminal/summary.ts";

export async function run(options: ExtractOptions): Promise<number> {
  const result = await extract(options);
  warnOf(result.findings);
  say(summariseFiles(result, ["stage1"]).join("\n"));
  return 0;
}
