import { release } from "../../index.ts";
import type { ReleaseOptions } from "../../options.ts";
import { count, inert, say } from "../terminal/output.ts";
import { abridge } from "../terminal/summary.ts";

export async function run(options: ReleaseOptions): Promise<number> {
  const { version, entries } = await release(options);
  const heading = `Stamped ${count(entries.length, "entry", "entries")} with @since ${version}:`;
  say(
    entries.length === 0
      ? "No entry is unreleased."
      : [heading, ...abridge(entries.map((entry) => `  ${inert(entry)}`))].join("\n"),
  );
  return 0;
}
