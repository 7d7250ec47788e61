import { lastName, nameKey, remember } from "@podstage/model";
import { type Block, type EntryNode, fieldsOf } from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import type { Clue } from "./align.ts";
import { commentOf, keyIf, withoutName } from "./wording.ts";

/** How to recognise an entry anywhere in the API. `fileOf` gives the path of an entry's page, the same among the orphans. */
export function entryClues(fileOf: (entry: EntryNode) => string): Clue<EntryNode>[] {
  const names = (entry: EntryNode): string[] => entry.exports.map(nameKey);
  return [
    // Aliases can change hands, so an entry's own name is tried first.
    { certain: true, keys: (entry) => names(entry).map((name) => `${entry.kind}\0${entry.name}\0${name}`) },
    { certain: true, keys: (entry) => names(entry).map((name) => `${entry.kind}\0${name}`) },
    // What cannot be imported has no public name.
    {
      certain: true,
      keys: (entry) => keyIf(entry.exports.length === 0, fileOf(entry), entry.kind, entry.name),
    },
    { keys: names },
    { keys: (entry) => keyIf(true, fileOf(entry), entry.kind, entry.name) },
    { keys: (entry) => keyIf(true, entry.kind, lastName(entry.name), shapeOf(entry)) },
    ...renameClues(fileOf),
  ];
}

export const MEMBER_CLUES: readonly Clue<EntryNode>[] = [
  { certain: true, keys: (member) => keyIf(true, member.kind, member.static, member.name) },
  { keys: (member) => keyIf(member.name !== "", member.static, member.name) },
  { keys: (member) => keyIf(member.name !== "", member.name, commentIn(member)) },
  ...renameClues(() => ""),
];

/** A rename is followed on two independent signs, such as the same declaration and the same comment. */
function renameClues(fileOf: (entry: EntryNode) => string): Clue<EntryNode>[] {
  const sentence = (entry: EntryNode): boolean => commentIn(entry).split(" ").length >= 3;
  return [
    // Only the heading was changed, by hand.
    {
      keys: (entry) =>
        keyIf(entry.signatures.length > 0, fileOf(entry), ...entry.signatures.map(({ fence }) => fence.code)),
    },
    {
      keys: (entry) =>
        spellings(entry).flatMap((comment) => keyIf(comment !== "", entry.kind, shapeOf(entry), comment)),
    },
    {
      keys: (entry) =>
        spellings(entry).flatMap((comment) => keyIf(sentence(entry), fileOf(entry), entry.kind, comment)),
    },
    {
      keys: (entry) => keyIf(isDistinctive(entry), fileOf(entry), entry.kind, shapeOf(entry)),
      accepts: (before, after) => commentIn(before) === "" || commentIn(after) === "",
    },
  ];
}

const shapeOf = perEntry((entry: EntryNode): string => {
  const signatures = [entry, ...entry.members].flatMap((node) => node.signatures);
  return signatures.map(({ fence }) => codeKey(withoutName(fence.code, lastName(entry.name)))).join("\n");
});

const commentIn = perEntry((entry: EntryNode): string => commentOf(proseOf(entry)));

const namelessCommentIn = perEntry((entry: EntryNode): string =>
  commentOf(proseOf(entry), lastName(entry.name)),
);

/** A comment may mention the entry's name and change with it, or use the same word by chance. */
function spellings(entry: EntryNode): string[] {
  return [commentIn(entry), namelessCommentIn(entry)];
}

function proseOf(entry: EntryNode): Block[] {
  return [...entry.body, ...entry.signatures.flatMap(({ body }) => body)];
}

/** `f(): void` and `x: string` are too common to show that two names mean one thing. */
function isDistinctive(entry: EntryNode): boolean {
  return entry.members.length > 0 || entry.signatures.some(({ body }) => fieldsOf(body, "param").length > 0);
}

function perEntry(compute: (entry: EntryNode) => string): (entry: EntryNode) => string {
  const known = new WeakMap<EntryNode, string>();
  return (entry) => remember(known, entry, () => compute(entry));
}
