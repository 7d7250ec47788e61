// Finds what the entries and members that are gone have become, and links their versions before the merge.
import { idOnPage, lastName } from "@podstage/model";
import { type EntryNode, fieldsOf } from "@podstage/stage-format";
import { tokenize } from "@podstage/tokenizer";
import { isInherited } from "../inheritance.ts";
import { type Clue, type Pair, pairUp } from "../match/align.ts";
import { MEMBER_CLUES } from "../match/entries.ts";
import {
  bodyLikeness,
  type Circumstances,
  commentLikeness,
  outdoesNamesakes,
  weigh,
} from "../match/evidence.ts";
import { link } from "../match/links.ts";
import { type Candidate, decide, isSure, type Match, shortlist } from "../match/verdicts.ts";
import { commentOf } from "../match/wording.ts";
import { addArrival, type MergeLog } from "../merge-log.ts";
import { bodyOf, isWritten, ownText } from "../nodes.ts";
import { fullLabel, type Subject } from "../subjects.ts";

/** The entries of each stage, and how to recognise one by its name. */
export interface Entries {
  fresh: readonly EntryNode[];
  base: readonly EntryNode[];
  edited: readonly EntryNode[];
  orphans: readonly Pair<EntryNode>[];
  clues: readonly Clue<EntryNode>[];
}

/** Past this many pairs, only those with the same page, name or comment are weighed. */
const MOST_PAIRS = 20_000;
const FORMER_NAME = 20;

export class Renames {
  /** For an entry or a member of the base, its other versions. */
  readonly freshOf = new Map<EntryNode, EntryNode>();
  readonly editedOf = new Map<EntryNode, EntryNode>();
  private readonly taken = new Set<EntryNode>();
  private readonly replacedInUse = new Set<string>();
  private readonly around: Circumstances;

  constructor(
    private readonly log: MergeLog,
    private readonly entries: Entries,
  ) {
    this.around = {
      sources: log.sources,
      renamed: log.renamed,
      replacedInUse: this.replacedInUse,
      freshOf: (node) => this.freshOf.get(node),
    };
  }

  /** Follows entries, and members that stay with their owner. */
  withinOwners(): void {
    const { fresh, base, edited, clues } = this.entries;
    this.pairByName({ fresh, base, edited }, clues);
    for (const [old, now] of this.freshOf) this.noteReplacements(old, now);
    this.follow(base, fresh);
    for (const node of base) {
      const lists = {
        fresh: this.freshOf.get(node)?.members ?? [],
        base: node.members,
        edited: this.editedOf.get(node)?.members ?? [],
      };
      this.pairByName(lists, MEMBER_CLUES);
      this.follow(lists.base, lists.fresh);
    }
    this.linkFormerCopies(edited, base);
  }

  /** Follows what has another owner now, and gives orphans to what is surely their subject. */
  acrossOwners(): void {
    const { log, entries } = this;
    const all = (nodes: readonly EntryNode[]): Subject[] =>
      this.subjects(nodes.flatMap((node) => [node, ...node.members]));
    const added = all(entries.fresh).filter(
      ({ node }) => !this.taken.has(node) && !log.arrivals.has(node) && !log.unreported.has(node),
    );
    const gone = all(entries.base).filter(
      ({ node }) => !this.freshOf.has(node) && !log.departed.has(node) && this.editedOf.has(node),
    );
    const orphans = added.length > 0 ? this.lostOrphans() : [];
    const candidates = this.weighAll(
      [...gone.filter((subject) => this.isWorthMoving(subject)), ...orphans],
      added,
    ).filter((each) => {
      const { before, after } = each;
      if (before.owner === undefined && after.owner === undefined)
        return orphans.includes(before) && isSure(each);
      // Outside its owner, a shape alone says nothing.
      const isNamesake = lastName(before.node.name) === lastName(after.node.name) && before.node.name !== "";
      return isSure(each) || (isNamesake && !orphans.includes(before));
    });
    const mayTie = (a: Candidate<Subject>, b: Candidate<Subject>): boolean =>
      a.before === b.before && [a, b].every(({ before, after }) => before.node.name === after.node.name);
    for (const match of decide(candidates, mayTie)) this.move(match);
    for (const subject of gone) {
      const heading = this.editedOf.get(subject.node)?.heading;
      const more = shortlist(candidates, subject).map(fullLabel);
      if (heading && more.length > 0)
        log.likely.set(heading, [...new Set([...(log.likely.get(heading) ?? []), ...more])].slice(0, 3));
    }
  }

  private pairByName(
    lists: Record<"fresh" | "base" | "edited", readonly EntryNode[]>,
    clues: readonly Clue<EntryNode>[],
  ): void {
    for (const [edited, base] of pairUp(lists.edited, lists.base, clues)) this.editedOf.set(base, edited);
    for (const [base, fresh] of pairUp(lists.base, lists.fresh, clues)) this.pair(base, fresh);
  }

  private pair(base: EntryNode, fresh: EntryNode): void {
    this.freshOf.set(base, fresh);
    this.taken.add(fresh);
  }

  /** What was followed in one round is evidence in the next. */
  private follow(base: readonly EntryNode[], fresh: readonly EntryNode[]): void {
    // git is asked about declarations with prose, and about their neighbours only if one of those has changed hands.
    const lost = base.filter((node) => !this.freshOf.has(node));
    const pageOf = (node: EntryNode): unknown => this.log.subjects.get(node)?.page;
    const pages = new Set(
      base.filter((node) => this.isWrittenOn(node) && this.mayBeDisplaced(node, lost, true)).map(pageOf),
    );
    let displaced = base.filter((node) => this.mayBeDisplaced(node, lost, pages.has(pageOf(node))));
    for (let isLast = false, rounds = 0; rounds < 4; rounds += 1) {
      const held = new Map(displaced.map((node) => [this.freshOf.get(node), node]));
      const gone = this.subjects(base.filter((node) => !this.freshOf.has(node) || displaced.includes(node)));
      const added = this.subjects(fresh.filter((node) => !this.taken.has(node) || held.has(node)));
      const candidates = this.weighAll(gone, added).filter((each) => this.isAllowed(each, held));
      const decided = decide(candidates).filter(
        ({ before, isGuess }) => !isGuess || (isLast && this.isWrittenOn(before.node)),
      );
      // A name may go to another declaration only if the prose that it had finds a place too.
      const matches = decided.filter(({ after }) =>
        displaced.every(
          (node) =>
            this.freshOf.get(node) !== after.node ||
            !this.isWrittenOn(node) ||
            decided.some(({ before }) => before.node === node),
        ),
      );
      for (const { before, after } of matches) this.free(before.node, after.node, displaced);
      for (const match of matches) this.rename(match);
      displaced = displaced.filter(
        (node) => this.freshOf.has(node) && !matches.some(({ before }) => before.node === node),
      );
      if (isLast || gone.length === 0 || added.length === 0) {
        for (const subject of gone) {
          const heading = this.editedOf.get(subject.node)?.heading;
          const open = candidates.filter(({ after }) => !this.taken.has(after.node));
          if (heading) this.log.likely.set(heading, shortlist(open, subject).map(fullLabel));
        }
        return;
      }
      isLast = matches.length === 0 || rounds === 2;
    }
  }

  /** Whether another declaration may have taken its name: the comment or the body under that name is a different one. */
  private mayBeDisplaced(node: EntryNode, lost: readonly EntryNode[], asksGit: boolean): boolean {
    const fresh = this.freshOf.get(node);
    const [before, after] = this.subjects([node, ...(fresh ? [fresh] : [])]);
    if (!fresh || !before || !after) return false;
    const isSame = ownText(node) === ownText(fresh);
    if (!isSame && lost.some((other) => this.wasCalled(other, after))) return true;
    const isRetired =
      fieldsOf(bodyOf(fresh), "deprecated").length > fieldsOf(bodyOf(node), "deprecated").length;
    const hadComment = commentOf(bodyOf(node)) !== "";
    if (isSame && hadComment) return false;
    if (hadComment && !isRetired && (commentLikeness(node, fresh) ?? 0) >= 0.55) return false;
    const mayAskGit = asksGit && this.log.sources.isCommitted(before.page.path);
    const body = mayAskGit ? bodyLikeness(before, after, this.around) : undefined;
    return body === undefined ? hadComment : body < 0.6;
  }

  private isAllowed(
    candidate: Candidate<Subject>,
    held: ReadonlyMap<EntryNode | undefined, EntryNode>,
  ): boolean {
    const { before, after } = candidate;
    if (this.freshOf.get(before.node) === after.node) return false;
    if (this.wasCalled(before.node, after)) return true;
    const [now, old] = [this.freshOf.get(before.node), held.get(after.node)].map(
      (node) => node && this.log.subjects.get(node),
    );
    if (now || old) return isSure(candidate) && outdoesNamesakes(before, after, { old, now }, this.around);
    return !this.isReturning(after) || (isSure(candidate) && this.isWrittenOn(before.node));
  }

  private weighAll(gone: readonly Subject[], added: readonly Subject[]): Candidate<Subject>[] {
    const keysOf = ({ node, page }: Subject): string[] =>
      [page.path, lastName(node.name), commentOf(bodyOf(node))].filter(Boolean);
    const index = new Map<string, Subject[]>();
    const isLarge = gone.length * added.length > MOST_PAIRS;
    for (const subject of isLarge ? added : [])
      for (const key of keysOf(subject)) index.get(key)?.push(subject) ?? index.set(key, [subject]);
    const near = (before: Subject): Iterable<Subject> =>
      new Set(
        keysOf(before).flatMap((key) =>
          (index.get(key)?.length ?? 0) * gone.length > 50 * MOST_PAIRS ? [] : (index.get(key) ?? []),
        ),
      );
    return gone.flatMap((before) =>
      [...(isLarge ? near(before) : added)].flatMap((after) => {
        if (isInherited(before.node) || isInherited(after.node)) return [];
        const { shape, meaning } = weigh(before, after, this.around);
        return {
          before,
          after,
          shape,
          meaning: meaning + (this.wasCalled(before.node, after) ? FORMER_NAME : 0),
        };
      }),
    );
  }

  /** Ends the pairs by name that a match overrules. A name that the API had before is not new, whatever it now stands for. */
  private free(base: EntryNode, fresh: EntryNode, displaced: readonly EntryNode[]): void {
    for (const node of displaced) {
      const namesake = this.freshOf.get(node);
      if (!namesake || (node !== base && namesake !== fresh)) continue;
      this.freshOf.delete(node);
      this.taken.delete(namesake);
      this.log.existedBefore.add(namesake);
    }
  }

  private rename({ before, after, isGuess }: Match<Subject>): void {
    this.pair(before.node, after.node);
    link(after.node, before.node, this.editedOf.get(before.node));
    if (isGuess) this.log.guessed.add(after.node);
    else noteRenamed(this.log, before.node.name, after.node.name);
  }

  private move({ before, after, isGuess }: Match<Subject>): void {
    const edited = this.editedOf.get(before.node);
    const { departed } = this.log;
    // A member goes with an owner that has just been given another place.
    if (
      !edited ||
      (before.owner &&
        departed.has(before.owner.node) &&
        this.freshOf.get(before.owner.node) === after.owner?.node &&
        before.node.name === after.node.name)
    )
      return;
    this.pair(before.node, after.node);
    departed.add(before.node).add(edited);
    addArrival(this.log, after.node, { base: before.node, edited, isFormer: true });
    if (isGuess) this.log.guessed.add(after.node);
  }

  /** The orphans' counterparts in the base, as far as no living entry or member has their name. */
  private lostOrphans(): Subject[] {
    const { orphans, fresh, base, clues } = this.entries;
    const living = (node: EntryNode): EntryNode[] =>
      [fresh, base].flatMap((list) => pairUp([node], list, clues).get(node) ?? []);
    const nodes = orphans.flatMap((pair) => {
      if (!pair.base || this.log.departed.has(pair.edited)) return [];
      const owners = living(pair.edited);
      const members = [...pairUp(pair.base.members, pair.edited.members, MEMBER_CLUES)].filter(
        ([member, edited]) =>
          !this.log.departed.has(edited) &&
          !owners.some((owner) => owner.members.some(({ name }) => name === member.name)),
      );
      const counterparts = [...(owners.length === 0 ? [[pair.base, pair.edited] as const] : []), ...members];
      for (const [counterpart, edited] of counterparts) {
        this.editedOf.set(counterpart, edited);
        const [tombstone] = this.log.tombstones.withKey(idOnPage(counterpart));
        this.log.memories.set(counterpart, { names: tombstone?.memories?.[""]?.names });
      }
      return counterparts.map(([counterpart]) => counterpart);
    });
    return this.subjects(nodes);
  }

  /** Another branch, or a rollback, may have left an entry in stage2 under a name that the base has given up. */
  private linkFormerCopies(edited: readonly EntryNode[], base: readonly EntryNode[]): void {
    const paired = new Set(this.editedOf.values());
    const remembering = base
      .flatMap((node) => [node, ...node.members])
      .filter((node) => this.log.memories.get(node)?.names);
    for (const stray of remembering.length > 0
      ? this.subjects(edited.flatMap((node) => [node, ...node.members]))
      : []) {
      const original = paired.has(stray.node)
        ? undefined
        : remembering.find((node) => this.wasCalled(node, stray));
      const [was, fresh] = [
        original && this.log.subjects.get(original),
        original && this.freshOf.get(original),
      ];
      if (
        !original ||
        !fresh ||
        !was ||
        (this.log.tombstones.withKey(idOnPage(stray.node)).length > 0 && stray.node.name !== original.name)
      )
        continue;
      const isSameOwner = stray.owner
        ? was.owner?.node.name === stray.owner.node.name ||
          (was.owner && this.wasCalled(was.owner.node, stray.owner))
        : !was.owner;
      if (isSameOwner) link(fresh, original, this.editedOf.get(original), stray.node);
      else {
        this.log.departed.add(stray.node);
        addArrival(this.log, fresh, { base: original, edited: stray.node });
      }
    }
  }

  private noteReplacements(before: EntryNode, after: EntryNode): void {
    const codeOf = (node: EntryNode): string => node.signatures.map(({ fence }) => fence.code).join();
    for (const [old, now] of [
      [before, after] as const,
      ...pairUp(before.members, after.members, MEMBER_CLUES),
    ]) {
      if (codeOf(old) === codeOf(now)) continue;
      const [was = [], is = []] = [old, now].map((node) =>
        [...tokenize(codeOf(node))].flatMap(({ kind, text }) => (kind === "name" ? text : [])),
      );
      for (const [index, name] of was.length === is.length ? was.entries() : [])
        if (name !== is[index]) this.replacedInUse.add(`${name} ${is[index]}`);
    }
  }

  private wasCalled(node: EntryNode, { node: named, owner }: Subject): boolean {
    const present = this.log.subjects.get(node)?.owner?.node.name;
    return (this.log.memories.get(node)?.names ?? []).some(
      (name) =>
        idOnPage(name) === idOnPage(named) &&
        (owner
          ? [name.owner?.name, name.owner && present].includes(owner.node.name) ||
            this.freshOf.get(this.log.subjects.get(node)?.owner?.node ?? node) === owner.node
          : !name.owner),
    );
  }

  private isReturning(subject: Subject): boolean {
    return subject.owner
      ? this.log.tombstones.withKey(idOnPage(subject.node)).length > 0
      : this.log.tombstones.ofEntry(subject) !== undefined;
  }

  private isWrittenOn(base: EntryNode): boolean {
    const edited = this.editedOf.get(base);
    return edited !== undefined && isWritten({ base, edited });
  }

  private isWorthMoving({ node }: Subject): boolean {
    return this.isWrittenOn(node) || this.log.memories.get(node)?.names !== undefined;
  }

  private subjects(nodes: readonly EntryNode[]): Subject[] {
    return nodes.flatMap((node) => this.log.subjects.get(node) ?? []);
  }
}

/** Earlier names of the same thing lead to the new one too. */
export function noteRenamed({ renamed }: MergeLog, from: string, to: string): void {
  const [old, now] = [lastName(from), lastName(to)];
  if (old === now) return;
  for (const [name, target] of renamed) if (target === old && name !== now) renamed.set(name, now);
  if (renamed.get(now) === old) renamed.delete(now);
  renamed.set(old, now);
}
