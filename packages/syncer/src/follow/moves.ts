// Moves that a person asks for: with `podstage move`, or by giving an orphan its subject's new name.

import { codeSpan } from "@podstage/markdown";
import { idOnPage, isOrphanPath } from "@podstage/model";
import type { EntryNode } from "@podstage/stage-format";
import { clearGuess, type Guess, guessesOn } from "../guesses.ts";
import { isHandField } from "../hand-prose.ts";
import { type Pair, pairsOf } from "../match/align.ts";
import { MEMBER_CLUES } from "../match/entries.ts";
import type { Memory } from "../memory/memory.ts";
import { isWritten } from "../nodes.ts";
import type { Stages } from "../stages.ts";
import { type Subject, subjectsOf } from "../subjects.ts";
import { type Detached, detach, takeBack } from "./detach.ts";
import { giveProse, itemsNamed, takeProse } from "./move-prose.ts";
import { only, type Slot, type Source, slotsNamed } from "./slots.ts";
import { joinTransfers, type Transfers, wholeTransfer } from "./transfers.ts";

/** Each is a name such as `cut`, `Box.put` or `cut.mark`, perhaps after `PAGE.md:` or a heading's tag: `type:Box`. */
export interface Move {
  from: string;
  /** Without it, a guess is refused. */
  to?: string;
}

export interface Moved {
  transfers: Transfers;
  /** The prose that was taken from living subjects. What no transfer takes stays among the orphans. */
  orphans: Pair<EntryNode>[];
  /** With those among the subjects, and without the memory of a rename that was none. */
  stages: Stages;
}

/** Makes a move in a stage2 that is in step with its source. It changes the edited trees in place. */
export function applyMove(stages: Stages, orphans: readonly Pair<EntryNode>[], { from, to }: Move): Moved {
  const bases = new Map(stages.base.flatMap(subjectsOf).map((subject) => [placeOf(subject), subject.node]));
  const counterparts = new Map(
    orphans
      .flatMap((pair) => [pair, ...pairsOf(pair.edited.members, pair.base?.members ?? [], MEMBER_CLUES)])
      .map(({ base, edited }) => [edited, base]),
  );
  const pairOf = (subject: Subject): Pair<EntryNode> => ({
    edited: subject.node,
    base: counterparts.has(subject.node) ? counterparts.get(subject.node) : bases.get(placeOf(subject)),
  });
  const memoryOf = (subject: Subject): Memory =>
    stages.memories.get(pairOf(subject).base ?? subject.node) ?? {};
  const edited = stages.edited.flatMap(subjectsOf);
  const sourcesOf = (slots: readonly Slot[]): Source[] =>
    slots
      .map((slot) => ({ ...slot, pair: pairOf(slot.subject) }))
      .filter((each) => hasProse(each) || guessOf(each));
  const named = sourcesOf(slotsNamed(from, edited));
  // A move to the same name is that of an orphan to its namesake, if there is one.
  const isOrphan = ({ subject }: Source): boolean => isOrphanPath(subject.page.path);
  const likeliest = named.filter((each) => isOrphan(each) === (from === to && !named.some(guessOf)));
  const sources =
    [likeliest, named, sourcesOf(slotsNamed(from, edited, memoryOf))].find((list) => list.length > 0) ?? [];
  const source = only(
    from,
    sources,
    `stage2 has no hand-written prose on ${codeSpan(from)}. Give an entry, \`Owner.member\` or \`entry.parameter\`.`,
  );

  const guess = guessOf(source);
  const isFormer = isOrphanPath(source.subject.page.path) || guess !== undefined;
  const target = to === undefined ? undefined : targetOf(stages, source, to, memoryOf);
  const isStaying =
    target && placeOf(target.subject) === placeOf(source.subject) && target.parameter === source.parameter;

  const [transfers, detached]: [Transfers[], Detached[]] = [[], []];
  if (!target) {
    const former = to?.replace(/\)$/, "").replace(/^.*[:(]/, "") ?? guess?.former ?? "";
    detached.push(...takeBack(source, former, memoryOf(source.subject)));
  } else clearGuess(source.pair.edited, source.parameter);
  if (target && !isStaying) {
    const { node } = target.subject;
    for (const each of sources) {
      if (each.parameter !== undefined || target.parameter !== undefined) {
        transfers.push(giveProse(node, target.parameter, takeProse(each.pair, each.parameter)));
        continue;
      }
      const taken = isOrphanPath(each.subject.page.path) ? undefined : detach(each, isFormer);
      if (taken) detached.push(taken);
      transfers.push(wholeTransfer({ ...(taken?.copy ?? each.pair), to: node, isFormer }));
    }
  }
  const added = detached.flatMap(({ subjects }) => subjects.map((each) => [each.node, each] as const));
  return {
    transfers: joinTransfers(...transfers),
    orphans: detached.map(({ orphan }) => orphan),
    stages: {
      ...stages,
      subjects: new Map([...stages.subjects, ...added]),
      memories: !target || (!isStaying && isFormer) ? forgetting(stages, source) : stages.memories,
    },
  };
}

/** Nothing, if `name` is a former name of the source itself. */
function targetOf(
  { fresh }: Stages,
  { subject }: Source,
  name: string,
  memoryOf: (subject: Subject) => Memory,
): Slot | undefined {
  const targets = slotsNamed(name, fresh.flatMap(subjectsOf));
  if (targets.length === 0 && slotsNamed(name, [subject], memoryOf).length > 0) return undefined;
  return only(name, targets, `the source has nothing that is called ${codeSpan(name)}.`);
}

/** Gives each orphan whose heading a person has changed to the subject of that name. */
export function followRetitledOrphans(
  fresh: readonly EntryNode[],
  orphans: readonly Pair<EntryNode>[],
): Transfers {
  const transfers: Transfers[] = [];
  const follow = (pair: Pair<EntryNode>, candidates: () => readonly EntryNode[]): void => {
    const { base, edited } = pair;
    if (!base || base.name === edited.name) return;
    const namesakes = candidates().filter(({ name }) => name === edited.name);
    const target = namesakes.find(({ kind }) => kind === edited.kind) ?? namesakes[0];
    if (!target) return;
    Object.assign(edited, {
      kind: base.kind,
      name: base.name,
      static: base.static,
      heading: { ...base.heading, found: edited.heading.found },
    });
    transfers.push(wholeTransfer({ ...pair, to: target, isFormer: true }));
  };
  for (const pair of orphans) {
    for (const member of pairsOf(pair.edited.members, pair.base?.members ?? [], MEMBER_CLUES))
      follow(member, () => fresh.flatMap(({ name, members }) => (name === pair.edited.name ? members : [])));
    follow(pair, () => fresh);
  }
  return joinTransfers(...transfers);
}

/** The base's memories without a rename that was none. */
function forgetting({ memories }: Stages, { pair: { base }, parameter }: Source): Stages["memories"] {
  const memory = base && memories.get(base);
  if (!base || !memory) return memories;
  const refused = memory.names?.map((name) => idOnPage(name));
  const params = memory.params?.filter(({ to }) => to !== parameter);
  return new Map(memories).set(
    base,
    parameter === undefined ? { refused } : { ...memory, steps: [], params },
  );
}

function guessOf({ pair, parameter }: Source): Guess | undefined {
  return guessesOn(pair.edited).find((guess) => guess.parameter === parameter);
}

function hasProse({ pair, parameter }: Source): boolean {
  if (parameter === undefined) return isWritten(pair);
  const originals = pair.base ? itemsNamed(pair.base, parameter) : [];
  return itemsNamed(pair.edited, parameter).some((item, index) => isHandField(item, originals[index]));
}

function placeOf({ node, owner, page }: Subject): string {
  return `${page.path}\n${idOnPage(node, owner?.node)}`;
}
