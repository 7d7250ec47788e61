// The first step of a sync: finds the earlier versions of each page, entry and member that the source has now. Entries are
// matched across pages, since identity is not a matter of files.
//
// The trees were read for this one merge, and this step may reshape them, as for an upgrade. The later steps only read them.
import { type Catalog, isOrphanPath, livePath } from "@podstage/model";
import { type EntryNode, formatOf, type PageTree } from "@podstage/stage-format";
import type { Entries } from "../follow/candidates.ts";
import { findFormerCopies } from "../follow/former-copies.ts";
import { followInheritance } from "../follow/inheritance.ts";
import { followOptions } from "../follow/move-prose.ts";
import { applyMove, followRetitledOrphans, type Move } from "../follow/moves.ts";
import { findNewOwners } from "../follow/new-owners.ts";
import { findRenames } from "../follow/renames.ts";
import { nameStrayEntries } from "../follow/stray-entries.ts";
import { joinTransfers, type Transfers } from "../follow/transfers.ts";
import { keepAtHome } from "../homes.ts";
import { findOrders } from "../memory/places.ts";
import { entriesOf } from "../nodes.ts";
import { pageOf, type Stages, type Trees } from "../stages.ts";
import { findMisreadPages, preferRealEntries, upgradeMisreadModules } from "../upgrade/entry-points.ts";
import { upgradeFromFormat1 } from "../upgrade/from-format-1.ts";
import { upgradeFromFormat2 } from "../upgrade/from-format-2.ts";
import { type Alignment, align, type Pair, pairsOf } from "./align.ts";
import { alignPages } from "./align-pages.ts";
import { findChanges } from "./changes.ts";
import { entryClues, linkedEntries, memberClues } from "./entries.ts";
import { judgeReturns, knownFrom } from "./known.ts";
import { type Links, NO_LINKS, withLinks } from "./links.ts";
import { findLosses } from "./losses.ts";
import { matchSubject } from "./match-subject.ts";
import type { Copy, Matching } from "./matching.ts";

export interface MatchOptions {
  /** Gives the catalog of all of stage1, which knows what each entry inherits. */
  catalog: () => Catalog;
  move: Move | undefined;
  /** Whether the sources were read with settings that format 2 passed over, so that any fact may differ from its. */
  hasNewSettings: boolean;
}

export function matchVersions(given: Stages, { catalog, move, hasNewSettings }: MatchOptions): Matching {
  const live = { fresh: given.fresh, base: given.base.filter(isLive), edited: given.edited.filter(isLive) };
  const orphanPages = given.edited
    .filter((page) => !isLive(page))
    .map((page) => ({ edited: page, base: given.base.find(({ path }) => path === page.path) }));
  const misread = findMisreadPages(given.sources, live);
  preferRealEntries(misread, live);

  const strays = nameStrayEntries(live);

  // What a person asks for comes first.
  const orphans = orphanedEntries(given, orphanPages);
  const moved = move && applyMove(given, orphans, move);
  const stages = moved?.stages ?? given;
  const entries = entriesIn(stages, live, [...orphans, ...(moved?.orphans ?? [])]);
  const retitled = followRetitledOrphans(entries.fresh, entries.orphans);

  // Then names, old and new.
  const renames = findRenames(stages, entries);
  const formerCopies = findFormerCopies(stages, entries, renames);
  const renameLinks = withLinks(NO_LINKS, [...renames.links, ...formerCopies.links]);
  const early = joinTransfers(...(moved ? [moved.transfers] : []), retitled, formerCopies.transfers);
  const named = alignEntries(entries, renameLinks, early);

  // Then what differs though the API is the same.
  const homes = keepAtHome(named.versions);
  const clues = memberClues(renameLinks);
  const upgraded = upgradeFromFormat2(stages, named.versions, {
    known: [...homes.unreported, ...upgradeFromFormat1(stages, named.versions, entries.base, clues)],
    memberClues: clues,
    hasNewSettings,
  });
  const corrected = upgradeMisreadModules(misread, named.versions, entries.base);
  const { renamed } = renames.around;
  const heirs = followInheritance(stages, named.versions, { links: renameLinks, renamed, early, catalog });
  const links = withLinks(renameLinks, heirs.links);
  const unreported = new Set([...upgraded, ...corrected, ...heirs.unreported]);
  const changes = findChanges(named.versions, entries.base, {
    unreported,
    guessed: renames.guessed,
    memberClues: memberClues(links),
    mainModule: () => catalog().modules[0]?.name.from ?? "",
  });

  // Last, prose that has another owner. Format 1 had too few facts to tell.
  const canMove = live.base.every((page) => formatOf(page) >= 2);
  const options = canMove ? followOptions(stages, renames, entries) : undefined;
  const late = joinTransfers(early, heirs.transfers, ...(options ? [options.transfers] : []));
  const owners = canMove ? findNewOwners(stages, entries, renames, late, unreported) : undefined;
  const transfers = owners ? joinTransfers(late, owners.transfers) : late;
  const aligned = judgeReturns(
    { stages, renamed },
    transfers.departed.size > 0 ? alignEntries(entries, links, transfers) : named,
  );

  const { orders, places } = findOrders(stages, { base: live.base, edited: stages.edited }, named.baseOf);
  const known = knownFrom(stages, {
    transfers,
    links,
    renamed,
    unreported,
    places,
    guessed: new Set([...renames.guessed, ...(owners?.guessed ?? [])]),
    existedBefore: new Set([...renames.heirsToNames, ...homes.stubs]),
    memories: owners?.memories ?? new Map(),
  });
  const pages = alignPages(stages, live, orphanPages, aligned);
  const versionsOf = new Map(aligned.versions.map((versions) => [versions.fresh, versions]));
  const reshaped = new Set([...heirs.annotated, ...homes.stubs].map((entry) => pageOf(stages, entry)));
  return {
    pages: pages.versions.map((versions) => ({
      versions,
      entries: entriesOf(versions.fresh)
        .flatMap((entry) => versionsOf.get(entry) ?? [])
        .map((each) => matchSubject(known, each)),
      baseOf: aligned.baseOf,
      order: orders.get(versions.fresh.path),
      isReshaped: reshaped.has(versions.fresh),
    })),
    copies: copiesOf(stages, entries, aligned, named.baseOf),
    pageCopies: [
      ...orphanPages,
      ...live.edited.map((edited) => ({ edited, base: pages.baseOf.get(edited) })),
    ],
    losses: findLosses(known, entries.base, aligned),
    links,
    renamed,
    changes,
    likely: owners?.likely ?? renames.likely,
    notices: [...strays, ...(options?.notices ?? [])],
  };
}

function entriesIn(stages: Stages, live: Trees, orphans: readonly Pair<EntryNode>[]): Entries {
  return {
    fresh: live.fresh.flatMap(entriesOf),
    base: live.base.flatMap(entriesOf),
    edited: live.edited.flatMap(entriesOf),
    orphans,
    clues: cluesFor(stages),
  };
}

function orphanedEntries(stages: Stages, pages: readonly Pair<PageTree>[]): Pair<EntryNode>[] {
  return pages.flatMap(({ base, edited }) =>
    pairsOf(entriesOf(edited), base ? entriesOf(base) : [], cluesFor(stages)),
  );
}

function cluesFor(stages: Stages): Entries["clues"] {
  return entryClues((entry) => livePath(pageOf(stages, entry)?.path ?? ""));
}

function alignEntries(
  { fresh, base, edited, orphans, clues }: Entries,
  links: Links,
  { departed }: Transfers,
): Alignment<EntryNode> {
  const stays = (entry: EntryNode): boolean => !departed.has(entry);
  const extraCopies = orphans.filter((pair) => stays(pair.edited));
  return align(
    { fresh, base: base.filter(stays), edited: edited.filter(stays), extraCopies },
    linkedEntries(links, clues),
  );
}

/** @param baseOf - It also has the entries whose prose went to other owners. */
function copiesOf(
  stages: Stages,
  { orphans, edited }: Entries,
  { versions }: Alignment<EntryNode>,
  baseOf: ReadonlyMap<EntryNode, EntryNode>,
): Copy[] {
  const owners = new Map<EntryNode | undefined, { fresh: EntryNode; base: EntryNode | undefined }>();
  for (const each of versions)
    for (const copy of [each, ...each.extraCopies])
      owners.set(copy.edited, { fresh: each.fresh, base: copy.base });
  const live = edited.map((entry) => ({ edited: entry, base: baseOf.get(entry) ?? owners.get(entry)?.base }));
  return [...orphans, ...live].map((pair) => ({
    ...pair,
    path: pageOf(stages, pair.edited)?.path ?? "",
    subject: owners.get(pair.edited)?.fresh,
  }));
}

function isLive(page: PageTree): boolean {
  return !isOrphanPath(page.path);
}
