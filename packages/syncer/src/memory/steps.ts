// The steps by which a subject came to be as it is. They let sync see that the source has gone back to an earlier state,
// or that stage2 has.
import { atomsBeyond, atomsOf, isSentenceAtom, isSignatureAtom } from "../prose/atoms.ts";
import { applyDelta, type Delta, deltaOf, digest, digestOfEdited, withoutLinkTargets } from "./delta.ts";
import type { Step } from "./memory.ts";

/** A subject's text in the base and in stage2. */
export interface State {
  base: string;
  edited: string;
}

/** A subject before one of its steps. */
export interface Earlier {
  /** How many steps had been taken by then. */
  count: number;
  /** The step that came next. */
  step: Step;
  base: string;
  /** Known only as far back as nobody has edited it by hand. */
  edited: string | undefined;
}

/** What a step records beyond the texts. */
export interface StepNotes extends Pick<Step, "mark" | "via"> {
  /** The change was applied for the second time. Whoever takes it out again means it. */
  isRepeat?: boolean;
  isFinal?: boolean;
}

/** Past this many steps, those in the middle become one. The first stays, as it holds what a person last left. */
const MOST_STEPS = 8;

/** The latest first. It ends where something other than sync has changed the base. */
export function earlierStates(steps: readonly Step[], now: State): Earlier[] {
  const states: Earlier[] = [];
  let { base } = now;
  let edited: string | undefined = now.edited;
  for (const [count, step] of [...steps.entries()].reverse()) {
    if (digest(base) !== step.baseAfter) break;
    base = applyDelta(step.base, base);
    if (edited === undefined || digestOfEdited(edited) !== step.editedAfter) edited = undefined;
    else edited = step.edited ? applyDelta(step.edited, `${base}\n${edited}`) : base;
    states.push({ count, step, base, edited });
  }
  return states;
}

/**
 * Whether an earlier text can stand for today's: it must hold all that was written by hand, and nothing that has since gone
 * to another subject.
 * @param orphans - The subject's prose among the orphans.
 */
export function canRestore(earlier: State, now: State, states: readonly Earlier[], orphans = ""): boolean {
  const wordsIn = (text: string): Set<string> => atomsOf(withoutLinkTargets(text));
  const [then, today] = [wordsIn(earlier.edited), wordsIn(now.edited)];
  const lost = atomsBeyond(today, then, ...[now, ...states].map(({ base }) => wordsIn(base)));
  const doubled = atomsBeyond(then, wordsIn(earlier.base), today, wordsIn(orphans));
  return ![...lost, ...doubled].some(isSentenceAtom);
}

/**
 * The state that stage2 has been set back to, if it lacks all that the last steps brought and has what they took away.
 * @param isCopy - It is a second copy, as from another branch, so nobody chose its words over today's.
 */
export function rolledBackTo(states: readonly Earlier[], now: State, isCopy = false): Earlier | undefined {
  if (states.length === 0 || digestOfEdited(now.edited) === states[0]?.step.editedAfter) return undefined;
  const [edited, base] = [atomsOf(now.edited), atomsOf(now.base)];
  let found: Earlier | undefined;
  let best = 0;
  for (const state of states.flatMap((each) => [each, ...halfWayStates(each)])) {
    if (state.step.editedBefore === undefined && !isCopy) break;
    const before = atomsOf(state.base);
    const [gained, lost] = [atomsBeyond(base, before), atomsBeyond(before, base)];
    if (state.step.editedBefore === digestOfEdited(now.edited)) return state;
    const oldSignatures = lost.filter(isSignatureAtom);
    const isOld = (oldSignatures.length > 0 ? oldSignatures : lost).every((atom) => edited.has(atom));
    // That a new sentence is missing shows nothing by itself: people delete and rewrite those.
    const isTelling = lost.length > 0 || !gained.every(isSentenceAtom);
    const weight = gained.length + lost.length;
    if (isOld && isTelling && weight > best && !gained.some((atom) => edited.has(atom)))
      [found, best] = [state, weight];
  }
  return found;
}

/** The bases that lie between an earlier state and the present, the latest last, each given that state's. */
export function basesSince(start: Earlier, states: readonly Earlier[], now: string): Delta[] {
  const later = states.filter(({ count }) => count >= start.count).toReversed();
  const texts = [...later.flatMap((state) => [state, ...halfWayStates(state)]).map(({ base }) => base), now];
  return [...new Set(texts)]
    .filter((text) => text !== start.base)
    .slice(-MOST_STEPS)
    .map((text) => deltaOf(text, start.base));
}

/** The steps with one more. */
export function withStep(steps: readonly Step[], before: State, after: State, notes: StepNotes): Step[] {
  const all = [...steps, stepBetween(before, after, notes)];
  if (all.length <= MOST_STEPS) return all;
  const states = earlierStates(all, after);
  const [start, end] = [
    states.find(({ count }) => count === 1),
    states.find(({ count }) => count === MOST_STEPS - 2),
  ];
  if (!start || !end) return all.slice(-MOST_STEPS / 2);
  const joined = all.slice(start.count, end.count);
  const last = joined.at(-1)?.mark;
  const step = stepBetween(
    { base: start.base, edited: start.edited ?? start.base },
    // Without the text that the last of them left, the joined step matches none.
    { base: end.base, edited: (start.edited && end.edited) ?? "" },
    {
      mark: last && { ...last, continues: joined.every((each) => each.mark?.continues) },
      isFinal: joined.some(({ isFinal }) => isFinal),
    },
  );
  return [...all.slice(0, start.count), step, ...all.slice(end.count)];
}

/** The base as it was when the mark that the last step left was first set. */
export function lastReviewed(states: readonly Earlier[]): Earlier | undefined {
  return states.find(({ step }) => !step.mark?.continues) ?? states.at(-1);
}

function halfWayStates(state: Earlier): Earlier[] {
  return (state.step.via ?? []).map((delta) => ({
    ...state,
    base: applyDelta(delta, state.base),
    edited: undefined,
  }));
}

function stepBetween(before: State, after: State, { mark, via = [], isRepeat, isFinal }: StepNotes): Step {
  const halfWay = via.filter((delta) => applyDelta(delta, before.base) !== after.base);
  const [old, now, result] = [atomsOf(before.base), atomsOf(after.base), atomsOf(after.edited)];
  const [gained, lost] = [atomsBeyond(now, old), atomsBeyond(old, now)];
  const isTakenWhole =
    !after.edited.includes("<<<<<<<") &&
    gained.every((atom) => result.has(atom)) &&
    !lost.some((atom) => result.has(atom));
  const isGuarded =
    isTakenWhole && before.edited !== after.edited && (!isRepeat || gained.some(isSignatureAtom));
  return {
    baseAfter: digest(after.base),
    editedAfter: digestOfEdited(after.edited),
    base: deltaOf(before.base, after.base),
    ...(before.edited !== before.base && {
      edited: deltaOf(before.edited, `${before.base}\n${after.edited}`),
    }),
    ...(isGuarded && { editedBefore: digestOfEdited(before.edited) }),
    ...(mark && { mark }),
    ...(halfWay.length > 0 && { via: halfWay }),
    ...(isFinal && { isFinal }),
  };
}
