import { type ApiChanges, nameKey, type PublicName } from "@podstage/model";
import { type EntryNode, fieldsOf } from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import { pairUp, type Versions } from "./match/align.ts";
import { MEMBER_CLUES } from "./match/entries.ts";

export function findChanges(
  versions: readonly Versions<EntryNode>[],
  base: readonly EntryNode[],
): ApiChanges {
  const changes: ApiChanges = { added: [], removed: [], changed: [] };
  for (const { previous, fresh } of versions)
    if (previous !== fresh) compareEntries(changes, previous, fresh);
  const kept = new Set(versions.map(({ previous }) => previous));
  for (const entry of base) if (!kept.has(entry)) compareEntries(changes, entry, undefined);
  return changes;
}

function compareEntries(
  changes: ApiChanges,
  before: EntryNode | undefined,
  after: EntryNode | undefined,
): void {
  const only = (entry: EntryNode | undefined, other: EntryNode | undefined): PublicName[] =>
    entry?.exports.filter((name) => !other?.exports.some((rival) => nameKey(rival) === nameKey(name))) ?? [];
  const [lost, gained] = [only(before, after), only(after, before)];
  const [name] = after?.exports ?? [];
  if (before && after && name) {
    // A rename is a change of the preferred name. Any other name that comes or goes is an addition or a removal.
    const former =
      gained[0] === name && lost[0] === before.exports[0] && lost[0]?.from === name.from
        ? lost.shift()
        : undefined;
    if (former) gained.shift();
    compare(changes, name, former?.name, before, after);
    compareMembers(changes, name, before, after);
  }
  for (const each of lost) compare(changes, each, undefined, before, undefined);
  for (const each of gained) compare(changes, each, undefined, undefined, after);
}

function compareMembers(changes: ApiChanges, owner: PublicName, before: EntryNode, after: EntryNode): void {
  const pairs = pairUp(after.members, before.members, MEMBER_CLUES);
  const nameOf = (member: EntryNode): string => `${owner.name}.${member.name || member.kind}`;
  // A change to an inherited member is reported once, for the type that declares it.
  const isOwn = (member: EntryNode): boolean =>
    fieldsOf(member.body, "inherited")[0]?.field.type !== undefined ||
    fieldsOf(member.body, "inherited").length === 0;
  for (const member of after.members.filter(isOwn)) {
    const old = pairs.get(member);
    const former = old && old.name !== member.name ? nameOf(old) : undefined;
    compare(changes, { ...owner, name: nameOf(member) }, former, old, member);
  }
  const kept = new Set(pairs.values());
  for (const member of before.members) {
    if (!kept.has(member)) compare(changes, { ...owner, name: nameOf(member) }, undefined, member, undefined);
  }
}

function compare(
  changes: ApiChanges,
  name: PublicName,
  formerName: string | undefined,
  before: EntryNode | undefined,
  after: EntryNode | undefined,
): void {
  const textsOf = (entry: EntryNode | undefined): string[] =>
    entry?.signatures.map(({ fence }) => fence.code) ?? [];
  const kind = (after ?? before)?.kind ?? "";
  const change = {
    module: name.from,
    name: name.name,
    kind,
    ...(formerName && { formerName }),
    before: textsOf(before),
    after: textsOf(after),
  };
  if (!before) changes.added.push(change);
  else if (!after) changes.removed.push(change);
  else if (formerName || differ(change.before, change.after)) changes.changed.push(change);
}

function differ(before: readonly string[], after: readonly string[]): boolean {
  return (
    before.length !== after.length ||
    before.some((text, index) => text !== after[index] && codeKey(text) !== codeKey(after[index] ?? ""))
  );
}
