// What entries, members and parameters were called. A name that comes back is forgotten with all that followed it, so that
// trying a name leaves no trace.
import type { Address, FormerName, Relocation } from "@podstage/model";
import { entryId, idOfAddress, idOnPage } from "@podstage/model";
import { type EntryNode, fieldsOf, readTree } from "@podstage/stage-format";
import { bodyOf } from "../nodes.ts";
import { addressOf, type Subject, subjectsOf } from "../subjects.ts";
import { type Memory, type Place, type Rename, takeMemory } from "./memory.ts";

/** 0.1.0 kept a rename nowhere but in these words of a review mark. */
const RENAME_IN_MARK = /parameter\s+`([^`]+)`\s+is\s+now\s+`([^`]+)`/g;

export function nextNames(
  names: Memory["names"] = [],
  was: Address,
  now: Address,
  place?: Place,
): Memory["names"] {
  const known = names.findIndex((name) => sameAddress(name, now));
  if (known !== -1) return names.slice(0, known);
  return sameAddress(was, now) ? names : [...names, { ...was, ...(place && { place }) }];
}

export function sameAddress(a: Address, b: Address): boolean {
  return (
    idOfAddress(a) === idOfAddress(b) &&
    a.exported?.from === b.exported?.from &&
    a.exported?.name === b.exported?.name
  );
}

export function nextParams(
  params: readonly Rename[] = [],
  renames: readonly Rename[],
  fresh: EntryNode,
): Rename[] {
  const present = parameterNames(fresh);
  let result = [...params];
  const back = params.filter(({ from, to }) => present.has(from) && !present.has(to));
  for (const { from, to } of back) {
    const index = result.findIndex((each) => each.from === from);
    result = result.flatMap((each, position) =>
      each.to !== to ? each : position < index ? { ...each, to: from } : [],
    );
  }
  for (const { from, to } of renames.filter((rename) => !back.some((each) => each.from === rename.to))) {
    const older = result
      .filter((each) => each.from !== from)
      .map((each) => (each.to === from ? { ...each, to } : each));
    result = [...older, { from, to }];
  }
  return result;
}

/** What a base remembers of earlier names. */
export function formerNamesIn(base: ReadonlyMap<string, string>): {
  parameters: FormerName[];
  relocations: Relocation[];
} {
  const found = { parameters: [] as FormerName[], relocations: [] as Relocation[] };
  for (const [path, stored] of base) {
    if (!/"(?:names|params)":/.test(stored)) continue;
    const { text, memory } = takeMemory(stored);
    for (const subject of subjectsOf(readTree(text, path))) {
      const { names = [], params = [] } = memory.get(idOnPage(subject.node, subject.owner?.node)) ?? {};
      const present = parameterNames(subject.node);
      for (const { place: _place, ...was } of names) found.relocations.push({ was, now: addressOf(subject) });
      for (const rename of params.filter(
        ({ from, to }) => present.has(to) && !present.has(from) && !from.includes("."),
      ))
        found.parameters.push({ ...rename, ...placeOf(subject) });
    }
  }
  return found;
}

/** The renames that the review marks of a stage2 page tell of, which the base lacks if 0.1.0 left the mark. */
export function formerNamesInMarks(text: string, path: string): FormerName[] {
  return (text.includes("@review") ? subjectsOf(readTree(text, path)) : []).flatMap((subject) => {
    const renames = fieldsOf(bodyOf(subject.node), "review")
      .flatMap(({ field }) => [...field.text.matchAll(RENAME_IN_MARK)])
      .map(([, from = "", to = ""]) => ({ from, to }));
    return nextParams([], renames, subject.node).map((rename) => ({ ...rename, ...placeOf(subject) }));
  });
}

function placeOf({ node, owner, page }: Subject): Pick<FormerName, "path" | "entry"> {
  return { path: page.path, entry: entryId(page.path, node, owner?.node) };
}

function parameterNames(entry: EntryNode): Set<string | undefined> {
  return new Set(fieldsOf(bodyOf(entry), "param").map(({ field }) => field.name));
}
