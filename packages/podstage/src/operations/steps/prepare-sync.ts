import { join } from "node:path";
import { refreshIncludes } from "@podstage/example-runner/includes";
import { compareText, type Finding, isOrphanPath, type Relocation, warning } from "@podstage/model";
import { findConflicts } from "@podstage/stage-format";
import { editsBetween, type Move, planSync, shelve } from "@podstage/syncer";
import type { Stage1 } from "../../cache/stage1.ts";
import type { Contents, SyncedState } from "../../cache/synced.ts";
import { BESIDE_A_SITE, generatorOfDocs } from "../../files/docs-folder.ts";
import { includedFiles } from "../../files/linked-files.ts";
import { readStage, type StageFiles } from "../../files/stage.ts";
import { changesOf, isUnchanged, reportOf } from "../../files/stage-changes.ts";
import { commitChanges, type FileChange } from "../../files/transaction.ts";
import { sourceHistory } from "../../git/history.ts";
import { CONFIG_FILE, type Project } from "../../project.ts";
import type { SyncResult } from "../../results.ts";

/** A sync that is worked out but not yet written. */
export interface PreparedSync {
  stage2: StageFiles;
  base: StageFiles;
  /** The texts of stage2 and of the base once the sync is written. */
  synced: Map<string, string>;
  baseTexts: Map<string, string>;
  relocations: Relocation[];
  changes: FileChange[];
  /** The project once the sync is written, unless something in it will still need attention. */
  settled: SyncedState | undefined;
  result: SyncResult;
}

export function prepareSync(project: Project, stage1: Stage1, moves?: readonly Move[]): PreparedSync {
  project.progress("Merging into stage2");
  const [stage2, base] = [readStage(project, "stage2"), readStage(project, ".base")];
  const contents = contentsOf(stage2, base);
  const sources = sourceHistory(project, base);
  const plan = planSync({
    fresh: stage1.pages,
    edited: stage2.texts,
    base: base.texts,
    folders: { stage2: stage2.label, base: base.label },
    synced: syncedPages(project, contents, stage2),
    sources,
    moves,
  });

  const merged = applied(stage2.texts, plan.stage2);
  const included = new Map<string, Uint8Array>();
  const open = [...merged].filter(([path, text]) => !isOrphanPath(path) && findConflicts(text).length === 0);
  const includes = refreshIncludes(includedFiles(project, included), new Map(open), stage2.label);
  const synced = applied(merged, includes.pages);
  for (const { path, file, lines } of includes.replaced) {
    // Lines that git has seen in the included file are only an old copy.
    const versions = [...sources.before(file)];
    if (lines.split("\n").some((line) => !versions.some((text) => text.includes(line.trim()))))
      shelve(synced, path, lines);
  }
  const edits = editsBetween(stage2.texts, synced);
  const changes = [...changesOf(stage2, edits), ...changesOf(base, plan.base)];

  const ok = ![...plan.conflicts, ...plan.notices].some(({ severity }) => severity === "error");
  const isFirst = base.texts.size === 0;
  const isSettled = ok && !includes.findings.some(({ rule }) => rule === "broken-include");
  const pages = applied(contents, new Map(changes.map(({ path, after }) => [path, after ?? null])));
  return {
    ...{ stage2, base, changes },
    relocations: plan.relocations,
    synced,
    baseTexts: applied(base.texts, plan.base),
    settled: isSettled ? { stage1, pages, included } : undefined,
    result: {
      ok,
      ...reportOf(project.root, changes),
      changes: plan.changes,
      ...(isFirst && { modules: stage1.modules }),
      findings: [
        ...(isFirst ? [...placeNotice(project), ...stage1.passedOver] : []),
        ...stage1.warnings,
        ...plan.notices,
        ...includes.findings,
        ...plan.conflicts,
      ],
      diff: "",
    },
  };
}

export function contentsOf(...stages: StageFiles[]): Contents {
  return new Map(
    stages.flatMap(({ folder, bytes }) =>
      [...bytes].map(([path, each]) => [join(folder, path), each] as const),
    ),
  );
}

/** The pages that are as the last sync left them. */
export function syncedPages({ cache }: Project, contents: Contents, stage2: StageFiles): Set<string> {
  return new Set([...stage2.texts.keys()].filter(cache.syncedPages(contents)));
}

/** Writes a prepared sync to the working tree. False means that the files changed meanwhile, and nothing was written. */
export async function commitSync(
  project: Project,
  { stage2, base, changes }: PreparedSync,
): Promise<boolean> {
  return (
    changes.length === 0 ||
    commitChanges(project.docs, changes, () => isUnchanged(stage2) && isUnchanged(base))
  );
}

/** Notes that the state after this sync needs none, which is what makes the next check quick. */
export function rememberSynced({ cache }: Project, { settled }: PreparedSync): void {
  if (settled) cache.rememberSynced(settled);
}

function placeNotice({ root, docs, config }: Project): Finding[] {
  const generator = config.docs === undefined && docs === join(root, BESIDE_A_SITE) && generatorOfDocs(root);
  const message = `docs/ is a ${generator} site, so the stages are in ${BESIDE_A_SITE}/. To publish the Markdown in that site, set "output": { "markdown": "docs/api" } in ${CONFIG_FILE}.`;
  return generator ? [warning("docs-elsewhere", { file: BESIDE_A_SITE }, message)] : [];
}

function applied<T>(before: ReadonlyMap<string, T>, edits: ReadonlyMap<string, T | null>): Map<string, T> {
  const files = [...new Map([...before, ...edits])].sort(([a], [b]) => compareText(a, b));
  return new Map(files.flatMap(([path, content]) => (content === null ? [] : [[path, content]])));
}
