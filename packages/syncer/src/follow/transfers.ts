import type { EntryNode } from "@podstage/stage-format";
import type { Pair } from "../match/align.ts";

/** Prose that goes from one subject to another. */
export interface Transfers {
  arrivals: readonly Arrival[];
  /** The entries and members of the base and of stage2 that no longer count where they stand. */
  departed: ReadonlySet<EntryNode>;
}

export interface Arrival extends Pair<EntryNode> {
  /** The fresh entry or member that takes the prose. */
  to: EntryNode;
  /** It is the same subject under an earlier name, and not only prose that was given to this one. */
  isFormer?: boolean;
}

export function joinTransfers(...all: readonly Transfers[]): Transfers {
  return {
    arrivals: all.flatMap(({ arrivals }) => arrivals),
    departed: new Set(all.flatMap(({ departed }) => [...departed])),
  };
}

/** An entry or a member goes to another as a whole. */
export function wholeTransfer(arrival: Arrival): Transfers {
  return { arrivals: [arrival], departed: new Set([arrival.edited, arrival.base ?? arrival.edited]) };
}

/** Some words go to another subject, and the one that had them stays. */
export function partTransfer(arrival: Arrival): Transfers {
  return { arrivals: [arrival], departed: new Set() };
}
