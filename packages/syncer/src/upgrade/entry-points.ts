// Before format 3, a module could be read from the wrong file, such as a package's stub for older compilers. What it gains or
// loses by being read from the right one is no change to the API.
import type { PublicName } from "@podstage/model";
import { type EntryNode, formatOf, type PageTree } from "@podstage/stage-format";
import type { Versions } from "../match/align.ts";
import type { Sources } from "../match/bodies.ts";
import { entriesOf } from "../nodes.ts";
import type { Trees } from "../stages.ts";

/** The base's pages of such modules. Where the old file is gone, it is the author who replaced it. */
export function findMisreadPages(sources: Sources, { base, fresh }: Trees): PageTree[] {
  return base.filter(
    (old) =>
      formatOf(old) < 3 &&
      modulesOf(old).length > 0 &&
      fresh.some(
        (page) => page.source !== old.source && modulesOf(page).some((name) => modulesOf(old).includes(name)),
      ) &&
      sources.exists(old.source),
  );
}

/** Takes its public names from a stub whose real declaration has an entry too, so that the matching goes on with that entry. */
export function preferRealEntries(misread: readonly PageTree[], { base, edited }: Trees): void {
  if (misread.length === 0) return;
  const others = base.filter((page) => !misread.includes(page)).flatMap(entriesOf);
  const real = new Set(others.filter(({ exports }) => exports.length === 0).map(({ name }) => name));
  const copies = edited.filter(({ path }) => misread.some((page) => page.path === path));
  for (const entry of [...misread, ...copies].flatMap(entriesOf))
    if (real.has(entry.name)) entry.exports = [];
}

/** Gives what these modules gain and lose, which is not to be reported, marked or stamped as unreleased. */
export function upgradeMisreadModules(
  misread: readonly PageTree[],
  entries: readonly Versions<EntryNode>[],
  base: readonly EntryNode[],
): Set<EntryNode> {
  const unreported = new Set<EntryNode>();
  if (misread.length === 0) return unreported;
  const modules = new Set(misread.flatMap(modulesOf));
  const isCorrected = ({ from }: PublicName): boolean => modules.has(from);
  const hasOnlyCorrected = ({ exports }: EntryNode): boolean =>
    exports.length > 0 && exports.every(isCorrected);
  const passOver = (entry: EntryNode): void => {
    for (const node of [entry, ...entry.members]) unreported.add(node);
  };

  const stubs = new Set(misread.flatMap(entriesOf).filter(({ exports }) => exports.every(isCorrected)));
  for (const entry of base) if (stubs.has(entry) || hasOnlyCorrected(entry)) passOver(entry);
  for (const { fresh, previous } of entries) {
    if (previous ? stubs.has(previous) : hasOnlyCorrected(fresh)) passOver(fresh);
    if (previous)
      previous.exports = [
        ...fresh.exports.filter(isCorrected),
        ...previous.exports.filter((name) => !isCorrected(name)),
      ];
  }
  return unreported;
}

/** The import paths that a page is the entry point of. A namespace's page has the path of the module that exports it. */
function modulesOf({ kind, scopes }: PageTree): string[] {
  return kind === "module" ? scopes.filter(({ name }) => name === "").map(({ from }) => from) : [];
}
