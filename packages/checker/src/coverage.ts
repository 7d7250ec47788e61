import { docsOf, type Field, remember, titleOf } from "@podstage/model";
import { type CheckedEntry, hasWords, isDescribed, needsDescription } from "./reading/entries.ts";

/** How many of the published entries and members have a description. */
export interface Coverage {
  described: number;
  total: number;
  /** The exports that could not be read, which count in `total`. */
  unread: number;
  modules: { name: string; described: number; total: number }[];
}

export function coverageOf(entries: readonly CheckedEntry[]): Coverage {
  return joinCoverage(
    entries.flatMap((checked) => {
      const parts = [
        ...(needsDescription(checked) ? [isDescribed(checked)] : []),
        ...fieldMembersOf(checked).map(({ text }) => hasWords(text)),
      ];
      const name = checked.item ? titleOf(checked.item.module.name) : "";
      return parts.map((isDone) => ({ name, described: Number(isDone), total: 1 }));
    }),
  );
}

/** Adds up some counts, of which a module may have many. */
export function joinCoverage(counts: Coverage["modules"], unread = 0): Coverage {
  const modules = new Map<string, Coverage["modules"][number]>();
  for (const { name, described, total } of counts) {
    const module = remember(modules, name, () => ({ name, described: 0, total: 0 }));
    module.described += described;
    module.total += total;
  }
  const sum = (key: "described" | "total"): number => counts.reduce((total, count) => total + count[key], 0);
  return {
    described: sum("described"),
    total: sum("total") + unread,
    unread,
    modules: [...modules.values()],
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
