import { type Edits, editsBetween } from "@podstage/syncer";
import { readStage } from "../../files/stage.ts";
import { changesOf, isUnchanged, reportOf, untilCommitted } from "../../files/stage-changes.ts";
import { commitChanges, recover } from "../../files/transaction.ts";
import type { Project } from "../../project.ts";
import type { FileReport } from "../../results.ts";

/** The texts of stage2 and the base, to be changed in place, and how messages name their folders. */
export interface Stages {
  stage2: Map<string, string>;
  base: Map<string, string>;
  folders: { stage2: string; base: string };
}

/**
 * Rewrites stage2 and the base as safely as sync does.
 * @param edit - It is called again if a page is saved meanwhile.
 */
export function editStages(project: Project, edit: (stages: Stages) => void): Promise<FileReport> {
  return untilCommitted(async () => {
    await recover(project.docs);
    const [stage2, base] = [readStage(project, "stage2"), readStage(project, ".base")];
    const stages = {
      stage2: new Map(stage2.texts),
      base: new Map(base.texts),
      folders: { stage2: stage2.label, base: base.label },
    };
    edit(stages);
    const files = [
      ...changesOf(stage2, editsBetween(stage2.texts, stages.stage2)),
      ...changesOf(base, editsBetween(base.texts, stages.base)),
    ];
    const done =
      files.length === 0 ||
      (await commitChanges(project.docs, files, () => isUnchanged(stage2) && isUnchanged(base)));
    return done ? reportOf(project.root, files) : undefined;
  });
}

export function applyEdits(stage: Map<string, string>, edits: Edits): void {
  for (const [path, text] of edits) {
    if (text === null) stage.delete(path);
    else stage.set(path, text);
  }
}
