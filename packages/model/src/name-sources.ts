// What a name in a signature means where stage2 does not say. The extractor writes `@nameFrom` wherever the compiler's
// answer is another, and the catalog reads both, so each name is published with the compiler's answer.
import { lastName, nameKey, scopeOf, within } from "./names.ts";
import { remember } from "./once.ts";
import type { Entry, NameSource } from "./page.ts";

/** Whether a name stands for a type or, as after `typeof`, for a value. */
export type NameUse = "type" | "value";

/** An entry, with the source file of its page. */
export type Declared = Pick<Entry, "kind" | "name" | "exports"> & { source: string };

/** Where a global comes from. No package can have this name, as it has a capital. */
export const GLOBAL = "globalThis";

const KINDS: Readonly<Record<NameUse, readonly string[]>> = {
  type: ["class", "interface", "type", "enum"],
  value: ["class", "function", "const", "variable", "enum", "namespace"],
};

export function isUsableAs(use: NameUse, kind: Entry["kind"]): boolean {
  return KINDS[use].includes(kind);
}

/** @param source - A page's source file. */
export function inFile(source: string, name: string): NameSource {
  return { from: source.startsWith("../") ? source : `./${source}`, name };
}

/** The file that a name is declared in, as a page's source is written. Nothing for a package or a global. */
export function fileOf({ from }: NameSource): string | undefined {
  return from.startsWith(".") ? from.replace(/^\.\//, "") : undefined;
}

/** `a.b.c`, `a.b` and `a`. */
export function prefixesOf(name: string): string[] {
  const dot = name.lastIndexOf(".");
  return dot <= 0 ? [name] : [name, ...prefixesOf(name.slice(0, dot))];
}

/**
 * Gives, for an entry of a package, the function that finds what a name means there: an entry on the same page, else one that the
 * same module exports, else the only entry of that name, else a global.
 * @param entries - All of the package's, without those that it adds to other scopes.
 */
export function impliedSources(
  entries: readonly Declared[],
): (user: Declared) => (name: string, use: NameUse) => NameSource {
  const byLastName = new Map<string, Declared[]>();
  for (const entry of entries)
    for (const last of new Set([entry, ...entry.exports].map(({ name }) => lastName(name))))
      remember(byLastName, last, () => []).push(entry);
  const find = (name: string, use: NameUse, user: Declared): NameSource => {
    for (const head of prefixesOf(name)) {
      // Of all types, only an enum has members that are types.
      const fits = ({ kind }: Declared): boolean =>
        use === "type" && head !== name ? kind === "enum" : isUsableAs(use, kind);
      const candidates = byLastName.get(lastName(head)) ?? [];
      const found = meant(head, candidates.filter(fits), user);
      const source = found && sourceOfEntry(found, byLastName.get(lastName(found.name)) ?? []);
      if (source) return { ...source, name: source.name + name.slice(head.length) };
    }
    return { from: GLOBAL, name };
  };
  // Neighbours in a file and a module get the same answers.
  const answers = new Map<string, Record<NameUse, Map<string, NameSource>>>();
  return (user) => {
    const [preferred] = user.exports;
    const place = [user.source, prefixesOf(user.name)[1], preferred && nameKey(scopeOf(preferred))];
    const known = remember(answers, place.join("\0"), () => ({ type: new Map(), value: new Map() }));
    return (name, use) => remember(known[use], name, () => find(name, use, user));
  };
}

/**
 * An entry goes by its file and its name. In a file of several `declare module` blocks two may have one name, and then
 * each goes by its public name.
 * @param others - At least those of its name.
 */
export function sourceOfEntry(entry: Declared, others: readonly Declared[]): NameSource {
  const isTwin = (other: Declared): boolean =>
    other.source === entry.source && other.name === entry.name && !isOneSymbol(entry, other);
  const [preferred] = entry.exports;
  return preferred && others.some(isTwin) ? preferred : inFile(entry.source, entry.name);
}

function meant(name: string, candidates: readonly Declared[], user: Declared): Declared | undefined {
  if (candidates.length === 0) return undefined;
  const [preferred] = user.exports;
  const beside = preferred && within(user.name.split(".").reduce(scopeOf, preferred), name);
  const isBeside = ({ exports }: Declared): boolean =>
    exports.some((each) => each.from === beside?.from && each.name === beside.name);
  const blocks = prefixesOf(user.name).slice(1);
  for (const whole of [...blocks.map((block) => `${block}.${name}`), name]) {
    const onPage = candidates.filter((each) => each.source === user.source && each.name === whole);
    if (onPage.length > 0) return onPage.find(isBeside) ?? only(onPage);
  }
  const named = candidates.filter((each) => [each, ...each.exports].some((one) => one.name === name));
  const exported = named.filter(({ exports }) => exports.length > 0);
  return candidates.find(isBeside) ?? only(exported.length > 0 ? exported : named);
}

function only([first, ...others]: readonly Declared[]): Declared | undefined {
  return first && others.every((each) => isOneSymbol(first, each)) ? first : undefined;
}

/** A type and a value of one name are two entries. */
function isOneSymbol(a: Declared, b: Declared): boolean {
  return a.source === b.source && a.name === b.name && a.exports[0]?.from === b.exports[0]?.from;
}
