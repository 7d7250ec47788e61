import { show } from "../../index.ts";
import type { ShowOptions } from "../../options.ts";
import { wantsColour } from "../terminal/output.ts";
import { page } from "../terminal/pager.ts";

/** Longer lines are hard to read, however wide the window. */
const WIDEST = 100;

export async function run(options: ShowOptions): Promise<number> {
  const columns = Math.min(WIDEST, process.stdout.columns || 80);
  page((await show({ ...options, columns, colour: wantsColour() })).text);
  return 0;
}
