import { init } from "../../operations/init.ts";
import type { InitOptions } from "../../options.ts";
import { inert, say } from "../terminal/output.ts";

export async function run(options: InitOptions): Promise<number> {
  const { written } = await init(options);
  for (const file of written) say(`Wrote ${inert(file)}`);
  say(
    written.length === 0
      ? "Everything is set up already."
      : "Next, run `npx podstage build`, then edit the files in stage2.",
  );
  return 0;
}
