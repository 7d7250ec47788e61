import type { Entry } from "@podstage/model";
import type { Reflection } from "./typedoc.ts";

export type What = "export" | "member" | "signature" | "parameter" | "comment";

/** Something that TypeDoc has and podstage has not. */
export interface Difference {
  what: What;
  path: string;
  detail: string;
  /** The reflection, then those around it. */
  trail: Reflection[];
  /** podstage's entry for the nearest of them that it has. */
  entry: Entry | undefined;
}

export type Counts = Record<What, { typedoc: number; podstage: number }>;

/** Counts what was looked for and found, and lists the rest. */
export class Tally {
  readonly differences: Difference[] = [];
  readonly counts = Object.fromEntries(
    ["export", "member", "signature", "parameter", "comment"].map((what) => [
      what,
      { typedoc: 0, podstage: 0 },
    ]),
  ) as Counts;

  expect(what: What, isFound: boolean, trail: Reflection[], entry: Entry | undefined, detail = ""): boolean {
    this.counts[what].typedoc++;
    if (isFound) this.counts[what].podstage++;
    else
      this.differences.push({
        what,
        path: trail
          .map(({ name }) => name)
          .reverse()
          .slice(1)
          .join("."),
        detail,
        trail,
        entry,
      });
    return isFound;
  }
}
