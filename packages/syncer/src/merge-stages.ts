// One merge of stage1 into stage2, from texts to texts. It has three steps with plain data between them: match the versions,
// decide each subject, and apply the decisions.
import {
  type ApiChanges,
  compareText,
  type Finding,
  isOrphanPath,
  isShelfPath,
  oncePer,
} from "@podstage/model";
import { type PageTree, readTree } from "@podstage/stage-format";
import { type Applied, applyDecisions } from "./apply/apply-decisions.ts";
import { decideAll } from "./decide/decide-all.ts";
import type { Sources } from "./match/bodies.ts";
import { type MatchOptions, matchVersions } from "./match/match-versions.ts";
import { formerNamesIn } from "./memory/former-names.ts";
import { GONE_PAGE, type PageMemory, takeMemory, withMemory } from "./memory/memory.ts";
import { rewriteReferences } from "./references/rewrite.ts";
import { reformattedPages, settleBase } from "./repair-base.ts";
import { shelve } from "./shelf.ts";
import { indexStages, type Stage } from "./stages.ts";

export interface MergeInput extends MatchOptions {
  base: Stage;
  fresh: Stage;
  edited: Stage;
  /** How messages name the folders of stage2 and the base. */
  folders: { stage2: string; base: string };
  /** Pages whose stage2 and base are as an earlier sync left them. It only saves time. */
  synced: ReadonlySet<string>;
  sources: Sources;
  isUndo: boolean;
}

/** stage2 and the base after a merge. */
export interface Outcome {
  edited: Stage;
  base: Stage;
  changes: ApiChanges;
  notices: Finding[];
}

/** The base as stage1 was, and what it remembers. */
interface Base {
  texts: Stage;
  memories: Map<string, PageMemory>;
  /** The pages that differ from stage1 only because a formatter has been over them. */
  reformatted: ReadonlySet<string>;
}

interface Merged extends Applied {
  changes: ApiChanges;
  /** The edited pages that went into the merge. */
  read: Set<string>;
}

export function mergeStages(input: MergeInput): Outcome {
  const { fresh, edited, catalog } = input;
  const base = openBase(input);
  const merged = mergeChanged(input, base);
  const nextBase = nextBaseOf(input, base, merged);
  const stage2 = new Map([...[...edited].filter(([path]) => !merged.read.has(path)), ...merged.pages]);
  for (const { path, text } of merged.shelved) shelve(stage2, path, text);
  const relocations = [...merged.relocations, ...formerNamesIn(nextBase).relocations];
  rewriteReferences(stage2, {
    relocations,
    movedPages: merged.movedPages,
    fresh: new Map([...merged.basePages, ...fresh]),
    catalog,
  });
  return { edited: stage2, base: nextBase, changes: merged.changes, notices: merged.findings };
}

export function noChanges(): ApiChanges {
  return { added: [], removed: [], changed: [] };
}

function openBase({ base, edited, fresh }: MergeInput): Base {
  const stored = [...base].map(([path, text]) => ({
    path,
    ...takeMemory(settleBase(text, edited.get(path) ?? "")),
  }));
  const reformatted = reformattedPages(new Map(stored.map(({ path, text }) => [path, text])), fresh);
  return {
    texts: new Map(
      stored.map(({ path, text }) => [path, reformatted.has(path) ? (fresh.get(path) ?? text) : text]),
    ),
    memories: new Map(stored.flatMap(({ path, memory }) => (memory.size > 0 ? [[path, memory]] : []))),
    reformatted,
  };
}

/** Pages with nothing to merge are not even read, unless some prose is looking for its item. */
function mergeChanged(input: MergeInput, base: Base): Merged {
  const { fresh, edited, synced, move } = input;
  const unchanged = [...(move ? [] : fresh)].filter(
    ([path, text]) =>
      base.texts.get(path) === text &&
      !text.includes("\n- @home: ") &&
      !base.memories
        .get(path)
        ?.get("")
        ?.formerPages?.some((former) => former.path !== path) &&
      (synced.has(path) || edited.get(path) === text),
  );
  const result = mergeExcept(input, base, new Set(unchanged.map(([path]) => path)));
  const isSearching = [...result.basePages.keys()].some(
    (path) => isOrphanPath(path) && (!synced.has(path) || result.pages.get(path) !== edited.get(path)),
  );
  return isSearching && unchanged.length > 0 ? mergeExcept(input, base, new Set()) : result;
}

function mergeExcept(input: MergeInput, base: Base, skipped: ReadonlySet<string>): Merged {
  const { folders, sources, isUndo } = input;
  const isCommitted = oncePer(
    (path: string) =>
      takeMemory(sources.committed(path) ?? "").text === takeMemory(input.base.get(path) ?? "").text,
  );
  const treesOf = (stage: Stage, folder: string): PageTree[] =>
    [...stage]
      .filter(([path]) => !skipped.has(path) && !isShelfPath(path))
      .sort(([a], [b]) => compareText(a, b))
      .map(([path, text]) => readTree(text, path, `${folder}/${path}`));
  const trees = {
    fresh: treesOf(input.fresh, folders.stage2),
    base: treesOf(base.texts, folders.base).filter(({ kind }) => kind !== "guide"),
    edited: treesOf(input.edited, folders.stage2).filter(
      ({ kind, path }) => kind !== "guide" || input.fresh.has(path) || isOrphanPath(path),
    ),
  };
  const hasBase = [...base.texts.keys()].some((path) => !isOrphanPath(path));
  const stages = indexStages(trees, {
    sources,
    hasBase,
    isUndo,
    isCommitted,
    pageMemories: base.memories,
    folder: folders.stage2,
  });

  const matching = matchVersions(stages, input);
  const decisions = decideAll(stages, matching);
  return {
    ...applyDecisions(stages, matching, decisions),
    changes: hasBase ? matching.changes : noChanges(),
    read: new Set(trees.edited.map(({ path }) => path)),
  };
}

function nextBaseOf({ fresh, base: stored }: MergeInput, base: Base, { basePages, memories }: Merged): Stage {
  const next = new Map<string, string>();
  for (const path of [...new Set([...fresh.keys(), ...basePages.keys(), ...memories.keys()])].sort(
    compareText,
  )) {
    const [page, memory = new Map()] = [basePages.get(path) ?? fresh.get(path), memories.get(path)];
    const text = withMemory(
      page ?? GONE_PAGE,
      page !== undefined || memory.get("")?.gone?.length ? memory : new Map(),
    );
    // What a formatter has been over stays as it is, for as long as it says the same.
    const isAsStored =
      base.reformatted.has(path) &&
      text === withMemory(fresh.get(path) ?? "", base.memories.get(path) ?? new Map());
    if (text !== GONE_PAGE) next.set(path, isAsStored ? (stored.get(path) ?? text) : text);
  }
  return next;
}
