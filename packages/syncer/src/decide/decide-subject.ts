// Merges what stands under one heading, members apart, and works out what the base is to remember of it.
import { livePath } from "@podstage/model";
import type { EntryNode, HeadingBlock } from "@podstage/stage-format";
import type { Pair } from "../match/align.ts";
import type { Added, Changed, MatchedSubject } from "../match/matching.ts";
import { disownAdopted, nextAdopted } from "../memory/adopted.ts";
import { nextNames, nextParams, sameAddress } from "../memory/former-names.ts";
import type { Memory } from "../memory/memory.ts";
import { type State, withStep } from "../memory/steps.ts";
import { labelOf, ownText } from "../nodes.ts";
import { type Notice, replacedNotice } from "../notices.ts";
import { atomsBeyond, atomsOf } from "../prose/atoms.ts";
import { relocateLinks } from "../references/relocate.ts";
import type { Stages } from "../stages.ts";
import { withUnreleased } from "../unreleased.ts";
import { keepHidden } from "../upgrade/overload-tags.ts";
import { type Merge, mergeOf, type SubjectDecision } from "./decision.ts";
import { linkParts } from "./link-parts.ts";
import { bodiesOf, mergeBody } from "./merge-body.ts";
import { mergeSignatures } from "./merge-signatures.ts";
import { keepMisplacedProse } from "./misplaced-prose.ts";
import { review } from "./review.ts";
import { rewind, withoutOutdatedConflicts } from "./rewind.ts";
import { followSharedComment } from "./shared-comment.ts";

type Edited = Changed["versions"];

const NOTHING_MOVED = { relocations: [], revised: new Map(), likely: new Map() };

/** @param renamed - The present name of each thing that has had another. */
export function decideSubject(
  stages: Stages,
  subject: MatchedSubject,
  renamed: ReadonlyMap<string, string>,
): SubjectDecision {
  switch (subject.status) {
    case "untouched": {
      const { edited, memories } = subject;
      return { merged: edited, used: [edited], notices: noticesOf(subject), memories, ...NOTHING_MOVED };
    }
    case "added":
      return decideAdded(subject);
    case "changed":
      return decideChanged(stages, subject, renamed);
  }
}

function decideAdded({ fresh, memories, wasDeleted, isNewToApi }: Added): SubjectDecision {
  const message = `\`${labelOf(fresh)}\` is public, so its entry is back. Add \`- @hidden\` to hide it.`;
  const notices = wasDeleted ? [{ rule: "entry-restored", block: fresh.heading, message }] : [];
  return {
    merged: isNewToApi ? withUnreleased(fresh) : fresh,
    used: [],
    notices,
    memories,
    ...NOTHING_MOVED,
  };
}

function decideChanged(
  stages: Stages,
  subject: Changed,
  renamed: ReadonlyMap<string, string>,
): SubjectDecision {
  const { fresh, memory } = subject;
  const start = rewind(subject);
  // These are copies, so the lines below may change them in place.
  const { versions, wholeCopies } = start;
  const { base, edited } = versions;
  const before: State = { base: base ? ownText(base) : "", edited: ownText(edited) };
  const freshText = ownText(fresh);
  const isChanged = before.base !== freshText;
  const adopted =
    base && (isChanged || memory.adopted) && nextAdopted(memory.adopted ?? [], base, edited, fresh);
  // stage2 has the change already if the base was left out of a commit.
  const isSeen =
    isChanged &&
    atomsBeyond(atomsOf(freshText), atomsOf(before.base), atomsOf(before.edited)).length === 0 &&
    edited.signatures.every(({ fence }) => freshText.includes(fence.code));

  const slips = base ? keepMisplacedProse(edited, base, fresh) : [];
  const copies: Pair<EntryNode>[] = [versions, ...versions.extraCopies];
  for (const pair of copies)
    relocateLinks(pair, livePath(stages.pathOf(pair.edited.heading)), stages.pathOf(fresh.heading));
  if (base && isChanged) disownAdopted(memory.adopted ?? [], base, fresh);
  const parts = linkParts(fresh, [versions, ...wholeCopies], {
    renamed,
    former: memory.params ?? [],
    bodies: (pair) => bodiesFor(stages, start.originals.get(pair.base ?? pair.edited), fresh),
  });

  const [followed, context] = [followSharedComment(versions), { stages, links: parts.links }];
  const heading = mergeHeading(versions, memory);
  const body = mergeBody(context, bodiesOf(followed));
  const signatures = mergeSignatures(context, followed);
  const own = { ...fresh, heading: heading.merged, body: body.merged, signatures: signatures.merged };
  const merged = withoutOutdatedConflicts(own, before, start.states);
  if (isChanged) keepHidden(merged, edited);

  const params = nextParams(memory.params, parts.renames, fresh);
  const guesses = [...(subject.isGuess ? [""] : []), ...parts.guesses];
  const isDue = (isChanged && (!isSeen || start.states[0]?.step.mark)) || guesses.length > 0;
  const { mark, notices = [] } = isDue
    ? review(merged, {
        ...{ base: base ?? edited, fresh, states: start.states, guesses, renamed },
        parameters: [...params, ...parts.renames],
        unsure: parts.unsure,
        outer: subject.owners,
        isUnreported: subject.isUnreported,
      })
    : {};

  let steps = (memory.steps ?? []).slice(0, start.count);
  const returned = mark ? undefined : start.states.findLast((state) => state.base === freshText);
  if (returned && isChanged) steps = steps.slice(0, returned.count);
  else if (base && (isChanged || mark))
    steps = withStep(steps, before, { base: freshText, edited: ownText(merged) }, mark, start.isRepeat);
  const names = subject.relocations.reduce(
    (earlier, { was, now }) => nextNames(earlier, was, now, subject.place),
    memory.names,
  );

  const originals = [subject.versions, ...subject.versions.extraCopies];
  const replaced = subject.isNamesakeReplaced && subject.namesake ? [subject.namesake] : [];
  const opening = {
    used: [...replaced, ...copies.map((copy) => copy.edited.heading)],
    notices: [...noticesOf(subject), ...start.notices, ...slips],
  };
  return {
    ...mergeOf(merged, opening, heading, body, signatures, { notices }),
    memories: new Map([[fresh, { names, params, adopted: adopted || [], steps, gone: memory.gone }]]),
    relocations: subject.relocations.filter(({ was, now }) => !sameAddress(was, now)),
    revised: new Map(originals.map((pair, index) => [pair.edited, copies[index] ?? pair])),
    likely: parts.likely,
  };
}

/** What the matching has to tell of a subject. */
function noticesOf(subject: MatchedSubject): Notice[] {
  const [block, notices] = [subject.fresh.heading, [] as Notice[]];
  if (subject.isBack) {
    const message = `\`${labelOf(subject.fresh)}\` has its prose back from the orphans.`;
    notices.push({ rule: "orphan-returned", block, message });
  }
  if (subject.status === "changed" && subject.renaming) {
    const message = `\`${subject.renaming.from}\` was renamed to \`${subject.renaming.to}\`, and its prose followed.`;
    notices.push({ rule: "rename-followed", block, message });
  }
  return notices;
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

function mergeHeading({ fresh, base, edited }: Edited, { names = [] }: Memory): Merge<HeadingBlock> {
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
