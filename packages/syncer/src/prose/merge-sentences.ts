import type { Block } from "@podstage/stage-format";
import { joinSentences, type Sentence, sentencesOf } from "@podstage/stage-format";
import { type Hunk, hunksOf, type Region, regionsOf, type Sides } from "./regions.ts";

/**
 * Merges two changes to the same paragraphs sentence by sentence. Gives undefined if both changed one sentence: two edits
 * that are each right can make a sentence that says the opposite.
 */
export function mergeSentences(blocks: Sides<Block>): string | undefined {
  const sides = {
    base: sentencesOf(blocks.base),
    ours: sentencesOf(blocks.ours),
    theirs: sentencesOf(blocks.theirs),
  };
  const merged: Sentence[] = [];
  let afterTheirs = false;
  for (const region of regionsOf(sides, editsOf(sides.base, sides.ours), editsOf(sides.base, sides.theirs))) {
    const sentences = sentencesFor(region, merged.at(-1));
    if (!sentences) return undefined;
    for (const [index, sentence] of sentences.entries()) {
      merged.push({
        ...sentence,
        space: (index === 0 ? spaceBefore(region, afterTheirs) : undefined) ?? sentence.space,
      });
    }
    afterTheirs = region.changed === "theirs";
  }
  return joinSentences(
    merged.map((sentence, index) =>
      index === 0 && sentence.space === " " ? { ...sentence, space: "" } : sentence,
    ),
  );
}

/** The spacing around a change is that of the side which made it, unless the other side broke the paragraph there. */
function spaceBefore(
  { changed, base, ours, theirs }: Region<Sentence>,
  afterTheirs: boolean,
): string | undefined {
  if (changed === "theirs") return ours[0]?.space === base[0]?.space ? undefined : ours[0]?.space;
  return changed === "neither" && afterTheirs && ours[0]?.space === base[0]?.space
    ? theirs[0]?.space
    : undefined;
}

function sentencesFor(
  region: Region<Sentence>,
  before: Sentence | undefined,
): readonly Sentence[] | undefined {
  const { changed, base, ours, theirs } = region;
  if (changed === "theirs") return theirs;
  if (changed !== "both" || keysOf(ours).join("\n") === keysOf(theirs).join("\n")) return ours;
  // Lines that both sides put at one point of the code can both stay only between statements.
  if (before?.isCode && !before.text.endsWith(";")) return undefined;
  const [known, mine, yours] = [new Set(keysOf(base)), new Set(keysOf(ours)), new Set(keysOf(theirs))];
  const added = (side: readonly Sentence[]): Sentence[] =>
    side.filter(({ key }) => key === "-" || !known.has(key));
  if (base.every(({ key }) => mine.has(key))) return [...theirs, ...added(ours)];
  return base.every(({ key }) => yours.has(key)) ? [...added(theirs), ...ours] : undefined;
}

/** A side's changes. Where it has as many sentences as before, each is a change of its own. */
function editsOf(base: readonly Sentence[], side: readonly Sentence[]): Hunk[] {
  return hunksOf(keysOf(base), keysOf(side)).flatMap((hunk) => {
    const { start, end, from, to } = hunk;
    if (end - start !== to - from) return [hunk];
    return Array.from({ length: end - start }, (_, step) => ({
      start: start + step,
      end: start + step + 1,
      from: from + step,
      to: from + step + 1,
    }));
  });
}

function keysOf(sentences: readonly Sentence[]): string[] {
  return sentences.map(({ key }) => key);
}
