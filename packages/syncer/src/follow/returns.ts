// A name that the source had lost may come back for what it stood for, or for something else. Only the first has a claim
// to the orphans and the tombstone of that name.
import { idOnPage, isOrphanPath, quote } from "@podstage/model";
import { addFields, type EntryNode, fieldsOf } from "@podstage/stage-format";
import type { Pair, Versions } from "../match/align.ts";
import { likenessOfBodies, weighReturn } from "../match/evidence.ts";
import type { Memory, Tombstone } from "../memory/memory.ts";
import { earlierStates } from "../memory/steps.ts";
import { isOrphanOf } from "../memory/tombstones.ts";
import { isWritten, makeField, ownText, readEntry, sameText, withOwnText } from "../nodes.ts";
import type { Notice } from "../notices.ts";
import type { Stages } from "../stages.ts";
import { fullLabel } from "../subjects.ts";
import { isUnreleased } from "../unreleased.ts";

export interface Judged extends Versions<EntryNode> {
  /** The tombstone of its name is that of something else. */
  isStranger?: boolean;
  notices?: Notice[];
}

type Renamed = ReadonlyMap<string, string>;

/** The base's counterpart of an orphan has this mark once its name stands for something else. */
const TAKEN = "its name is now that of something else.";

/** The versions without the orphans that are about something else. It marks those in the base's trees. */
export function judgeReturn(
  stages: Stages,
  versions: Versions<EntryNode>,
  tombstone: Tombstone | undefined,
  renamed: Renamed,
): Judged {
  const { fresh, previous, base, edited, returned, extraCopies } = versions;
  if (!tombstone && !returned && extraCopies.length === 0) return versions;
  const copies = [...extraCopies, ...(edited && returned ? [{ base, edited }] : [])];
  const orphans = copies.filter(
    (copy) => copy.base && copy.base !== previous && isOrphanPath(stages.pathOf(copy.edited.heading)),
  );
  const past = pastOf(tombstone, fresh);
  // The others are parts that the subject of the last sync has lost.
  const foreign = orphans.filter(
    (each) => !previous || isWaiting(each) || !isUnderItsName(stages, each, previous),
  );
  const isNew = !previous || givesWay(versions, foreign, past, renamed);
  const back = isNew ? judgeNew(stages, versions, foreign, { tombstone, past, renamed }) : undefined;
  const isStranger = !back?.isSame;
  const apart = back ? orphans.filter((orphan) => !back.orphans.includes(orphan)) : foreign;
  if (apart.length === 0 && isNew === !previous) return { ...versions, isStranger };

  const newlyApart = apart.filter((each) => !isWaiting(each));
  // What gives way is an orphan from now on, beside a namesake.
  for (const node of [...newlyApart.map((each) => each.base), isNew ? previous : undefined])
    if (node) node.body = addFields(node.body, [makeField("review", TAKEN)]);
  const kept = copies.filter((copy) => !apart.includes(copy));
  const main = !isNew && !returned ? { base, edited } : kept.pop();
  return {
    fresh,
    previous: isNew ? undefined : previous,
    isStranger,
    base: main ? main.base : isNew ? undefined : previous,
    edited: main?.edited,
    returned: main !== undefined && (isNew || returned),
    extraCopies: kept,
    notices:
      previous && isNew ? [] : newlyApart.slice(0, 1).map((orphan) => strangerNotice(stages, fresh, orphan)),
  };
}

/** Whether something that has a former name of a subject of the base is that subject, as it is or as it once was. */
export function isBackAs(
  node: EntryNode,
  memory: Memory | undefined,
  fresh: EntryNode,
  renamed: Renamed,
): boolean {
  return (
    wasExactly(node, memory, fresh) || statesOf(node, memory).some((state) => fits(state, fresh, renamed))
  );
}

/** The same for what a tombstone stands for. */
export function isBackFrom(tombstone: Tombstone, fresh: EntryNode, renamed: Renamed): boolean {
  return pastOf(tombstone, fresh).some((state) => fits(state, fresh, renamed));
}

/** Whether something is to the letter what a subject of the base was before a rename. */
export function wasExactly(node: EntryNode, memory: Memory | undefined, fresh: EntryNode): boolean {
  return statesOf(node, memory).some((state) => ownText(state) === ownText(fresh));
}

/** Whether a newcomer is what had its name last, and which of that name's orphans are about it. */
function judgeNew(
  stages: Stages,
  { fresh, previous }: Versions<EntryNode>,
  orphans: readonly Pair<EntryNode>[],
  { tombstone, past, renamed }: { tombstone: Tombstone | undefined; past: EntryNode[]; renamed: Renamed },
): { isSame: boolean; orphans: Pair<EntryNode>[] } {
  const isFitting = (state: EntryNode | undefined): boolean =>
    state !== undefined &&
    fits(state, fresh, renamed, previous ? undefined : bodyLikeness(stages, state, fresh));
  const latest =
    past.length > 0 ? past : orphans.flatMap((each) => (isWaiting(each) ? [] : (each.base ?? [])));
  const isBack = latest.length === 0 || latest.some(isFitting);
  const isOwn = (orphan: Pair<EntryNode>): boolean => {
    if (tombstone && isOrphanOf(tombstone, orphan.edited)) return isBack;
    return isWaiting(orphan) ? isFitting(orphan.base) : isBack;
  };
  return { isSame: isBack, orphans: orphans.filter(isOwn) };
}

/** Whether what has had the name meanwhile has now become what had it before, as when the source goes back. */
function givesWay(
  { fresh, previous, edited }: Versions<EntryNode>,
  waiting: readonly Pair<EntryNode>[],
  past: readonly EntryNode[],
  renamed: Renamed,
): boolean {
  if (!previous || previous.name !== fresh.name || sameText(previous, fresh)) return false;
  const states = [...past, ...waiting.flatMap(({ base }) => base ?? [])];
  if (edited && isUnreleased(edited) && !isWritten({ base: previous, edited }))
    return states.some((state) => fits(state, fresh, renamed));
  if (waiting.length === 0) return false;
  const isReplaced = !fits(previous, fresh, renamed);
  return states.some((state) =>
    isReplaced ? fits(state, fresh, renamed) : ownText(state) === ownText(fresh),
  );
}

function fits(state: EntryNode, fresh: EntryNode, renamed: Renamed, body?: number): boolean {
  return weighReturn(state, fresh, renamed, body) > 0;
}

/** The last commit may still have the declaration. Then it has only been typed again, and its body may well be new. */
function bodyLikeness({ subjects, sources }: Stages, state: EntryNode, fresh: EntryNode): number | undefined {
  const subject = subjects.get(fresh);
  if (!subject) return undefined;
  const likeness = likenessOfBodies(sources.removed({ ...subject, node: state }), sources.now(subject));
  if (likeness === undefined || likeness >= 0.6) return likeness;
  return sources.committed(subject.page.path)?.includes(`\n${state.heading.raw}\n`) ? undefined : likeness;
}

/** A tombstone's subject when it went, and before each of its last changes, with all the members that it has had. */
function pastOf(tombstone: Tombstone | undefined, like: EntryNode): EntryNode[] {
  if (!tombstone?.texts) return [];
  const { texts, memories = {} } = tombstone;
  const node = readEntry(texts.base, like);
  const { "": own, ...ofMembers } = memories;
  const lost = (own?.gone ?? []).flatMap((member) => pastOf(member, like));
  const renamed = Object.values(ofMembers).flatMap(({ names = [] }) =>
    names.map(({ name }) => ({ ...like, name })),
  );
  return statesOf({ ...node, members: [...node.members, ...lost, ...renamed] }, own);
}

function statesOf(node: EntryNode, { steps = [] }: Memory = {}): EntryNode[] {
  const earlier = steps.length > 0 ? earlierStates(steps, { base: ownText(node), edited: "" }) : [];
  return [node, ...earlier.map(({ base }) => withOwnText(node, base))];
}

/** Whether an orphan has been found to be about something else than what has its name. */
export function isWaiting({ base }: Pair<EntryNode>): boolean {
  return fieldsOf(base?.body ?? [], "review").some(({ field }) => field.text === TAKEN);
}

/** Whether an orphan has the present name of a subject of the base, or a former one. */
function isUnderItsName({ memories }: Stages, { edited }: Pair<EntryNode>, subject: EntryNode): boolean {
  return [subject, ...(memories.get(subject)?.names ?? [])].some(
    (name) => idOnPage(name) === idOnPage(edited),
  );
}

function strangerNotice({ subjects, pathOf }: Stages, fresh: EntryNode, { edited }: Pair<EntryNode>): Notice {
  const subject = subjects.get(fresh);
  const name = subject ? fullLabel(subject) : fresh.name;
  const message = `\`${name}\` is not like what once had that name, so that prose stays in ${pathOf(edited.heading)}. If it is the same, run \`podstage move ${quote(name)} ${quote(name)}\`.`;
  return { rule: "orphaned", block: fresh.heading, message };
}
