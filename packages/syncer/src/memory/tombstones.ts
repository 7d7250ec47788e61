// An entry or a member that the source loses may be back at the next sync, as when an `export *` is commented out. Its
// tombstone lets it come back as it was, and not as something new.

import { idOnPage } from "@podstage/model";
import { type Block, blocksOf, type EntryNode, fieldsOf } from "@podstage/stage-format";
import type { Pair, Versions } from "../match/align.ts";
import { link } from "../match/links.ts";
import { type Loss, type MergeLog, notify } from "../merge-log.ts";
import { bodyOf, labelOf, readEntry, sameText, textOf } from "../nodes.ts";
import { isMark } from "../prose/atoms.ts";
import { withUnreleased } from "../unreleased.ts";
import { applyDelta, deltaOf, digest } from "./delta.ts";
import { compact, type Tombstone } from "./memory.ts";
import { publicNames } from "./tombstone-index.ts";

/**
 * None is needed if making the entry anew would give what was there.
 * @param orphan - What of it the orphans now hold.
 */
export function tombstoneOf(
  log: MergeLog,
  { base, edited = base, above }: Loss,
  orphan: EntryNode | undefined,
): Tombstone | undefined {
  const memories = [["", base] as const, ...base.members.map((member) => [idOnPage(member), member] as const)]
    .map(([key, node]) => [key, compact(log.memories.get(node) ?? {})] as const)
    .filter(([, memory]) => Object.keys(memory).length > 0);
  const place = log.places.get(edited);
  const rawsOf = (blocks: readonly Block[]): string =>
    blocks.flatMap((block) => (isMark(block) ? [] : block.raw)).join();
  const isUnreleased = fieldsOf(bodyOf(edited), "since").some(isMark);
  const isAsNew = isUnreleased
    ? rawsOf(blocksOf(edited)) === rawsOf(blocksOf(base))
    : sameText(withUnreleased(base), edited) && memories.length === 0 && !place;
  if (isAsNew) return undefined;
  const stayingText = (node: EntryNode): string =>
    wholeText({ ...node, members: node.members.filter((member) => !log.departed.has(member)) });
  const [before, written, kept] = [stayingText(base), stayingText(edited), orphan ? orphanText(orphan) : ""];
  return {
    key: idOnPage(base),
    exports: publicNames(base.exports),
    above,
    digest: digest(before),
    ...(memories.length > 0 && { memories: Object.fromEntries(memories) }),
    ...(place && { place }),
    ...((written !== before || memories.length + base.members.length > 0) && {
      texts: { base: before, edited: deltaOf(written, `${before}\n${kept}`), orphan: kept && digest(kept) },
    }),
  };
}

/** The versions of something that is back, as they were when it went. An orphan that was edited since is merged instead. */
export function revive(
  log: MergeLog,
  versions: Versions<EntryNode>,
  tombstone: Tombstone,
): Versions<EntryNode> {
  const { fresh, base, edited, returned, extraCopies } = versions;
  const { texts, memories = {} } = tombstone;
  log.revived.add(tombstone);
  log.existedBefore.add(fresh);
  const remember = (node: EntryNode): void => {
    log.memories.set(node, memories[""] ?? {});
    for (const member of node.members) log.memories.set(member, memories[idOnPage(member)] ?? {});
  };
  const orphans = [...(edited && returned ? [{ base, edited }] : []), ...extraCopies];
  const orphan = orphans.find((each) => each.base && digest(orphanText(each.edited)) === texts?.orphan);
  if (!texts || (texts.orphan !== "" && !orphan) || (edited && !returned)) {
    remember(base ?? fresh);
    return versions;
  }
  const written = applyDelta(texts.edited, `${texts.base}\n${orphan ? orphanText(orphan.edited) : ""}`);
  // The orphan is changed in place, so that whatever the merge leaves of it is an orphan again.
  const pair: Pair<EntryNode> & { base: EntryNode } = {
    base: Object.assign(orphan?.base ?? {}, readEntry(texts.base, orphan?.base ?? fresh)),
    edited: Object.assign(orphan?.edited ?? {}, readEntry(written, orphan?.edited ?? fresh)),
  };
  remember(pair.base);
  // A member may be back under a name that it had before it went.
  for (const member of pair.base.members.filter(
    (each) => !fresh.members.some(({ name }) => name === each.name),
  )) {
    const names = memories[idOnPage(member)]?.names?.map((name) => idOnPage(name)) ?? [];
    const target = fresh.members.find((each) => names.includes(idOnPage(each)));
    const copies = orphans.flatMap((each) => [...each.edited.members, ...(each.base?.members ?? [])]);
    if (target)
      link(
        target,
        member,
        ...[...pair.edited.members, ...copies].filter((each) => idOnPage(each) === idOnPage(member)),
      );
  }
  if (orphan) notifyReturned(log, fresh);
  return {
    fresh,
    ...pair,
    previous: pair.base,
    returned: false,
    extraCopies: orphans.filter((each) => each !== orphan),
  };
}

export function notifyReturned(log: MergeLog, fresh: EntryNode): void {
  notify(log, "orphan-returned", fresh.heading, `\`${labelOf(fresh)}\` has its prose back from the orphans.`);
}

/** The base of an entry or a member that stage2 still has, as after a rollback, though an earlier sync saw it go. */
export function buriedBase(log: MergeLog, edited: EntryNode): EntryNode | undefined {
  const tombstones = log.tombstones.withKey(idOnPage(edited));
  if (tombstones.some((tombstone) => tombstone.digest === digest(wholeText(edited)))) return edited;
  const { texts } = tombstones.find((tombstone) => tombstone.texts) ?? {};
  return texts && readEntry(texts.base, edited);
}

function wholeText(node: EntryNode): string {
  return textOf(blocksOf(node));
}

/** Without the public names, which an orphan page adds. */
function orphanText(orphan: EntryNode): string {
  const blocks = blocksOf(orphan).filter((block) => block.kind !== "field" || block.field.tag !== "export");
  return blocks.map(({ raw }) => raw).join("\n");
}
