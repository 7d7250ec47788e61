// An entry has one review mark at most. It says how the facts differ from those that a person last saw under their prose.
import { codeSpan } from "@podstage/markdown";
import { GUESS_ADVICE, lastName, mentionsGuess, stageTag } from "@podstage/model";
import {
  addFields,
  type Block,
  type EntryNode,
  type FieldBlock,
  fieldsOf,
  scanBlocks,
} from "@podstage/stage-format";
import { type Guess, guessesOn, guessText } from "../guesses.ts";
import { type Body, fieldPairs, hasHandProse, isHandField } from "../hand-prose.ts";
import { type Pair, pairUp } from "../match/align.ts";
import { nameOf } from "../match/parameters.ts";
import { signatureClues } from "../match/signatures.ts";
import { mentions, proseIn } from "../match/wording.ts";
import { digest } from "../memory/delta.ts";
import type { Marking, Rename } from "../memory/memory.ts";
import { type Earlier, lastReviewed } from "../memory/steps.ts";
import { bodyOf, editBlocks, labelOf, makeField, readEntry } from "../nodes.ts";
import type { Notice } from "../notices.ts";
import { atomsBeyond, atomsOf, isSentenceAtom } from "../prose/atoms.ts";
import { type Background, type Change, describeSignature, describeValues } from "./describe-changes.ts";

export interface ReviewInput {
  /** The entry at the last sync, and now. */
  base: EntryNode;
  fresh: EntryNode;
  states: readonly Earlier[];
  /** What its parameters were called. */
  parameters: readonly Rename[];
  /** What this sync followed on a guess. */
  guesses: readonly Guess[];
  /** The former names of parameters that have no prose, and may as well have been replaced as renamed. */
  unsure: readonly string[];
  /** A member's owner, then and now. */
  outer: readonly EntryNode[];
  /** The present name of each type that has had another. */
  renamed: ReadonlyMap<string, string>;
  /** It differs with no change to the API. */
  isUnreported: boolean;
}

const MOST_CHANGES = 3;
/** How the marks of 0.1.0 end. The base does not know what such a mark was measured from. */
const OLD_MARK = /\. It was `/;

/** Sets, rewrites or removes the mark of a merged entry, in place. */
export function review(merged: EntryNode, input: ReviewInput): { mark?: Marking; notices?: Notice[] } {
  const { base, fresh, states } = input;
  const last = states[0]?.step.mark;
  const marks = fieldsOf(bodyOf(merged), "review");
  const earlierGuesses = guessesOn(merged);
  // A mark loses a part when a guess is settled, and is still open then.
  const open =
    marks.find((mark) => markDigest(mark) === last?.digest) ??
    (earlierGuesses[0] && marks.find(({ field }) => mentionsGuess(field.text)));
  const since = open && last && lastReviewed(states);
  const reviewed = since ? readEntry(since.base, base) : base;
  const guessNotes = openGuesses(earlierGuesses, input).map((guess) => ({ text: guessText(guess) }));
  const isCovered = input.isUnreported || marks.some(({ field }) => OLD_MARK.test(field.text));
  const { changes, index } = isCovered
    ? { changes: [], index: 0 }
    : changesUnderProse(merged, reviewed, input);
  const texts = [...new Set([...guessNotes, ...changes].map(({ text }) => text))];
  const shown = Math.max(MOST_CHANGES, guessNotes.length);
  const summary = [
    ...texts.slice(0, shown),
    ...(texts.length > shown ? [`and ${texts.length - shown} more`] : []),
  ].join("; ");

  // Paragraphs that a person wrote under the mark stay.
  if (open) editBlocks(merged, (block) => (block === open ? scanBlocks(open.field.text).slice(1) : block));
  if (summary === "") return {};
  const mark = makeField("review", `${summary}.`);
  const holder = merged.signatures[index] ?? merged;
  // The base may have forgotten a mark that says the same.
  if (!marks.some((other) => other !== open && markDigest(other) === markDigest(mark)))
    holder.body = addFields(holder.body, [mark]);
  const advice = guessNotes.length > 0 ? GUESS_ADVICE : "Read its prose again, then delete its @review mark.";
  const message = `\`${labelOf(fresh)}\`: ${summary}. ${advice}`;
  const isNew = markDigest(mark) !== (open && last?.digest);
  return {
    mark: { digest: markDigest(mark), continues: open !== undefined },
    notices: isNew ? [{ rule: "review-marked", block: fresh.heading, message }] : [],
  };
}

/** Each guess stays open through later renames, unless those lead back to the name that the prose was written on. */
function openGuesses(earlier: readonly Guess[], { base, fresh, guesses, parameters }: ReviewInput): Guess[] {
  const present = new Set(fieldsOf(bodyOf(fresh)).map(nameOf));
  const carried = earlier.map(({ parameter, former }) => {
    const renamed = present.has(parameter ?? "")
      ? undefined
      : parameters.findLast(({ from }) => from === parameter);
    return { parameter: renamed?.to ?? parameter, former };
  });
  const isBack = ({ parameter, former }: Guess): boolean =>
    parameter === undefined ? former === fresh.name && base.name !== fresh.name : parameter === former;
  const all = [
    ...carried,
    ...guesses.filter((guess) => !carried.some((each) => each.parameter === guess.parameter)),
  ];
  return all.filter((guess) => !isBack(guess));
}

/** The changes that hand-written prose may be wrong after, and the first signature that has one. */
function changesUnderProse(
  merged: EntryNode,
  reviewed: EntryNode,
  { fresh, parameters, unsure, outer, renamed }: ReviewInput,
): { changes: Change[]; index: number } {
  const prose = atomsBeyond(atomsOf(bodyOf(merged).filter(isDescriptive)), atomsOf(bodyOf(fresh)))
    .filter(isSentenceAtom)
    .join("\n");
  if (prose === "") return { changes: [], index: 0 };
  const declared = [...outer, reviewed, fresh].flatMap((node) => fieldsOf(bodyOf(node), "typeParam"));
  const variables = new Map(declared.map((block) => [nameOf(block), block.field.type ?? ""]));
  const background: Background = {
    prose,
    parameters,
    unsure,
    variables,
    renamed,
    owner: outer.at(-1)?.name,
  };
  const lead = { base: fresh.body, edited: merged.body };
  const earlier = pairUp(
    fresh.signatures,
    reviewed.signatures,
    signatureClues(fresh.signatures, reviewed.signatures),
  );
  const bySignature = fresh.signatures.map((signature, index) => {
    const [before, own] = [
      earlier.get(signature),
      { base: signature.body, edited: merged.signatures[index]?.body ?? [] },
    ];
    const affects = ({ about }: Change): boolean => [lead, own].some((pair) => isWrittenOn(pair, about));
    return before
      ? describeSignature(before, signature, { before: reviewed, after: fresh }, background).filter(affects)
      : [];
  });
  const isNamed = reviewed.name !== fresh.name && mentions(prose, lastName(reviewed.name));
  return {
    changes: [
      ...(isNamed ? [{ text: `it was named ${codeSpan(reviewed.name)}` }] : []),
      ...describeValues(reviewed, fresh),
      ...bySignature.flat(),
    ],
    index: Math.max(
      0,
      bySignature.findIndex((changes) => changes.length > 0),
    ),
  };
}

/** Whether a person wrote something that may speak of a parameter or the result or, with neither, of the whole. */
function isWrittenOn(pair: Pair<Body>, about: string | undefined): boolean {
  if (hasHandProse({ base: proseIn(pair.base ?? []), edited: proseIn(pair.edited) })) return true;
  return fieldPairs(pair).some(({ base, edited }) => {
    const { tag, name = tag, text } = edited.field;
    const isOnOther =
      about !== undefined &&
      ["param", "typeParam", "return"].includes(tag) &&
      name !== about &&
      !mentions(text, lastName(about));
    return isDescriptive(edited) && isHandField(edited, base) && !isOnOther;
  });
}

function isDescriptive(block: Block): boolean {
  return block.kind !== "field" || !stageTag(block.field.tag)?.label;
}

/** A formatter may wrap a mark. */
function markDigest({ field }: FieldBlock): string {
  return digest((scanBlocks(field.text)[0]?.raw ?? "").replace(/\s+/g, " "));
}
