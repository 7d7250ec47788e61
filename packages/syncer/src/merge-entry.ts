import { PodstageError, UNRELEASED } from "@podstage/model";
import {
  blocksOf,
  codeKey,
  type EntryNode,
  type FenceBlock,
  type FieldBlock,
  fieldsOf,
  type HeadingBlock,
  hasFacts,
  type SignatureNode,
} from "@podstage/stage-format";
import { insertMissing, keptOrder, reorder } from "./arrange.ts";
import { type Ledger, notify, notifyReplaced } from "./ledger.ts";
import { type Alignment, align, childLists, type Pair, type Versions } from "./match/align.ts";
import { MEMBER_CLUES } from "./match/entries.ts";
import { signatureClues } from "./match/signatures.ts";
import { proseIn } from "./match/wording.ts";
import { addFields, bodiesOf, fieldPairs, hasHandProse, mergeBody } from "./merge-body.ts";
import { makeField } from "./merge-field.ts";
import { markForReview } from "./review.ts";
import { followSharedComment } from "./shared-comment.ts";

/** Fields that say nothing about a signature, so that a change to it cannot make them wrong. */
const LABELS: readonly string[] = ["since", "hidden", "category", "alpha", "beta", "experimental"];

/**
 * An entry or a member with the source's facts and the merged prose.
 * @param tracksNew - Whether a subject that the base lacks is new to the API. At a first sync none is.
 */
export function mergeEntry(ledger: Ledger, versions: Versions<EntryNode>, tracksNew: boolean): EntryNode {
  const { fresh, previous, base, edited, spares, returned } = versions;
  if (!edited) {
    if (previous)
      notify(
        ledger,
        "entry-restored",
        fresh.heading,
        `\`${labelOf(fresh)}\` is public, so its entry is back. Add \`- @hidden\` to hide it.`,
      );
    return tracksNew && !previous ? markUnreleased(fresh) : fresh;
  }
  if (base && spares.length === 0 && sameText(base, fresh) && sameText(base, edited)) {
    ledger.settled.add(edited);
    return edited;
  }
  for (const node of [edited, ...spares.map((spare) => spare.edited)]) ledger.settled.add(node.heading);
  if (returned)
    notify(ledger, "orphan-returned", fresh.heading, `\`${labelOf(fresh)}\` is back, and so is its prose.`);

  const memberLists = childLists(versions, (node) => node.members, MEMBER_CLUES);
  const members = align(memberLists, MEMBER_CLUES);
  const merged = members.versions.map((member) =>
    mergeEntry(
      ledger,
      returned && !member.edited ? { ...member, previous: undefined } : member,
      tracksNew && !returned && base !== undefined,
    ),
  );
  const followed = followSharedComment(versions);
  return {
    ...fresh,
    heading: mergeHeading(ledger, versions, edited),
    body: mergeBody(ledger, bodiesOf(followed)),
    signatures: mergeSignatures(ledger, followed),
    members: arrangeEntries(members.versions, merged, memberLists, members.baseOf),
  };
}

/** Merged entries in the person's order or, if they chose none, the source's. New ones follow their neighbours. */
export function arrangeEntries<T>(
  versions: readonly Versions<T>[],
  merged: readonly T[],
  lists: { base: readonly T[]; edited: readonly T[] },
  baseOf: Alignment<T>["baseOf"],
  others: ReadonlyMap<T, T> = new Map(),
): T[] {
  const results = new Map<T | undefined, T | undefined>(
    versions.map(({ edited }, index) => [edited, merged[index]]),
  );
  const kept = lists.edited.flatMap((item) => results.get(item) ?? others.get(item) ?? []);
  const follows = lists.base.length > 0 && keptOrder(lists.edited, lists.base, baseOf);
  return insertMissing(follows ? reorder(kept, merged) : kept, merged, kept.length);
}

export function labelOf(entry: EntryNode): string {
  return entry.name === "" ? entry.kind : entry.name;
}

function mergeHeading(ledger: Ledger, { fresh, base }: Versions<EntryNode>, edited: EntryNode): HeadingBlock {
  const same = (a: EntryNode, b: EntryNode): boolean =>
    a.kind === b.kind && a.name === b.name && a.static === b.static;
  if (same(edited, fresh)) return edited.heading;
  if (base && !same(edited, base)) notifyReplaced(ledger, edited.heading, edited.heading.raw);
  else if (edited.name !== fresh.name) {
    notify(
      ledger,
      "rename-followed",
      fresh.heading,
      `\`${edited.name}\` was renamed to \`${fresh.name}\`, and its prose followed.`,
    );
  }
  return { ...fresh.heading, ...(edited.heading.seat && { seat: edited.heading.seat }) };
}

function mergeSignatures(ledger: Ledger, entry: Versions<EntryNode>): SignatureNode[] {
  const nodes = [entry.fresh, entry.base, entry.edited];
  const clues = signatureClues(...nodes.map((node) => node?.signatures ?? []));
  const { versions, strays } = align(
    childLists(entry, (node) => node.signatures, clues),
    clues,
  );
  const live = ({ edited }: Pair<SignatureNode>): boolean =>
    entry.edited?.signatures.includes(edited) === true;
  for (const { base, edited } of strays.filter(live)) {
    if (!base && entry.base) notifyReplaced(ledger, edited.fence, checkedCode(ledger, edited.fence));
  }
  const offers = strays.filter((stray) => !live(stray)).flatMap(orphanedFields);
  const describesAll =
    entry.edited !== undefined &&
    hasHandProse({ base: entry.base?.body, edited: entry.edited.body }, isDescriptive);

  return versions.map((signature) => {
    const { fresh, base, edited } = signature;
    const fitting = offers.filter(
      ({ edited: offer }) =>
        versions.length === 1 ||
        fieldsOf(fresh.body, offer.field.tag).some(({ field }) => field.type === offer.field.type),
    );
    const body = mergeBody(ledger, bodiesOf(signature), fitting);
    if (!edited) return { fence: fresh.fence, body };
    for (const node of [edited, ...signature.spares.map((spare) => spare.edited)])
      ledger.settled.add(node.fence);
    const fence = mergeFence(ledger, fresh.fence, base?.fence, edited.fence);
    const before = base ?? edited;
    const changed = fence !== edited.fence && codeKey(before.fence.code) !== codeKey(fresh.fence.code);
    const described = (): boolean =>
      describesAll || hasHandProse({ base: (base ?? fresh).body, edited: edited.body }, isDescriptive);
    if (!changed || !described()) return { fence, body };
    notify(
      ledger,
      "review-marked",
      entry.fresh.heading,
      `the signature of \`${labelOf(entry.fresh)}\` changed under hand-written prose. Read it again, then delete its @review mark.`,
    );
    return {
      fence,
      body: markForReview(
        body,
        before,
        fresh,
        entry.base?.name === entry.fresh.name ? undefined : entry.base?.name,
      ),
    };
  });
}

function mergeFence(
  ledger: Ledger,
  fresh: FenceBlock,
  base: FenceBlock | undefined,
  edited: FenceBlock,
): FenceBlock {
  if (edited.code === fresh.code && edited.closed) return edited;
  const key = codeKey(edited.code);
  const current = key === codeKey(fresh.code);
  if (current && edited.closed && (base ?? fresh).code === fresh.code) return edited;
  if (!current && (!base || key !== codeKey(base.code)))
    notifyReplaced(ledger, edited, checkedCode(ledger, edited));
  return { ...fresh, ...(edited.seat && { seat: edited.seat }) };
}

/** A signature's text, unless a missing closing line has made prose part of it. */
function checkedCode(ledger: Ledger, fence: FenceBlock): string {
  if (fence.closed && !/\n\s*\n/.test(fence.code)) return fence.code;
  throw new PodstageError(
    "this signature fence holds more than a signature, so its closing line may be missing. Close it after the signature.",
    { file: ledger.pathOf(fence), line: fence.seat?.line ?? 1 },
  );
}

/** The fields of an orphaned signature that is there only to hold them. */
function orphanedFields({ base, edited }: Pair<SignatureNode>): Pair<FieldBlock>[] {
  if (proseIn(edited.body).length > 0) return [];
  return fieldPairs({ base: base?.body, edited: edited.body }).filter((pair) =>
    hasFacts(pair.edited.field.tag),
  );
}

function markUnreleased(entry: EntryNode): EntryNode {
  const fields = fieldsOf(blocksOf({ ...entry, members: [] }));
  const [first, ...rest] = entry.signatures;
  if (fields.some(({ field }) => field.tag === "since" || field.tag === "inherited")) return entry;
  const since = [makeField("since", UNRELEASED)];
  if (!first) return { ...entry, body: addFields(entry.body, since) };
  return { ...entry, signatures: [{ ...first, body: addFields(first.body, since) }, ...rest] };
}

function isDescriptive(tag: string): boolean {
  return !LABELS.includes(tag);
}

function sameText(a: EntryNode, b: EntryNode): boolean {
  if (a === b) return true;
  const [first, second] = [blocksOf(a), blocksOf(b)];
  return first.length === second.length && first.every((block, index) => block.raw === second[index]?.raw);
}
