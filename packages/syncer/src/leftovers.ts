// Finds the hand-written prose that no merge has taken, with enough around it to show what it was about.
import type { Block, EntryNode, PageTree, SignatureNode } from "@podstage/stage-format";
import { isFormatComment } from "@podstage/stage-format";
import { type Pair, pairsOf } from "./match/align.ts";
import { MEMBER_CLUES } from "./match/entries.ts";
import { signatureClues } from "./match/signatures.ts";
import { buriedBase } from "./memory/tombstones.ts";
import { type Body, fieldPairs, hasHandProse } from "./merge-body.ts";
import { isHandField } from "./merge-field.ts";
import type { MergeLog } from "./merge-log.ts";
import { SECTION_CLUES } from "./merge-page.ts";
import { sectionsOf } from "./nodes.ts";

const STAMP = /^[-*+] @since: v?\d+\.\d+\.\d+\S*$/;

/** What is left of an entry and of its base, if a person wrote any of it. */
export function leftoversOfEntry(log: MergeLog, pair: Pair<EntryNode>): Pair<EntryNode> | undefined {
  const { edited } = pair;
  if (log.settled.has(edited)) return undefined;
  const base = pair.base ?? buriedBase(log, edited);
  const gone = !log.settled.has(edited.heading);
  const lead = leftoversOfBody(log, { base: base?.body, edited: edited.body }, gone);
  const clues = signatureClues(edited.signatures, base?.signatures ?? []);
  const signatures = pairsOf(edited.signatures, base?.signatures ?? [], clues).map((pair) =>
    leftoversOfSignature(log, pair),
  );
  const members = pairsOf(edited.members, base?.members ?? [], MEMBER_CLUES).flatMap(
    (pair) => leftoversOfEntry(log, pair) ?? [],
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

/** Whether a person wrote any of a page's narrative: all but its entries. */
export function hasHandNarrative({ base, edited }: Pair<PageTree>): boolean {
  if (edited.prefix.trim() !== "" || !edited.preamble.every(isFormatComment)) return true;
  if (hasHandProse({ base: base?.body, edited: edited.body })) return true;
  return pairsOf(sectionsOf(edited), base ? sectionsOf(base) : [], SECTION_CLUES).some(
    (pair) =>
      (base !== undefined && !pair.base) || hasHandProse({ base: pair.base?.body, edited: pair.edited.body }),
  );
}

export function basesOf<T>(pairs: readonly Pair<T>[]): T[] {
  return pairs.flatMap(({ base }) => base ?? []);
}

function leftoversOfSignature(log: MergeLog, { base, edited }: Pair<SignatureNode>): Pair<SignatureNode> {
  const isGone = !log.settled.has(edited.fence);
  const body = leftoversOfBody(log, { base: base?.body, edited: edited.body }, isGone);
  return {
    edited: { ...edited, body: [...body.edited] },
    base: base && { ...base, body: [...(body.base ?? [])] },
  };
}

/** If the entry or signature is gone, every block that no merge took. Otherwise, only hand-written fields that none took. */
function leftoversOfBody(log: MergeLog, pair: Pair<Body>, gone: boolean): Pair<Body> {
  const fields = fieldPairs(pair);
  if (gone) {
    const taken = new Set<Block | undefined>(
      fields.filter(({ edited }) => log.settled.has(edited)).map(({ base }) => base),
    );
    return {
      edited: pair.edited.filter((block) => !log.settled.has(block)),
      base: pair.base?.filter((block) => !taken.has(block)),
    };
  }
  const strays = fields.filter(({ base, edited }) => !log.settled.has(edited) && isHandField(edited, base));
  return { edited: strays.map(({ edited }) => edited), base: basesOf(strays) };
}
