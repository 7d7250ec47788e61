import { resolve } from "node:path";
import {
  type FileChange,
  lookAgain,
  type PlannedSync,
  planSyncOf,
  type Snapshot,
  stage1Of,
} from "@podstage/engine";
import { changesOf, withEdits } from "@podstage/engine/sync/edits";
import { type Ambiguity, type ImportPlan, planImport } from "@podstage/importer";
import { formatPlace, PodstageError } from "@podstage/model";
import { isInside, type Project, readStage } from "@podstage/project";
import { editsBetween } from "@podstage/syncer";
import { readDocuments } from "../files/documents.ts";
import { commitToStages, recover, reportOf, untilCommitted } from "../files/stage-changes.ts";
import type { ImportOptions } from "../options.ts";
import { resultOfSync } from "../package-sync.ts";
import type { ImportResult } from "../results.ts";
import { withSnapshot } from "../with-snapshot.ts";

/** Gives a subject's name for any of the ambiguities, by its `file:line`. */
type Ask = (ambiguities: readonly Ambiguity[]) => Promise<Record<string, string>>;

export function importReference(options: ImportOptions, ask?: Ask): Promise<ImportResult> {
  return withSnapshot(options, (snapshot, { isLone, root }) => {
    if (!isLone)
      throw new PodstageError("a reference is imported into one package. Run this in that package's folder.");
    return importInto(snapshot, root, options, ask);
  });
}

async function importInto(
  opened: Snapshot,
  project: Project,
  options: ImportOptions,
  ask?: Ask,
): Promise<ImportResult> {
  const documents = readDocuments(opened, project, options.paths);
  const stage1 = await stage1Of(opened, project);
  const map = { ...options.map };
  const prepare = async (): Promise<{ sync: PlannedSync; plan: ImportPlan; changes: FileChange[] }> => {
    const snapshot = lookAgain(opened);
    const sync = await planSyncOf(snapshot, project, stage1);
    const fault = sync.findings.find(({ severity }) => severity === "error");
    if (fault)
      throw new PodstageError(
        `stage2 has to be in step first. Run \`podstage sync\`, and settle ${formatPlace(fault)}.`,
      );
    snapshot.progress("Importing");
    const stage2 = readStage(snapshot.files, project, "stage2");
    const stages = {
      edited: withEdits(stage2.texts, sync.edits),
      fresh: await stage1.texts(),
      stage2: stage2.label,
    };
    const exists = (path: string): boolean => snapshot.files.exists(resolve(project.root, path));
    const plan = planImport({ ...stages, documents, exists, map, replace: options.replace === true });
    const changes = [
      ...changesOf(stage2, editsBetween(stage2.texts, new Map([...stages.edited, ...plan.pages]))),
      ...sync.changes.filter(({ path }) => !isInside(stage2.folder, path)),
    ];
    return { sync, plan, changes };
  };
  // An answer may settle the headings below it, or raise new questions there.
  while (ask) {
    const { ambiguities } = (await prepare()).plan;
    const answers = ambiguities.length > 0 ? await ask(ambiguities) : {};
    Object.assign(map, answers);
    if (ambiguities.length === 0 || Object.keys(answers).length < ambiguities.length) break;
  }

  return untilCommitted(async () => {
    if (!options.dryRun) await recover(project.docs);
    const { sync, plan, changes } = await prepare();
    if (!options.dryRun && !(await commitToStages(project.docs, changes, sync.digests))) return undefined;
    const { placed, restated, guides } = plan;
    const findings = [...resultOfSync({ project, stage1, plan: sync }).findings, ...plan.findings];
    return { ...reportOf(project.root, changes), placed, restated, guides, findings };
  });
}
