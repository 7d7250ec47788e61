// Links the signatures and parameters of an entry's versions, where their names or texts have changed.
import {
  type Block,
  type EntryNode,
  type FieldBlock,
  fieldsOf,
  type SignatureNode,
} from "@podstage/stage-format";
import type { Guess } from "../guesses.ts";
import { isHandField } from "../hand-prose.ts";
import { type Pair, pairUp } from "../match/align.ts";
import { type Links, NO_LINKS, withLinks } from "../match/links.ts";
import { nameOf, type ParameterClues, renamedParameters } from "../match/parameters.ts";
import { signatureClues } from "../match/signatures.ts";
import type { Rename } from "../memory/memory.ts";

export interface LinkedParts {
  links: Links;
  renames: Rename[];
  /** The parameters whose hand-written prose follows on a guess. */
  guesses: Guess[];
  /** The former names of the others that were paired on a guess. */
  unsure: string[];
  /** By its item in stage2, what a parameter that was not followed may have become. */
  likely: Map<Block, string[]>;
}

interface Clues extends Omit<ParameterClues, "bodies"> {
  bodies(copy: Pair<EntryNode>): ReturnType<ParameterClues["bodies"]>;
}

/** @param copies - The copy to merge into, and then the other whole ones. */
export function linkParts(fresh: EntryNode, copies: readonly Pair<EntryNode>[], clues: Clues): LinkedParts {
  const parts: LinkedParts = { links: NO_LINKS, renames: [], guesses: [], unsure: [], likely: new Map() };
  const link = (target: object, ...versions: (object | undefined)[]): void => {
    parts.links = withLinks(parts.links, [[target, ...versions]]);
  };
  for (const pair of copies) {
    const before = pair.base ?? pair.edited;
    const counterparts = pairSignatures(before, pair.edited);
    for (const [old, now] of pairSignatures(before, fresh)) {
      const written = counterparts.get(old);
      if (pair !== copies[0]) link(now, written);
      const matches =
        old.fence.code === now.fence.code && !hasOtherFields(old, now)
          ? []
          : renamedParameters(old, now, { ...clues, bodies: () => clues.bodies(pair) });
      for (const { before: was, after, isGuess } of matches) {
        const counterpart = fieldNamed(written, was.field.tag, nameOf(was));
        link(after, was, counterpart);
        if (isGuess && counterpart && isHandField(counterpart, pair.base && was))
          parts.guesses.push({ parameter: nameOf(after), former: nameOf(was) });
        else if (isGuess) parts.unsure.push(nameOf(was));
        if (was.field.tag !== "typeParam") parts.renames.push({ from: nameOf(was), to: nameOf(after) });
      }
      const isLeft = (block: FieldBlock, other: SignatureNode): boolean =>
        !parts.links.has(block) && !fieldNamed(other, "param", nameOf(block));
      const added = fieldsOf(now.body, "param").filter((block) => isLeft(block, old));
      for (const block of fieldsOf(written?.body ?? [], "param"))
        if (isLeft(block, now)) parts.likely.set(block, added.map(nameOf).slice(0, 3));
      // Another branch, or a rollback, may have left a parameter under a name that the base has given up.
      for (const { from, to } of clues.former) {
        const [stray, present] = [fieldNamed(written, "param", from), fieldNamed(now, "param", to)];
        if (stray && present && !fieldNamed(old, "param", from) && !fieldNamed(now, "param", from))
          link(present, stray, fieldNamed(old, "param", to), fieldNamed(written, "param", to));
      }
    }
  }
  return parts;
}

function pairSignatures(before: EntryNode, after: EntryNode): Map<SignatureNode, SignatureNode> {
  return pairUp(before.signatures, after.signatures, signatureClues(before.signatures, after.signatures));
}

/** A signature may spell a type by its name, and list that type's fields. */
function hasOtherFields(old: SignatureNode, now: SignatureNode): boolean {
  return fieldsOf(old.body).map(nameOf).join() !== fieldsOf(now.body).map(nameOf).join();
}

function fieldNamed(signature: SignatureNode | undefined, tag: string, name: string): FieldBlock | undefined {
  return fieldsOf(signature?.body ?? [], tag).find((block) => nameOf(block) === name);
}
