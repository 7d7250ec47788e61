import { type Field, stageTag, UNRELEASED } from "@podstage/model";
import type { FieldBlock } from "@podstage/stage-format";
import {
  joinBlocks,
  printConflict,
  printField,
  printHead,
  readField,
  scanBlocks,
} from "@podstage/stage-format";
import type { Versions } from "../match/align.ts";
import { replacedNotice } from "../notices.ts";
import { isConflict, mergeProse, mergeWithoutBase, sameProse, withCopy } from "../prose/merge-prose.ts";
import type { Merged } from "../prose/regions.ts";
import type { Resemblance } from "../prose/repeats.ts";
import type { Merge, MergeContext } from "./decision.ts";

/**
 * One field with the source's facts and the merged prose.
 * @param baseless - The body that holds it has no base, so text in stage2 stands as it is.
 */
export function mergeField(
  { stages, links }: MergeContext,
  versions: Versions<FieldBlock>,
  baseless: boolean,
): Merge<FieldBlock> {
  const { fresh, base, edited, extraCopies } = versions;
  if (!edited) return { merged: fresh, used: [], notices: [] };
  const theirs = fresh.field.text;
  const ours = edited.field.text;
  const textOf = (merged: readonly Merged[]): string => joinBlocks(merged.map(({ block }) => block));
  const stands = !base && baseless && ours !== "" && ours !== UNRELEASED;
  let text = stands
    ? textOf(mergeWithoutBase(scanBlocks(ours), scanBlocks(theirs), stages.hasBase))
    : mergeText(fresh.field.tag, base?.field.text ?? "", ours, theirs);
  for (const { base: original, edited: copy } of extraCopies.filter(
    (copy) => copy.edited.field.text !== UNRELEASED,
  )) {
    const merged = scanBlocks(text === UNRELEASED ? "" : text).map((block) => ({ block }));
    text = textOf(withCopy(merged, scanBlocks(copy.field.text), scanBlocks(original?.field.text ?? "")));
  }

  const stale = factsOf(edited.field) !== factsOf(fresh.field);
  // A parameter under a name that the base has given up was left by another branch, and typed by nobody.
  const isFormer = links.has(edited) && edited.field.name !== base?.field.name;
  const isTyped = stale && !isFormer && (!base || factsOf(base.field) !== factsOf(edited.field));
  return {
    merged: text !== ours ? withText(edited, fresh.field, text) : stale ? withFacts(edited, fresh) : edited,
    used: [edited, ...extraCopies.map((copy) => copy.edited)],
    notices: isTyped ? [replacedNotice(edited, edited.raw.slice(edited.headStart, edited.headEnd))] : [],
  };
}

/** An edited field with the source's facts, and its prose as it was typed. */
function withFacts(edited: FieldBlock, fresh: FieldBlock): FieldBlock {
  const { text } = edited.field;
  const raw =
    edited.raw.slice(0, edited.headStart) +
    printHead({ ...fresh.field, text }) +
    edited.raw.slice(edited.headEnd);
  const block = readField(raw);
  // If the new head has fewer facts, prose that opens with a code span would be read as a fact. It then moves below.
  if (factsOf(block.field) !== factsOf(fresh.field)) return withText(edited, fresh.field, text);
  return { ...block, ...(edited.found && { found: edited.found }) };
}

/** A prose field that one side deleted: gone, unless the other side changed it. */
export function mergeDeleted(
  kept: FieldBlock,
  base: FieldBlock,
  by: "ours" | "theirs",
): FieldBlock | undefined {
  const { tag, text } = kept.field;
  const merged =
    by === "ours" ? mergeText(tag, base.field.text, "", text) : mergeText(tag, base.field.text, text, "");
  return merged === "" ? undefined : withText(kept, kept.field, merged);
}

export function mergeText(
  tag: string,
  base: string,
  ours: string,
  theirs: string,
  resembles?: Resemblance,
): string {
  if (base === theirs || ours === theirs) return ours;
  if (base === ours || (tag === "since" && ours === UNRELEASED && theirs !== "")) return theirs;
  if (tag === "since" && theirs === UNRELEASED) return ours;
  const sides = { base: scanBlocks(base), ours: scanBlocks(ours), theirs: scanBlocks(theirs) };
  if (
    stageTag(tag)?.field === "value" &&
    base === "" &&
    !sameProse(sides.ours, sides.theirs) &&
    !sides.ours.some(isConflict)
  ) {
    return printConflict(ours, theirs);
  }
  return joinBlocks(mergeProse(sides, resembles).map(({ block }) => block));
}

function withText(block: FieldBlock, facts: Field, text: string): FieldBlock {
  const bullet = block.raw.slice(0, block.headStart).trim();
  return readField(printField({ ...facts, text }, `${bullet} `));
}

function factsOf({ name, optional, rest, isConstraint, type = "", default: initial = "" }: Field): string {
  return [name, optional, rest, isConstraint, type.replace(/\s+/g, " "), initial.replace(/\s+/g, " ")].join(
    "\0",
  );
}
