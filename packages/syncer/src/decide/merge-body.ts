import { PLACE_TAGS } from "@podstage/model";
import {
  addFields,
  type Block,
  type FieldBlock,
  fieldsOf,
  hasFacts,
  notesStart,
} from "@podstage/stage-format";
import { insertMissing, keptOrder, reorder } from "../arrange.ts";
import { type Body, fieldPairs } from "../hand-prose.ts";
import { type Alignment, align, type Clue, type Pair, type Versions } from "../match/align.ts";
import { editedFieldClues, FIELD_CLUES, SAME_FIELD } from "../match/fields.ts";
import { linkedFirst } from "../match/links.ts";
import { nameOf } from "../match/parameters.ts";
import { proseIn } from "../match/wording.ts";
import { replacedNotice } from "../notices.ts";
import { mergeProse, mergeWithoutBase, withCopy } from "../prose/merge-prose.ts";
import type { Merged } from "../prose/regions.ts";
import { type Merge, type MergeContext, mergeOf } from "./decision.ts";
import { mergeDeleted, mergeField } from "./merge-field.ts";

/** The body of each version of an item. */
export function bodiesOf<T extends { body: Body }>(versions: Versions<T>): Versions<Body> {
  const { fresh, previous, base, edited, returned, extraCopies } = versions;
  return {
    ...{ fresh: fresh.body, previous: previous?.body, base: base?.body, edited: edited?.body, returned },
    extraCopies: extraCopies.map((copy) => ({ base: copy.base?.body, edited: copy.edited.body })),
  };
}

/**
 * Merges the prose and the fields under one heading or signature. The edited layout stands.
 * @param offers - Orphaned fields that may belong here, if the source has just gained their items.
 */
export function mergeBody(
  context: MergeContext,
  versions: Versions<Body>,
  offers: readonly Pair<FieldBlock>[] = [],
): Merge<Block[]> {
  const { fresh, base, edited = [], extraCopies } = versions;
  if (!versions.edited && offers.length === 0) return mergeOf([...fresh]);
  const known = versions.edited ? (base ?? []) : [];
  const arrivals = offers.filter(({ edited: offer }) => !hasField(edited, offer));
  const linked = (clues: readonly Clue<FieldBlock>[]): readonly Clue<FieldBlock>[] =>
    linkedFirst(context.links, nameOf, clues);
  const fields = align(
    {
      ...{ fresh: fieldsOf(fresh), base: fieldsOf(known), edited: fieldsOf(edited) },
      extraCopies: [...extraCopies.flatMap(fieldPairs), ...arrivals],
    },
    linked(FIELD_CLUES),
    linked(SAME_FIELD),
    linked(editedFieldClues(known, edited)),
  );
  const results = mergeFields(context, fields, base === undefined);

  const ours = proseIn(edited);
  const theirs = proseIn(fresh);
  let prose =
    base === undefined && ours.length > 0
      ? mergeWithoutBase(ours, theirs, context.stages.hasBase)
      : mergeProse({ base: proseIn(known), ours, theirs });
  for (const copy of extraCopies) prose = withCopy(prose, proseIn(copy.edited), proseIn(copy.base ?? []));
  const used = [edited, ...extraCopies.map((copy) => copy.edited)].flatMap(proseIn);

  const resultsOf = (blocks: readonly FieldBlock[]): Block[] =>
    blocks.flatMap((block) => results.merged.get(block) ?? []);
  const slots = placeProse(prose, { fresh, base: known, edited });
  const editedFields = fieldsOf(edited);
  let layout = slots.flatMap((blocks, slot) => [...blocks, ...resultsOf(editedFields.slice(slot, slot + 1))]);
  const order =
    keptOrder(editedFields, fieldsOf(known), fields.baseOf) && base ? [undefined] : ["typeParam", "param"];
  for (const tag of order) layout = reorder(layout, resultsOf(fieldsOf(fresh, tag)));
  const extras = resultsOf(
    fields.strays.map((stray) => stray.edited).filter((block) => !edited.includes(block)),
  );
  const complete = insertMissing(layout, resultsOf(fieldsOf(fresh)), slots[0]?.length ?? 0);
  return mergeOf(addFields(complete, extras), results, { used });
}

/** The merged field for each fresh and edited field that survives. */
function mergeFields(
  context: MergeContext,
  fields: Alignment<FieldBlock>,
  baseless: boolean,
): Merge<Map<Block, Block>> {
  const [results, parts] = [new Map<Block, Block>(), [] as Partial<Merge<unknown>>[]];
  for (const versions of fields.versions) {
    const { fresh, base, edited } = versions;
    const deleted = base && !edited && !hasFacts(fresh.field.tag);
    const merge = deleted
      ? mergeOf(mergeDeleted(fresh, base, "ours"))
      : mergeField(context, versions, baseless);
    if (merge.merged) results.set(fresh, merge.merged).set(edited ?? fresh, merge.merged);
    parts.push(merge);
  }
  const kept = new Set([...results.values()].map(({ raw }) => raw));
  for (const { base, edited } of fields.strays) {
    if (hasFacts(edited.field.tag)) {
      const invented =
        !base && !baseless && edited.field.text === "" && !PLACE_TAGS.includes(edited.field.tag);
      if (invented) parts.push({ notices: [replacedNotice(edited, edited.raw)] });
      continue;
    }
    parts.push({ used: [edited] });
    const result = base ? mergeDeleted(edited, base, "theirs") : edited;
    if (result && !kept.has(result.raw)) results.set(edited, result);
    kept.add(result?.raw ?? "");
  }
  return mergeOf(results, ...parts);
}

/**
 * The prose to put before each edited field, and last the prose for after them all. A block stays where
 * the person left it, unless it is new or the source moved it between the description and the notes.
 */
export function placeProse(
  prose: readonly Merged[],
  bodies: { fresh: Body; base: Body; edited: Body },
): Block[][] {
  const last = Math.max(1, fieldsOf(bodies.edited).length);
  const notesOf = (body: Body): Set<Block | undefined> => new Set(body.slice(notesStart(body)));
  const [freshNotes, baseNotes, editedNotes] = [
    notesOf(bodies.fresh),
    notesOf(bodies.base),
    notesOf(bodies.edited),
  ];
  const slotOf = new Map<Block | undefined, number>();
  let passed = 0;
  for (const block of bodies.edited) {
    if (block.kind === "field") passed += 1;
    else slotOf.set(block, passed === 0 && editedNotes.has(block) ? last : passed);
  }

  const slots = Array.from({ length: last + 1 }, (): Block[] => []);
  let descriptionSlot = 0;
  for (const { block, base, ours, theirs } of prose) {
    const moved = base !== undefined && baseNotes.has(base) !== freshNotes.has(theirs);
    const inDescription = theirs !== undefined && !freshNotes.has(theirs);
    const slot = (moved ? undefined : slotOf.get(ours)) ?? (inDescription ? descriptionSlot : last);
    if (inDescription) descriptionSlot = slot;
    slots[slot]?.push(block);
  }
  return slots;
}

function hasField(body: Body, { field }: FieldBlock): boolean {
  return fieldsOf(body, field.tag).some((block) => block.field.name === field.name);
}
