// Links that a person wrote follow what they lead to, through its renames and moves.
import { posix } from "node:path";
import { anchorOf, Resolver } from "@podstage/catalog";
import { replaceNameLinks, slugOf } from "@podstage/markdown";
import {
  type Address,
  type Catalog,
  GUESSED,
  HEADING_TAGS,
  idOfAddress,
  idOfItem,
  isOrphanPath,
  lastName,
  once,
  type Relocation,
} from "@podstage/model";
import { addressOn, replaceAddresses, splitAddress } from "./relocate.ts";

export interface Changes {
  relocations: readonly Relocation[];
  /** The present path of each page that has moved in this sync. */
  movedPages: ReadonlyMap<string, string>;
  /** stage1, whose lines are the source's to keep right. */
  fresh: ReadonlyMap<string, string>;
  catalog: () => Catalog;
}

/** Rewrites the links of stage2's pages, in place. A guess has to be confirmed first. */
export function rewriteReferences(
  stage2: Map<string, string>,
  { relocations: all, movedPages, fresh, catalog }: Changes,
): void {
  const isOpen = ({ was, now }: Relocation): boolean =>
    stage2.get(now.path)?.replace(/\s+/g, " ").includes(`${GUESSED} \`${was.name}\``) === true;
  const relocations = all.filter((each) => !(stage2.get(each.now.path)?.includes("@review") && isOpen(each)));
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

  for (const [path, text] of stage2) {
    if (isOrphanPath(path) || text === fresh.get(path) || !clues.some((clue) => text.includes(clue)))
      continue;
    const isOwn = (written: string): boolean => fresh.get(path)?.includes(written) !== true;
    const scopes = once(() => [
      undefined,
      ...[...catalog().named.values()].flat().filter(({ page }) => page.path === path),
    ]);
    const exists = (name: string): boolean =>
      scopes().some((scope) => resolver().resolve(name, scope) !== undefined);
    const named = replaceNameLinks(text, ({ start, end, target }) => {
      const written = text.slice(start, end);
      const names = isOwn(written) ? presentNames(target, relocations) : [];
      const next = names.length > 0 && !exists(target) ? names.find(exists) : undefined;
      return next === undefined
        ? written
        : written.replace(/(\{@\w+\s+)[^\s|{}]+/, (_, opening) => opening + next);
    });
    const rewritten = replaceAddresses(named, (address) => {
      const { path: page, rest } = splitAddress(address, path);
      const found = isOwn(address) ? presentPlace(page, rest.slice(1), relocations, isTaken) : undefined;
      if (found) return addressOn(path, found.path, `#${found.fragment}`, address);
      const moved = isOwn(address) && !stage2.has(page) ? movedPages.get(page) : undefined;
      return moved === undefined ? undefined : addressOn(path, moved, rest, address);
    });
    stage2.set(path, rewritten);
  }
}

/** What a `{@link}` target may be called now, the likeliest first. */
function presentNames(target: string, relocations: readonly Relocation[]): string[] {
  const swap = (text: string, from: string, to: string): string =>
    text.replace(/[^.#!()]+/g, (step) => (step === from ? to : step));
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
    const member =
      !was.owner && /^(?:\.|--)/.test(fragment.slice(old[0]?.length)) && fragment.startsWith(old[0] ?? "")
        ? fragment.slice(old[0]?.length)
        : undefined;
    if ((style === -1 && member === undefined) || isTaken({ ...was, path })) continue;
    return {
      path: now.path,
      fragment: member === undefined ? (present[style] ?? "") : `${present[0]}${member}`,
    };
  }
  return undefined;
}

/** Its published anchor, and that of its heading on GitHub. */
function fragmentsOf(address: Address): string[] {
  const { kind, name, static: isStatic } = address;
  return [
    anchorOf(address),
    slugOf(`@${HEADING_TAGS[kind]}${name && `: ${isStatic ? "static " : ""}${name}`}`),
  ];
}
