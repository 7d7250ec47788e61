import { buildCatalog } from "@podstage/catalog";
import type { ApiChanges, Catalog, Finding, FormerName, Relocation } from "@podstage/model";
import { once, oncePer, warning } from "@podstage/model";
import { conflictsIn, parsePage } from "@podstage/stage-format";
import type { Move } from "./follow/moves.ts";
import { findGuesses } from "./guesses.ts";
import { hasHomes } from "./homes.ts";
import { openSources, type SourceTexts } from "./match/bodies.ts";
import { sourceBeforeEdits } from "./memory/before-edits.ts";
import { formerNamesIn, formerNamesInMarks } from "./memory/former-names.ts";
import { type MergeInput, mergeStages, noChanges, type Outcome } from "./merge-stages.ts";
import { findMistypedHeadings } from "./mistyped-headings.ts";
import { withDefinitions, withFootSections } from "./references/definitions.ts";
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
  /** The conflicts that stage2 holds after the edits, or what keeps it from being synced. */
  conflicts: Finding[];
  /** How many guesses wait in it. */
  guesses: number;
}

/** Works out a sync without doing it. While git's conflict markers or a mistyped heading stand in stage2, it plans no edits. */
export function planSync(input: SyncInput): SyncPlan {
  const { fresh, edited, folders, synced = new Set(), moves = [] } = input;
  if (edited.size + input.base.size + moves.length === 0 && !hasHomes(fresh))
    return { ...noEdits([]), stage2: new Map(fresh), base: new Map(fresh) };
  const unmerged = conflictsIn(edited, folders.stage2, "git");
  const obstacles =
    unmerged.length > 0 ? unmerged : findMistypedHeadings(input, (path) => synced.has(path), folders.stage2);
  if (obstacles.length > 0) return noEdits(obstacles);

  const pageOf = oncePer((path: string) => parsePage(fresh.get(path) ?? "", path));
  const catalogOf = (stage: Stage): (() => Catalog) =>
    once(() =>
      buildCatalog(
        [...stage].map(([path, text]) => (text === fresh.get(path) ? pageOf(path) : parsePage(text, path))),
      ),
    );
  const first: MergeInput = {
    base: input.base,
    fresh,
    folders,
    synced,
    move: undefined,
    isUndo: false,
    edited: withFootSections(edited, input.base),
    sources: openSources(input.sources),
    catalog: catalogOf(fresh),
    hasNewSettings: input.hasNewSettings ?? false,
  };
  const merged = mergeAsOneChange(first, catalogOf);
  const moved = moves.reduce((last: Outcome, move) => {
    const next = mergeStages({ ...first, edited: last.edited, base: last.base, synced: new Set(), move });
    return { ...next, notices: [...last.notices, ...next.notices] };
  }, merged);
  const after = withDefinitions(moved, { read: edited, opened: first.edited }, folders.stage2);
  const { parameters, relocations } = formerNamesIn(moved.base);
  return {
    stage2: editsBetween(edited, after.edited),
    base: editsBetween(input.base, moved.base),
    changes: merged.changes,
    formerNames: [...[...edited].flatMap(([path, text]) => formerNamesInMarks(text, path)), ...parameters],
    relocations,
    notices: [...missingBase(input), ...moved.notices, ...after.notices],
    conflicts: conflictsIn(after.edited, folders.stage2),
    guesses: [...after.edited].flatMap(([path, text]) => findGuesses(text, path)).length,
  };
}

/** If the source's change was saved half-way, goes back to where it began and merges all of it at once. */
function mergeAsOneChange(input: MergeInput, catalogOf: (stage1: Stage) => () => Catalog): Outcome {
  const lastStep = mergeStages(input);
  const source = sourceBeforeEdits(input);
  if (!source) return lastStep;
  const undone = mergeStages({ ...input, fresh: source, catalog: catalogOf(source), isUndo: true });
  // These show that stage2 is not as it was then, as when a person has moved some of its prose since.
  if (undone.notices.some(({ rule }) => /^(?:orphaned|review-marked)/.test(rule))) return lastStep;
  const isAsRead = (path: string): boolean =>
    undone.edited.get(path) === input.edited.get(path) && undone.base.get(path) === input.base.get(path);
  const synced = new Set([...input.synced].filter(isAsRead));
  const whole = mergeStages({ ...input, edited: undone.edited, base: undone.base, synced });

  const isSame = editsBetween(lastStep.edited, whole.edited).size === 0;
  if (isSame && editsBetween(input.base, lastStep.base).size === 0) return lastStep;
  const ofHandEdits = undone.notices.filter(
    ({ rule }) => !["rename-followed", "orphan-returned"].includes(rule),
  );
  return {
    ...whole,
    changes: lastStep.changes,
    notices: isSame ? lastStep.notices : [...ofHandEdits, ...whole.notices],
  };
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
    guesses: 0,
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
