// Links that a person wrote follow what they lead to, through its renames and moves.
import { posix } from "node:path";
import { anchorsAt, moduleOf, Resolver, readOutline } from "@podstage/catalog";
import { replaceNameLinks, slugOf } from "@podstage/markdown";
import {
  type Address,
  type Catalog,
  HEADING_TAGS,
  idOfAddress,
  idOfItem,
  isShelfPath,
  lastName,
  livePath,
  OUTLINE,
  once,
  positionsIn,
  type Relocation,
  type Target,
} from "@podstage/model";
import { parsePage } from "@podstage/stage-format";
import { confirmedRelocations } from "../guesses.ts";
import { withPresentFields } from "./field-names.ts";
import { addressOn, ENTRY_ANCHOR, replaceAddresses, splitAddress } from "./relocate.ts";

export interface Changes {
  relocations: readonly Relocation[];
  /** The present path of each page that has moved in this sync. */
  movedPages: ReadonlyMap<string, string>;
  /** stage1 and the orphans' counterparts, whose lines are the source's to keep right. */
  fresh: ReadonlyMap<string, string>;
  catalog: () => Catalog;
}

/** Rewrites the links of stage2's pages, in place. A guess has to be confirmed first. */
export function rewriteReferences(
  stage2: Map<string, string>,
  { relocations: all, movedPages, fresh, catalog }: Changes,
): void {
  const relocations = confirmedRelocations(all, (path) => stage2.get(path));
  if (relocations.length + movedPages.size === 0) return;
  const resolver = once(() => new Resolver(catalog()));
  const places = once(
    () =>
      new Set([...catalog().named.values()].flat().flatMap((item) => [item, ...item.members].map(idOfItem))),
  );
  const isTaken = (was: Address): boolean => places().has(idOfAddress(was));
  const clues = [
    ...relocations.flatMap(({ was }) => [lastName(was.name), ...fragmentsOf(was)]),
    ...[...movedPages.keys()].map((path) => posix.basename(path)),
  ];

  const isExportedAt = (scope: Target | undefined, name: string): boolean => {
    const found = resolver().resolve(name, scope);
    if (!scope || found?.is !== "item") return false;
    return [...moduleOf(scope).exports.values()].some((targets) => targets.includes(found.owner ?? found));
  };

  for (const [path, text] of stage2) {
    if (isShelfPath(path) || text === fresh.get(path) || !clues.some((clue) => text.includes(clue))) continue;
    const isOwn = (written: string): boolean => fresh.get(path)?.includes(written) !== true;
    const scopes = once(() => [
      undefined,
      ...[...catalog().named.values()].flat().filter(({ page }) => page.path === livePath(path)),
    ]);
    const exists = (name: string): boolean =>
      scopes().some((scope) => resolver().resolve(name, scope) !== undefined);
    const scopeAt = path === OUTLINE ? outlineScopes(text, catalog(), resolver()) : undefined;
    const named = replaceNameLinks(text, ({ start, end, target }) => {
      const written = text.slice(start, end);
      const names = isOwn(written) ? presentNames(target, relocations) : [];
      // An outline's link means the export of the module that it stands under, before one of that name elsewhere.
      const tests = scopeAt ? [(name: string) => isExportedAt(scopeAt(start), name), exists] : [exists];
      const present =
        names.length > 0 ? tests.map((test) => [target, ...names].find(test)).find(Boolean) : undefined;
      const next = present === target ? undefined : present;
      return next === undefined
        ? written
        : written.replace(/(\{@\w+\s+)[^\s|{}]+/, (_, opening) => opening + next);
    });
    const rewritten = replaceAddresses(named, (address) => {
      const { path: page, rest } = splitAddress(address, livePath(path));
      const found = isOwn(address) ? presentPlace(page, rest.slice(1), relocations, isTaken) : undefined;
      if (found?.path === page) return `${address.slice(0, -rest.length)}#${found.fragment}`;
      if (found) return addressOn(livePath(path), found.path, `#${found.fragment}`, address);
      // An entry that did not go along with its page may yet come back to it.
      const moved =
        isOwn(address) && !stage2.has(page) && !ENTRY_ANCHOR.test(rest) ? movedPages.get(page) : undefined;
      return moved === undefined ? undefined : addressOn(livePath(path), moved, rest, address);
    });
    stage2.set(path, withPresentFields(rewritten, path, relocations, catalog));
  }
}

/** Gives what a link at an offset in an outline is looked up in: the module or the entry that it stands under. */
function outlineScopes(
  text: string,
  catalog: Catalog,
  resolver: Resolver,
): (offset: number) => Target | undefined {
  const page = parsePage(text, OUTLINE);
  const { links } = readOutline(page, catalog, resolver);
  const [linesAbove, positionAt] = [(page.doc.passages?.[0]?.line ?? 1) - 1, positionsIn(text)];
  return (offset) => links.find(({ line }) => line + linesAbove === positionAt(offset).line)?.scope;
}

/** What a `{@link}` target may be called now, the likeliest first. */
function presentNames(target: string, relocations: readonly Relocation[]): string[] {
  const swap = (text: string, from: string, to: string): string =>
    text.replace(/[^.#!():]+/g, (step) => (step === from ? to : step));
  let names = [target];
  for (const { was, now } of [...relocations, ...relocations].reverse()) {
    const [from, to] = [was, now].map(({ name, owner }) =>
      owner ? `${lastName(owner.name)}.${name}` : lastName(name),
    );
    const whole = names.flatMap((name) =>
      name.replace("#", ".") === from && to !== undefined
        ? [name.includes("#") ? to.replace(".", "#") : to]
        : [],
    );
    names = [
      ...new Set([
        ...names,
        ...whole,
        ...names.map((name) => swap(name, lastName(was.name), lastName(now.name))),
      ]),
    ];
  }
  return names.slice(1);
}

/** Where the entry or member is that a page once had under this fragment. */
function presentPlace(
  path: string,
  fragment: string,
  relocations: readonly Relocation[],
  isTaken: (was: Address) => boolean,
): { path: string; fragment: string } | undefined {
  for (const { was, now } of relocations.toReversed()) {
    // A link within a page has come along with that page.
    if (was.path !== path && now.path !== path) continue;
    const [old, present] = [fragmentsOf(was), fragmentsOf(now)];
    const style = old.indexOf(fragment);
    const owner = was.owner
      ? -1
      : old.findIndex((each) => fragment.startsWith(`${each}.`) || fragment.startsWith(`${each}--`));
    const found = style === -1 ? owner : style;
    if (found === -1 || isTaken({ ...was, path })) continue;
    return { path: now.path, fragment: `${present[found]}${fragment.slice(old[found]?.length)}` };
  }
  return undefined;
}

/** Its published anchor, the one that 0.2.0 gave, and that of its heading on GitHub. */
function fragmentsOf(address: Address): string[] {
  const { kind, name, static: isStatic } = address;
  const { anchor, hashed } = anchorsAt(address);
  return [anchor, hashed, slugOf(`@${HEADING_TAGS[kind]}${name && `: ${isStatic ? "static " : ""}${name}`}`)];
}
