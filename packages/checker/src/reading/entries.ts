import { originOf } from "@podstage/catalog";
import { maskCode, withoutComments } from "@podstage/markdown";
import type { Catalog, Entry, Item, Page, Position } from "@podstage/model";
import { docsOf, isOrphanPath, memberKey, nameKey } from "@podstage/model";
import { type Location, movedTo } from "../report.ts";
import type { CheckedFile } from "./files.ts";

/** An entry or a member in stage2. A finding about it is reported at its heading. */
export interface CheckedEntry extends Location {
  stageFile: CheckedFile;
  entry: Entry;
  owner: CheckedEntry | undefined;
  /** How messages name it: `Range.of`. */
  label: string;
  /** What the catalog publishes for it. A hidden entry has nothing. */
  item: Item | undefined;
  /** The member that holds an inherited member's prose. */
  origin: Item | undefined;
  /** The same entry as the sources have it now. */
  fresh: Entry | undefined;
}

export function checkedEntries(
  files: readonly CheckedFile[],
  fresh: readonly Page[],
  catalog: Catalog,
): CheckedEntry[] {
  // The catalog holds copies of the entries, so they are matched by the `at` object that a copy shares.
  const items = new Map<Position | undefined, Item>();
  for (const item of [...catalog.named.values()].flat()) {
    for (const each of [item, ...item.members])
      if (each.entry.at && (each.published || each.shownAt)) items.set(each.entry.at, each);
  }
  const sources = new Map<string, Entry>();
  for (const page of fresh)
    for (const entry of page.entries) for (const key of identitiesOf(entry, page)) sources.set(key, entry);

  const checkedEntry = (
    stageFile: CheckedFile,
    entry: Entry,
    source: Entry | undefined,
    owner?: CheckedEntry,
  ): CheckedEntry => {
    const name =
      entry.name || (entry.kind === "call" ? "()" : entry.kind === "construct" ? "new()" : entry.kind);
    const [exported] = entry.exports;
    const item = items.get(entry.at);
    // A member of a type that is not exported goes by the heir that shows it, which is the name that readers know.
    const [heir] = item?.shownAt?.owner?.exports ?? [];
    const ownerKey = heir ? `${heir.from}!${heir.name}` : owner?.key;
    const key = owner ? `${ownerKey}.${name}` : exported ? `${exported.from}!${exported.name}` : name;
    const label = owner ? `${owner.label}.${name}` : name;
    const origin = item && originOf(item);
    return {
      ...movedTo(stageFile, entry.at),
      key,
      stageFile,
      entry,
      owner,
      label,
      item,
      origin,
      fresh: source,
    };
  };
  return files
    .filter(({ page }) => !isOrphanPath(page.path))
    .flatMap((stageFile) =>
      stageFile.page.entries.flatMap((entry) => {
        // It is checked at its home.
        if (entry.home && entry.signatures.length === 0) return [];
        const source = identitiesOf(entry, stageFile.page)
          .map((key) => sources.get(key))
          .find(Boolean);
        const owner = checkedEntry(stageFile, entry, source);
        const members = new Map(source?.members.map((member) => [memberKey(member), member]));
        return [
          owner,
          ...entry.members.map((member) =>
            checkedEntry(stageFile, member, members.get(memberKey(member)), owner),
          ),
        ];
      }),
    );
}

/** An entry is known by its kind and any of its public names, or without those by its file. */
export function identitiesOf(entry: Entry, { source }: Page): string[] {
  if (entry.exports.length === 0) return [[entry.kind, source, entry.addsTo, entry.name].join("\0")];
  return entry.exports.map((name) => `${entry.kind}\0${nameKey(name)}`);
}

/** Whether its prose is to be written here: it is published, exported, and not inherited from another entry. */
export function ownsProse({ item, fresh, origin }: CheckedEntry): boolean {
  return item !== undefined && fresh !== undefined && origin === undefined;
}

/** A constructor, and a call or index signature, is explained by what it belongs to. So is a `namespace` that shares its name with another entry. */
export function needsDescription(checked: CheckedEntry): boolean {
  const { entry, item } = checked;
  if (entry.notExported || (entry.addsTo && entry.members.length > 0)) return false;
  if (!ownsProse(checked) || ["constructor", "call", "construct", "index"].includes(entry.kind)) return false;
  const twins = entry.kind === "namespace" ? (item?.module.exports.get(item.name) ?? []) : [];
  return !twins.some((twin) => twin.is === "item" && twin !== item);
}

/** A deprecation with its advice says all that is needed. */
export function isDescribed(checked: CheckedEntry): boolean {
  const fields = docsOf(checked.entry).flatMap((doc) => doc.fields);
  return hasDescription(checked) || fields.some(({ tag, text }) => tag === "deprecated" && hasWords(text));
}

/** Prose below the fields counts too, though an example alone does not. */
export function hasDescription({ entry }: CheckedEntry): boolean {
  return docsOf(entry).some(
    ({ description, notes }) =>
      hasSentence(description) || hasSentence(notes.split(/^#{1,6} +Examples?\b/im, 1)[0] ?? ""),
  );
}

function hasSentence(markdown: string): boolean {
  return markdown !== "" && /^(?!#{1,6} ).*[^\s\uFFFC]/m.test(maskCode(markdown, "keep"));
}

/** Whether a reader would see anything. */
export function hasWords(markdown: string): boolean {
  return withoutComments(markdown).trim() !== "";
}
