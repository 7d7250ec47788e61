// Merges what stands under one heading, members apart, and works out what the base is to remember of it.
import { livePath } from "@podstage/model";
import { type EntryNode, type HeadingBlock, settleConflicts } from "@podstage/stage-format";
import { linkParts } from "./link-parts.ts";
import type { Pair, Versions } from "./match/align.ts";
import { disownAdopted, nextAdopted } from "./memory/adopted.ts";
import { nextNames, nextParams, sameAddress } from "./memory/former-names.ts";
import type { Memory } from "./memory/memory.ts";
import {
  canRestore,
  type Earlier,
  earlierStates,
  rolledBackTo,
  type State,
  withStep,
} from "./memory/steps.ts";
import { bodiesOf, mergeBody } from "./merge-body.ts";
import { type MergeLog, notify, notifyReplaced } from "./merge-log.ts";
import { mergeSignatures } from "./merge-signatures.ts";
import { keepMisplacedProse } from "./misplaced-prose.ts";
import { bodyOf, labelOf, ownText, readEntry } from "./nodes.ts";
import { atomsBeyond, atomsOf, isSentenceAtom } from "./prose/atoms.ts";
import { relocateLinks } from "./references/relocate.ts";
import { review } from "./review.ts";
import { followSharedComment } from "./shared-comment.ts";
import { addressOf, fullLabel } from "./subjects.ts";
import { keepHidden } from "./upgrade/overload-tags.ts";

/** Versions that have a copy in stage2. */
export type Edited = Versions<EntryNode> & { edited: EntryNode };

/** Where a merge starts from, once stage2 and the base are in step. */
interface Start {
  /** The states before this one, the latest first, and how many steps lead to this one. */
  states: Earlier[];
  count: number;
  isRepeat: boolean;
}

/** @param owner - For a member, its owner's versions. */
export function mergeOwn(log: MergeLog, versions: Edited, owner: Versions<EntryNode> | undefined): EntryNode {
  const { fresh, base, edited } = versions;
  const memory = (base && log.memories.get(base)) ?? {};
  const names = namesAfter(log, versions, memory, owner);
  const copies = versions.extraCopies.filter(
    (copy) => copy.base === base || log.arrivals.get(fresh)?.includes(copy),
  );
  notifyRenamed(log, versions);
  const start = rewind(log, versions, memory, copies);
  const before: State = { base: base ? ownText(base) : "", edited: ownText(edited) };
  const freshText = ownText(fresh);
  const isChanged = before.base !== freshText;
  const adopted =
    base && (isChanged || memory.adopted) && nextAdopted(memory.adopted ?? [], base, edited, fresh);
  // stage2 has the change already if the base was left out of a commit.
  const isSeen =
    isChanged &&
    atomsBeyond(atomsOf(freshText), atomsOf(before.base), atomsOf(before.edited)).length === 0 &&
    edited.signatures.every(({ fence }) => freshText.includes(fence.code));

  if (base) keepMisplacedProse(log, edited, base, fresh);
  for (const pair of [versions, ...versions.extraCopies])
    relocateLinks(pair, livePath(log.pathOf(pair.edited.heading)), log.pathOf(fresh.heading));
  if (base && isChanged) disownAdopted(memory.adopted ?? [], base, fresh);
  const parts = linkParts(log, versions, copies, memory.params ?? []);
  const followed = followSharedComment(versions);
  const merged = withoutOutdatedConflicts(
    {
      ...fresh,
      heading: mergeHeading(log, versions),
      body: mergeBody(log, bodiesOf(followed)),
      signatures: mergeSignatures(log, followed),
    },
    before,
    start,
  );

  if (isChanged) keepHidden(merged, edited);

  const params = nextParams(memory.params, parts.renames, fresh);
  const guesses = [...(log.guessed.has(fresh) ? [""] : []), ...parts.guesses];
  const outer = [owner?.base, owner?.fresh].flatMap((node) => node ?? []);
  const isDue = (isChanged && (!isSeen || start.states[0]?.step.mark)) || guesses.length > 0;
  const mark = isDue
    ? review(log, merged, {
        base: base ?? edited,
        fresh,
        states: start.states,
        parameters: [...params, ...parts.renames],
        guesses,
        unsure: parts.unsure,
        outer,
      })
    : undefined;

  let steps = (memory.steps ?? []).slice(0, start.count);
  const returned = mark ? undefined : start.states.findLast((state) => state.base === freshText);
  if (returned && isChanged) steps = steps.slice(0, returned.count);
  else if (base && (isChanged || mark))
    steps = withStep(steps, before, { base: freshText, edited: ownText(merged) }, mark, start.isRepeat);
  log.nextMemories.set(fresh, { names, params, adopted: adopted || [], steps });
  return merged;
}

/**
 * If the source is back at an earlier state, gives stage2 the text that it had then. If stage2 is, gives the base the text
 * that it had then, so that the source's change is merged again.
 */
function rewind(
  log: MergeLog,
  { fresh, base, edited, extraCopies }: Edited,
  { steps = [] }: Memory,
  copies: readonly Pair<EntryNode>[],
): Start {
  if (!base || steps.length === 0) return { states: [], count: steps.length, isRepeat: false };
  const now: State = { base: ownText(base), edited: ownText(edited) };
  const states = earlierStates(steps, now);
  const replace = (node: EntryNode, text: string): EntryNode =>
    Object.assign(node, readEntry(text, node), { members: node.members });
  const from = ({ count }: Earlier, isRepeat: boolean): Start => ({
    states: states.filter((state) => state.count < count),
    count,
    isRepeat,
  });
  for (const copy of copies.filter((each) => each.base === base)) {
    const state = rolledBackTo(states, { base: now.base, edited: ownText(copy.edited) }, true);
    copy.base = replace({ ...base }, state?.base ?? now.base);
  }

  const freshText = ownText(fresh);
  const back =
    freshText === now.base
      ? undefined
      : states.findLast((state) => state.base === freshText && state.edited !== undefined);
  if (
    back?.edited !== undefined &&
    canRestore(
      { base: back.base, edited: back.edited },
      now,
      states,
      atomsOf(extraCopies.flatMap((copy) => bodyOf(copy.edited))),
    )
  ) {
    replace(base, back.base);
    log.settled.add(replace(edited, back.edited).heading);
    // Orphans that the restored text has in full are done with.
    const restored = atomsOf(back.edited);
    for (const copy of extraCopies) {
      const written = atomsBeyond(
        atomsOf(bodyOf(copy.edited)),
        atomsOf(copy.base ? bodyOf(copy.base) : []),
        restored,
      );
      if (!written.some(isSentenceAtom)) Object.assign(copy.edited, { body: [], signatures: [] });
    }
    return from(back, false);
  }
  const rolledBack = rolledBackTo(states, now);
  if (!rolledBack) return { states, count: steps.length, isRepeat: false };
  replace(base, rolledBack.base);
  if (rolledBack.base !== freshText) notifyRolledBack(log, fresh.heading, `\`${labelOf(fresh)}\``);
  return from(rolledBack, true);
}

export function notifyRolledBack(log: MergeLog, heading: HeadingBlock, what: string): void {
  const message = `stage2 had ${what} as it was before the source changed, so that change was applied again. To keep the old words, put them back once more.`;
  notify(log, "change-reapplied", heading, message);
}

/** A conflict ends when the source goes back to the words that the hand-written side was written against. */
function withoutOutdatedConflicts(merged: EntryNode, before: State, { states }: Start): EntryNode {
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
  return settled === text ? merged : readEntry(settled, merged);
}

function namesAfter(
  log: MergeLog,
  { fresh, base, edited }: Edited,
  { names }: Memory,
  owner: Versions<EntryNode> | undefined,
): Memory["names"] {
  const now = log.subjects.get(fresh);
  if (!now || log.unreported.has(fresh)) return names;
  const formers = [
    base,
    ...(log.arrivals.get(fresh) ?? []).flatMap((arrival) => (arrival.isFormer ? [arrival.base] : [])),
  ];
  let result = names;
  for (const former of new Set(formers)) {
    const was = former && log.subjects.get(former);
    // A member that only goes along with its owner is found through the owner's names.
    const goesAlong =
      was?.owner &&
      was.owner.node === owner?.base &&
      was.node.name === fresh.name &&
      was.node.static === fresh.static;
    if (!was || goesAlong) continue;
    const relocation = { was: addressOf(was), now: addressOf(now) };
    if (!sameAddress(relocation.was, relocation.now)) log.relocations.push(relocation);
    result = nextNames(result, relocation.was, relocation.now, log.places.get(edited));
  }
  return result;
}

function notifyRenamed(log: MergeLog, { fresh, base, edited }: Edited): void {
  const [was, now] = [base && log.subjects.get(base), log.subjects.get(fresh)];
  const isMoved = log.arrivals.get(fresh)?.some((arrival) => arrival.base === base && arrival.isFormer);
  if (
    !was ||
    !now ||
    log.guessed.has(fresh) ||
    edited.name !== base?.name ||
    (edited.name === fresh.name && !isMoved)
  )
    return;
  const [from, to] = was.owner && !isMoved ? [edited.name, fresh.name] : [fullLabel(was), fullLabel(now)];
  if (from !== to)
    notify(
      log,
      "rename-followed",
      fresh.heading,
      `\`${from}\` was renamed to \`${to}\`, and its prose followed.`,
    );
}

function mergeHeading(log: MergeLog, { fresh, base, edited }: Edited): HeadingBlock {
  const same = (a: EntryNode, b: EntryNode): boolean =>
    a.kind === b.kind && a.name === b.name && a.static === b.static;
  if (same(edited, fresh)) return edited.heading;
  const isFormer = base && log.memories.get(base)?.names?.some(({ name }) => name === edited.name);
  if (base && !same(edited, base) && !isFormer) notifyReplaced(log, edited.heading, edited.heading.raw);
  return { ...fresh.heading, ...(edited.heading.found && { found: edited.heading.found }) };
}
