// A function's comment stands under its signature. Once it has overloads that share the comment, it stands
// above them all. When the source makes that step, either way, a person's edits have to make it too.
import { type Block, type EntryNode, hasFacts, notesStart, type SignatureNode } from "@podstage/stage-format";
import { pairUp, type Versions } from "../match/align.ts";
import { signatureClues } from "../match/signatures.ts";
import { commentOf, likeness } from "../match/wording.ts";

/** The versions, with the base's and stage2's comment moved to where the source now has it. */
export function followSharedComment(versions: Versions<EntryNode>): Versions<EntryNode> {
  const { fresh, base, edited } = versions;
  if (!base || !edited) return versions;
  const [before, now] = [commentOf(base.body), commentOf(fresh.body)];
  if ((before === "") === (now === "")) return versions;

  const clues = signatureClues(fresh.signatures, base.signatures, edited.signatures);
  const freshOf = pairUp(base.signatures, fresh.signatures, clues);
  const editedOf = pairUp(base.signatures, edited.signatures, clues);
  for (const signature of base.signatures) {
    const [was, is] = [commentOf(signature.body), commentOf(freshOf.get(signature)?.body ?? [])];
    const mine = editedOf.get(signature);
    if (!mine) continue;
    if (is === "" && likeness(was, now) >= 0.5)
      return { ...versions, base: raise(base, signature), edited: raise(edited, mine) };
    if (was === "" && likeness(before, is) >= 0.5)
      return { ...versions, base: lower(base, signature), edited: lower(edited, mine) };
  }
  return versions;
}

function raise(entry: EntryNode, from: SignatureNode): EntryNode {
  const body = from.body.filter(isFact);
  return {
    ...replace(entry, from, body),
    body: [...entry.body, ...from.body.filter((block) => !isFact(block))],
  };
}

function lower(entry: EntryNode, to: SignatureNode): EntryNode {
  const comment = entry.body.filter((block) => !isFact(block));
  const split = notesStart(comment);
  return {
    ...replace(entry, to, [...comment.slice(0, split), ...to.body, ...comment.slice(split)]),
    body: entry.body.filter(isFact),
  };
}

function replace(entry: EntryNode, signature: SignatureNode, body: Block[]): EntryNode {
  return {
    ...entry,
    signatures: entry.signatures.map((each) => (each === signature ? { ...each, body } : each)),
  };
}

function isFact(block: Block): boolean {
  return block.kind === "field" && hasFacts(block.field.tag);
}
