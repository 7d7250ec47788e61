// Merges what stands under one heading, members apart.
import { livePath } from "@podstage/model";
import type { EntryNode, HeadingBlock } from "@podstage/stage-format";
import { disownAdopted, nextAdopted } from "../memory/adopted.ts";
import type { Memory } from "../memory/memory.ts";
import type { State } from "../memory/steps.ts";
import { ownText } from "../nodes.ts";
import { replacedNotice } from "../notices.ts";
import { atomsBeyond, atomsOf } from "../prose/atoms.ts";
import { relocateLinks } from "../references/relocate.ts";
import type { Stages } from "../stages.ts";
import { keepHidden } from "../upgrade/overload-tags.ts";
import { type Merge, mergeOf } from "./decision.ts";
import type { LinkedParts } from "./link-parts.ts";
import { linkParts } from "./link-parts.ts";
import { bodiesOf, mergeBody } from "./merge-body.ts";
import { mergeSignatures } from "./merge-signatures.ts";
import { keepMisplacedProse } from "./misplaced-prose.ts";
import { keepResultNote } from "./result-note.ts";
import type { Start } from "./rewind.ts";
import { withoutOutdatedConflicts } from "./rewind.ts";
import { followSharedComment } from "./shared-comment.ts";

export interface OwnMerge extends Merge<EntryNode> {
  /** The texts that it started from. */
  before: State;
  isChanged: boolean;
  /** stage2 had the source's change already, as when the base was left out of a commit. */
  isSeen: boolean;
  /** Digests of the hand-written sentences that the source has taken up. */
  adopted: string[];
  parts: LinkedParts;
}

/** @param start - Its versions are copies, which this changes in place. */
export function mergeOwn(
  stages: Stages,
  start: Start,
  memory: Memory,
  renamed: ReadonlyMap<string, string>,
): OwnMerge {
  const { versions, wholeCopies } = start;
  const { fresh, base, edited } = versions;
  const copies = [versions, ...versions.extraCopies];
  for (const pair of copies)
    relocateLinks(pair, livePath(stages.pathOf(pair.edited.heading)), stages.pathOf(fresh.heading));
  const before: State = { base: base ? ownText(base) : "", edited: ownText(edited) };
  const freshText = ownText(fresh);
  const isChanged = before.base !== freshText;
  const adopted =
    base && (isChanged || memory.adopted) ? nextAdopted(memory.adopted ?? [], base, edited, fresh) : [];
  const isSeen =
    isChanged &&
    atomsBeyond(atomsOf(freshText), atomsOf(before.base), atomsOf(before.edited)).length === 0 &&
    edited.signatures.every(({ fence }) => freshText.includes(fence.code));

  const slips = base ? keepMisplacedProse(edited, base, fresh) : [];
  if (base && isChanged) {
    keepResultNote(edited, base, fresh);
    disownAdopted(memory.adopted ?? [], base, fresh);
  }
  const parts = linkParts(fresh, [versions, ...wholeCopies], {
    renamed,
    former: memory.params ?? [],
    bodies: (pair) => bodiesFor(stages, start.originals.get(pair.base ?? pair.edited), fresh),
  });

  const [followed, context] = [followSharedComment(versions), { stages, links: parts.links, renamed }];
  const heading = mergeHeading(versions, memory);
  const body = mergeBody(context, bodiesOf(followed));
  const signatures = mergeSignatures(context, followed);
  const own = { ...fresh, heading: heading.merged, body: body.merged, signatures: signatures.merged };
  const merged = withoutOutdatedConflicts(own, before, start.states);
  if (isChanged) keepHidden(merged, edited);
  const headings = { used: copies.map((copy) => copy.edited.heading), notices: slips };
  return {
    ...mergeOf(merged, headings, heading, body, signatures),
    before,
    isChanged,
    isSeen,
    adopted,
    parts,
  };
}

/** A function's body before and now, if both are known. */
function bodiesFor(
  { subjects, sources }: Stages,
  before: EntryNode | undefined,
  fresh: EntryNode,
): { before: string[]; now: string[] } | undefined {
  const [was, is] = [before && subjects.get(before), subjects.get(fresh)];
  const now = is && sources.now(is);
  const old = was && now?.length ? sources.before(was) : undefined;
  return old && now && { before: old, now };
}

function mergeHeading(
  { fresh, base, edited }: Start["versions"],
  { names = [] }: Memory,
): Merge<HeadingBlock> {
  const same = (a: EntryNode, b: EntryNode): boolean =>
    a.kind === b.kind && a.name === b.name && a.static === b.static;
  const { heading } = edited;
  if (same(edited, fresh)) return mergeOf(heading);
  const isTyped = base && !same(edited, base) && !names.some(({ name }) => name === edited.name);
  return mergeOf(
    { ...fresh.heading, ...(heading.found && { found: heading.found }) },
    { notices: isTyped ? [replacedNotice(heading, heading.raw)] : [] },
  );
}
