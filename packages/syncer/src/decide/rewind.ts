// Before a subject is merged, its source or its stage2 may have gone back to an earlier state.
import { type EntryNode, joinBlocks, settleConflicts } from "@podstage/stage-format";
import type { Pair } from "../match/align.ts";
import type { Changed } from "../match/matching.ts";
import { type Delta, withoutLinkTargets } from "../memory/delta.ts";
import {
  basesSince,
  canRestore,
  type Earlier,
  earlierStates,
  rolledBackTo,
  type State,
} from "../memory/steps.ts";
import { bodyOf, labelOf, ownText, withOwnText } from "../nodes.ts";
import { type Notice, rolledBackNotice } from "../notices.ts";
import { atomsBeyond, atomsOf, isSentenceAtom } from "../prose/atoms.ts";

/** Where a merge starts from, once stage2 and the base are in step. */
export interface Start extends Pick<Changed, "versions" | "wholeCopies"> {
  /** The versions are copies. This gives the one that each was made from. */
  originals: ReadonlyMap<EntryNode, EntryNode>;
  /** The states before this one, the latest first, and how many steps lead to this one. */
  states: Earlier[];
  count: number;
  /** The source's change is being applied for the second time. */
  isRepeat: boolean;
  /** If the source is back at an earlier state, the bases that it had since. */
  via: Delta[];
  notices: Notice[];
}

/**
 * If the source is back at an earlier state, stage2 gets the text that it had then. If stage2 is, the base gets the text
 * that it had then, so that the source's change is merged again.
 */
export function rewind({ versions, wholeCopies, memory: { steps = [] } }: Changed): Start {
  const { fresh, base, edited, extraCopies } = versions;
  const now: State =
    base && steps.length > 0 ? { base: ownText(base), edited: ownText(edited) } : { base: "", edited: "" };
  const states = base ? earlierStates(steps, now) : [];
  const back = restorable(versions, states, now);
  const rolledBack = back ? undefined : rolledBackTo(states, now);
  const earlier = back ?? rolledBack;

  const originals = new Map<EntryNode, EntryNode>();
  const copyOf = (node: EntryNode, text: string | undefined): EntryNode => {
    const signatures = node.signatures.map((signature) => ({ ...signature }));
    const copy = text === undefined ? { ...node, signatures } : withOwnText(node, text);
    originals.set(copy, node);
    return copy;
  };
  const rewound = (copy: Pair<EntryNode>): Pair<EntryNode> => {
    const isOfThisBase = copy.base === base && states.length > 0;
    const state = isOfThisBase
      ? rolledBackTo(states, { ...now, edited: ownText(copy.edited) }, true)
      : undefined;
    const pair = {
      base: copy.base && copyOf(copy.base, state?.base),
      edited: copyOf(copy.edited, undefined),
    };
    // Orphans that the restored text has in full are done with.
    const isRestored = back?.edited !== undefined && !hasWordsBeyond(pair, back.edited);
    return isRestored ? { ...pair, edited: Object.assign(pair.edited, { body: [], signatures: [] }) } : pair;
  };
  const copies = new Map(extraCopies.map((copy) => [copy, rewound(copy)]));
  const isReapplied = rolledBack !== undefined && rolledBack.base !== ownText(fresh);
  return {
    versions: {
      ...versions,
      base: base && copyOf(base, earlier?.base),
      edited: copyOf(edited, back?.edited),
      extraCopies: [...copies.values()],
    },
    wholeCopies: wholeCopies.flatMap((copy) => copies.get(copy) ?? []),
    originals,
    states: earlier ? states.filter(({ count }) => count < earlier.count) : states,
    count: earlier?.count ?? steps.length,
    isRepeat: rolledBack !== undefined,
    via: back ? basesSince(back, states, now.base) : [],
    notices: isReapplied ? [rolledBackNotice(fresh.heading, `\`${labelOf(fresh)}\``)] : [],
  };
}

/** A conflict ends when the source goes back to the words that the hand-written side was written against. */
export function withoutOutdatedConflicts(
  merged: EntryNode,
  before: State,
  states: readonly Earlier[],
): EntryNode {
  if (!before.edited.includes("<<<<<<<")) return merged;
  const text = ownText(merged);
  const ancestor = states.find(
    ({ step, edited }) => step.editedBefore === undefined && !edited?.includes("<<<<<<<"),
  );
  const [known, last] = [atomsOf(ancestor?.base ?? ""), atomsOf(before.base)];
  const since = states.filter(({ count }) => count > (ancestor?.count ?? 0)).map(({ base }) => atomsOf(base));
  const atomsIn = (lines: readonly string[]): Set<string> =>
    atomsOf(lines.map((line) => line.trimStart()).join("\n"));
  const settled = settleConflicts(text, ({ ours, theirs }) => {
    const isBack =
      atomsBeyond(atomsIn(theirs), known).length === 0 && atomsBeyond(atomsIn(theirs), last).length > 0;
    const hasPassingWords = atomsBeyond(atomsIn(ours), known).some((atom) =>
      [last, ...since].some((atoms) => atoms.has(atom)),
    );
    return isBack && !hasPassingWords ? "ours" : undefined;
  });
  return settled === text ? merged : withOwnText(merged, settled);
}

/** The state that the source is back at, if its stage2 can stand for today's. */
function restorable(
  { fresh, extraCopies }: Changed["versions"],
  states: readonly Earlier[],
  now: State,
): Earlier | undefined {
  const freshText = states.length > 0 ? ownText(fresh) : now.base;
  if (freshText === now.base) return undefined;
  const back = states.findLast((state) => state.base === freshText && state.edited !== undefined);
  if (back?.edited === undefined) return undefined;
  const orphans = joinBlocks(extraCopies.flatMap((copy) => bodyOf(copy.edited)));
  return canRestore({ base: back.base, edited: back.edited }, now, states, orphans) ? back : undefined;
}

function hasWordsBeyond({ base, edited }: Pair<EntryNode>, text: string): boolean {
  const texts = [joinBlocks(bodyOf(edited)), joinBlocks(base ? bodyOf(base) : []), text];
  const [written = [], ...known] = texts.map((each) => atomsOf(withoutLinkTargets(each)));
  return atomsBeyond(written, ...known).some(isSentenceAtom);
}
