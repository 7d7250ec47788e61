import { PodstageError } from "@podstage/model";
import type { EntryNode, FenceBlock, FieldBlock, SignatureNode } from "@podstage/stage-format";
import { fieldsOf, hasFacts } from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import { align, childLists, type Pair, type Versions } from "./match/align.ts";
import { signatureClues } from "./match/signatures.ts";
import { proseIn } from "./match/wording.ts";
import { bodiesOf, fieldPairs, mergeBody } from "./merge-body.ts";
import { type MergeLog, notifyReplaced } from "./merge-log.ts";

/** The source's signatures, each with its merged prose. */
export function mergeSignatures(log: MergeLog, entry: Versions<EntryNode>): SignatureNode[] {
  const nodes = [entry.fresh, entry.base, entry.edited];
  const clues = signatureClues(...nodes.map((node) => node?.signatures ?? []));
  const { versions, strays } = align(
    childLists(entry, (node) => node.signatures, clues),
    clues,
  );
  const live = ({ edited }: Pair<SignatureNode>): boolean =>
    entry.edited?.signatures.includes(edited) === true;
  for (const { base, edited } of strays.filter(live)) {
    if (entry.base && codeKey(edited.fence.code) !== codeKey(base?.fence.code ?? ""))
      notifyReplaced(log, edited.fence, checkedCode(log, edited.fence));
  }
  const offers = strays.filter((stray) => !live(stray)).flatMap(orphanedFields);

  return versions.map((signature) => {
    const { fresh, base, edited, extraCopies } = signature;
    const fitting = offers.filter(
      ({ edited: offer }) =>
        versions.length === 1 ||
        fieldsOf(fresh.body, offer.field.tag).some(({ field }) => field.type === offer.field.type),
    );
    const body = mergeBody(log, bodiesOf(signature), fitting);
    if (!edited) return { fence: fresh.fence, body };
    for (const node of [edited, ...extraCopies.map((copy) => copy.edited)]) log.settled.add(node.fence);
    return { fence: mergeFence(log, fresh.fence, base?.fence, edited.fence), body };
  });
}

function mergeFence(
  log: MergeLog,
  fresh: FenceBlock,
  base: FenceBlock | undefined,
  edited: FenceBlock,
): FenceBlock {
  if (edited.code === fresh.code && edited.closed) return edited;
  const key = codeKey(edited.code);
  const current = key === codeKey(fresh.code);
  if (current && edited.closed && (base ?? fresh).code === fresh.code) return edited;
  if (!current && (!base || key !== codeKey(base.code)))
    notifyReplaced(log, edited, checkedCode(log, edited));
  return { ...fresh, ...(edited.found && { found: edited.found }) };
}

/** A signature's text, unless a missing closing line has made prose part of it. */
function checkedCode(log: MergeLog, fence: FenceBlock): string {
  if (fence.closed && !/\n\s*\n/.test(fence.code)) return fence.code;
  throw new PodstageError(
    "this signature fence holds more than a signature, so its closing line may be missing. Close it after the signature.",
    { file: `${log.folder}/${log.pathOf(fence)}`, line: fence.found?.line ?? 1 },
  );
}

/** The fields of an orphaned signature that is there only to hold them. */
function orphanedFields({ base, edited }: Pair<SignatureNode>): Pair<FieldBlock>[] {
  if (proseIn(edited.body).length > 0) return [];
  return fieldPairs({ base: base?.body, edited: edited.body }).filter((pair) =>
    hasFacts(pair.edited.field.tag),
  );
}
