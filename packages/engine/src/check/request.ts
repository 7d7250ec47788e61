import type { Checked, CheckInput } from "@podstage/checker";
import type { TriedExamples } from "@podstage/example-runner";

export interface CheckRequest {
  severities: CheckInput["severities"];
  /** False for a workspace's root, which has only guides. */
  hasSources: boolean;
  /** Set if the examples are to be compiled and run. */
  examples: { preamble: string; seconds: number } | undefined;
}

export interface Findings extends Checked {
  examples: Omit<TriedExamples, "examples">;
}
