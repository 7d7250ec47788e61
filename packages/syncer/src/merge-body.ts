import { PLACE_TAGS } from "@podstage/model";
import {
  addFields,
  type Block,
  type FieldBlock,
  fieldsOf,
  hasFacts,
  notesStart,
} from "@podstage/stage-format";
import { insertMissing, keptOrder, reorder } from "./arrange.ts";
import { type Alignment, align, type Pair, pairsOf, type Versions } from "./match/align.ts";
import { editedFieldClues, FIELD_CLUES, SAME_FIELD } from "./match/fields.ts";
import { proseIn } from "./match/wording.ts";
import { isHandField, mergeDeleted, mergeField } from "./merge-field.ts";
import { type MergeLog, notifyReplaced } from "./merge-log.ts";
import { handWritten, mergeProse, mergeWithoutBase, withCopy } from "./prose/merge-prose.ts";
import type { Merged } from "./prose/regions.ts";

export type Body = readonly Block[];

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
  log: MergeLog,
  versions: Versions<Body>,
  offers: readonly Pair<FieldBlock>[] = [],
): Block[] {
  const { fresh, base, edited = [], extraCopies } = versions;
  if (!versions.edited && offers.length === 0) return [...fresh];
  const known = versions.edited ? (base ?? []) : [];
  const arrivals = offers.filter(({ edited: offer }) => !log.settled.has(offer) && !hasField(edited, offer));
  const fields = align(
    {
      ...{ fresh: fieldsOf(fresh), base: fieldsOf(known), edited: fieldsOf(edited) },
      extraCopies: [...extraCopies.flatMap(fieldPairs), ...arrivals],
    },
    FIELD_CLUES,
    SAME_FIELD,
    editedFieldClues(known, edited),
  );
  const results = mergeFields(log, fields, base === undefined);

  const ours = proseIn(edited);
  const theirs = proseIn(fresh);
  let prose =
    base === undefined && ours.length > 0
      ? mergeWithoutBase(ours, theirs, log.hasBase)
      : mergeProse({ base: proseIn(known), ours, theirs });
  for (const copy of extraCopies) prose = withCopy(prose, proseIn(copy.edited), proseIn(copy.base ?? []));
  for (const block of [edited, ...extraCopies.map((copy) => copy.edited)].flatMap(proseIn))
    log.settled.add(block);

  const resultsOf = (blocks: readonly FieldBlock[]): Block[] =>
    blocks.flatMap((block) => results.get(block) ?? []);
  const slots = placeProse(prose, { fresh, base: known, edited });
  const editedFields = fieldsOf(edited);
  let layout = slots.flatMap((blocks, slot) => [...blocks, ...resultsOf(editedFields.slice(slot, slot + 1))]);
  const order =
    keptOrder(editedFields, fieldsOf(known), fields.baseOf) && base ? [undefined] : ["typeParam", "param"];
  for (const tag of order) layout = reorder(layout, resultsOf(fieldsOf(fresh, tag)));
  const extras = resultsOf(
    fields.strays.map((stray) => stray.edited).filter((block) => !edited.includes(block)),
  );
  return addFields(insertMissing(layout, resultsOf(fieldsOf(fresh)), slots[0]?.length ?? 0), extras);
}

export function fieldPairs({ base = [], edited }: Pair<Body>): Pair<FieldBlock>[] {
  return pairsOf(fieldsOf(edited), fieldsOf(base), editedFieldClues(edited, base));
}

/** Whether a person wrote any of these blocks, or of those fields that pass `counts`. */
export function hasHandProse(pair: Pair<Body>, counts: (tag: string) => boolean = () => true): boolean {
  if (handWritten(proseIn(pair.edited), proseIn(pair.base ?? [])).length > 0) return true;
  return fieldPairs(pair).some(({ base, edited }) => counts(edited.field.tag) && isHandField(edited, base));
}

/** The merged field for each fresh and edited field that survives. */
function mergeFields(log: MergeLog, fields: Alignment<FieldBlock>, baseless: boolean): Map<Block, Block> {
  const results = new Map<Block, Block>();
  for (const versions of fields.versions) {
    const { fresh, base, edited } = versions;
    const deleted = base && !edited && !hasFacts(fresh.field.tag);
    const result = deleted ? mergeDeleted(fresh, base, "ours") : mergeField(log, versions, baseless);
    if (result) results.set(fresh, result).set(edited ?? fresh, result);
  }
  const kept = new Set([...results.values()].map(({ raw }) => raw));
  for (const { base, edited } of fields.strays) {
    if (hasFacts(edited.field.tag)) {
      const invented =
        !base && !baseless && edited.field.text === "" && !PLACE_TAGS.includes(edited.field.tag);
      if (invented) notifyReplaced(log, edited, edited.raw);
      continue;
    }
    log.settled.add(edited);
    const result = base ? mergeDeleted(edited, base, "theirs") : edited;
    if (result && !kept.has(result.raw)) results.set(edited, result);
    kept.add(result?.raw ?? "");
  }
  return results;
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
