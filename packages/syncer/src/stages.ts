// What a sync starts from: the pages of the three stages as trees, and what the base remembers.
import { idOnPage } from "@podstage/model";
import type { Block, EntryNode, PageTree } from "@podstage/stage-format";
import type { Sources } from "./match/bodies.ts";
import type { Memory, PageMemory } from "./memory/memory.ts";
import { indexTombstones, type Tombstones } from "./memory/tombstone-index.ts";
import { type Subject, subjectsOf } from "./subjects.ts";

/** A stage's Markdown files, by path inside its folder, with LF line ends. */
export type Stage = ReadonlyMap<string, string>;

/** Pages of the three stages. Those of stage2 are without the guides, which sync leaves alone. */
export interface Trees {
  fresh: readonly PageTree[];
  base: readonly PageTree[];
  edited: readonly PageTree[];
}

export interface Stages extends Trees {
  /** Every entry and member of the three stages. */
  subjects: ReadonlyMap<EntryNode, Subject>;
  sources: Sources;
  /** Whether there is a base. At a first sync there is none, and nothing counts as new to the API. */
  hasBase: boolean;
  /** The merge only goes back to where a change began, and the next one makes that change whole. */
  isUndo: boolean;
  /** Whether a page of the base is as the last commit has it. Only then is that commit's source the one of the last sync. */
  isCommitted(page: string): boolean;
  /** What the base remembers of its pages, by path, and of its entries and members. */
  pageMemories: ReadonlyMap<string, PageMemory>;
  memories: ReadonlyMap<EntryNode, Memory>;
  tombstones: Tombstones;
  /** How messages name stage2. */
  folder: string;
  /** The page that a block was read from. */
  pathOf(block: Block): string;
}

export function indexStages(
  trees: Trees,
  given: Pick<Stages, "sources" | "hasBase" | "isUndo" | "isCommitted" | "pageMemories" | "folder">,
): Stages {
  const pages = [...trees.fresh, ...trees.base, ...trees.edited];
  const paths = new Map(pages.map((page) => [firstBlockOf(page)?.found?.scan, page.path]));
  const memories = trees.base.flatMap(subjectsOf).flatMap(({ node, owner, page }) => {
    const memory = given.pageMemories.get(page.path)?.get(idOnPage(node, owner?.node));
    return memory ? [[node, memory] as const] : [];
  });
  return {
    ...trees,
    ...given,
    subjects: new Map(pages.flatMap(subjectsOf).map((subject) => [subject.node, subject])),
    memories: new Map(memories),
    tombstones: indexTombstones(given.pageMemories),
    pathOf: (block) => paths.get(block.found?.scan) ?? "",
  };
}

/** The page that an entry or a member stands on. */
export function pageOf({ subjects }: Stages, node: EntryNode | undefined): PageTree | undefined {
  return node && subjects.get(node)?.page;
}

export function subjectsFor({ subjects }: Stages, nodes: readonly EntryNode[]): Subject[] {
  return nodes.flatMap((node) => subjects.get(node) ?? []);
}

function firstBlockOf(page: PageTree): Block | undefined {
  return page.title ?? page.preamble[0] ?? page.body[0] ?? page.items[0]?.heading;
}
