import type { Context } from "./context.ts";
import type { Severity } from "./input.ts";
import type { Report } from "./report.ts";

export { type Location, movedTo, type Report, report } from "./report.ts";
// All that a rule needs to be written.
export type { Context };

export interface Rule {
  /** Users write it in config, comments and baselines, so it never changes. */
  id: string;
  severity: Severity;
  /** What it finds, in one sentence. */
  summary: string;
  /** Whether it finds anything only when examples are tried. */
  needsExamples?: true;
  check(context: Context): Iterable<Report>;
}
