import { join } from "node:path";
import { refreshIncludes } from "@podstage/example-runner/without-compiler";
import { digestOf, isOrphanPath } from "@podstage/model";
import { type Project, readStage } from "@podstage/project";
import { findConflicts } from "@podstage/stage-format";
import { editsBetween, type Move, planSync, shelve } from "@podstage/syncer";
import { includedFiles } from "../linked-files.ts";
import { digestOfRead, type Snapshot } from "../snapshot.ts";
import { changesOf, withEdits } from "./edits.ts";
import { sourceHistory } from "./history.ts";
import type { PlannedSync } from "./planned-sync.ts";

interface MergeRequest extends Pick<PlannedSync, "synced"> {
  fresh: ReadonlyMap<string, string>;
  moves: readonly Move[];
  hasNewSettings: boolean;
}

/** Merges stage1 into stage2, and brings the included examples up to date. */
export function mergeStages(
  snapshot: Snapshot,
  project: Project,
  { fresh, moves, hasNewSettings, synced }: MergeRequest,
): PlannedSync {
  const { files } = snapshot;
  const [stage2, base] = [readStage(files, project, "stage2"), readStage(files, project, ".base")];
  const paths = [stage2, base].flatMap(({ folder, texts }) =>
    [...texts.keys()].map((path) => join(folder, path)),
  );
  const digests = new Map(paths.map((path) => [path, digestOfRead(snapshot, path)]));
  const isAsSynced = (page: string): boolean =>
    [stage2, base]
      .map(({ folder }) => join(folder, page))
      .every((path) => synced.get(path) === digests.get(path));
  const sources = sourceHistory(snapshot, project, base);
  const plan = planSync({
    fresh,
    edited: stage2.texts,
    base: base.texts,
    folders: { stage2: stage2.label, base: base.label },
    synced: new Set([...stage2.texts.keys()].filter(isAsSynced)),
    sources,
    moves,
    hasNewSettings,
  });

  const merged = withEdits(stage2.texts, plan.stage2);
  const open = [...merged].filter(([path, text]) => !isOrphanPath(path) && findConflicts(text).length === 0);
  const includes = refreshIncludes(includedFiles(files, project), new Map(open), stage2.label);
  const texts = withEdits(merged, includes.pages);
  for (const { path, file, lines } of includes.replaced) {
    // Lines that git has seen in the included file are only an old copy.
    const versions = [...sources.before(file)];
    if (lines.split("\n").some((line) => !versions.some((text) => text.includes(line.trim()))))
      shelve(texts, path, lines);
  }
  const edits = editsBetween(stage2.texts, texts);
  const changes = [...changesOf(stage2, edits), ...changesOf(base, plan.base)];

  const ok = ![...plan.conflicts, ...plan.notices].some(({ severity }) => severity === "error");
  const isSettled = ok && !includes.findings.some(({ rule }) => rule === "broken-include");
  const after = changes.map(({ path, after }) => [path, after ? digestOf(after) : null] as const);
  return {
    ...{ changes, digests, edits, ok, merged: plan.stage2, isFirst: base.texts.size === 0 },
    ...{ apiChanges: plan.changes, formerNames: plan.formerNames, relocations: plan.relocations },
    guesses: plan.guesses,
    findings: [...plan.notices, ...includes.findings, ...plan.conflicts],
    synced: isSettled ? withEdits(digests, new Map(after)) : synced,
  };
}
