import { type ApiChanges, nameKey, type PublicName } from "@podstage/model";
import { type EntryNode, fieldsOf } from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import { isInherited } from "../nodes.ts";
import { type Clue, pairUp, type Versions } from "./align.ts";

interface ChangeOptions {
  /** The entries and members to pass over. */
  unreported: ReadonlySet<EntryNode>;
  /** Fresh entries and members that were matched on a guess. They count as new, and their former selves as removed. */
  guessed: ReadonlySet<EntryNode>;
  memberClues: readonly Clue<EntryNode>[];
  /** Gives the module under which the members of a type that is not exported are reported. */
  mainModule: () => string;
}

interface Gathering extends ChangeOptions {
  changes: ApiChanges;
}

export function findChanges(
  versions: readonly Versions<EntryNode>[],
  base: readonly EntryNode[],
  options: ChangeOptions,
): ApiChanges {
  const { unreported, guessed } = options;
  const gathering: Gathering = { ...options, changes: { added: [], removed: [], changed: [] } };
  const pairs = versions.map(
    ({ previous, fresh }) => [guessed.has(fresh) ? undefined : previous, fresh] as const,
  );
  for (const [previous, fresh] of pairs)
    if (previous ? previous !== fresh : !unreported.has(fresh)) compareEntries(gathering, previous, fresh);
  const kept = new Set(pairs.map(([previous]) => previous));
  for (const entry of base)
    if (!kept.has(entry) && !unreported.has(entry)) compareEntries(gathering, entry, undefined);
  return gathering.changes;
}

function compareEntries(
  gathering: Gathering,
  before: EntryNode | undefined,
  after: EntryNode | undefined,
): void {
  const only = (entry: EntryNode | undefined, other: EntryNode | undefined): PublicName[] =>
    entry?.exports.filter((name) => !other?.exports.some((rival) => nameKey(rival) === nameKey(name))) ?? [];
  const [lost, gained] = [only(before, after), only(after, before)];
  const [name] = after?.exports ?? [];
  // Callers depend on a type that they cannot import as on any other.
  if (before && after && !name) {
    const place = { from: "", name: after.name };
    if (!gathering.unreported.has(after)) compare(gathering, place, undefined, before, after);
    compareMembers(gathering, place, before, after);
  }
  if (before && after && name) {
    // A rename is a change of the preferred name. Any other name that comes or goes is an addition or a removal.
    const former =
      gained[0] === name && lost[0] === before.exports[0] && lost[0]?.from === name.from
        ? lost.shift()
        : undefined;
    if (former) gained.shift();
    if (former || !gathering.unreported.has(after)) compare(gathering, name, former?.name, before, after);
    compareMembers(gathering, name, before, after);
  }
  for (const each of lost) compare(gathering, each, undefined, before, undefined);
  for (const each of gained) compare(gathering, each, undefined, undefined, after);
}

function compareMembers(gathering: Gathering, owner: PublicName, before: EntryNode, after: EntryNode): void {
  const sure = after.members.filter((member) => !gathering.guessed.has(member));
  const pairs = pairUp(sure, before.members, gathering.memberClues);
  const nameOf = (member: EntryNode): string => `${owner.name}.${member.name || member.kind}`;
  // A change to an inherited member is reported once, for the type that declares it.
  const isOwn = (member: EntryNode): boolean =>
    !gathering.unreported.has(member) &&
    (fieldsOf(member.body, "inherited")[0]?.field.type !== undefined || !isInherited(member));
  for (const member of after.members.filter(isOwn)) {
    const old = pairs.get(member);
    const former = old && old.name !== member.name ? nameOf(old) : undefined;
    compare(gathering, { ...owner, name: nameOf(member) }, former, old, member);
  }
  const kept = new Set(pairs.values());
  for (const member of before.members) {
    if (!kept.has(member) && !gathering.unreported.has(member))
      compare(gathering, { ...owner, name: nameOf(member) }, undefined, member, undefined);
  }
}

function compare(
  { changes, mainModule }: Gathering,
  name: PublicName,
  formerName: string | undefined,
  before: EntryNode | undefined,
  after: EntryNode | undefined,
): void {
  const textsOf = (entry: EntryNode | undefined): string[] =>
    entry?.signatures.map(({ fence }) => fence.code) ?? [];
  const kind = (after ?? before)?.kind ?? "";
  if (before && after && !formerName && !differ(textsOf(before), textsOf(after))) return;
  const change = {
    module: name.from || mainModule(),
    name: name.name,
    kind,
    ...(formerName && { formerName }),
    before: textsOf(before),
    after: textsOf(after),
  };
  if (!before) changes.added.push(change);
  else if (!after) changes.removed.push(change);
  else changes.changed.push(change);
}

function differ(before: readonly string[], after: readonly string[]): boolean {
  return (
    before.length !== after.length ||
    before.some((text, index) => text !== after[index] && codeKey(text) !== codeKey(after[index] ?? ""))
  );
}
