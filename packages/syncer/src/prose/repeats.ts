// Both sides may add the same thought, in different places and in slightly different words. No diff sees that as one change.

import { wordsOf } from "@podstage/model";
import {
  type Block,
  hasWords,
  joinSentences,
  printConflict,
  type Sentence,
  scanBlocks,
  sentencesOf,
} from "@podstage/stage-format";
import { likeness } from "../match/wording.ts";
import type { Merged, Sides } from "./regions.ts";

/** Whether two different sentences are versions of one. */
export type Resemblance = (first: string, second: string) => boolean;

/** More sentence pairs than this are not compared. */
const MAX_PAIRS = 100_000;

/** A comment and stage2 often have the same sentence with another number or name in it. */
export function nearlySame(first: string, second: string): boolean {
  return likeness(first, second) >= 0.75;
}

/** Two people's notes often follow one pattern, so between them it takes more. */
export function allButSame(first: string, second: string): boolean {
  const [shorter = [], longer = []] = [wordsOf(first), wordsOf(second)].sort((a, b) => a.length - b.length);
  const isPart = shorter.length >= 3 && shorter.every((word) => longer.includes(word));
  return likeness(first, second) >= (isPart ? 0.7 : 0.85);
}

/** Merged prose in which a sentence that both sides added stands once, or in a conflict if their words differ. */
export function withoutRepeats(
  merged: readonly Merged[],
  sides: Sides<Block>,
  resembles: Resemblance,
): Merged[] {
  const [base, ours, theirs] = [spoken(sides.base), spoken(sides.ours), spoken(sides.theirs)];
  const isIn = (list: readonly Sentence[], { key }: Sentence): boolean =>
    list.some((each) => each.key === key);
  let result = [...merged];
  if (ours.length * theirs.length > MAX_PAIRS) return result;
  const mine = ours.filter((sentence) => !isIn(base, sentence));
  for (const added of theirs.filter((sentence) => !isIn(base, sentence))) {
    const holders = (key: string): Merged[] =>
      result.flatMap((item) => spoken([item.block]).flatMap((each) => (each.key === key ? item : [])));
    const copies = holders(added.key);
    const copy = copies.find((item) => !item.ours) ?? copies[0];
    const countIn = (list: readonly Sentence[]): number => list.filter(({ key }) => key === added.key).length;
    if (!copy) continue;
    if (isIn(mine, added)) {
      if (copies.length > Math.max(countIn(ours), countIn(theirs)))
        result = replaced(result, copy, without(copy.block, added));
      continue;
    }
    // A sentence that is as like one of the base was written beside that one, and says something else.
    const rival = mine.find(
      (sentence) =>
        !isIn(theirs, sentence) &&
        resembles(sentence.text, added.text) &&
        !base.some((old) => likeness(old.text, sentence.text) >= likeness(added.text, sentence.text)),
    );
    if (!rival || holders(rival.key).length === 0) continue;
    result = replaced(result, copy, without(copy.block, added));
    const [holder] = holders(rival.key);
    if (!holder) continue;
    const other = sentencesOf([holder.block]).map((each) =>
      each.key === rival.key ? { ...each, text: added.text } : each,
    );
    result = replaced(result, holder, printConflict(holder.block.raw, joinSentences(other)));
  }
  return result;
}

/** A block's text without one sentence, and without the list item that this leaves empty. */
export function without(block: Block, { key }: Pick<Sentence, "key">): string {
  const sentences = sentencesOf([block]);
  const index = sentences.findIndex((each) => each.key === key);
  const [previous, gone, next] = [sentences[index - 1], sentences[index], sentences[index + 1]];
  if (!gone) return block.raw;
  const start = previous?.key === "-" && (!next || next.key === "-") ? index - 1 : index;
  const opensParagraph = start === 0 || (start === index && gone.space.includes("\n\n"));
  const rest = sentences.slice(index + 1);
  return joinSentences([
    ...sentences.slice(0, start),
    ...rest.map((each) => (each === next && opensParagraph ? { ...each, space: "\n\n" } : each)),
  ]);
}

function spoken(blocks: readonly Block[]): Sentence[] {
  return sentencesOf(blocks.filter(({ kind }) => kind === "prose")).filter(
    (each) => hasWords(each) && !each.text.startsWith("|"),
  );
}

function replaced(merged: readonly Merged[], item: Merged, text: string): Merged[] {
  return merged.flatMap((each) =>
    each === item ? scanBlocks(text).map((block) => ({ ...item, block })) : each,
  );
}
