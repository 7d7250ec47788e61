import type { Finding, Relocation } from "@podstage/model";
import { idOnPage } from "@podstage/model";
import type { Block, EntryNode, PageTree } from "@podstage/stage-format";
import type { Pair } from "./match/align.ts";
import type { Sources } from "./match/bodies.ts";
import type { Memory, PageMemory, Place, Tombstone } from "./memory/memory.ts";
import { indexTombstones, type Tombstones } from "./memory/tombstone-index.ts";
import { type Subject, subjectsOf } from "./subjects.ts";

/** What a sync knows, and what it has done so far. */
export interface MergeLog {
  /** Every entry and member of the three stages. */
  subjects: Map<EntryNode, Subject>;
  sources: Sources;
  /** Whether there is a base. At a first sync there is none, and nothing counts as new to the API. */
  hasBase: boolean;
  /** Whether the sources were read with settings that format 2 passed over, so that any fact may differ from its. */
  hasNewSettings?: boolean | undefined;
  /** What the base remembers of its pages, by path, and of its entries and members. */
  pageMemories: ReadonlyMap<string, PageMemory>;
  memories: Map<EntryNode, Memory>;
  tombstones: Tombstones;
  /** What it is to remember of the fresh ones. */
  nextMemories: Map<EntryNode | PageTree, Memory>;
  /** The edited blocks and entries that a merge has dealt with. Whatever else is hand-written becomes an orphan. */
  settled: Set<object>;
  /** What a person should know, each with the block that it is about. */
  notices: Map<Finding, Block>;
  /** Typed text that was replaced, by the path of its page. */
  replaced: { path: string; text: string }[];
  /** Entries and members of the base and of stage2 whose prose goes to another owner. */
  departed: Set<EntryNode>;
  /** For a fresh entry or member, those of other owners whose prose it takes over. */
  arrivals: Map<EntryNode, Arrival[]>;
  /** The fresh entries and members that were recognised by their shape alone. */
  guessed: Set<EntryNode>;
  /** By its heading or its item in stage2, what something that is gone and was not followed may have become. */
  likely: Map<Block, string[]>;
  /** The present name of each entry that has had another, and of each member that was renamed in this sync. */
  renamed: Map<string, string>;
  /** The renames and moves of this sync, with those that lead back to a name and so leave no trace in the base. */
  relocations: Relocation[];
  /** Entries and members that come, go or differ with no change to the API. They get no mark, and are not reported. */
  unreported: Set<EntryNode>;
  /** Fresh entries and members whose names the API had before, so they are not unreleased. */
  existedBefore: Set<EntryNode>;
  /** What the source has lost in this sync, and the tombstones of what is back. */
  losses: Loss[];
  revived: Set<Tombstone>;
  /** Where the entries stand on pages that a person has arranged. */
  places: Map<EntryNode, Place>;
  /** How messages name stage2. */
  folder: string;
  /** The page that a block was read from. */
  pathOf(block: Block): string;
}

export interface Arrival extends Pair<EntryNode> {
  /** It is the same subject under an earlier name, and not only prose that was given to this one. */
  isFormer?: boolean;
}

export interface Loss {
  base: EntryNode;
  edited: EntryNode | undefined;
  /** For a member, the fresh entry that no longer has it. */
  owner: EntryNode | undefined;
  /** The key of the next entry or member that lives on, or "". */
  above: string;
}

/** Pages of the three stages. Those of stage2 are without the guides, which sync leaves alone. */
export interface Trees {
  fresh: readonly PageTree[];
  base: readonly PageTree[];
  edited: readonly PageTree[];
}

export function openLog(
  trees: Trees,
  given: Pick<MergeLog, "sources" | "hasBase" | "hasNewSettings" | "pageMemories" | "folder">,
): MergeLog {
  const pages = [...trees.fresh, ...trees.base, ...trees.edited];
  const paths = new Map(pages.map((page) => [firstBlockOf(page)?.found?.scan, page.path]));
  const memories = trees.base.flatMap(subjectsOf).flatMap(({ node, owner, page }) => {
    const memory = given.pageMemories.get(page.path)?.get(idOnPage(node, owner?.node));
    return memory ? [[node, memory] as const] : [];
  });
  return {
    ...given,
    subjects: new Map(pages.flatMap(subjectsOf).map((subject) => [subject.node, subject])),
    memories: new Map(memories),
    tombstones: indexTombstones(given.pageMemories),
    nextMemories: new Map(),
    settled: new Set(),
    notices: new Map(),
    replaced: [],
    departed: new Set(),
    arrivals: new Map(),
    guessed: new Set(),
    likely: new Map(),
    renamed: new Map(),
    relocations: [],
    unreported: new Set(),
    existedBefore: new Set(),
    losses: [],
    revived: new Set(),
    places: new Map(),
    pathOf: (block) => paths.get(block.found?.scan) ?? "",
  };
}

export function notify(
  log: MergeLog,
  rule: string,
  block: Block,
  message: string,
  severity: Finding["severity"] = "warning",
): void {
  const place = {
    file: `${log.folder}/${log.pathOf(block)}`,
    line: Math.max(1, block.found?.line ?? 1),
    column: 1,
  };
  log.notices.set({ rule, severity, ...place, message }, block);
}

/** Shelves and reports the text that a fact had before sync put the source's back. */
export function notifyReplaced(log: MergeLog, block: Block, text: string): void {
  log.replaced.push({ path: log.pathOf(block), text });
  notify(
    log,
    "fact-replaced",
    block,
    `facts follow the source, so this hand edit was replaced and shelved: ${text}`,
  );
}

export function addArrival(log: MergeLog, fresh: EntryNode, pair: Arrival): void {
  log.arrivals.set(fresh, [...(log.arrivals.get(fresh) ?? []), pair]);
}

function firstBlockOf(page: PageTree): Block | undefined {
  return page.title ?? page.preamble[0] ?? page.body[0] ?? page.items[0]?.heading;
}
