// Finds the hand-written prose that no merge has taken, with enough around it to show what it was about.
import type { Block, EntryNode, SignatureNode } from "@podstage/stage-format";
import { type Body, fieldPairs, hasHandProse, isHandField } from "../hand-prose.ts";
import { type Clue, type Pair, pairsOf } from "../match/align.ts";
import { signatureClues } from "../match/signatures.ts";
import type { Tombstones } from "../memory/tombstone-index.ts";
import { buriedBase } from "../memory/tombstones.ts";

/** What all merges together have done. */
export interface Taken {
  used: ReadonlySet<Block | EntryNode>;
  /** For a copy in stage2, the texts that went into its merge. */
  revised: ReadonlyMap<EntryNode, Pair<EntryNode>>;
  memberClues: readonly Clue<EntryNode>[];
  tombstones: Tombstones;
}

const STAMP = /^[-*+] @since: v?\d+\.\d+\.\d+\S*$/;

/** What is left of an entry and of its base, if a person wrote any of it. */
export function leftoversOfEntry(taken: Taken, pair: Pair<EntryNode>): Pair<EntryNode> | undefined {
  if (taken.used.has(pair.edited)) return undefined;
  const revised = taken.revised.get(pair.edited);
  const edited = revised?.edited ?? pair.edited;
  const base = (pair.base && (revised?.base ?? pair.base)) ?? buriedBase(taken.tombstones, edited);
  const gone = !taken.used.has(edited.heading);
  const lead = leftoversOfBody(taken, { base: base?.body, edited: edited.body }, gone);
  const clues = signatureClues(edited.signatures, base?.signatures ?? []);
  const signatures = pairsOf(edited.signatures, base?.signatures ?? [], clues).map((pair) =>
    leftoversOfSignature(taken, pair),
  );
  const members = pairsOf(edited.members, base?.members ?? [], taken.memberClues).flatMap(
    (pair) => leftoversOfEntry(taken, pair) ?? [],
  );
  // A version that `release` stamped is no prose. The tombstone keeps it.
  const isWritten = (bodies: Pair<Body>): boolean =>
    hasHandProse({
      ...bodies,
      edited: bodies.edited.filter((block) => !(gone && base && STAMP.test(block.raw))),
    });
  const written = signatures.filter((each) => isWritten({ base: each.base?.body, edited: each.edited.body }));
  if (!isWritten(lead) && written.length === 0 && members.length === 0) return undefined;

  const kept = gone ? signatures : written;
  return {
    edited: {
      ...edited,
      body: [...lead.edited],
      signatures: kept.map((pair) => pair.edited),
      members: members.map((pair) => pair.edited),
    },
    base: base && {
      ...base,
      body: [...(lead.base ?? [])],
      signatures: basesOf(kept),
      members: basesOf(members),
    },
  };
}

export function basesOf<T>(pairs: readonly Pair<T>[]): T[] {
  return pairs.flatMap(({ base }) => base ?? []);
}

function leftoversOfSignature(taken: Taken, { base, edited }: Pair<SignatureNode>): Pair<SignatureNode> {
  const isGone = !taken.used.has(edited.fence);
  const body = leftoversOfBody(taken, { base: base?.body, edited: edited.body }, isGone);
  return {
    edited: { ...edited, body: [...body.edited] },
    base: base && { ...base, body: [...(body.base ?? [])] },
  };
}

/** If the entry or signature is gone, every block that no merge took. Otherwise, only hand-written fields that none took. */
function leftoversOfBody({ used }: Taken, pair: Pair<Body>, gone: boolean): Pair<Body> {
  const fields = fieldPairs(pair);
  if (gone) {
    const bases = new Set<Block | undefined>(
      fields.filter(({ edited }) => used.has(edited)).map(({ base }) => base),
    );
    return {
      edited: pair.edited.filter((block) => !used.has(block)),
      base: pair.base?.filter((block) => !bases.has(block)),
    };
  }
  const strays = fields.filter(({ base, edited }) => !used.has(edited) && isHandField(edited, base));
  return { edited: strays.map(({ edited }) => edited), base: basesOf(strays) };
}
