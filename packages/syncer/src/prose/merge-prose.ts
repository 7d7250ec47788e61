import {
  type Block,
  isReformatted,
  joinBlocks,
  printConflict,
  scanBlocks,
  sentencesOf,
} from "@podstage/stage-format";
import { likeness } from "../match/wording.ts";
import { mergeSentences } from "./merge-sentences.ts";
import { type Hunk, hunksOf, type Merged, type Region, regionsOf, type Sides } from "./regions.ts";
import { allButSame, nearlySame, type Resemblance, withoutRepeats } from "./repeats.ts";

/** More block pairs than this are not searched for the ones that resemble each other. */
const MAX_PAIRS = 10_000;

/** Merges prose three ways: by paragraph, then by sentence, and last as a conflict that keeps both texts. */
export function mergeProse(sides: Sides<Block>, resembles: Resemblance = nearlySame): Merged[] {
  const merged = mergeParagraphs(sides);
  const isChanged = (side: readonly Block[]): boolean =>
    side.some((block, index) => block.raw !== sides.base[index]?.raw);
  return isChanged(sides.theirs) && isChanged(sides.ours) ? withoutRepeats(merged, sides, resembles) : merged;
}

/**
 * With no base to say who changed what, stage2's prose stands.
 * @param isBaseMissing - Other entries have a base, so this one's was left out of a commit. A sentence that the source has in
 *   slightly other words is then a conflict.
 */
export function mergeWithoutBase(
  ours: readonly Block[],
  theirs: readonly Block[],
  isBaseMissing: boolean,
): Merged[] {
  const written = sentencesOf(isBaseMissing ? handWritten(ours, theirs) : []);
  const rivals = handWritten(theirs, ours).filter((block) =>
    sentencesOf([block]).some(
      ({ text, key }) =>
        written.some((mine) => mine.key !== key && nearlySame(mine.text, text)) &&
        !written.some((mine) => mine.key === key),
    ),
  );
  return mergeProse({ base: theirs.filter((block) => !rivals.includes(block)), ours, theirs });
}

/** Merged prose with what a person wrote in another copy of it. What that copy lacks is not taken for deleted. */
export function withCopy(
  merged: readonly Merged[],
  copy: readonly Block[],
  base: readonly Block[],
): Merged[] {
  const present = merged.flatMap(({ block }) =>
    block.kind === "conflict" ? [block, ...scanBlocks(block.ours)] : block,
  );
  const written = handWritten(copy, [...present, ...base]);
  const replacedOnes = handWritten(base, copy);
  let result = [...merged];
  for (const block of written) {
    const original = replacedOnes.find((old) => isVersionOf(old, block));
    const target =
      original && result.find((item) => !isConflict(item.block) && isVersionOf(original, item.block));
    if (!original || !target) result.push({ block, ours: block });
    else {
      const joined = mergeProse({ base: [original], ours: [block], theirs: [target.block] }, allButSame);
      result = result.flatMap((item) =>
        item === target ? joined.map((each) => ({ ...item, block: each.block })) : item,
      );
    }
  }
  return written.length === 0
    ? result
    : withoutRepeats(result, { base, ours: written, theirs: present }, allButSame);
}

function isVersionOf(original: Block, block: Block): boolean {
  const keys = new Set(sentencesOf([block]).map(({ key }) => key));
  return (
    likeness(original.raw, block.raw) >= 0.5 || sentencesOf([original]).every(({ key }) => keys.has(key))
  );
}

function mergeParagraphs(sides: Sides<Block>): Merged[] {
  const { base, ours, theirs } = sides;
  const baseTexts = base.map(({ raw }) => raw);
  const theirHunks = hunksOf(
    baseTexts,
    theirs.map(({ raw }) => raw),
  );
  const ourHunks = hunksOf(baseTexts, asBaseTexts(ours, base));
  const written = handWritten(ours, base);
  // What a person wrote in stage2 and then copied into the source comment must not appear twice.
  const isNew = (block: Block): boolean =>
    baseTexts.includes(block.raw) || !written.some((mine) => sameProse([mine], [block]));

  const resolve = (region: Region<Block>): Merged[] | undefined => {
    const chosen = chooseSide(region);
    if (chosen === "theirs") return region.theirs.filter(isNew).map((block) => ({ block, theirs: block }));
    if (chosen === "ours") return keepOurs(region);
    if (region.base.length === 0)
      return [...(resolve({ ...region, changed: "theirs" }) ?? []), ...keepOurs(region)];
    if (region.ours.some(isConflict)) return undefined;
    // If one side only added paragraphs, they are kept beside the other side's change.
    const addsOnly = (side: readonly Block[]): boolean => handWritten(region.base, side).length === 0;
    const added = (side: readonly Block[]): Block[] => handWritten(side, region.base);
    if (addsOnly(region.ours)) return resolve({ ...region, base: [], ours: added(region.ours) });
    if (addsOnly(region.theirs)) return resolve({ ...region, base: [], theirs: added(region.theirs) });
    const text = mergeSentences(region);
    return text === undefined ? undefined : madeFrom(text, region);
  };

  return regionsOf(sides, ourHunks, theirHunks).flatMap((region) => {
    if (chooseSide(region)) return resolve(region) ?? [];
    const parts = regionsOf(
      region,
      pairSimilar(region.base, region.ours),
      pairSimilar(region.base, region.theirs),
    );
    const results = parts.map(resolve);
    // A paragraph that one side split or joined merges only as a whole.
    const whole = results.includes(undefined) && parts.length > 1 ? resolve(region) : undefined;
    return whole ?? parts.flatMap((part, index) => results[index] ?? conflictFor(part));
  });
}

/** The blocks that the base does not have, in any formatting. */
export function handWritten(blocks: readonly Block[], base: readonly Block[]): Block[] {
  const known = new Set(base.map(({ raw }) => raw));
  const texts = asBaseTexts(blocks, base);
  return blocks.filter((_, index) => !known.has(texts[index] ?? ""));
}

export function sameProse(a: readonly Block[], b: readonly Block[]): boolean {
  if (a.length === 0 || b.length === 0) return a.length === b.length;
  const [first, second] = [a, b].map((blocks) => blocks.map(({ raw }) => raw).join("\n\n"));
  return (
    first === second || (lettersOf(first) === lettersOf(second) && isReformatted(first ?? "", second ?? ""))
  );
}

/** Formatters leave the letters alone, so texts whose letters differ need not be parsed. */
function lettersOf(text = ""): string {
  return text.replace(/\P{L}+/gu, "").toLowerCase();
}

/** Each block's text, or the base's text for a block that is only formatted differently. */
function asBaseTexts(blocks: readonly Block[], base: readonly Block[]): string[] {
  const known = new Set(base.map(({ raw }) => raw));
  let byLetters: Map<string, Block> | undefined;
  return blocks.map((block) => {
    if (known.has(block.raw)) return block.raw;
    byLetters ??= new Map(base.map((original) => [lettersOf(original.raw), original]));
    const original = byLetters.get(lettersOf(block.raw));
    return original && sameProse([original], [block]) ? original.raw : block.raw;
  });
}

function chooseSide({ changed, base, ours, theirs }: Region<Block>): "ours" | "theirs" | undefined {
  if (changed !== "both") return changed === "theirs" ? "theirs" : "ours";
  if (sameProse(base, theirs) || sameProse(ours, theirs)) return "ours";
  return sameProse(base, ours) ? "theirs" : undefined;
}

function keepOurs({ changed, base, ours, theirs }: Region<Block>): Merged[] {
  return ours.map((block, index) =>
    changed === "neither"
      ? { block, base: base[index], ours: block, theirs: theirs[index] }
      : { block, ours: block },
  );
}

/** A side's change cut into one hunk for each reworded block and for each run between such blocks. */
function pairSimilar(base: readonly Block[], side: readonly Block[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [start, from] = [0, 0];
  const cutAt = (end: number, to: number): void => {
    if (end > start || to > from) hunks.push({ start, end, from, to });
    [start, from] = [end, to];
  };
  for (const [index, original] of base.length * side.length > MAX_PAIRS ? [] : base.entries()) {
    const scores = side.map((block, position) =>
      position < from ? 0 : likeness(original.raw, sourceTextOf(block)),
    );
    const best = Math.max(0, ...scores);
    if (best < 0.5) continue;
    const match = scores.indexOf(best);
    cutAt(index, match);
    if (side[match]?.raw === original.raw) [start, from] = [index + 1, match + 1];
    else cutAt(index + 1, match + 1);
  }
  cutAt(base.length, side.length);
  return hunks;
}

function sourceTextOf(block: Block): string {
  return block.kind === "conflict" ? block.theirs : block.raw;
}

/** A conflict that is still open gives way to a new one, so that markers never nest. */
function conflictFor(region: Region<Block>): Merged[] {
  const ours = region.ours.flatMap((block) =>
    block.kind === "conflict"
      ? [...scanBlocks(block.ours), ...handWritten(scanBlocks(block.theirs), region.base)]
      : [block],
  );
  const text = sameProse(ours, region.theirs)
    ? joinBlocks(ours)
    : printConflict(joinBlocks(ours), joinBlocks(region.theirs));
  return madeFrom(text, region);
}

function madeFrom(text: string, region: Region<Block>): Merged[] {
  return scanBlocks(text).map((block) => ({ block, ours: region.ours[0], theirs: region.theirs[0] }));
}

export function isConflict(block: Block): boolean {
  return block.kind === "conflict";
}
