// Moves that a person asks for: with `podstage move`, or by giving an orphan its subject's new name.
import { codeSpan } from "@podstage/markdown";
import {
  GUESSED,
  HEADING_TAGS,
  idOnPage,
  isOrphanPath,
  lastName,
  livePath,
  PodstageError,
} from "@podstage/model";
import {
  addFields,
  blocksOf,
  type EntryNode,
  fieldsOf,
  joinBlocks,
  printField,
  printHeading,
  readField,
} from "@podstage/stage-format";
import { isHandField } from "../hand-prose.ts";
import { type Pair, pairsOf } from "../match/align.ts";
import { MEMBER_CLUES } from "../match/entries.ts";
import { withoutName } from "../match/wording.ts";
import type { Memory } from "../memory/memory.ts";
import { bodyOf, editBlocks, isWritten, labelOf, ownText, readEntry } from "../nodes.ts";
import type { Stages } from "../stages.ts";
import { fullLabel, type Subject, subjectsOf } from "../subjects.ts";
import { withUnreleased } from "../unreleased.ts";
import { giveProse, itemsNamed, takeProse } from "./move-prose.ts";
import { joinTransfers, type Transfers, wholeTransfer } from "./transfers.ts";

/** Each is a name such as `cut`, `Box.put` or `cut.mark`, perhaps after `PAGE.md:` or a heading's tag: `type:Box`. */
export interface Move {
  from: string;
  to: string;
}

/** An entry or a member, or one of its parameters. */
interface Slot {
  subject: Subject;
  parameter: string | undefined;
}

interface Source extends Slot {
  pair: Pair<EntryNode>;
}

export interface Moved {
  transfers: Transfers;
  /** The prose that was taken from living subjects. What no transfer takes stays among the orphans. */
  orphans: Pair<EntryNode>[];
  /** With those among the subjects, and without the memory of a rename that was none. */
  stages: Stages;
}

/** A living subject's prose, made into an orphan. */
interface Detached {
  /** The entry or the member, and the orphaned entry that it is or that holds it. */
  copy: Pair<EntryNode>;
  orphan: Pair<EntryNode>;
  subjects: Subject[];
}

/** Makes a move in a stage2 that is in step with its source. It changes the edited trees in place. */
export function applyMove(stages: Stages, orphans: readonly Pair<EntryNode>[], { from, to }: Move): Moved {
  const bases = new Map(stages.base.flatMap(subjectsOf).map((subject) => [placeOf(subject), subject.node]));
  const counterparts = new Map(
    orphans
      .flatMap((pair) => [pair, ...pairsOf(pair.edited.members, pair.base?.members ?? [], MEMBER_CLUES)])
      .map(({ base, edited }) => [edited, base]),
  );
  const pairOf = (subject: Subject): Pair<EntryNode> => ({
    edited: subject.node,
    base: counterparts.has(subject.node) ? counterparts.get(subject.node) : bases.get(placeOf(subject)),
  });
  const memoryOf = (subject: Subject): Memory =>
    stages.memories.get(pairOf(subject).base ?? subject.node) ?? {};
  const edited = stages.edited.flatMap(subjectsOf);
  const sourcesOf = (slots: readonly Slot[]): Source[] =>
    slots.map((slot) => ({ ...slot, pair: pairOf(slot.subject) })).filter(hasProse);
  const named = sourcesOf(slotsNamed(from, edited));
  const live = named.filter(({ subject }) => !isOrphanPath(subject.page.path));
  const sources =
    [live, named, sourcesOf(slotsNamed(from, edited, memoryOf))].find((list) => list.length > 0) ?? [];
  const source = only(
    from,
    sources,
    `stage2 has no hand-written prose on ${codeSpan(from)}. Give an entry, \`Owner.member\` or \`entry.parameter\`.`,
  );

  const targets = slotsNamed(to, stages.fresh.flatMap(subjectsOf));
  const isFormer = isOrphanPath(source.subject.page.path) || isGuess(source);
  const isTakenBack = targets.length === 0 && slotsNamed(to, [source.subject], memoryOf).length > 0;
  const target = isTakenBack
    ? undefined
    : only(to, targets, `the source has nothing that is called ${codeSpan(to)}.`);
  const isStaying =
    target && placeOf(target.subject) === placeOf(source.subject) && target.parameter === source.parameter;
  editBlocks(source.pair.edited, (block) =>
    block.kind === "field" && block.field.text.includes(GUESSED) ? [] : block,
  );

  const [transfers, detached]: [Transfers[], Detached[]] = [[], []];
  if (!target) {
    const former = to.replace(/\)$/, "").replace(/^.*[:(]/, "");
    detached.push(...takeBack(source, former, memoryOf(source.subject)));
  }
  for (const each of target && !isStaying ? sources : []) {
    if (!target) break;
    const { node } = target.subject;
    if (each.parameter !== undefined || target.parameter !== undefined) {
      transfers.push(giveProse(node, target.parameter, takeProse(each.pair, each.parameter)));
      continue;
    }
    const taken = isOrphanPath(each.subject.page.path) ? undefined : detach(each, isFormer);
    if (taken) detached.push(taken);
    transfers.push(wholeTransfer({ ...(taken?.copy ?? each.pair), to: node, isFormer }));
  }
  const added = detached.flatMap(({ subjects }) => subjects.map((each) => [each.node, each] as const));
  return {
    transfers: joinTransfers(...transfers),
    orphans: detached.map(({ orphan }) => orphan),
    stages: {
      ...stages,
      subjects: new Map([...stages.subjects, ...added]),
      memories: !target || (!isStaying && isFormer) ? forgetting(stages, source) : stages.memories,
    },
  };
}

/** Gives each orphan whose heading a person has changed to the subject of that name. */
export function followRetitledOrphans(
  fresh: readonly EntryNode[],
  orphans: readonly Pair<EntryNode>[],
): Transfers {
  const transfers: Transfers[] = [];
  const follow = (pair: Pair<EntryNode>, candidates: () => readonly EntryNode[]): void => {
    const { base, edited } = pair;
    if (!base || base.name === edited.name) return;
    const namesakes = candidates().filter(({ name }) => name === edited.name);
    const target = namesakes.find(({ kind }) => kind === edited.kind) ?? namesakes[0];
    if (!target) return;
    Object.assign(edited, {
      kind: base.kind,
      name: base.name,
      static: base.static,
      heading: { ...base.heading, found: edited.heading.found },
    });
    transfers.push(wholeTransfer({ ...pair, to: target, isFormer: true }));
  };
  for (const pair of orphans) {
    for (const member of pairsOf(pair.edited.members, pair.base?.members ?? [], MEMBER_CLUES))
      follow(member, () => fresh.flatMap(({ name, members }) => (name === pair.edited.name ? members : [])));
    follow(pair, () => fresh);
  }
  return joinTransfers(...transfers);
}

/**
 * Makes an orphan of a living subject's prose, and leaves the subject with the source's.
 * @param isWhole - The prose was never this subject's, so its version and its members' prose go too.
 */
function detach({ subject, pair }: Source, isWhole: boolean): Detached {
  const { edited, base = edited } = pair;
  const textOf = (node: EntryNode): string => (isWhole ? joinBlocks(blocksOf(node)) : ownText(node));
  const copy = { base: readEntry(textOf(base), base), edited: readEntry(textOf(edited), edited) };
  const blank = readEntry(textOf(base), edited);
  const versions = fieldsOf(bodyOf(edited), "since").filter(({ raw }) => !ownText(base).includes(raw));
  if (isWhole) Object.assign(edited, withUnreleased(blank));
  else {
    const holder = blank.signatures[0] ?? blank;
    holder.body = addFields(holder.body, versions);
    Object.assign(edited, blank, { members: edited.members });
    editBlocks(copy.edited, (block) => (versions.some(({ raw }) => raw === block.raw) ? [] : block));
  }
  const { owner } = subject;
  const within = (member: EntryNode): EntryNode =>
    owner ? { ...owner.node, body: [], signatures: [], members: [member] } : member;
  const orphan = { base: within(copy.base), edited: within(copy.edited) };
  const subjects = [orphan.base, orphan.edited].map((node) => ({ ...(owner ?? subject), node }));
  return { copy, orphan, subjects };
}

/** Puts prose that followed a rename among the orphans, under its former name. */
function takeBack(source: Source, former: string, { names = [], params = [] }: Memory): Detached[] {
  const { pair, parameter } = source;
  if (parameter !== undefined) {
    const name = params.findLast(({ from }) => former.endsWith(from))?.from ?? former;
    const [item] = itemsNamed(pair.edited, parameter);
    const text = joinBlocks(takeProse(pair, parameter).edited);
    const holder = pair.edited.signatures[0] ?? pair.edited;
    if (item) holder.body = addFields(holder.body, [readField(printField({ ...item.field, name, text }))]);
    return [];
  }
  const address = names.findLast(({ name }) => former.endsWith(name));
  const detached = detach(source, true);
  const { copy } = detached;
  for (const node of address && copy.base ? [copy.base, copy.edited] : []) {
    const text = joinBlocks(blocksOf(node)).replace(node.heading.raw, () =>
      printHeading(address ?? { kind: node.kind, name: node.name }),
    );
    const renamed = text.replace(/^```ts signature\n.*/gm, (line) =>
      withoutName(line, lastName(node.name)).replace("$$", () => lastName(address?.name ?? "")),
    );
    Object.assign(node, readEntry(renamed, node), {
      exports: address?.exported && !address.owner ? [address.exported] : [],
    });
    editBlocks(node, (block) => (block.kind === "field" && block.field.tag === "export" ? [] : block));
  }
  return [detached];
}

/** The base's memories without a rename that was none. */
function forgetting({ memories }: Stages, { pair: { base }, parameter }: Source): Stages["memories"] {
  const memory = base && memories.get(base);
  if (!base || !memory) return memories;
  const params = memory.params?.filter(({ to }) => to !== parameter);
  return new Map(memories).set(base, parameter === undefined ? {} : { ...memory, steps: [], params });
}

function isGuess({ pair, parameter }: Source): boolean {
  const opening = parameter === undefined ? GUESSED : `parameter ${codeSpan(parameter)} is ${GUESSED}`;
  const parts = fieldsOf(bodyOf(pair.edited), "review").flatMap(({ field }) =>
    field.text.replace(/\s+/g, " ").split("; "),
  );
  return parts.some((part) => part.startsWith(opening));
}

function hasProse({ pair, parameter }: Source): boolean {
  if (parameter === undefined) return isWritten(pair);
  const originals = pair.base ? itemsNamed(pair.base, parameter) : [];
  return itemsNamed(pair.edited, parameter).some((item, index) => isHandField(item, originals[index]));
}

/** @param memoryOf - With it, the name is looked for among the former ones. */
function slotsNamed(
  written: string,
  subjects: readonly Subject[],
  memoryOf?: (subject: Subject) => Memory,
): Slot[] {
  const {
    page,
    tag,
    name = "",
  } = /^(?:(?<page>.+\.md):)?(?:(?<tag>[a-z]+):)?(?<name>.*)$/s.exec(written)?.groups ?? {};
  const wanted = name
    .replace(/\(\)$/, "")
    .replace(/\((.+)\)$/, ".$1")
    .replace("#", ".");
  return subjects.flatMap((subject): Slot[] => {
    const { node, owner } = subject;
    const path = livePath(subject.page.path);
    if (
      (page && !`/${page}`.endsWith(`/${path}`)) ||
      (tag && tag !== HEADING_TAGS[node.kind] && tag !== node.kind)
    )
      return [];
    const { names = [], params = [] } = memoryOf?.(subject) ?? {};
    const present = [
      fullLabel(subject),
      ...(owner?.node ?? node).exports.map((each) => (owner ? `${each.name}.${labelOf(node)}` : each.name)),
    ];
    const former = names.map((each) => (each.owner ? `${each.owner.name}.${each.name}` : each.name));
    if ((memoryOf ? former : present).includes(wanted)) return [{ subject, parameter: undefined }];
    return [...new Set([...present, ...former])].flatMap((label) => {
      const rest = wanted.startsWith(`${label}.`) ? wanted.slice(label.length + 1) : "";
      const parameter =
        params.findLast(({ from }) => from === rest)?.to ?? (memoryOf && present.includes(label) ? "" : rest);
      return parameter !== "" && itemsNamed(node, parameter).length > 0 ? [{ subject, parameter }] : [];
    });
  });
}

/** Several orphans of one subject count as one. */
function only<T extends Slot>(name: string, slots: readonly T[], ifNone: string): T {
  const spelled = ({ subject, parameter }: Slot): string =>
    `${livePath(subject.page.path)}:${HEADING_TAGS[subject.node.kind]}:${fullLabel(subject)}${parameter === undefined ? "" : `.${parameter}`}`;
  const [[first], meanings] = [slots, [...new Set(slots.map(spelled))]];
  if (!first) throw new PodstageError(ifNone);
  if (meanings.length > 1)
    throw new PodstageError(
      `${codeSpan(name)} can mean more than one thing. Choose from ${meanings.join(", ")}.`,
    );
  return first;
}

function placeOf({ node, owner, page }: Subject): string {
  return `${page.path}\n${idOnPage(node, owner?.node)}`;
}
