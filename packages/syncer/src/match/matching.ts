// What the first step of a sync finds out: which versions belong together. It is all that the later steps know of that.
import type { ApiChanges, Relocation } from "@podstage/model";
import type { Block, EntryNode, PageTree } from "@podstage/stage-format";
import type { Memory, Place, Tombstone } from "../memory/memory.ts";
import type { PageOrder } from "../memory/places.ts";
import type { Notice } from "../notices.ts";
import type { Pair, Versions } from "./align.ts";
import type { Links } from "./links.ts";

export interface Matching {
  /** The pages that the source has now. */
  pages: MatchedPage[];
  /** Every entry of stage2 and of its orphans. What no merge takes from one is an orphan afterwards. */
  copies: Copy[];
  /** Likewise for their pages, with those of the orphans first. */
  pageCopies: Pair<PageTree>[];
  /** The entries that the source has lost. */
  losses: Loss[];
  /** The entries and members that go by other names in their versions. */
  links: Links;
  /** The present name of each entry that has had another, and of each member that was renamed in this sync. */
  renamed: ReadonlyMap<string, string>;
  /** By its heading in stage2, what something that is gone and was not followed may have become. */
  likely: ReadonlyMap<Block, string[]>;
  changes: ApiChanges;
  notices: Notice[];
}

export interface MatchedPage {
  versions: Versions<PageTree>;
  entries: MatchedSubject[];
  /** For an entry in stage2, that of the base. */
  baseOf: ReadonlyMap<EntryNode, EntryNode>;
  /** Set if a person has arranged the page. */
  order: PageOrder | undefined;
  /** The fresh page has gained inherited members that people wrote on, or lost what a sibling package has. */
  isReshaped: boolean;
}

/** An entry or a member that the source has now. */
export type MatchedSubject = Untouched | Added | Changed;

interface Matched {
  fresh: EntryNode;
  /** Its copy under its present name, which gives the subject its place on the page. */
  namesake: EntryNode | undefined;
  /** Those members that need a decision of their own. */
  members: MatchedSubject[];
  /** Set if it is back after the source had lost it. */
  tombstone: Tombstone | undefined;
  /** It has its prose back from the orphans. */
  isBack: boolean;
  notices: Notice[];
}

/** All three versions are the same, members included, and in the same place. */
export interface Untouched extends Matched {
  status: "untouched";
  edited: EntryNode;
  /** What the base remembers, by the fresh subject and its fresh members. */
  memories: Map<EntryNode, Memory>;
}

/** stage2 has no copy. */
export interface Added extends Matched {
  status: "added";
  memories: Map<EntryNode, Memory>;
  /** The base has it, so a person deleted it. */
  wasDeleted: boolean;
  isNewToApi: boolean;
}

export interface Changed extends Matched {
  status: "changed";
  versions: Versions<EntryNode> & { edited: EntryNode };
  /** The extra copies that are whole. The others hold only parts that the source has lost. */
  wholeCopies: Pair<EntryNode>[];
  /** The namesake has no prose, and gives way to the copy that has. */
  isNamesakeReplaced: boolean;
  /** For a member, its owner in the base and now. */
  owners: EntryNode[];
  memory: Memory;
  /** From each of its earlier versions to the fresh one, also where they are in the same place. */
  relocations: Relocation[];
  /** How to tell of its rename, if that is sure. */
  renaming: { from: string; to: string } | undefined;
  /** Where it stands, on a page that a person has arranged. */
  place: Place | undefined;
  /** It was recognised by its shape alone. */
  isGuess: boolean;
  /** It differs with no change to the API, so it gets no review mark. */
  isUnreported: boolean;
  /** Its members in the base and in stage2, and which are the same. */
  memberLists: MemberLists;
  /** The members that the source has lost. */
  losses: Loss[];
}

export interface MemberLists {
  base: readonly EntryNode[];
  edited: readonly EntryNode[];
  baseOf: ReadonlyMap<EntryNode, EntryNode>;
}

export interface Copy extends Pair<EntryNode> {
  path: string;
  /** The fresh entry that it is a copy of, if that lives on. */
  subject: EntryNode | undefined;
}

/** An entry or a member of the base that the source no longer has. It is without the members that found other owners. */
export interface Loss {
  base: EntryNode;
  edited: EntryNode | undefined;
  /** The page that is to remember it. */
  path: string;
  /** For a member, the fresh entry that no longer has it. */
  owner: EntryNode | undefined;
  /** The key of the next entry or member that lives on, or "". */
  above: string;
  /** Its own memory under "", and its members' under their keys. */
  memories: [string, Memory][];
  place: Place | undefined;
}

/** Each subject of some pages, followed by its members. */
export function subjectsIn(pages: readonly MatchedPage[]): MatchedSubject[] {
  return pages.flatMap(({ entries }) => entries.flatMap((entry) => [entry, ...entry.members]));
}
