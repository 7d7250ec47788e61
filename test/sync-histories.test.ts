// Going back, and saving half-way, over generated histories.
import fc from "fast-check";
import { expect, test } from "vitest";
import { atOnceAndInSteps, histories, thereAndBack } from "./histories.testing.ts";

const OPTIONS = { seed: 2026, numRuns: Number(process.env.PODSTAGE_PROPERTY_RUNS ?? 100) };
const LONG_ENOUGH = 10_000 * OPTIONS.numRuns;

test(
  "syncing through other sources and back to the first restores stage2 and the regions byte for byte",
  async () => {
    const property = fc.asyncProperty(histories, async (history) => {
      const { before, after } = await thereAndBack(history);
      expect(after).toEqual(before);
    });
    await fc.assert(property, OPTIONS);
  },
  LONG_ENOUGH,
);

test(
  "a change in two steps ends as it does in one",
  () => {
    const property = fc.property(histories, (history) => {
      const { atOnce, inSteps } = atOnceAndInSteps({ ...history, rounds: history.rounds.slice(0, 2) });
      expect(inSteps).toEqual(atOnce);
    });
    fc.assert(property, OPTIONS);
  },
  LONG_ENOUGH,
);
