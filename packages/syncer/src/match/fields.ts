import { FIELD_TAGS, PLACE_TAGS, stageTag } from "@podstage/model";
import { type Block, type FieldBlock, fieldsOf, hasFacts } from "@podstage/stage-format";
import type { Clue } from "./align.ts";
import { keyIf, likeness, withoutName, wordsOf } from "./wording.ts";

/** What makes two fields the same with no base to go by. */
export const SAME_FIELD: readonly Clue<FieldBlock>[] = [
  {
    certain: true,
    keys: ({ field }) => {
      if (field.tag === "export" || field.tag === "from")
        return keyIf(true, field.tag, field.name ?? "", field.type ?? "");
      if (PLACE_TAGS.includes(field.tag) && field.tag !== "fieldsFrom") return [field.tag];
      if (hasFacts(field.tag)) return keyIf(true, field.tag, field.name ?? "");
      return keyIf(true, field.tag, ...(isSingle(field.tag) ? [] : wordsOf(field.text)));
    },
  },
];

/** How to recognise a field among the fields of these bodies, through a rename or a rewording. */
export function fieldClues(...bodies: readonly (readonly Block[])[]): readonly Clue<FieldBlock>[] {
  let places: Map<FieldBlock, string> | undefined;
  const placeOf = (block: FieldBlock): string => {
    places ??= new Map(bodies.flatMap((body) => [...positionsIn(body)]));
    return places.get(block) ?? "";
  };
  const named = ({ field }: FieldBlock): boolean => field.tag === "param" || field.tag === "typeParam";
  const whole = (block: FieldBlock): boolean => named(block) && !block.field.name?.includes(".");
  const worded = ({ field }: FieldBlock): boolean => !hasFacts(field.tag);
  const typeOf = ({ field }: FieldBlock): string => `${field.tag}\0${field.type ?? ""}`;
  return [
    ...SAME_FIELD,
    {
      keys: (block) => keyIf(hasFacts(block.field.tag) && textOf(block) !== "", typeOf(block), textOf(block)),
    },
    { keys: (block) => keyIf(named(block), typeOf(block), placeOf(block)), accepts: agree },
    { keys: (block) => keyIf(whole(block) && textOf(block) !== "", block.field.tag, textOf(block)) },
    { keys: (block) => keyIf(whole(block) && block.field.tag === "param", typeOf(block)), accepts: agree },
    {
      keys: (block) => keyIf(worded(block), block.field.tag),
      accepts: (a, b) => likeness(a.field.text, b.field.text) >= 0.6,
    },
    { keys: (block) => keyIf(worded(block), block.field.tag, wordsOf(block.field.text)[0] ?? "") },
    { keys: (block) => keyIf(worded(block), block.field.tag) },
  ];
}

export function isSingle(tag: string): boolean {
  return FIELD_TAGS.includes(tag) && stageTag(tag)?.field !== "list";
}

/** Each parameter's position. A parameter's field has that position, then the rest of its name. */
function positionsIn(body: readonly Block[]): Map<FieldBlock, string> {
  const positions = new Map<FieldBlock, string>();
  for (const tag of ["typeParam", "param"]) {
    const owners: string[] = [];
    for (const block of fieldsOf(body, tag)) {
      const [owner = "", ...rest] = (block.field.name ?? "").split(".");
      if (!owners.includes(owner)) owners.push(owner);
      positions.set(block, [owners.indexOf(owner), ...rest].join("."));
    }
  }
  return positions;
}

function textOf({ field }: FieldBlock): string {
  return wordsOf(withoutName(field.text, field.name ?? "")).join(" ");
}

/** Descriptions that say different things mean different parameters. */
function agree(before: FieldBlock, after: FieldBlock): boolean {
  const [a, b] = [textOf(before), textOf(after)];
  return a === "" || b === "" || a.includes(b) || b.includes(a) || likeness(a, b) >= 0.7;
}
