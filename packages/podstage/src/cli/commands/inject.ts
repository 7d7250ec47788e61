import { inject } from "../../index.ts";
import type { InjectOptions } from "../../options.ts";
import { count, inert, paint, say, warnOf } from "../terminal/output.ts";
import { abridge } from "../terminal/summary.ts";

export async function run(options: InjectOptions): Promise<number> {
  const { ok, written, comments, findings } = await inject(options);
  warnOf(findings);
  const files = written.filter((path) => !path.endsWith(".map")).map((path) => `  ${inert(path)}`);
  const summary =
    comments === 0 ? "up to date" : `${count(comments, "comment")} written in ${count(files.length, "file")}`;
  say([`${paint("bold", "declarations")}: ${summary}`, ...abridge(files)].join("\n"));
  return ok ? 0 : 1;
}
