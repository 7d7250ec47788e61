import { PodstageError } from "@podstage/model";
import type { EntryNode, FenceBlock, FieldBlock, SignatureNode } from "@podstage/stage-format";
import { fieldsOf, hasFacts } from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import { fieldPairs } from "../hand-prose.ts";
import { align, childLists, type Pair, type Versions } from "../match/align.ts";
import { linkedFirst } from "../match/links.ts";
import { mayBeSameParameter } from "../match/parameters.ts";
import { signatureClues } from "../match/signatures.ts";
import { proseIn } from "../match/wording.ts";
import { type Notice, replacedNotice } from "../notices.ts";
import type { Stages } from "../stages.ts";
import { type Merge, type MergeContext, mergeOf } from "./decision.ts";
import { bodiesOf, mergeBody } from "./merge-body.ts";

/** The source's signatures, each with its merged prose. */
export function mergeSignatures(context: MergeContext, entry: Versions<EntryNode>): Merge<SignatureNode[]> {
  const lists = [entry.fresh, entry.base, entry.edited].map((node) => node?.signatures ?? []);
  const clues = linkedFirst(context.links, ({ fence }) => fence.code, signatureClues(...lists));
  const aligned = align(
    childLists(entry, (node) => node.signatures, clues),
    clues,
  );
  // Of two overloads with one text, the one that goes leaves its prose to the other, as its orphan would.
  const twinOf = ({ edited }: Pair<SignatureNode>): Versions<SignatureNode> | undefined =>
    aligned.versions.find((each) => each.edited && each.fresh.fence.code === edited.fence.code);
  const strays = aligned.strays.filter((stray) => !twinOf(stray));
  const versions = aligned.versions.map((each) => ({
    ...each,
    extraCopies: [...each.extraCopies, ...aligned.strays.filter((stray) => twinOf(stray) === each)],
  }));
  const live = ({ edited }: Pair<SignatureNode>): boolean =>
    entry.edited?.signatures.includes(edited) === true;
  const notices = strays
    .filter(live)
    .filter(
      ({ base, edited }) => entry.base && codeKey(edited.fence.code) !== codeKey(base?.fence.code ?? ""),
    )
    .map(({ edited }) => replacedFence(context.stages, edited.fence));

  let offers = strays.filter((stray) => !live(stray)).flatMap(orphanedFields);
  const merges = versions.map((signature): Merge<SignatureNode> => {
    const { fresh, base, edited, extraCopies } = signature;
    const fitting = offers.filter(({ base: original, edited: offer }) =>
      fieldsOf(fresh.body, offer.field.tag).some((block) =>
        versions.length === 1
          ? block.field.name === offer.field.name &&
            (offer.field.tag === "return" || mayBeSameParameter(original ?? offer, block, context.renamed))
          : block.field.type === offer.field.type,
      ),
    );
    const body = mergeBody(context, bodiesOf(signature), fitting);
    offers = offers.filter((offer) => !body.used.includes(offer.edited));
    if (!edited) return mergeOf({ fence: fresh.fence, body: body.merged }, body);
    const fence = mergeFence(context.stages, fresh.fence, base?.fence, edited.fence);
    const used = [edited, ...extraCopies.map((copy) => copy.edited)].map((node) => node.fence);
    return mergeOf({ fence: fence.merged, body: body.merged }, body, fence, { used });
  });
  return mergeOf(
    merges.map(({ merged }) => merged),
    { notices },
    ...merges,
  );
}

function mergeFence(
  stages: Stages,
  fresh: FenceBlock,
  base: FenceBlock | undefined,
  edited: FenceBlock,
): Merge<FenceBlock> {
  if (edited.code === fresh.code && edited.closed) return mergeOf(edited);
  const key = codeKey(edited.code);
  const current = key === codeKey(fresh.code);
  if (current && edited.closed && (base ?? fresh).code === fresh.code) return mergeOf(edited);
  const isTyped = !current && (!base || key !== codeKey(base.code));
  return mergeOf(
    { ...fresh, ...(edited.found && { found: edited.found }) },
    { notices: isTyped ? [replacedFence(stages, edited)] : [] },
  );
}

/** It throws if a missing closing line has made prose part of the signature. */
function replacedFence({ folder, pathOf }: Stages, fence: FenceBlock): Notice {
  if (fence.closed && !/\n\s*\n/.test(fence.code)) return replacedNotice(fence, fence.code);
  throw new PodstageError(
    "this signature fence holds more than a signature, so its closing line may be missing. Close it after the signature.",
    { file: `${folder}/${pathOf(fence)}`, line: fence.found?.line ?? 1 },
  );
}

/** The fields of an orphaned signature that is there only to hold them. */
function orphanedFields({ base, edited }: Pair<SignatureNode>): Pair<FieldBlock>[] {
  if (proseIn(edited.body).length > 0) return [];
  return fieldPairs({ base: base?.body, edited: edited.body }).filter((pair) =>
    hasFacts(pair.edited.field.tag),
  );
}
