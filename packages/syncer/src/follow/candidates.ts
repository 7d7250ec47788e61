// Weighs each entry or member that is gone against each that is new.
import { idOnPage, isOrphanPath, lastName } from "@podstage/model";
import type { EntryNode } from "@podstage/stage-format";
import type { Clue, Pair } from "../match/align.ts";
import { type Circumstances, weigh } from "../match/evidence.ts";
import type { Candidate } from "../match/verdicts.ts";
import { commentOf } from "../match/wording.ts";
import { bodyOf, isInherited } from "../nodes.ts";
import { pageOf, type Stages } from "../stages.ts";
import type { Subject } from "../subjects.ts";
import { isBackAs, isBackFrom } from "./returns.ts";

/** The entries of each stage, and how to recognise one by its name. */
export interface Entries {
  fresh: readonly EntryNode[];
  base: readonly EntryNode[];
  edited: readonly EntryNode[];
  orphans: readonly Pair<EntryNode>[];
  clues: readonly Clue<EntryNode>[];
}

/** Past this many pairs, only those with the same page, name or comment are weighed. */
const MOST_PAIRS = 20_000;
const FORMER_NAME = 20;

export function weighAll(
  stages: Stages,
  gone: readonly Subject[],
  added: readonly Subject[],
  around: Circumstances,
): Candidate<Subject>[] {
  const keysOf = ({ node, page }: Subject): string[] =>
    [page.path, lastName(node.name), commentOf(bodyOf(node))].filter(Boolean);
  const index = new Map<string, Subject[]>();
  const isLarge = gone.length * added.length > MOST_PAIRS;
  for (const subject of isLarge ? added : [])
    for (const key of keysOf(subject)) index.get(key)?.push(subject) ?? index.set(key, [subject]);
  const near = (before: Subject): Iterable<Subject> =>
    new Set(
      keysOf(before).flatMap((key) =>
        (index.get(key)?.length ?? 0) * gone.length > 50 * MOST_PAIRS ? [] : (index.get(key) ?? []),
      ),
    );
  return gone.flatMap((before) =>
    [...(isLarge ? near(before) : added)].flatMap((after) => {
      if (isInherited(before.node) || isInherited(after.node)) return [];
      const evidence = weigh(before, after, around);
      const former = hasItsNameBack(stages, before.node, after, around) ? FORMER_NAME : 0;
      return { before, after, ...evidence, meaning: evidence.meaning + former };
    }),
  );
}

/** Whether a fresh subject has a name that one of the base once had, and is not something else. */
export function hasItsNameBack(
  stages: Stages,
  node: EntryNode,
  fresh: Subject,
  around: Circumstances,
): boolean {
  if (!wasCalled(stages, node, fresh, around)) return false;
  // An orphan's past is in its tombstone.
  const isOrphan = isOrphanPath(pageOf(stages, node)?.path ?? "");
  const tombstones = isOrphan ? stages.tombstones.withKey(idOnPage(node)) : [];
  return (
    isBackAs(node, stages.memories.get(node), fresh.node, around.renamed) ||
    tombstones.some((tombstone) => isBackFrom(tombstone, fresh.node, around.renamed))
  );
}

/** Whether an entry or a member of the base once had the name that a subject has. */
export function wasCalled(
  { subjects, memories }: Stages,
  node: EntryNode,
  { node: named, owner }: Subject,
  { freshOf }: Circumstances,
): boolean {
  const present = subjects.get(node)?.owner?.node;
  return (memories.get(node)?.names ?? []).some(
    (name) =>
      idOnPage(name) === idOnPage(named) &&
      (owner
        ? [name.owner?.name, name.owner && present?.name].includes(owner.node.name) ||
          freshOf(present ?? node) === owner.node
        : !name.owner),
  );
}
