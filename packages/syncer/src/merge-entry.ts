import { PodstageError, stageTag, UNRELEASED } from "@podstage/model";
import type { EntryNode, FenceBlock, FieldBlock, HeadingBlock, SignatureNode } from "@podstage/stage-format";
import { blocksOf, fieldsOf, hasFacts } from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import { insertMissing, keptOrder, reorder } from "./arrange.ts";
import { type Alignment, align, childLists, type Pair, type Versions } from "./match/align.ts";
import { MEMBER_CLUES } from "./match/entries.ts";
import { signatureClues } from "./match/signatures.ts";
import { proseIn } from "./match/wording.ts";
import { addFields, bodiesOf, fieldPairs, hasHandProse, mergeBody } from "./merge-body.ts";
import { makeField } from "./merge-field.ts";
import { type MergeLog, notify, notifyReplaced } from "./merge-log.ts";
import { markForReview } from "./review.ts";
import { followSharedComment } from "./shared-comment.ts";

/**
 * An entry or a member with the source's facts and the merged prose.
 * @param tracksNew - Whether an item that the base lacks is new to the API. At a first sync none is.
 */
export function mergeEntry(log: MergeLog, versions: Versions<EntryNode>, tracksNew: boolean): EntryNode {
  const { fresh, previous, base, edited, spares, returned } = versions;
  if (!edited) {
    if (previous) {
      const message = `\`${labelOf(fresh)}\` is public, so its entry is back. Add \`- @hidden\` to hide it.`;
      notify(log, "entry-restored", fresh.heading, message);
    }
    const members = fresh.members.map((member) =>
      log.arrivals.has(member) ? mergeEntry(log, withArrivals(log, newItem(member)), false) : member,
    );
    const isNew = tracksNew && !previous && !log.quiet.has(fresh);
    return isNew ? markUnreleased({ ...fresh, members }) : { ...fresh, members };
  }
  if (base && spares.length === 0 && sameText(base, fresh) && sameText(base, edited)) {
    log.settled.add(edited);
    return edited;
  }
  for (const node of [edited, ...spares.map((spare) => spare.edited)]) log.settled.add(node.heading);
  if (returned)
    notify(log, "orphan-returned", fresh.heading, `\`${labelOf(fresh)}\` is back, and so is its prose.`);

  const memberLists = childLists(
    versions,
    (node) => node.members.filter((member) => !log.departed.has(member)),
    MEMBER_CLUES,
  );
  const members = align(memberLists, MEMBER_CLUES);
  const merged = members.versions.map((member) =>
    mergeEntry(
      log,
      withArrivals(log, returned && !member.edited ? { ...member, previous: undefined } : member),
      tracksNew && !returned && base !== undefined,
    ),
  );
  const followed = followSharedComment(versions);
  return {
    ...fresh,
    heading: mergeHeading(log, versions, edited),
    body: mergeBody(log, bodiesOf(followed)),
    signatures: mergeSignatures(log, followed),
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

function newItem(fresh: EntryNode): Versions<EntryNode> {
  return { fresh, previous: undefined, base: undefined, edited: undefined, returned: false, spares: [] };
}

/** A member's versions, with those that it has under other entries. */
function withArrivals(log: MergeLog, versions: Versions<EntryNode>): Versions<EntryNode> {
  const arrivals = log.arrivals.get(versions.fresh) ?? [];
  const [first, ...rest] = arrivals;
  if (!first || versions.edited) return { ...versions, spares: [...versions.spares, ...arrivals] };
  return { ...versions, ...first, previous: first.base, spares: [...versions.spares, ...rest] };
}

export function labelOf(entry: EntryNode): string {
  return entry.name === "" ? entry.kind : entry.name;
}

function mergeHeading(log: MergeLog, { fresh, base }: Versions<EntryNode>, edited: EntryNode): HeadingBlock {
  const same = (a: EntryNode, b: EntryNode): boolean =>
    a.kind === b.kind && a.name === b.name && a.static === b.static;
  if (same(edited, fresh)) return edited.heading;
  if (base && !same(edited, base)) notifyReplaced(log, edited.heading, edited.heading.raw);
  else if (edited.name !== fresh.name) {
    const message = `\`${edited.name}\` was renamed to \`${fresh.name}\`, and its prose followed.`;
    notify(log, "rename-followed", fresh.heading, message);
  }
  return { ...fresh.heading, ...(edited.heading.found && { found: edited.heading.found }) };
}

function mergeSignatures(log: MergeLog, entry: Versions<EntryNode>): SignatureNode[] {
  const nodes = [entry.fresh, entry.base, entry.edited];
  const clues = signatureClues(...nodes.map((node) => node?.signatures ?? []));
  const { versions, strays } = align(
    childLists(entry, (node) => node.signatures, clues),
    clues,
  );
  const live = ({ edited }: Pair<SignatureNode>): boolean =>
    entry.edited?.signatures.includes(edited) === true;
  for (const { base, edited } of strays.filter(live)) {
    if (!base && entry.base) notifyReplaced(log, edited.fence, checkedCode(log, edited.fence));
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
    const body = mergeBody(log, bodiesOf(signature), fitting);
    if (!edited) return { fence: fresh.fence, body };
    for (const node of [edited, ...signature.spares.map((spare) => spare.edited)])
      log.settled.add(node.fence);
    const fence = mergeFence(log, fresh.fence, base?.fence, edited.fence);
    const before = base ?? edited;
    const changed = fence !== edited.fence && codeKey(before.fence.code) !== codeKey(fresh.fence.code);
    const described = (): boolean =>
      describesAll || hasHandProse({ base: (base ?? fresh).body, edited: edited.body }, isDescriptive);
    if (!changed || log.quiet.has(entry.fresh) || !described()) return { fence, body };
    const message = `the signature of \`${labelOf(entry.fresh)}\` changed under hand-written prose. Read it again, then delete its @review mark.`;
    notify(log, "review-marked", entry.fresh.heading, message);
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
  log: MergeLog,
  fresh: FenceBlock,
  base: FenceBlock | undefined,
  edited: FenceBlock,
): FenceBlock {
  if (edited.code === fresh.code && edited.closed) return edited;
  const key = codeKey(edited.code);
  const current = key === codeKey(fresh.code);
  if (current && edited.closed && (base ?? fresh).code === fresh.code) return edited;
  if (!current && (!base || key !== codeKey(base.code)))
    notifyReplaced(log, edited, checkedCode(log, edited));
  return { ...fresh, ...(edited.found && { found: edited.found }) };
}

/** A signature's text, unless a missing closing line has made prose part of it. */
function checkedCode(log: MergeLog, fence: FenceBlock): string {
  if (fence.closed && !/\n\s*\n/.test(fence.code)) return fence.code;
  throw new PodstageError(
    "this signature fence holds more than a signature, so its closing line may be missing. Close it after the signature.",
    { file: log.pathOf(fence), line: fence.found?.line ?? 1 },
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
  if (fields.some(({ field }) => ["since", "inherited", "notExported"].includes(field.tag))) return entry;
  const since = [makeField("since", UNRELEASED)];
  if (!first) return { ...entry, body: addFields(entry.body, since) };
  return { ...entry, signatures: [{ ...first, body: addFields(first.body, since) }, ...rest] };
}

function isDescriptive(tag: string): boolean {
  return !stageTag(tag)?.label;
}

function sameText(a: EntryNode, b: EntryNode): boolean {
  if (a === b) return true;
  const [first, second] = [blocksOf(a), blocksOf(b)];
  return first.length === second.length && first.every((block, index) => block.raw === second[index]?.raw);
}
