import { docsOf, type Field } from "@podstage/model";
import { type CheckedEntry, hasWords, isDescribed, needsDescription } from "./reading/entries.ts";

/** How many of the published entries and members have a description. */
export interface Coverage {
  described: number;
  total: number;
}

export function coverageOf(entries: readonly CheckedEntry[]): Coverage {
  const counted = entries.filter(needsDescription);
  const fields = entries.flatMap(fieldMembersOf);
  return {
    described: counted.filter(isDescribed).length + fields.filter(({ text }) => hasWords(text)).length,
    total: counted.length + fields.length,
  };
}

/** The `@field` items that describe an alias's members. */
function fieldMembersOf({ entry, item }: CheckedEntry): Field[] {
  const alias = item?.owner ?? item;
  if (alias?.entry.kind !== "type" || (entry.kind !== "type" && entry.kind !== "member")) return [];
  const names = new Set(alias.members.map(({ name }) => name));
  return docsOf(entry).flatMap(({ fields }) =>
    fields.filter(({ tag, name = "" }) => tag === "field" && names.has(name)),
  );
}
