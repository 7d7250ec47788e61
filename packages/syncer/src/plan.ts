import { buildCatalog } from "@podstage/catalog";
import type { ApiChanges, Finding, FormerName, Relocation } from "@podstage/model";
import { isOrphanPath, once, warning } from "@podstage/model";
import { conflictsIn, parsePage } from "@podstage/stage-format";
import type { Move } from "./follow/moves.ts";
import { hasHomes } from "./homes.ts";
import { openSources, type SourceTexts } from "./match/bodies.ts";
import { formerNamesIn, formerNamesInMarks } from "./memory/former-names.ts";
import { GONE_PAGE, takeMemory } from "./memory/memory.ts";
import { type MergeInput, mergeStages, noChanges, type Outcome } from "./merge-stages.ts";
import type { Stage } from "./stages.ts";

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

/** Works out a sync without doing it. While git's conflict markers stand in stage2, it plans no edits. */
export function planSync(input: SyncInput): SyncPlan {
  const { fresh, edited, folders, moves = [] } = input;
  if (edited.size + input.base.size + moves.length === 0 && !hasHomes(fresh))
    return { ...noEdits([]), stage2: new Map(fresh), base: new Map(fresh) };
  const unmerged = conflictsIn(edited, folders.stage2, "git");
  if (unmerged.length > 0) return noEdits(unmerged);
  const first: MergeInput = {
    ...input,
    synced: input.synced ?? new Set(),
    sources: openSources(input.sources),
    catalog: once(() => buildCatalog([...fresh].map(([path, text]) => parsePage(text, path)))),
    hasNewSettings: input.hasNewSettings ?? false,
    move: undefined,
  };
  const synced = mergeStages(first);
  const after = moves.reduce((last: Outcome, move) => {
    const next = mergeStages({ ...first, edited: last.edited, base: last.base, synced: new Set(), move });
    return { ...next, notices: [...last.notices, ...next.notices] };
  }, synced);
  const { parameters, relocations } = formerNamesIn(after.base);
  return {
    stage2: editsBetween(edited, after.edited),
    base: editsBetween(input.base, after.base),
    changes: synced.changes,
    formerNames: [...[...edited].flatMap(([path, text]) => formerNamesInMarks(text, path)), ...parameters],
    relocations,
    notices: [...missingBase(input), ...after.notices],
    conflicts: conflictsIn(after.edited, folders.stage2),
  };
}

/** stage1 as a base has it. A sync against that changes no fact, and needs no compiler. */
export function stage1In(base: Stage): Stage {
  const pages = [...base].map(([path, text]) => [path, takeMemory(text).text] as const);
  return new Map(pages.filter(([path, text]) => !isOrphanPath(path) && text !== GONE_PAGE));
}

function noEdits(conflicts: Finding[]): SyncPlan {
  return {
    stage2: new Map(),
    base: new Map(),
    changes: noChanges(),
    formerNames: [],
    relocations: [],
    notices: [],
    conflicts,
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
