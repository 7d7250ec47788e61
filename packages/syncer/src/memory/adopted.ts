// A sentence that a person wrote in stage2 and then copied into the source comment is in the base from then on. It is still
// theirs, so it stays when the source drops it.
import {
  type Block,
  type EntryNode,
  fieldsOf,
  joinBlocks,
  printField,
  readField,
  scanBlocks,
  sentencesOf,
} from "@podstage/stage-format";
import { likeness } from "../match/wording.ts";
import { bodyOf, editBlocks } from "../nodes.ts";
import { atomsBeyond, atomsOf, isSentenceAtom } from "../prose/atoms.ts";
import { without } from "../prose/repeats.ts";
import { digest } from "./delta.ts";

/** The digests to remember: of the hand-written sentences that the source has taken up, and still has. */
export function nextAdopted(
  adopted: readonly string[],
  base: EntryNode,
  edited: EntryNode,
  fresh: EntryNode,
): string[] {
  const [before, written] = [atomsOf(bodyOf(base)), atomsOf(bodyOf(edited))];
  const sentences = [...atomsOf(bodyOf(fresh))].filter(isSentenceAtom);
  return sentences
    .filter(
      (atom) =>
        (written.has(atom) && !before.has(atom)) || (adopted.length > 0 && adopted.includes(digest(atom))),
    )
    .map(digest);
}

/** Takes the adopted sentences that the source has dropped out of the base, so that they count as hand-written again. */
export function disownAdopted(adopted: readonly string[], base: EntryNode, fresh: EntryNode): void {
  if (adopted.length === 0) return;
  const [before, now] = [atomsOf(bodyOf(base)), atomsOf(bodyOf(fresh))];
  const added = atomsBeyond(now, before);
  const dropped = atomsBeyond(before, now).filter(
    (atom) => adopted.includes(digest(atom)) && !added.some((other) => likeness(atom, other) >= 0.5),
  );
  const strip = (block: Block): Block[] => {
    if (block.kind === "field") {
      const text = joinBlocks(scanBlocks(block.field.text).flatMap(strip));
      if (text === block.field.text) return [block];
      return text === "" && fieldsOf(bodyOf(fresh), block.field.tag).length === 0
        ? []
        : [readField(printField({ ...block.field, text }))];
    }
    const sentence = sentencesOf([block]).find(({ key }) => dropped.includes(key));
    if (!sentence) return [block];
    return block.kind === "prose" ? scanBlocks(without(block, sentence)).flatMap(strip) : [];
  };
  if (dropped.length > 0) editBlocks(base, strip);
}
