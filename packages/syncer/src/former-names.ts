// The base remembers what renamed parameters were called, as `@formerParam` items under their entry's heading. They are
// taken out before a merge and put back after it, so the merge sees the base as stage1 was.
import { entryKey, type FormerName } from "@podstage/model";
import type { EntryNode, PageTree } from "@podstage/stage-format";
import { fieldsOf, printField, printTree, readField, readTree } from "@podstage/stage-format";
import { pairUp, type Versions } from "./match/align.ts";
import { MEMBER_CLUES } from "./match/entries.ts";
import { fieldClues } from "./match/fields.ts";
import { signatureClues } from "./match/signatures.ts";
import { entriesOf } from "./merge-page.ts";

type Rename = Pick<FormerName, "from" | "to">;

const TAG = "formerParam";
/** 0.1.0 kept a rename nowhere but in these words of a review mark. */
const RENAME_IN_MARK = /parameter\s+`([^`]+)`\s+is\s+now\s+`([^`]+)`/g;

/** A page of the base without its former names, and those names. */
export function takeFormerNames(text: string, path: string): { text: string; names: FormerName[] } {
  if (!text.includes(`@${TAG}`)) return { text, names: [] };
  const page = readTree(text, path);
  const names = [...keyedEntries(page)].flatMap(([entry, node]) => {
    const items = fieldsOf(node.body, TAG);
    node.body = node.body.filter((block) => !items.some((item) => item === block));
    return items.map(({ field: { name: from = "", type: to = "" } }) => ({ path, entry, from, to }));
  });
  return { text: printTree(page), names };
}

/** A page of stage1 as the base is to hold it. */
export function withFormerNames(text: string, path: string, all: readonly FormerName[]): string {
  const names = all.filter((name) => name.path === path);
  if (names.length === 0) return text;
  const page = readTree(text, path);
  for (const [key, node] of keyedEntries(page)) {
    const own = names.filter(({ entry }) => entry === key);
    node.body.unshift(
      ...own.map(({ from, to }) => readField(printField({ tag: TAG, name: from, type: to, text: "" }))),
    );
  }
  return printTree(page);
}

/** The former names of the fresh entries and their members: those that the base remembers, and this sync's. */
export function followFormerNames(
  entries: readonly Versions<EntryNode>[],
  pathOf: (entry: EntryNode) => string,
  remembered: readonly FormerName[],
): FormerName[] {
  return entries.flatMap(({ previous, fresh }) => {
    if (!previous) return [];
    const follow = (before: EntryNode, after: EntryNode): FormerName[] => {
      const oldKey = entryKey(before, before === previous ? undefined : previous);
      const older = remembered.filter(({ path, entry }) => path === pathOf(previous) && entry === oldKey);
      const place = { path: pathOf(fresh), entry: entryKey(after, after === fresh ? undefined : fresh) };
      return chain(older, renamesBetween(before, after), after).map((rename) => ({ ...rename, ...place }));
    };
    const members = [...pairUp(previous.members, fresh.members, MEMBER_CLUES)];
    return [...follow(previous, fresh), ...members.flatMap(([before, after]) => follow(before, after))];
  });
}

/** The renames that the review marks of a stage2 page tell of, which the base lacks if 0.1.0 left the mark. */
export function formerNamesInMarks(text: string, path: string): FormerName[] {
  return [...(text.includes("@review") ? keyedEntries(readTree(text, path)) : [])].flatMap(
    ([entry, node]) => {
      const marks = fieldsOf([...node.body, ...node.signatures.flatMap(({ body }) => body)], "review");
      const renames = marks
        .flatMap(({ field }) => [...field.text.matchAll(RENAME_IN_MARK)])
        .reduce((older: Rename[], [, from = "", to = ""]) => chain(older, [{ from, to }]), []);
      return renames.map((rename) => ({ ...rename, path, entry }));
    },
  );
}

/** A page's entries and their members, by `entryKey`. */
export function keyedEntries(page: PageTree): Map<string, EntryNode> {
  return new Map(
    entriesOf(page).flatMap((entry) => [
      [entryKey(entry), entry] as const,
      ...entry.members.map((member) => [entryKey(member, entry), member] as const),
    ]),
  );
}

function renamesBetween(before: EntryNode, after: EntryNode): Rename[] {
  const codeOf = ({ signatures }: EntryNode): string => signatures.map(({ fence }) => fence.code).join();
  if (codeOf(before) === codeOf(after)) return [];
  const clues = signatureClues(before.signatures, after.signatures);
  const signatures = pairUp(before.signatures, after.signatures, clues);
  return [...signatures].flatMap(([old, now]) =>
    [...pairUp(fieldsOf(old.body, "param"), fieldsOf(now.body, "param"), fieldClues(old.body, now.body))]
      .map(([was, is]) => ({ from: was.field.name ?? "", to: is.field.name ?? "" }))
      .filter(({ from, to }) => from !== to && !from.includes(".")),
  );
}

/** Each former name once, with the latest name. With `entry`, only those that still lead to one of its parameters. */
function chain(older: readonly Rename[], newer: readonly Rename[], entry?: EntryNode): Rename[] {
  const latest = (name: string): string => newer.find(({ from }) => from === name)?.to ?? name;
  const names = new Map([
    ...older.map(({ from, to }) => [from, latest(to)] as const),
    ...newer.map(({ from, to }) => [from, to] as const),
  ]);
  const isParameter = (name: string): boolean | undefined =>
    entry?.signatures.some(({ body }) => fieldsOf(body, "param").some(({ field }) => field.name === name));
  return [...names]
    .map(([from, to]) => ({ from, to }))
    .filter(({ from, to }) => !entry || (isParameter(to) && !isParameter(from)));
}
