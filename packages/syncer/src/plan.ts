import type { ApiChanges } from "@podstage/model";
import { compareText, type Finding, isOrphanPath } from "@podstage/model";
import {
  type Block,
  blocksOf,
  conflictsIn,
  findConflicts,
  type PageTree,
  readTree,
  type Side,
  settleConflicts,
} from "@podstage/stage-format";
import type { Ledger } from "./ledger.ts";
import { type MergedStage, mergeStage } from "./merge-stage.ts";
import { placeNotices } from "./place-notices.ts";

/** A stage's Markdown files, by path inside its folder, with LF line ends. */
export type Stage = ReadonlyMap<string, string>;

export interface SyncInput {
  base: Stage;
  fresh: Stage;
  edited: Stage;
  /** How messages name the folders of stage2 and the base. */
  folders: { stage2: string; base: string };
}

/** The new text of each file that changes, or null for one that goes. */
export type Edits = Map<string, string | null>;

export interface SyncPlan {
  stage2: Edits;
  base: Edits;
  changes: ApiChanges;
  /** What a person should know: followed renames, replaced facts, new orphans and review marks. */
  notices: Finding[];
  /** The conflicts that stage2 holds after the edits. */
  conflicts: Finding[];
}

/** Works out a sync without doing it. While git's conflict markers stand in stage2, it plans no edits. */
export function planSync(input: SyncInput): SyncPlan {
  const { fresh, edited, folders } = input;
  if (edited.size + input.base.size === 0)
    return { ...noEdits([]), stage2: new Map(fresh), base: new Map(fresh) };
  const unmerged = conflictsIn(edited, folders.stage2, "git");
  if (unmerged.length > 0) return noEdits(unmerged);
  const base = new Map(
    [...input.base].map(([path, text]) => [path, settleBase(text, edited.get(path) ?? "")]),
  );
  const stages = { ...input, base };
  const quiet = new Set(
    [...fresh]
      .filter(([path, text]) => base.get(path) === text && edited.get(path) === text)
      .map(([path]) => path),
  );
  // Pages that are the same in all three stages are not even read, unless some prose is looking for its subject.
  let result = mergeExcept(stages, quiet);
  if (result.orphanBases.size > 0 && quiet.size > 0) {
    quiet.clear();
    result = mergeExcept(stages, quiet);
  }

  const stage2 = new Map([...edited].filter(([path]) => !result.read.has(path)));
  for (const [path, text] of result.pages) stage2.set(path, text);
  const tracked = [...base.keys()].some((path) => !isOrphanPath(path));
  return {
    stage2: editsBetween(edited, stage2),
    base: editsBetween(input.base, new Map([...fresh, ...result.orphanBases])),
    changes: tracked ? result.changes : noEdits([]).changes,
    notices: result.notices,
    conflicts: conflictsIn(stage2, folders.stage2),
  };
}

function noEdits(conflicts: Finding[]): SyncPlan {
  return {
    stage2: new Map(),
    base: new Map(),
    changes: { added: [], removed: [], changed: [] },
    notices: [],
    conflicts,
  };
}

function mergeExcept(
  input: SyncInput,
  skipped: ReadonlySet<string>,
): MergedStage & { notices: Finding[]; read: Set<string> } {
  const treesOf = (stage: Stage, folder: string): PageTree[] =>
    [...stage]
      .filter(([path]) => !skipped.has(path))
      .sort(([a], [b]) => compareText(a, b))
      .map(([path, text]) => readTree(text, path, `${folder}/${path}`));
  const fresh = treesOf(input.fresh, input.folders.stage2);
  const base = treesOf(input.base, input.folders.base).filter(({ kind }) => kind !== "guide");
  const edited = treesOf(input.edited, input.folders.stage2).filter(
    ({ kind, path }) => kind !== "guide" || input.fresh.has(path) || isOrphanPath(path),
  );

  const paths = new Map([...fresh, ...edited].map((page) => [firstBlockOf(page)?.seat?.owner, page.path]));
  const ledger: Ledger = {
    settled: new Set(),
    notices: new Map(),
    pathOf: (block) => `${input.folders.stage2}/${paths.get(block.seat?.owner)}`,
  };
  const tracksNew = [...input.base.keys()].some((path) => !isOrphanPath(path));
  const merged = mergeStage(ledger, { fresh, base, edited }, tracksNew);
  return {
    ...merged,
    notices: placeNotices(ledger.notices, fresh, merged.pages),
    read: new Set(edited.map(({ path }) => path)),
  };
}

function firstBlockOf(page: PageTree): Block | undefined {
  return page.title ?? page.preamble[0] ?? page.body[0] ?? page.items.flatMap(blocksOf)[0];
}

/** Nobody edits the base, so a conflict that git left in it takes the side that stage2 is closer to. */
function settleBase(text: string, edited: string): string {
  if (findConflicts(text).length === 0) return text;
  const lines = new Set(edited.split("\n"));
  const missing = (side: readonly string[]): number => side.filter((line) => !lines.has(line)).length;
  return settleConflicts(text, ({ ours, theirs }): Side => {
    if (missing(ours) + missing(theirs) === 0) return "both";
    return missing(theirs) < missing(ours) ? "theirs" : "ours";
  });
}

function editsBetween(before: Stage, after: Stage): Edits {
  const edits: Edits = new Map();
  for (const path of before.keys()) if (!after.has(path)) edits.set(path, null);
  for (const [path, text] of after) if (before.get(path) !== text) edits.set(path, text);
  return edits;
}
