// The three-way merge of sequences: paragraphs, sentences or lines.
import type { Block } from "@podstage/stage-format";
import { diffArrays } from "diff";

/** One side replaced the base's items from `start` up to `end` with its own from `from` up to `to`. */
export interface Hunk {
  start: number;
  end: number;
  from: number;
  to: number;
}

export interface Sides<T> {
  base: readonly T[];
  ours: readonly T[];
  theirs: readonly T[];
}

/** A stretch of the base, what each side has in its place, and who changed it. */
export interface Region<T> extends Sides<T> {
  changed: "neither" | "ours" | "theirs" | "both";
}

/** A block of merged prose, and the blocks that it stands for on each side. */
export interface Merged {
  block: Block;
  base?: Block | undefined;
  ours?: Block | undefined;
  theirs?: Block | undefined;
}

/** Past this many edits a diff takes seconds, and all between the common ends counts as replaced. */
const MAX_EDITS = 2000;

export function hunksOf(base: readonly string[], side: readonly string[]): Hunk[] {
  const shortest = Math.min(base.length, side.length);
  let [head, tail] = [0, 0];
  while (head < shortest && base[head] === side[head]) head += 1;
  while (head + tail < shortest && base.at(-1 - tail) === side.at(-1 - tail)) tail += 1;
  const parts = diffArrays(base.slice(head, base.length - tail), side.slice(head, side.length - tail), {
    maxEditLength: MAX_EDITS,
  });
  if (!parts) return [{ start: head, end: base.length - tail, from: head, to: side.length - tail }];
  const hunks: Hunk[] = [];
  let [start, from] = [head, head];
  for (const { added, removed, count } of parts) {
    const [end, to] = [added ? start : start + count, removed ? from : from + count];
    const last = hunks.at(-1);
    if ((added || removed) && last?.end === start && last.to === from) Object.assign(last, { end, to });
    else if (added || removed) hunks.push({ start, end, from, to });
    [start, from] = [end, to];
  }
  return hunks;
}

/** Changes that merely touch stay apart. Only those that overlap, or insert at one point, share a region. */
export function regionsOf<T>(sides: Sides<T>, ours: readonly Hunk[], theirs: readonly Hunk[]): Region<T>[] {
  const hunks = [
    ...ours.map((hunk) => ({ ...hunk, side: "ours" as const })),
    ...theirs.map((hunk) => ({ ...hunk, side: "theirs" as const })),
  ].sort((a, b) => a.start - b.start || a.end - b.end);
  const regions: Region<T>[] = [];
  const at = { base: 0, ours: 0, theirs: 0 };
  const advance = (end: number, changed: Region<T>["changed"], growth = { ours: 0, theirs: 0 }): void => {
    const length = end - at.base;
    const take = (side: keyof Sides<T>, count: number): readonly T[] => {
      at[side] += count;
      return sides[side].slice(at[side] - count, at[side]);
    };
    if (length === 0 && changed === "neither") return;
    const [mine, yours] = [take("ours", length + growth.ours), take("theirs", length + growth.theirs)];
    regions.push({ changed, base: take("base", length), ours: mine, theirs: yours });
  };

  let index = 0;
  for (let first = hunks[0]; first; first = hunks[index]) {
    advance(first.start, "neither");
    const growth = { ours: 0, theirs: 0 };
    let changed: Region<T>["changed"] = first.side;
    let { end } = first;
    for (
      let next = hunks[index];
      next && (next.start < end || (next.end === end && end === first.start));
      next = hunks[index]
    ) {
      growth[next.side] += next.to - next.from - (next.end - next.start);
      if (next.side !== changed) changed = "both";
      end = Math.max(end, next.end);
      index += 1;
    }
    advance(end, changed, growth);
  }
  advance(sides.base.length, "neither");
  return regions;
}
