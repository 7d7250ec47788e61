import { nameKey } from "@podstage/model";
import type { EntryNode } from "@podstage/stage-format";
import type { Clue } from "./align.ts";
import { type Links, linkedFirst } from "./links.ts";
import { keyIf } from "./wording.ts";

/** How to recognise an entry anywhere in the API. `fileOf` gives the path of an entry's page, the same among the orphans. */
export function entryClues(fileOf: (entry: EntryNode) => string): Clue<EntryNode>[] {
  const names = (entry: EntryNode): string[] => entry.exports.map(nameKey);
  return [
    // Of two copies, that on the same page is the original. Aliases can change hands, so an entry's own name comes first.
    {
      certain: true,
      keys: (entry) => names(entry).map((name) => `${entry.kind}\0${entry.name}\0${name}\0${fileOf(entry)}`),
    },
    { certain: true, keys: (entry) => names(entry).map((name) => `${entry.kind}\0${entry.name}\0${name}`) },
    { certain: true, keys: (entry) => names(entry).map((name) => `${entry.kind}\0${name}`) },
    // What cannot be imported has no public name.
    {
      certain: true,
      keys: (entry) => keyIf(entry.exports.length === 0, fileOf(entry), entry.kind, entry.name),
    },
    { keys: names },
    { keys: (entry) => keyIf(true, fileOf(entry), entry.kind, entry.name) },
    retitled(fileOf),
  ];
}

export const MEMBER_CLUES: readonly Clue<EntryNode>[] = [
  { certain: true, keys: (member) => keyIf(true, member.kind, member.static, member.name) },
  { keys: (member) => keyIf(member.name !== "", member.static, member.name) },
  retitled(() => ""),
];

export function memberClues(links: Links): readonly Clue<EntryNode>[] {
  return linkedEntries(links, MEMBER_CLUES);
}

export function linkedEntries(links: Links, clues: readonly Clue<EntryNode>[]): readonly Clue<EntryNode>[] {
  return linkedFirst(links, ({ name }) => name, clues);
}

/** Only the heading was changed, by hand. */
function retitled(fileOf: (entry: EntryNode) => string): Clue<EntryNode> {
  return {
    keys: (entry) =>
      keyIf(entry.signatures.length > 0, fileOf(entry), ...entry.signatures.map(({ fence }) => fence.code)),
  };
}
