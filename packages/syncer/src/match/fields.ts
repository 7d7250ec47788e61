import { FACT_TAGS, FIELD_TAGS, PLACE_TAGS, stageTag, wordsOf } from "@podstage/model";
import { type Block, type FieldBlock, fieldsOf, hasFacts } from "@podstage/stage-format";
import type { Clue } from "./align.ts";
import { keyIf, likeness } from "./wording.ts";

const REPEATED_PLACES = ["fieldsFrom", "nameFrom", "onlyIn", "decoratedBy"];

/** What makes two fields the same with no base to go by. */
export const SAME_FIELD: readonly Clue<FieldBlock>[] = [
  {
    certain: true,
    keys: ({ field }) => {
      if (field.tag === "export" || field.tag === "from")
        return keyIf(true, field.tag, field.name ?? "", field.type ?? "");
      if (PLACE_TAGS.includes(field.tag) && !REPEATED_PLACES.includes(field.tag)) return [field.tag];
      if (hasFacts(field.tag)) return keyIf(true, field.tag, field.name ?? "");
      return keyIf(true, field.tag, ...(isSingle(field.tag) ? [] : wordsOf(field.text)));
    },
  },
];

/** How to recognise a field in the base and in stage1, through a rewording. */
export const FIELD_CLUES: readonly Clue<FieldBlock>[] = [
  ...SAME_FIELD,
  {
    keys: ({ field }) => keyIf(!hasFacts(field.tag), field.tag),
    accepts: (a, b) => likeness(a.field.text, b.field.text) >= 0.6,
  },
  { keys: ({ field }) => keyIf(!hasFacts(field.tag), field.tag, wordsOf(field.text)[0] ?? "") },
  { keys: ({ field }) => keyIf(!hasFacts(field.tag), field.tag) },
  // These have no prose of their own to lose.
  { keys: ({ field }) => keyIf(field.tag === "fieldsFrom", field.type ?? "") },
  { keys: ({ field }) => keyIf(field.tag === "decoratedBy", field.tag) },
];

/** The same in stage2 and the base, where a person may also have typed over a parameter's name. */
export function editedFieldClues(...bodies: readonly (readonly Block[])[]): readonly Clue<FieldBlock>[] {
  const placeOf = (block: FieldBlock): number =>
    Math.max(...bodies.map((body) => fieldsOf(body, block.field.tag).indexOf(block)));
  const isNamed = ({ field }: FieldBlock): boolean => FACT_TAGS.includes(field.tag);
  return [
    ...FIELD_CLUES,
    {
      keys: (block) =>
        isNamed(block) ? keyIf(true, block.field.tag, block.field.type ?? "", placeOf(block)) : [],
      accepts: (a, b) =>
        a.field.text === "" ||
        b.field.text === "" ||
        a.field.text.includes(b.field.text) ||
        likeness(a.field.text, b.field.text) >= 0.7,
    },
  ];
}

export function isSingle(tag: string): boolean {
  return FIELD_TAGS.includes(tag) && stageTag(tag)?.field !== "list";
}
