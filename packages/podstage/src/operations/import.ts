import { resolve } from "node:path";
import { type Doubt, type ImportPlan, planImport } from "@podstage/importer";
import { formatPlace, PodstageError } from "@podstage/model";
import { editsBetween } from "@podstage/syncer";
import { isInside, statOf } from "../files/disk.ts";
import { readDocuments } from "../files/documents.ts";
import { changesOf, reportOf, untilCommitted } from "../files/stage-changes.ts";
import { recover } from "../files/transaction.ts";
import type { ImportOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { ImportResult } from "../results.ts";
import { workspaceAt } from "../workspace/packages.ts";
import { commitSync, type PreparedSync, prepareSync } from "./steps/prepare-sync.ts";
import { readStage1 } from "./steps/stage1.ts";

/** @param ask - Gives a subject's name for any of the doubts, by its `file:line`. */
export async function importReference(
  options: ImportOptions,
  ask?: (doubts: readonly Doubt[]) => Promise<Record<string, string>>,
): Promise<ImportResult> {
  const project = await openProject(options);
  if (await workspaceAt(project))
    throw new PodstageError("a reference is imported into one package. Run this in that package's folder.");
  const documents = readDocuments(project, options.paths);
  const stage1 = await readStage1(project);
  const map = { ...options.map };
  const prepare = (): { prepared: PreparedSync; plan: ImportPlan } => {
    const prepared = prepareSync(project, stage1);
    const fault = prepared.result.findings.find(({ severity }) => severity === "error");
    if (fault)
      throw new PodstageError(
        `stage2 has to be in step first. Run \`podstage sync\`, and settle ${formatPlace(fault)}.`,
      );
    project.progress("Importing");
    const exists = (path: string): boolean => statOf(resolve(project.root, path)) !== undefined;
    const stages = { edited: prepared.synced, fresh: stage1.pages, stage2: prepared.stage2.label };
    return {
      prepared,
      plan: planImport({ ...stages, documents, exists, map, replace: options.replace === true }),
    };
  };
  // An answer may settle the headings below it, or raise new doubts there.
  for (
    let doubts = ask ? prepare().plan.doubts : [];
    ask && doubts.length > 0;
    doubts = prepare().plan.doubts
  ) {
    const answers = await ask(doubts);
    Object.assign(map, answers);
    if (Object.keys(answers).length < doubts.length) break;
  }

  return untilCommitted(async () => {
    if (!options.dryRun) await recover(project.docs);
    const { prepared, plan } = prepare();
    const { stage2, base, synced } = prepared;
    const changes = [
      ...changesOf(stage2, editsBetween(stage2.texts, new Map([...synced, ...plan.pages]))),
      ...prepared.changes.filter(({ path }) => isInside(base.folder, path)),
    ];
    if (!options.dryRun && !(await commitSync(project, { ...prepared, changes }))) return undefined;
    const { placed, restated, guides, findings } = plan;
    return {
      ...reportOf(project.root, changes),
      placed,
      restated,
      guides,
      findings: [...prepared.result.findings, ...findings],
    };
  });
}
