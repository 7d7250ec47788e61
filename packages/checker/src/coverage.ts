import { isDescribed, needsDescription, type Subject } from "./reading/subjects.ts";

/** How many of the published entries and members have a description. */
export interface Coverage {
  described: number;
  total: number;
}

export function coverageOf(subjects: readonly Subject[]): Coverage {
  const counted = subjects.filter(needsDescription);
  return { described: counted.filter(isDescribed).length, total: counted.length };
}
