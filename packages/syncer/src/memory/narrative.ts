// A page's own prose and its sections have steps, as an entry has.
import { blocksOf, type PageTree, readTree } from "@podstage/stage-format";
import { insertMissing } from "../arrange.ts";
import type { Versions } from "../match/align.ts";
import type { MergeLog } from "../merge-log.ts";
import { notifyRolledBack } from "../merge-own.ts";
import { sectionsOf, textOf } from "../nodes.ts";
import { itemKey } from "./places.ts";
import { canRestore, earlierStates, rolledBackTo, type State, withStep } from "./steps.ts";

interface Rewound {
  page: Versions<PageTree>;
  /** Notes the step that the merge took, and gives the merged page back. */
  remember(merged: PageTree): PageTree;
}

/** The versions to merge, if the source or stage2 has gone back to an earlier state. */
export function rewindNarrative(log: MergeLog, page: Versions<PageTree>): Rewound {
  const { fresh, base, edited } = page;
  const steps = log.pageMemories.get(fresh.path)?.get("")?.steps ?? [];
  if (!base || !edited || base.path !== fresh.path) return { page, remember: (merged) => merged };
  const [now, freshText] = [{ base: narrativeOf(base), edited: narrativeOf(edited) }, narrativeOf(fresh)];
  const states = earlierStates(steps, now);
  const back = freshText === now.base ? undefined : states.findLast((state) => state.base === freshText);
  const restored =
    back?.edited !== undefined && canRestore({ base: back.base, edited: back.edited }, now, states, new Set())
      ? back.edited
      : undefined;
  const rolledBack = back ? undefined : rolledBackTo(states, now);
  if (rolledBack && fresh.title) notifyRolledBack(log, fresh.title, "this page's own prose");
  const before: State =
    restored === undefined
      ? { ...now, base: rolledBack?.base ?? now.base }
      : { base: freshText, edited: restored };
  return {
    page: {
      ...page,
      base: before.base === now.base ? base : withNarrative(base, before.base),
      edited: before.edited === now.edited ? edited : withNarrative(edited, before.edited),
    },
    remember(merged) {
      const kept = steps.slice(0, (back ?? rolledBack)?.count);
      const after = { base: freshText, edited: narrativeOf(merged) };
      log.nextMemories.set(fresh, {
        steps:
          back || before.base === freshText
            ? kept
            : withStep(kept, before, after, undefined, rolledBack !== undefined),
      });
      return merged;
    },
  };
}

function narrativeOf(page: PageTree): string {
  return textOf([...(page.title ? [page.title] : []), ...page.body, ...sectionsOf(page).flatMap(blocksOf)]);
}

/** Each section keeps its place among the entries. */
function withNarrative(page: PageTree, text: string): PageTree {
  const earlier = readTree(`${text}\n`, page.path);
  const [all, unplaced] = [sectionsOf(earlier), sectionsOf(earlier)];
  const items = page.items.flatMap((item): PageTree["items"] => {
    if (item.role === "entry") return [item];
    const index = unplaced.findIndex((section) => itemKey(section) === itemKey(item));
    return index === -1 ? [] : unplaced.splice(index, 1);
  });
  return { ...page, body: earlier.body, items: insertMissing(items, all, 0) };
}
