import { buildCatalog } from "@podstage/catalog";
import type { ApiChanges, Catalog, Finding, FormerName, Relocation } from "@podstage/model";
import { compareText, isOrphanPath, isShelfPath, once, warning } from "@podstage/model";
import { conflictsIn, type PageTree, parsePage, readTree } from "@podstage/stage-format";
import type { Move } from "./follow/moves.ts";
import { hasHomes } from "./homes.ts";
import { openSources, type Sources, type SourceTexts } from "./match/bodies.ts";
import { formerNamesIn, formerNamesInMarks } from "./memory/former-names.ts";
import { type PageMemory, takeMemory, withMemory } from "./memory/memory.ts";
import { type MergeLog, openLog } from "./merge-log.ts";
import { type MergedStage, mergeStage } from "./merge-stage.ts";
import { placeNotices } from "./place-notices.ts";
import { rewriteReferences } from "./references/rewrite.ts";
import { reformattedPages, settleBase } from "./repair-base.ts";
import { shelve } from "./shelf.ts";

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
  /** With these, a declaration's body counts as evidence of a rename. */
  sources?: SourceTexts;
  /** The sources are read by settings that 0.2.0 passed over, so an upgrade may correct any inferred type. */
  hasNewSettings?: boolean | undefined;
  /** What to move once the sync is done. */
  moves?: readonly Move[];
}

/** The new text of each file that changes, or null for one that goes. */
export type Edits = Map<string, string | null>;

export interface SyncPlan {
  stage2: Edits;
  base: Edits;
  changes: ApiChanges;
  /** What parameters were called before this sync or an earlier one, the latest last. */
  formerNames: FormerName[];
  /** The same for entries and members. */
  relocations: Relocation[];
  /** What a person should know: followed renames, replaced facts, new orphans and review marks. */
  notices: Finding[];
  /** The conflicts that stage2 holds after the edits. */
  conflicts: Finding[];
}

/** stage2 and the base after a merge. */
interface Outcome {
  edited: Stage;
  base: Stage;
  changes: ApiChanges;
  notices: Finding[];
}

interface MergeInput extends Omit<SyncInput, "sources"> {
  sources: Sources;
  pageMemories: Map<string, PageMemory>;
  hasBase: boolean;
  catalog: () => Catalog;
  move: Move | undefined;
}

interface Merged extends MergedStage, Pick<MergeLog, "replaced" | "relocations"> {
  notices: Finding[];
  /** The edited pages that went into the merge. */
  read: Set<string>;
}

/** What the base keeps of a page that is gone, above the tombstones of its entries. */
const GONE_PAGE = "<!-- The source no longer has this page. -->\n";

/** Works out a sync without doing it. While git's conflict markers stand in stage2, it plans no edits. */
export function planSync(input: SyncInput): SyncPlan {
  const { fresh, edited, folders, moves = [] } = input;
  if (edited.size + input.base.size + moves.length === 0 && !hasHomes(fresh))
    return { ...noEdits([]), stage2: new Map(fresh), base: new Map(fresh) };
  const unmerged = conflictsIn(edited, folders.stage2, "git");
  if (unmerged.length > 0) return noEdits(unmerged);
  const catalog = once(() => buildCatalog([...fresh].map(([path, text]) => parsePage(text, path))));
  const synced = merge(input, catalog);
  const after = moves.reduce((last: Outcome, move) => {
    const next = merge({ ...input, edited: last.edited, base: last.base, synced: new Set() }, catalog, move);
    return { ...next, notices: [...last.notices, ...next.notices] };
  }, synced);
  const { parameters, relocations } = formerNamesIn(after.base);
  return {
    stage2: editsBetween(edited, after.edited),
    base: editsBetween(input.base, after.base),
    changes: synced.changes,
    formerNames: [...[...edited].flatMap(([path, text]) => formerNamesInMarks(text, path)), ...parameters],
    relocations,
    notices: after.notices,
    conflicts: conflictsIn(after.edited, folders.stage2),
  };
}

/** stage1 as a base has it. A sync against that changes no fact, and needs no compiler. */
export function stage1In(base: Stage): Stage {
  const pages = [...base].map(([path, text]) => [path, takeMemory(text).text] as const);
  return new Map(pages.filter(([path, text]) => !isOrphanPath(path) && text !== GONE_PAGE));
}

function noEdits(conflicts: Finding[]): SyncPlan {
  const changes = { added: [], removed: [], changed: [] };
  return {
    stage2: new Map(),
    base: new Map(),
    changes,
    formerNames: [],
    relocations: [],
    notices: [],
    conflicts,
  };
}

function merge(input: SyncInput, catalog: () => Catalog, move?: Move): Outcome {
  const { fresh, edited } = input;
  const stored = [...input.base].map(([path, text]) => ({
    path,
    ...takeMemory(settleBase(text, edited.get(path) ?? "")),
  }));
  const reformatted = reformattedPages(new Map(stored.map(({ path, text }) => [path, text])), fresh);
  const base = new Map(
    stored.map(({ path, text }) => [path, reformatted.has(path) ? (fresh.get(path) ?? text) : text]),
  );
  const pageMemories = new Map(
    stored.flatMap(({ path, memory }) => (memory.size > 0 ? [[path, memory]] : [])),
  );
  const hasBase = [...base.keys()].some((path) => !isOrphanPath(path));
  const result = mergeChanged({
    ...input,
    base,
    sources: openSources(input.sources),
    pageMemories,
    hasBase,
    catalog,
    move,
  });

  const nextBase = new Map(result.orphanBases);
  for (const path of [...new Set([...fresh.keys(), ...result.memories.keys()])].sort(compareText)) {
    const [page, memory = new Map()] = [
      result.annotated.get(path) ?? fresh.get(path),
      result.memories.get(path),
    ];
    const text = withMemory(
      page ?? GONE_PAGE,
      page !== undefined || memory.get("")?.gone?.length ? memory : new Map(),
    );
    // What a formatter has been over stays as it is, for as long as it says the same.
    const isAsStored =
      reformatted.has(path) &&
      text === withMemory(fresh.get(path) ?? "", pageMemories.get(path) ?? new Map());
    if (text !== GONE_PAGE) nextBase.set(path, isAsStored ? (input.base.get(path) ?? text) : text);
  }
  const stage2 = new Map([...[...edited].filter(([path]) => !result.read.has(path)), ...result.pages]);
  for (const { path, text } of result.replaced) shelve(stage2, path, text);
  const relocations = [...result.relocations, ...formerNamesIn(nextBase).relocations];
  rewriteReferences(stage2, { relocations, movedPages: result.movedPages, fresh, catalog });
  return {
    edited: stage2,
    base: nextBase,
    changes: hasBase ? result.changes : noEdits([]).changes,
    notices: [...missingBase(input), ...result.notices],
  };
}

/** Pages with nothing to merge are not even read, unless some prose is looking for its item. */
function mergeChanged(input: MergeInput): Merged {
  const { fresh, base, edited, synced, move } = input;
  const unchanged = [...(move ? [] : fresh)].filter(
    ([path, text]) =>
      base.get(path) === text &&
      !text.includes("\n- @home: ") &&
      (synced?.has(path) || edited.get(path) === text),
  );
  const result = mergeExcept(input, new Set(unchanged.map(([path]) => path)));
  const isSearching = [...result.orphanBases.keys()].some(
    (path) => !synced?.has(path) || result.pages.get(path) !== edited.get(path),
  );
  return isSearching && unchanged.length > 0 ? mergeExcept(input, new Set()) : result;
}

function mergeExcept(input: MergeInput, skipped: ReadonlySet<string>): Merged {
  const { folders, sources, hasBase, hasNewSettings, pageMemories } = input;
  const treesOf = (stage: Stage, folder: string): PageTree[] =>
    [...stage]
      .filter(([path]) => !skipped.has(path) && !isShelfPath(path))
      .sort(([a], [b]) => compareText(a, b))
      .map(([path, text]) => readTree(text, path, `${folder}/${path}`));
  const trees = {
    fresh: treesOf(input.fresh, folders.stage2),
    base: treesOf(input.base, folders.base).filter(({ kind }) => kind !== "guide"),
    edited: treesOf(input.edited, folders.stage2).filter(
      ({ kind, path }) => kind !== "guide" || input.fresh.has(path) || isOrphanPath(path),
    ),
  };
  const log = openLog(trees, { sources, hasBase, hasNewSettings, pageMemories, folder: folders.stage2 });
  const merged = mergeStage(log, trees, input.catalog, input.move);
  return {
    ...merged,
    replaced: log.replaced,
    relocations: log.relocations,
    notices: placeNotices(log.notices, trees.fresh, merged.pages),
    read: new Set(trees.edited.map(({ path }) => path)),
  };
}

function missingBase({ base, edited, fresh, folders }: SyncInput): Finding[] {
  const paths = [...fresh.keys()].filter(
    (path) => !base.has(path) && edited.get(path)?.includes("<!-- podstage format"),
  );
  const advice =
    "so all prose in stage2 counts as hand-written, and a comment that has changed since is not seen. Commit the base with stage2.";
  if (paths.length > 0 && base.size === 0)
    return [warning("base-missing", { file: folders.base }, `the base is missing, ${advice}`)];
  return paths.map((path) =>
    warning(
      "base-missing",
      { file: `${folders.base}/${path}` },
      `this page of the base is missing, ${advice}`,
    ),
  );
}

export function editsBetween(before: Stage, after: Stage): Edits {
  const edits: Edits = new Map();
  for (const path of before.keys()) if (!after.has(path)) edits.set(path, null);
  for (const [path, text] of after) if (before.get(path) !== text) edits.set(path, text);
  return edits;
}
