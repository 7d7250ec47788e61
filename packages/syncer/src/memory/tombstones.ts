// An entry or a member that the source loses may be back at the next sync, as when an `export *` is commented out. Its
// tombstone lets it come back as it was, and not as something new.

import { idOnPage } from "@podstage/model";
import { type Block, blocksOf, type EntryNode } from "@podstage/stage-format";
import type { Pair, Versions } from "../match/align.ts";
import type { Link } from "../match/links.ts";
import type { Loss } from "../match/matching.ts";
import { readEntry, sameText, textOf } from "../nodes.ts";
import { isMark } from "../prose/atoms.ts";
import { isUnreleased, withUnreleased } from "../unreleased.ts";
import { applyDelta, deltaOf, digest, digestOfEdited } from "./delta.ts";
import { compact, type Memory, type Tombstone } from "./memory.ts";
import { publicNames, type Tombstones } from "./tombstone-index.ts";

/** Something that is back, as it was when it went. */
export interface Revived {
  versions: Versions<EntryNode>;
  /** What the base remembered of it and of its members. */
  memories: Map<EntryNode, Memory>;
  /** The members that are back under names that they had before it went. */
  links: Link[];
  /** Whether an orphan has gone into the versions. */
  hasOrphan: boolean;
}

/**
 * None is needed if making the entry anew would give what was there.
 * @param orphan - What of it the orphans now hold.
 */
export function tombstoneOf(loss: Loss, orphan: EntryNode | undefined): Tombstone | undefined {
  const { base, edited = base, above, place } = loss;
  const memories = loss.memories
    .map(([key, memory]) => [key, compact(memory)] as const)
    .filter(([, memory]) => Object.keys(memory).length > 0);
  const rawsOf = (blocks: readonly Block[]): string =>
    blocks.flatMap((block) => (isMark(block) ? [] : block.raw)).join();
  const isAsNew = isUnreleased(edited)
    ? rawsOf(blocksOf(edited)) === rawsOf(blocksOf(base))
    : sameText(withUnreleased(base), edited) && memories.length === 0 && !place;
  if (isAsNew) return undefined;
  const [before, written, kept] = [wholeText(base), wholeText(edited), orphan ? orphanText(orphan) : ""];
  return {
    key: idOnPage(base),
    exports: publicNames(base.exports),
    above,
    digest: digest(before),
    ...(memories.length > 0 && { memories: Object.fromEntries(memories) }),
    ...(place && { place }),
    texts: {
      base: before,
      edited: deltaOf(written, `${before}\n${kept}`),
      orphan: kept && digestOfEdited(kept),
    },
  };
}

/** An orphan that was edited since is merged instead. */
export function revive(versions: Versions<EntryNode>, tombstone: Tombstone): Revived {
  const { texts, memories = {} } = tombstone;
  const { fresh, base, edited, returned, extraCopies } = versions;
  const memoriesOf = (node: EntryNode): Map<EntryNode, Memory> =>
    new Map([
      [node, memories[""] ?? {}],
      ...node.members.map((member) => [member, memories[idOnPage(member)] ?? {}] as const),
    ]);
  const orphans = [...(edited && returned ? [{ base, edited }] : []), ...extraCopies];
  const orphan = orphans.find((each) => each.base && isOrphanOf(tombstone, each.edited));
  if (!texts || (texts.orphan !== "" && !orphan) || (edited && !returned))
    return { versions, memories: memoriesOf(base ?? fresh), links: [], hasOrphan: false };
  const written = applyDelta(texts.edited, `${texts.base}\n${orphan ? orphanText(orphan.edited) : ""}`);
  // The orphan is changed in place, so that whatever the merge leaves of it is an orphan again.
  const pair: Pair<EntryNode> & { base: EntryNode } = {
    base: Object.assign(orphan?.base ?? {}, readEntry(texts.base, orphan?.base ?? fresh)),
    edited: Object.assign(orphan?.edited ?? {}, readEntry(written, orphan?.edited ?? fresh)),
  };
  const copies = [pair.edited, ...orphans.flatMap((each) => [each.edited, each.base])].flatMap(
    (node) => node?.members ?? [],
  );
  const links = pair.base.members.flatMap((member): Link[] => {
    if (fresh.members.some(({ name }) => name === member.name)) return [];
    const names = memories[idOnPage(member)]?.names?.map((name) => idOnPage(name)) ?? [];
    const target = fresh.members.find((each) => names.includes(idOnPage(each)));
    return target ? [[target, member, ...copies.filter((each) => idOnPage(each) === idOnPage(member))]] : [];
  });
  const others = orphans.filter((each) => each !== orphan);
  return {
    versions: { fresh, ...pair, previous: pair.base, returned: false, extraCopies: others },
    memories: memoriesOf(pair.base),
    links,
    hasOrphan: orphan !== undefined,
  };
}

/** The base of an entry or a member that stage2 still has, as after a rollback, though an earlier sync saw it go. */
export function buriedBase(all: Tombstones, edited: EntryNode): EntryNode | undefined {
  const tombstones = all.withKey(idOnPage(edited));
  if (tombstones.some((tombstone) => tombstone.digest === digest(wholeText(edited)))) return edited;
  const { texts } = tombstones.find((tombstone) => tombstone.texts) ?? {};
  return texts && readEntry(texts.base, edited);
}

/** Whether an orphan is as the tombstone's subject left it. */
export function isOrphanOf({ texts }: Tombstone, orphan: EntryNode): boolean {
  return digestOfEdited(orphanText(orphan)) === texts?.orphan;
}

function wholeText(node: EntryNode): string {
  return textOf(blocksOf(node));
}

/** Without the public names, which an orphan page adds. */
function orphanText(orphan: EntryNode): string {
  const blocks = blocksOf(orphan).filter((block) => block.kind !== "field" || block.field.tag !== "export");
  return blocks.map(({ raw }) => raw).join("\n");
}
