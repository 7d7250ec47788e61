import type { Relocation } from "@podstage/model";
import { FORMAT, formatOf } from "@podstage/stage-format";
import { guessesOn } from "../guesses.ts";
import type { Added, Changed, MatchedSubject } from "../match/matching.ts";
import { nextNames, nextParams, sameAddress } from "../memory/former-names.ts";
import type { Marking, Memory, Rename, Step } from "../memory/memory.ts";
import { withStep } from "../memory/steps.ts";
import { labelOf, ownText } from "../nodes.ts";
import type { Notice } from "../notices.ts";
import { pageOf, type Stages } from "../stages.ts";
import { withUnreleased } from "../unreleased.ts";
import { mergeOf, type SubjectDecision } from "./decision.ts";
import { mergeOwn, type OwnMerge } from "./merge-own.ts";
import { review } from "./review.ts";
import { rewind, type Start } from "./rewind.ts";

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

function decideAdded(subject: Added): SubjectDecision {
  const { fresh, memories, wasDeleted, isNewToApi } = subject;
  const message = `\`${labelOf(fresh)}\` is public, so its entry is back. Add \`- @hidden\` to hide it.`;
  const notices = [
    ...subject.notices,
    ...(wasDeleted ? [{ rule: "entry-restored", block: fresh.heading, message }] : []),
  ];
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
  const own = mergeOwn(stages, start, memory, renamed);
  const params = nextParams(memory.params, own.parts.renames, fresh);
  const { mark, notices = [] } = reviewIfDue(subject, start, own, { params, renamed });
  const names = subject.relocations.reduce(
    (earlier, { was, now }) => nextNames(earlier, was, now, subject.place),
    memory.names,
  );
  const steps = nextSteps(stages, subject, start, own, mark);
  const via = stages.isUndo ? start.via : [];

  const [originals, copies] = [subject, start].map(({ versions }) => [versions, ...versions.extraCopies]);
  const matched = {
    used: subject.isNamesakeReplaced && subject.namesake ? [subject.namesake] : [],
    notices: noticesOf(subject),
  };
  return {
    ...mergeOf(own.merged, matched, start, own, { notices }),
    memories: new Map([[fresh, { ...memory, names, params, adopted: own.adopted, via, steps }]]),
    relocations: relocationsOf(subject, names),
    revised: new Map(originals?.map((pair, index) => [pair.edited, copies?.[index] ?? pair])),
    likely: own.parts.likely,
  };
}

/** Going back to a name forgets those that followed it, and links may still have one of them. */
function relocationsOf({ relocations, memory }: Changed, names: Memory["names"] = []): Relocation[] {
  const forgotten = (memory.names ?? []).filter((name) => !names.includes(name));
  const earlier = relocations.slice(-1).flatMap(({ now }) => forgotten.map((was) => ({ was, now })));
  return [...earlier, ...relocations].filter(({ was, now }) => !sameAddress(was, now));
}

/** It changes the merged text in place. */
function reviewIfDue(
  { fresh, isGuess, owners, isUnreported }: Changed,
  { versions: { edited, base = edited }, states }: Start,
  { merged, isChanged, isSeen, parts }: OwnMerge,
  { params, renamed }: { params: readonly Rename[]; renamed: ReadonlyMap<string, string> },
): ReturnType<typeof review> {
  const guesses = [...(isGuess ? [{ parameter: undefined, former: base.name }] : []), ...parts.guesses];
  const isMarked = (): boolean => states[0]?.step.mark !== undefined || guessesOn(merged).length > 0;
  if (guesses.length === 0 && (!isChanged || (isSeen && !isMarked()))) return {};
  return review(merged, {
    base,
    fresh,
    states,
    guesses,
    renamed,
    isUnreported,
    parameters: [...params, ...parts.renames],
    unsure: parts.unsure,
    outer: owners,
  });
}

function nextSteps(
  stages: Stages,
  { fresh, memory, versions }: Changed,
  { states, count, isRepeat }: Start,
  { merged, before, isChanged, isSeen, adopted, notices }: OwnMerge,
  mark: Marking | undefined,
): Step[] {
  const steps = (memory.steps ?? []).slice(0, count);
  if (!versions.base || !(isChanged || mark)) return steps;
  const after = { base: ownText(fresh), edited: ownText(merged) };
  const returned = mark ? undefined : states.findLast((state) => state.base === after.base);
  if (returned) return steps.slice(0, returned.count);
  const page = pageOf(stages, versions.base);
  const isUpgrade = page !== undefined && formatOf(page) < FORMAT;
  // The notices of a merge tell of typed text that it replaced or mended.
  const isFinal = isUpgrade || isSeen || notices.length > 0 || adopted.length > 0;
  return withStep(steps, before, after, { mark, via: memory.via, isRepeat, isFinal });
}

/** What the matching has to tell of a subject. */
function noticesOf(subject: MatchedSubject): Notice[] {
  const [block, notices] = [subject.fresh.heading, [...subject.notices]];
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
