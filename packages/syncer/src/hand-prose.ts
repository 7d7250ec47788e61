// Tells what a person wrote in stage2 from what the source gave it.
import { UNRELEASED } from "@podstage/model";
import {
  type Block,
  type FieldBlock,
  fieldsOf,
  isFormatComment,
  type PageTree,
  scanBlocks,
} from "@podstage/stage-format";
import { type Pair, pairsOf } from "./match/align.ts";
import { editedFieldClues } from "./match/fields.ts";
import { SECTION_CLUES } from "./match/pages.ts";
import { proseIn } from "./match/wording.ts";
import { sectionsOf } from "./nodes.ts";
import { handWritten } from "./prose/merge-prose.ts";

/** What stands under a heading or a signature. */
export type Body = readonly Block[];

/** Each field of a body in stage2, with its counterpart in the base. */
export function fieldPairs({ base = [], edited }: Pair<Body>): Pair<FieldBlock>[] {
  return pairsOf(fieldsOf(edited), fieldsOf(base), editedFieldClues(edited, base));
}

/** Whether a person wrote any of a field's prose. Sync's own marks do not count. */
export function isHandField({ field }: FieldBlock, base: FieldBlock | undefined): boolean {
  if (field.tag === "review" || (field.tag === "since" && field.text === UNRELEASED)) return false;
  if (!base) return field.text !== "" || (field.name === undefined && field.tag !== "return");
  return (
    field.text !== base.field.text &&
    handWritten(scanBlocks(field.text), scanBlocks(base.field.text)).length > 0
  );
}

/** Whether a person wrote any of these blocks. */
export function hasHandProse(pair: Pair<Body>): boolean {
  if (handWritten(proseIn(pair.edited), proseIn(pair.base ?? [])).length > 0) return true;
  return fieldPairs(pair).some(({ base, edited }) => isHandField(edited, base));
}

/** Whether a person wrote any of a page's narrative: all but its entries. */
export function hasHandNarrative({ base, edited }: Pair<PageTree>): boolean {
  if (edited.prefix.trim() !== "" || !edited.preamble.every(isFormatComment)) return true;
  if (hasHandProse({ base: base?.body, edited: edited.body })) return true;
  return pairsOf(sectionsOf(edited), base ? sectionsOf(base) : [], SECTION_CLUES).some(
    (pair) =>
      (base !== undefined && !pair.base) || hasHandProse({ base: pair.base?.body, edited: pair.edited.body }),
  );
}
