// A change that is saved half-way is to end as if it had been made at once. So sync first goes back to the source as it was
// before the change began, which this file rebuilds from the base's steps and tombstones.
//
// For each subject, that is at the last commit, the last release or a person's last edit of it, whichever came latest.
import { idOnPage, isOrphanPath, once, oncePer } from "@podstage/model";
import { type EntryNode, FORMAT, formatOf, type PageTree, printTree, readTree } from "@podstage/stage-format";
import { findGuesses, guessesOn } from "../guesses.ts";
import type { Sources } from "../match/bodies.ts";
import { entriesOf, ownText, readEntry, sameText, sectionsOf, withOwnText } from "../nodes.ts";
import type { Stage } from "../stages.ts";
import { subjectsOf } from "../subjects.ts";
import { isAsAdded } from "../unreleased.ts";
import { type Memory, type PageMemory, type Step, stage1In, type Tombstone, takeMemory } from "./memory.ts";
import { narrativeOf, withNarrative } from "./narrative.ts";
import { type Earlier, earlierStates, type State } from "./steps.ts";

interface Texts {
  base: Stage;
  edited: Stage;
  fresh: Stage;
  sources: Sources;
}

/** The entries of one page, or the members of one entry. */
interface List {
  base: readonly EntryNode[];
  edited: readonly EntryNode[];
  fresh: readonly EntryNode[];
  /** For members, their owner in the base. */
  owner: EntryNode | undefined;
  /** Whether a person has chosen an order, in which a new entry has its place. */
  isArranged: boolean;
  /** Whether a name is in use now or was at the last sync. */
  isTaken(node: EntryNode): boolean;
}

/** What is known of the past of one page. */
interface Past {
  memory: PageMemory;
  /** The same page in the last commit. It is read only when something may have to go back. */
  committed(path?: string): Committed;
}

interface Committed {
  /** The own texts of its subjects, and its narrative. */
  texts: ReadonlySet<string>;
  /** The digests of its tombstones. */
  gone: ReadonlySet<string>;
}

/** Gives nothing if no subject that changes now has changed since then. */
export function sourceBeforeEdits(texts: Texts): Stage | undefined {
  const { base, edited, fresh, sources } = texts;
  const earlier = new Map<string, string>();
  const namesInUse = once(
    () =>
      new Set([...fresh, ...base].flatMap(([path, text]) => (isOrphanPath(path) ? [] : entryNamesIn(text)))),
  );
  for (const [path, stored] of base) {
    const mine = edited.get(path);
    if (isOrphanPath(path) || mine === undefined || stored === fresh.get(path)) continue;
    const { text, memory } = takeMemory(stored);
    if (memory.size === 0 && !mine.includes("@since: unreleased")) continue;
    if (text === fresh.get(path) && !findGuesses(mine, path).some(({ parameter }) => parameter)) continue;
    const committed = oncePer((page: string) => readCommitted(sources.committed(page)));
    const past: Past = { memory, committed: (other = path) => committed(other) };
    const page = pageBefore(texts, readTree(text, path), past, namesInUse);
    if (page) earlier.set(path, printTree(page));
  }
  return earlier.size === 0 ? undefined : new Map([...stage1In(base), ...earlier]);
}

/** What follows the kind in each entry's heading. */
function entryNamesIn(text: string): string[] {
  return Array.from(text.matchAll(/^## @\w+(.*)/gm), ([, name = ""]) => name);
}

function pageBefore(
  { edited, fresh }: Texts,
  page: PageTree,
  past: Past,
  namesInUse: () => ReadonlySet<string>,
): PageTree | undefined {
  const { path } = page;
  if (page.kind === "guide" || formatOf(page) < FORMAT) return undefined;
  const [mine, now] = [readTree(edited.get(path) ?? "", path), readTree(fresh.get(path) ?? "", path)];
  const entries = listBefore(past, {
    base: entriesOf(page),
    edited: entriesOf(mine),
    fresh: entriesOf(now),
    owner: undefined,
    isArranged: /entry.*section.*entry/.test(mine.items.map(({ role }) => role).join(" ")),
    isTaken: ({ heading }) => entryNamesIn(heading.raw).some((name) => namesInUse().has(name)),
  });
  const steps = past.memory.get("")?.steps ?? [];
  const state = steps.length > 0 ? { base: narrativeOf(page), edited: narrativeOf(mine) } : undefined;
  const start =
    state && state.base !== narrativeOf(now)
      ? startOf(steps, state, () => past.committed().texts)
      : undefined;
  const narrative =
    start && start.base !== start.edited && start.base !== narrativeOf(now) ? start.base : undefined;
  if (!entries && narrative === undefined) return undefined;
  const before = narrative === undefined ? page : withNarrative(page, narrative);
  return entries ? { ...before, items: [...sectionsOf(before), ...entries] } : before;
}

/** Gives nothing if the list stays as it is. */
function listBefore(past: Past, list: List): EntryNode[] | undefined {
  const byKey = (nodes: readonly EntryNode[]): Map<string, EntryNode> =>
    new Map(nodes.map((node) => [idOnPage(node), node]));
  const [bases, copies, present] = [byKey(list.base), byKey(list.edited), byKey(list.fresh)];
  const memoryOf = (node: EntryNode): Memory => past.memory.get(idOnPage(node, list.owner)) ?? {};
  const tombstones = past.memory.get(list.owner ? idOnPage(list.owner) : "")?.gone ?? [];
  const hasLost = [...bases.keys()].some((key) => !present.has(key));
  const isArranged = list.isArranged || [...copies.keys()].join() !== [...bases.keys()].join();

  let hasNew = [...present.keys()].some((key) => !bases.has(key));
  const nodes = list.base.flatMap((node) => {
    const [copy, now, memory] = [copies.get(idOnPage(node)), present.get(idOnPage(node)), memoryOf(node)];
    if (!copy) return node;
    const isChanged = !now || !sameText(now, node);
    // What is new may turn out to be the new name of something that goes, or that has gone.
    const mayBeRename = hasLost || (isChanged && tombstones.length > 0);
    // One `@since` is to stand for all its overloads and members.
    const isRedone = mayBeRename || partsOf(now) !== partsOf(node);
    if (
      isRedone &&
      !isArranged &&
      !memory.refused &&
      isAsAdded(node, copy) &&
      !wasCommitted(past, node, memory)
    ) {
      hasNew = true;
      return [];
    }
    const own =
      isChanged || isUnsettled(past, node, copy)
        ? subjectBefore(past, list, { node, copy, now, memory })
        : node;
    const members = membersBefore(past, node, copy, now);
    return members ? { ...own, members } : own;
  });

  for (const tombstone of hasNew ? tombstones.toReversed() : []) {
    const node = buried(past, list, tombstone, nodes);
    const next = nodes.findIndex((each) => idOnPage(each) === tombstone.above);
    if (node) nodes.splice(next === -1 ? nodes.length : next, 0, node);
  }
  const isSame = nodes.length === list.base.length && nodes.every((node, index) => node === list.base[index]);
  return isSame ? undefined : nodes;
}

function partsOf(node: EntryNode | undefined): string {
  return [node?.signatures.length, ...(node?.members ?? []).map((member) => idOnPage(member))].join();
}

function membersBefore(
  past: Past,
  node: EntryNode,
  copy: EntryNode,
  now: EntryNode | undefined,
): EntryNode[] | undefined {
  const fresh = now?.members ?? [];
  return listBefore(past, {
    base: node.members,
    edited: copy.members,
    fresh,
    owner: node,
    isArranged: false,
    isTaken: (member) => [...fresh, ...node.members].some(({ name }) => name === member.name),
  });
}

/** Whether the function's body may yet settle a guess at a parameter. That can change while stage1 stays the same. */
function isUnsettled(past: Past, node: EntryNode, copy: EntryNode): boolean {
  const isOnParameter = guessesOn(copy).some(({ parameter }) => parameter !== undefined);
  return (
    isOnParameter && [...past.committed().texts].some((text) => text.startsWith(`${node.heading.raw}\n`))
  );
}

/** A subject's own text before the change, if that may make a difference. */
function subjectBefore(
  past: Past,
  { owner, isTaken }: List,
  {
    node,
    copy,
    now,
    memory,
  }: { node: EntryNode; copy: EntryNode; now: EntryNode | undefined; memory: Memory },
): EntryNode {
  const { steps = [], names = [] } = memory;
  const state = { base: ownText(node), edited: ownText(copy) };
  const [last] = earlierStates(steps, state);
  const isPlain = last?.edited === last?.base && now !== undefined && names.length === 0;
  const start = isPlain ? undefined : startOf(steps, state, () => committedTexts(past, memory));
  if (!start || (now && start.base === ownText(now))) return node;
  const earlier = withOwnText(node, start.base);
  if (idOnPage(earlier) === idOnPage(node)) return earlier;
  const address = names.findLast((name) => idOnPage(name) === idOnPage(earlier));
  const ownerNames = [owner, ...((owner && past.memory.get(idOnPage(owner))?.names) ?? [])].map(
    (each) => each?.name,
  );
  return address && ownerNames.includes(address.owner?.name) && !isTaken(earlier) ? earlier : node;
}

/** The earliest state from which only sync has led to the present one, with no commit in between. */
function startOf(
  steps: readonly Step[],
  now: State,
  committed: () => ReadonlySet<string>,
): Earlier | undefined {
  let start: Earlier | undefined;
  for (const state of earlierStates(steps, now)) {
    if (state.edited === undefined || state.step.isFinal || committed().has((start ?? now).base)) break;
    start = state;
  }
  return start;
}

/** What a tombstone stands for, unless it went before the last commit or its name is in use. */
function buried(
  past: Past,
  list: List,
  { texts, digest, memories }: Tombstone,
  others: readonly EntryNode[],
): EntryNode | undefined {
  const like = list.base[0] ?? list.fresh[0];
  if (!texts || !like || past.committed().gone.has(digest)) return undefined;
  const node = readEntry(texts.base, like);
  const keys = [node, ...(memories?.[""]?.names ?? [])].map((each) => idOnPage(each));
  const isInUse =
    list.isTaken(node) || [...others, ...list.fresh].some((each) => keys.includes(idOnPage(each)));
  return isInUse ? undefined : node;
}

function wasCommitted(past: Past, node: EntryNode, memory: Memory): boolean {
  const states = earlierStates(memory.steps ?? [], { base: ownText(node), edited: "" });
  const committed = committedTexts(past, memory);
  return [ownText(node), ...states.map(({ base }) => base)].some((text) => committed.has(text));
}

/** A subject may have been on another page at the last commit. */
function committedTexts(past: Past, { names = [] }: Memory): ReadonlySet<string> {
  const pages = [past.committed(), ...names.map(({ path }) => past.committed(path))];
  return new Set([...new Set(pages)].flatMap(({ texts }) => [...texts]));
}

function readCommitted(stored: string | undefined): Committed {
  const { text, memory } = takeMemory(stored ?? "");
  const page = readTree(text, "");
  return {
    texts: new Set([narrativeOf(page), ...subjectsOf(page).map(({ node }) => ownText(node))]),
    gone: new Set([...memory.values()].flatMap(({ gone = [] }) => gone.map(({ digest }) => digest))),
  };
}
