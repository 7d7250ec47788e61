import type { Project } from "@podstage/project";
import type { Move } from "@podstage/syncer";
import { ask, type Snapshot } from "../snapshot.ts";
import type { Stage1 } from "../stage1.ts";
import type { PlannedSync } from "./planned-sync.ts";

/** @param moves - What to move once the sync is done. */
export function planSyncOf(
  outer: Snapshot,
  project: Project,
  stage1: Stage1,
  moves: readonly Move[] = [],
): Promise<PlannedSync> {
  return ask<PlannedSync>(outer, {
    project,
    name: "sync",
    key: [[...stage1.digests], stage1.hasNewSettings, moves],
    async run(snapshot, last) {
      const { mergeStages } = await import("./merge.ts");
      const fresh = await stage1.texts();
      snapshot.progress("Merging into stage2");
      return mergeStages(snapshot, project, {
        fresh,
        moves,
        hasNewSettings: stage1.hasNewSettings,
        synced: last?.value()?.synced ?? new Map(),
      });
    },
    // A plan that changes something holds whole pages, and is outdated as soon as it is carried out.
    isKept: ({ changes }) => changes.length === 0,
  });
}
