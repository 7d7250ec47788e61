// What the second step of a sync makes of the versions of one subject, or of one page's narrative.
import type { Relocation } from "@podstage/model";
import type { Block, EntryNode, PageTree, SectionNode } from "@podstage/stage-format";
import type { Pair } from "../match/align.ts";
import type { Links } from "../match/links.ts";
import type { Memory } from "../memory/memory.ts";
import type { Notice } from "../notices.ts";
import type { Stages } from "../stages.ts";

/** What merging any part of a page gives. */
export interface Merge<T> {
  merged: T;
  /** What it has dealt with in stage2. Whatever else is hand-written becomes an orphan. */
  used: (Block | EntryNode)[];
  notices: Notice[];
}

/** What merging the parts of a subject needs to know. */
export interface MergeContext {
  stages: Stages;
  /** The signatures and parameters that go by other names in their versions. */
  links: Links;
  /** The present name of each type that has had another. */
  renamed: ReadonlyMap<string, string>;
}

/** Its `merged` has the subject's own text. The members that have decisions of their own are put in later. */
export interface SubjectDecision extends Merge<EntryNode> {
  /** What the base is to remember, by the fresh subject. */
  memories: ReadonlyMap<EntryNode, Memory>;
  /** Its renames and moves, with those that lead back to a name and so leave no trace in the base. */
  relocations: Relocation[];
  /** For each of its copies in stage2, the texts that went into the merge. `used` refers to their blocks. */
  revised: ReadonlyMap<EntryNode, Pair<EntryNode>>;
  /** By its item in stage2, what a parameter that is gone and was not followed may have become. */
  likely: ReadonlyMap<Block, string[]>;
}

/** Its `merged` has no items yet. */
export interface NarrativeDecision extends Merge<PageTree> {
  /** The merged section for each fresh and edited section that survives. */
  sections: ReadonlyMap<SectionNode, SectionNode>;
  /** The items of the base and of stage2 that say in which order things stand. */
  lists: { base: PageTree["items"]; edited: PageTree["items"] };
  /** What the base is to remember of the page, if that has changed. */
  memory: Memory;
}

export interface Decisions {
  /** Both by the fresh version. */
  subjects: ReadonlyMap<EntryNode, SubjectDecision>;
  narratives: ReadonlyMap<PageTree, NarrativeDecision>;
}

/** A result that was made from those of other merges. */
export function mergeOf<T>(merged: T, ...parts: readonly Partial<Merge<unknown>>[]): Merge<T> {
  return {
    merged,
    used: parts.flatMap(({ used = [] }) => used),
    notices: parts.flatMap(({ notices = [] }) => notices),
  };
}
