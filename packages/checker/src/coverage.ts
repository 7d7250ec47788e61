import { type CheckedEntry, isDescribed, needsDescription } from "./reading/entries.ts";

/** How many of the published entries and members have a description. */
export interface Coverage {
  described: number;
  total: number;
}

export function coverageOf(entries: readonly CheckedEntry[]): Coverage {
  const counted = entries.filter(needsDescription);
  return { described: counted.filter(isDescribed).length, total: counted.length };
}
