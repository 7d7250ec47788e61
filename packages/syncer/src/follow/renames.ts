// Finds the new names of the entries that are gone, and of the members that are gone from an owner which lives on.
import { idOnPage, lastName } from "@podstage/model";
import { type Block, type EntryNode, fieldsOf } from "@podstage/stage-format";
import { tokenize } from "@podstage/tokenizer";
import { type Clue, pairUp } from "../match/align.ts";
import { MEMBER_CLUES } from "../match/entries.ts";
import { bodyLikeness, type Circumstances, commentLikeness, outdoesNamesakes } from "../match/evidence.ts";
import type { Link } from "../match/links.ts";
import { type Candidate, decide, isSure, type Match, shortlist } from "../match/verdicts.ts";
import { commentOf } from "../match/wording.ts";
import { bodyOf, codeOf, isWritten, ownText } from "../nodes.ts";
import { pageOf, type Stages, subjectsFor } from "../stages.ts";
import { fullLabel, type Subject } from "../subjects.ts";
import { isUnreleased } from "../unreleased.ts";
import { type Entries, hasItsNameBack, weighAll } from "./candidates.ts";
import { wasExactly } from "./returns.ts";

export interface Renames {
  /** For an entry or a member of the base, its other versions, whether it has kept its name or not. */
  freshOf: ReadonlyMap<EntryNode, EntryNode>;
  editedOf: ReadonlyMap<EntryNode, EntryNode>;
  /** The versions of what has another name. */
  links: readonly Link[];
  /** The fresh entries and members that were recognised by their shape alone. */
  guessed: ReadonlySet<EntryNode>;
  /** Those that have taken the name of another. A name that the API had before is not new, whatever it now stands for. */
  heirsToNames: ReadonlySet<EntryNode>;
  /** By its heading in stage2, what something that was not followed may have become. */
  likely: ReadonlyMap<Block, string[]>;
  /** All this as evidence for whatever is weighed next. */
  around: Circumstances;
}

export function findRenames(stages: Stages, entries: Entries): Renames {
  return new RenameSearch(stages).run(entries);
}

/** What was followed in one round is evidence in the next, so the search has a state. */
class RenameSearch {
  private readonly freshOf = new Map<EntryNode, EntryNode>();
  private readonly editedOf = new Map<EntryNode, EntryNode>();
  private readonly taken = new Set<EntryNode>();
  private readonly links: Link[] = [];
  private readonly guessed = new Set<EntryNode>();
  private readonly heirsToNames = new Set<EntryNode>();
  private readonly likely = new Map<Block, string[]>();
  private readonly renamed: Map<string, string>;
  private readonly replacedInUse = new Set<string>();
  private readonly around: Circumstances;

  constructor(private readonly stages: Stages) {
    this.renamed = earlierRenames(stages);
    this.around = {
      sources: stages.sources,
      renamed: this.renamed,
      replacedInUse: this.replacedInUse,
      freshOf: (node) => this.freshOf.get(node),
    };
  }

  run({ fresh, base, edited, clues }: Entries): Renames {
    this.pairByName({ fresh, base, edited }, clues);
    for (const [old, now] of this.freshOf)
      for (const names of replacedNames(old, now)) this.replacedInUse.add(names);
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
    const { freshOf, editedOf, links, guessed, heirsToNames, likely, around } = this;
    return { freshOf, editedOf, links, guessed, heirsToNames, likely, around };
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

  private follow(base: readonly EntryNode[], fresh: readonly EntryNode[]): void {
    const { stages } = this;
    // git is asked about declarations with prose, and about their neighbours only if one of those has changed hands.
    const lost = base.filter((node) => !this.freshOf.has(node));
    const pages = new Set(
      base
        .filter((node) => this.isWrittenOn(node) && this.mayBeDisplaced(node, lost, true))
        .map((node) => pageOf(stages, node)),
    );
    const newcomers = fresh.filter((node) => !this.taken.has(node));
    let displaced = base.filter(
      (node) =>
        newcomers.some((other) => this.isRestoredAs(node, other)) ||
        this.mayBeDisplaced(node, lost, pages.has(pageOf(stages, node))),
    );
    for (let isLast = false, rounds = 0; rounds < 4; rounds += 1) {
      const held = new Map(displaced.map((node) => [this.freshOf.get(node), node]));
      const gone = subjectsFor(
        stages,
        base.filter((node) => !this.freshOf.has(node) || displaced.includes(node)),
      );
      const added = subjectsFor(
        stages,
        fresh.filter((node) => !this.taken.has(node) || held.has(node)),
      );
      const candidates = weighAll(stages, gone, added, this.around).filter((each) =>
        this.isAllowed(each, held),
      );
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
          if (heading) this.likely.set(heading, shortlist(open, subject).map(fullLabel));
        }
        return;
      }
      isLast = matches.length === 0 || rounds === 2;
    }
  }

  /** Whether a newcomer is to the letter what a subject was under a former name. What has its present name is then a copy. */
  private isRestoredAs(node: EntryNode, newcomer: EntryNode): boolean {
    const memory = this.stages.memories.get(node);
    const hadName = memory?.names?.some((name) => idOnPage(name) === idOnPage(newcomer));
    return hadName === true && this.freshOf.has(node) && wasExactly(node, memory, newcomer);
  }

  /** Whether another declaration may have taken its name: the comment or the body under that name is a different one. */
  private mayBeDisplaced(node: EntryNode, lost: readonly EntryNode[], asksGit: boolean): boolean {
    const { stages, around } = this;
    const fresh = this.freshOf.get(node);
    const [before, after] = subjectsFor(stages, [node, ...(fresh ? [fresh] : [])]);
    if (!fresh || !before || !after) return false;
    const isSame = ownText(node) === ownText(fresh);
    if (!isSame && lost.some((other) => hasItsNameBack(stages, other, after, around))) return true;
    const isRetired =
      fieldsOf(bodyOf(fresh), "deprecated").length > fieldsOf(bodyOf(node), "deprecated").length;
    const hadComment = commentOf(bodyOf(node)) !== "";
    if (isSame && hadComment) return false;
    if (hadComment && !isRetired && (commentLikeness(node, fresh) ?? 0) >= 0.55) return false;
    const mayAskGit = asksGit && stages.isCommitted(before.page.path);
    const body = mayAskGit ? bodyLikeness(before, after, around) : undefined;
    return body === undefined ? hadComment : body < 0.6;
  }

  private isAllowed(
    candidate: Candidate<Subject>,
    held: ReadonlyMap<EntryNode | undefined, EntryNode>,
  ): boolean {
    const { before, after } = candidate;
    if (this.freshOf.get(before.node) === after.node) return false;
    if (hasItsNameBack(this.stages, before.node, after, this.around)) return true;
    const [now, old] = [this.freshOf.get(before.node), held.get(after.node)].map(
      (node) => node && this.stages.subjects.get(node),
    );
    if (now || old) return isSure(candidate) && outdoesNamesakes(before, after, { old, now }, this.around);
    return !this.isReturning(after) || (isSure(candidate) && this.hasClaim(before.node));
  }

  /** Ends the pairs by name that a match overrules. */
  private free(base: EntryNode, fresh: EntryNode, displaced: readonly EntryNode[]): void {
    for (const node of displaced) {
      const namesake = this.freshOf.get(node);
      if (!namesake || (node !== base && namesake !== fresh)) continue;
      if (node !== base || !this.isRestoredAs(base, fresh)) this.heirsToNames.add(namesake);
      this.freshOf.delete(node);
      this.taken.delete(namesake);
    }
  }

  private rename({ before, after, isGuess }: Match<Subject>): void {
    this.pair(before.node, after.node);
    this.links.push([after.node, before.node, this.editedOf.get(before.node)]);
    if (isGuess) this.guessed.add(after.node);
    else addRename(this.renamed, before.node.name, after.node.name);
  }

  private isReturning(subject: Subject): boolean {
    const { tombstones } = this.stages;
    return subject.owner
      ? tombstones.withKey(idOnPage(subject.node)).length > 0
      : tombstones.ofEntry(subject) !== undefined;
  }

  /** Whether it may take a name that is coming back. The members of one that was never released can follow by themselves. */
  private hasClaim(base: EntryNode): boolean {
    const edited = this.editedOf.get(base);
    if (!edited || !isUnreleased(edited)) return this.isWrittenOn(base);
    return isWritten({ base: { ...base, members: [] }, edited: { ...edited, members: [] } });
  }

  private isWrittenOn(base: EntryNode): boolean {
    const edited = this.editedOf.get(base);
    return edited !== undefined && isWritten({ base, edited });
  }
}

/** A mark may be measured from a signature that has a type under a name of several syncs ago. */
function earlierRenames({ pageMemories }: Stages): Map<string, string> {
  const renamed = new Map<string, string>();
  for (const memories of pageMemories.values()) {
    for (const [key, { names = [] }] of memories)
      for (const { name, owner } of names)
        if (!owner) addRename(renamed, name, key.slice(key.lastIndexOf(" ") + 1));
  }
  return renamed;
}

/** Earlier names of the same thing lead to the new one too. */
function addRename(renamed: Map<string, string>, from: string, to: string): void {
  const [old, now] = [lastName(from), lastName(to)];
  if (old === now) return;
  for (const [name, target] of renamed) if (target === old && name !== now) renamed.set(name, now);
  if (renamed.get(now) === old) renamed.delete(now);
  renamed.set(old, now);
}

/** `Old New` for each name that gave way to another in the signatures of an entry or its members. */
function replacedNames(before: EntryNode, after: EntryNode): string[] {
  return [[before, after] as const, ...pairUp(before.members, after.members, MEMBER_CLUES)].flatMap(
    ([old, now]) => {
      if (codeOf(old) === codeOf(now)) return [];
      const [was = [], is = []] = [old, now].map((node) =>
        [...tokenize(codeOf(node))].flatMap(({ kind, text }) => (kind === "name" ? text : [])),
      );
      return was.length === is.length
        ? was.flatMap((name, index) => (name === is[index] ? [] : `${name} ${is[index]}`))
        : [];
    },
  );
}
