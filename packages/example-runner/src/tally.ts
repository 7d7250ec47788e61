import type { Example, ExampleFault } from "@podstage/model";

export interface TriedExamples {
  /** Each with its faults. */
  examples: Example[];
  /** How many distinct examples were compiled, and how many of those were run. */
  checked: number;
  run: number;
  /** How many results they state. For the unverified ones, how many for each reason. */
  results: { verified: number; wrong: number; unverified: number; reasons: Record<string, number> };
}

export function untried(found: readonly Example[] = []): TriedExamples {
  return { examples: [...found], checked: 0, run: 0, results: tally(0, []) };
}

export function tally(stated: number, faults: readonly ExampleFault[]): TriedExamples["results"] {
  const reasons: Record<string, number> = {};
  const open = faults.filter(({ kind }) => kind === "unverified" || kind === "stray");
  for (const { kind, message } of open) {
    const reason =
      kind === "stray"
        ? "it follows no expression"
        : message.replace(/^(it needs) `.*` (from)/, "$1 something $2");
    reasons[reason] = (reasons[reason] ?? 0) + 1;
  }
  const wrong = faults.filter(({ kind }) => kind === "result").length;
  return { verified: stated - wrong - open.length, wrong, unverified: open.length, reasons };
}
