// Links the signatures and parameters of an entry's versions, where their names or texts have changed.
import { type EntryNode, type FieldBlock, fieldsOf, type SignatureNode } from "@podstage/stage-format";
import { type Pair, pairUp, type Versions } from "./match/align.ts";
import { isLinked, link } from "./match/links.ts";
import { nameOf, type ParameterClues, renamedParameters } from "./match/parameters.ts";
import { signatureClues } from "./match/signatures.ts";
import type { Rename } from "./memory/memory.ts";
import { isHandField } from "./merge-field.ts";
import type { MergeLog } from "./merge-log.ts";

export interface LinkedParts {
  renames: Rename[];
  /** The former names of the parameters whose hand-written prose follows on a guess. */
  guesses: string[];
  /** Those of the others that were paired on a guess. */
  unsure: string[];
}

/**
 * @param copies - Whole copies of the entry. Other extra copies hold only parts that the source has lost.
 * @param former - What the parameters were called at earlier syncs.
 */
export function linkParts(
  log: MergeLog,
  versions: Versions<EntryNode>,
  copies: readonly Pair<EntryNode>[],
  former: readonly Rename[],
): LinkedParts {
  const { fresh, base, edited } = versions;
  const linked: LinkedParts = { renames: [], guesses: [], unsure: [] };
  const main = edited ? [{ base, edited }] : [];
  for (const pair of [...main, ...copies]) {
    const before = pair.base ?? pair.edited;
    const counterparts = pairSignatures(before, pair.edited);
    for (const [old, now] of pairSignatures(before, fresh)) {
      const written = counterparts.get(old);
      if (copies.includes(pair)) link(now, written);
      const matches =
        old.fence.code === now.fence.code && !hasOtherFields(old, now)
          ? []
          : renamedParameters(old, now, cluesFor(log, before, fresh, former));
      for (const { before: was, after, isGuess } of matches) {
        const counterpart = fieldNamed(written, was.field.tag, nameOf(was));
        link(after, was, counterpart);
        if (isGuess)
          (counterpart && isHandField(counterpart, pair.base && was) ? linked.guesses : linked.unsure).push(
            nameOf(was),
          );
        if (was.field.tag !== "typeParam") linked.renames.push({ from: nameOf(was), to: nameOf(after) });
      }
      const isLeft = (block: FieldBlock, other: SignatureNode): boolean =>
        !isLinked(block) && !fieldNamed(other, "param", nameOf(block));
      const added = fieldsOf(now.body, "param").filter((block) => isLeft(block, old));
      for (const block of fieldsOf(written?.body ?? [], "param"))
        if (isLeft(block, now)) log.likely.set(block, added.map(nameOf).slice(0, 3));
      // Another branch, or a rollback, may have left a parameter under a name that the base has given up.
      for (const { from, to } of former) {
        const [stray, present] = [fieldNamed(written, "param", from), fieldNamed(now, "param", to)];
        if (stray && present && !fieldNamed(old, "param", from) && !fieldNamed(now, "param", from))
          link(present, stray, fieldNamed(old, "param", to), fieldNamed(written, "param", to));
      }
    }
  }
  return linked;
}

function cluesFor(
  log: MergeLog,
  before: EntryNode,
  fresh: EntryNode,
  former: readonly Rename[],
): ParameterClues {
  const bodies = (): ReturnType<ParameterClues["bodies"]> => {
    const [was, is] = [log.subjects.get(before), log.subjects.get(fresh)];
    const now = is && log.sources.now(is);
    const old = was && now?.length ? log.sources.before(was) : undefined;
    return old && now && { before: old, now };
  };
  return { renamed: log.renamed, former, bodies };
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
