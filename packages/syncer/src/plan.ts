import { buildCatalog } from "@podstage/catalog";
import type { Catalog } from "@podstage/model";
import {
  type ApiChanges,
  compareText,
  type Finding,
  type FormerName,
  isOrphanPath,
  once,
} from "@podstage/model";
import {
  type Block,
  blocksOf,
  conflictsIn,
  type PageTree,
  parsePage,
  readTree,
} from "@podstage/stage-format";
import { formerNamesInMarks, takeFormerNames, withFormerNames } from "./former-names.ts";
import { reformattedPages, settleBase } from "./mend-base.ts";
import type { MergeLog } from "./merge-log.ts";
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
  /** Pages whose stage2 and base are as an earlier sync left them. It only saves time. */
  synced?: ReadonlySet<string>;
}

/** The new text of each file that changes, or null for one that goes. */
export type Edits = Map<string, string | null>;

export interface SyncPlan {
  stage2: Edits;
  base: Edits;
  changes: ApiChanges;
  /** What parameters were called before this sync or an earlier one, the latest last. */
  formerNames: FormerName[];
  /** What a person should know: followed renames, replaced facts, new orphans and review marks. */
  notices: Finding[];
  /** The conflicts that stage2 holds after the edits. */
  conflicts: Finding[];
}

interface MergeInput extends SyncInput {
  remembered: readonly FormerName[];
  catalog: () => Catalog;
}

interface Merged extends MergedStage {
  notices: Finding[];
  /** The edited pages that went into the merge. */
  read: Set<string>;
}

/** Works out a sync without doing it. While git's conflict markers stand in stage2, it plans no edits. */
export function planSync(input: SyncInput): SyncPlan {
  const { fresh, edited, folders } = input;
  if (edited.size + input.base.size === 0)
    return { ...noEdits([]), stage2: new Map(fresh), base: new Map(fresh) };
  const unmerged = conflictsIn(edited, folders.stage2, "git");
  if (unmerged.length > 0) return noEdits(unmerged);
  const stored = [...input.base].map(([path, text]) => ({
    path,
    ...takeFormerNames(settleBase(text, edited.get(path) ?? ""), path),
  }));
  const reformatted = reformattedPages(new Map(stored.map(({ path, text }) => [path, text])), fresh);
  const base = new Map(
    stored.map(({ path, text }) => [path, reformatted.has(path) ? (fresh.get(path) ?? text) : text]),
  );
  const catalog = once(() => buildCatalog([...fresh].map(([path, text]) => parsePage(text, path))));
  const result = mergeChanged({ ...input, base, catalog, remembered: stored.flatMap(({ names }) => names) });
  const newBase = [...fresh].map(
    ([path, text]) =>
      [path, withFormerNames(result.annotated.get(path) ?? text, path, result.formerNames)] as const,
  );

  const stage2 = new Map([...edited].filter(([path]) => !result.read.has(path)));
  for (const [path, text] of result.pages) stage2.set(path, text);
  const tracked = [...base.keys()].some((path) => !isOrphanPath(path));
  return {
    stage2: editsBetween(edited, stage2),
    base: new Map(
      [...editsBetween(input.base, new Map([...newBase, ...result.orphanBases]))].filter(
        ([path]) => !reformatted.has(path),
      ),
    ),
    changes: tracked ? result.changes : noEdits([]).changes,
    formerNames: [
      ...[...edited].flatMap(([path, text]) => formerNamesInMarks(text, path)),
      ...result.formerNames.toSorted((a, b) => compareText(a.path, b.path)),
    ],
    notices: result.notices,
    conflicts: conflictsIn(stage2, folders.stage2),
  };
}

function noEdits(conflicts: Finding[]): SyncPlan {
  return {
    stage2: new Map(),
    base: new Map(),
    changes: { added: [], removed: [], changed: [] },
    formerNames: [],
    notices: [],
    conflicts,
  };
}

/** Pages with nothing to merge are not even read, unless some prose is looking for its item. */
function mergeChanged(input: MergeInput): Merged {
  const { fresh, base, edited, synced } = input;
  const quiet = [...fresh].filter(
    ([path, text]) => base.get(path) === text && (synced?.has(path) || edited.get(path) === text),
  );
  const result = mergeExcept(input, new Set(quiet.map(([path]) => path)));
  const isSearching = [...result.orphanBases.keys()].some(
    (path) => !synced?.has(path) || result.pages.get(path) !== edited.get(path),
  );
  return isSearching && quiet.length > 0 ? mergeExcept(input, new Set()) : result;
}

function mergeExcept(input: MergeInput, skipped: ReadonlySet<string>): Merged {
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

  const paths = new Map([...fresh, ...edited].map((page) => [firstBlockOf(page)?.found?.scan, page.path]));
  const log: MergeLog = {
    settled: new Set(),
    notices: new Map(),
    departed: new Set(),
    arrivals: new Map(),
    quiet: new Set(),
    pathOf: (block) => `${input.folders.stage2}/${paths.get(block.found?.scan)}`,
  };
  const tracksNew = [...input.base.keys()].some((path) => !isOrphanPath(path));
  const merged = mergeStage(
    log,
    { fresh, base, edited },
    { tracksNew, remembered: input.remembered, catalog: input.catalog },
  );
  return {
    ...merged,
    formerNames: [...input.remembered.filter(({ path }) => skipped.has(path)), ...merged.formerNames],
    notices: placeNotices(log.notices, fresh, merged.pages),
    read: new Set(edited.map(({ path }) => path)),
  };
}

function firstBlockOf(page: PageTree): Block | undefined {
  return page.title ?? page.preamble[0] ?? page.body[0] ?? page.items.flatMap(blocksOf)[0];
}

function editsBetween(before: Stage, after: Stage): Edits {
  const edits: Edits = new Map();
  for (const path of before.keys()) if (!after.has(path)) edits.set(path, null);
  for (const [path, text] of after) if (before.get(path) !== text) edits.set(path, text);
  return edits;
}
