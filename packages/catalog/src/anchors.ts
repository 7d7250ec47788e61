import { type Address, ENTRY_TAGS, type Entry, lastName, pathSteps, wordsInName } from "@podstage/model";

type Named = Pick<Entry, "kind" | "name" | "static">;

/** An anchor, and the one that 0.2.0 gave instead, which has a hash after any name that is not in the usual case. */
export interface Anchors {
  anchor: string;
  hashed: string;
}

const CAPITALISED_KINDS: ReadonlySet<string> = new Set([
  "class",
  "interface",
  "type",
  "enum",
  "namespace",
  "member",
]);
const CAMEL_CASE = /^[a-z][a-z\d]*(?:[A-Z][a-z\d]+|_[a-z\d]+)*[A-Z]?$/;
const LONGEST_SLUG = 80;
/** A name that can stand in an address. An underscore at its end could close an emphasis in a Markdown heading. */
const ORDINARY = new RegExp(String.raw`^[\w$]{1,${LONGEST_SLUG}}(?<!_)$`);

/**
 * The anchor of an entry that its module exports as `name`: `func-combine-latest`. It is lower-case ASCII, as it also names
 * a file, and depends on the kind and the name alone, so neither reordering nor a new neighbour changes it.
 *
 * A name in another case than is usual for its kind follows an underscore: `func_to-json` is `toJSON`, and leaves
 * `func-to-json` to `toJson`.
 */
export function entryAnchors(kind: Entry["kind"], name: string): Anchors {
  const tags: Partial<Record<string, string>> = ENTRY_TAGS;
  const tag = tags[kind] ?? kind;
  const usual = usualSlug(name, kind);
  const hashed = `${tag}-${usual ?? hashedSlug(name)}`;
  if (usual !== undefined || !ORDINARY.test(name)) return { anchor: hashed, hashed };
  const words = withoutDollars(name).replace(/[A-Za-z\d]+/g, (word) => wordsInName(word).join("-"));
  return { anchor: `${tag}_${words}`, hashed };
}

/** The anchor of a member, given its owner's: `class-range.of`, `class-range.static.of`, `class-range.toJSON`, `class-range--constructor`. */
export function memberAnchors(owner: Anchors, { kind, name, static: isStatic }: Named): Anchors {
  const joined = (start: string, slug: string): string => {
    if (name === "") return `${start}--${kind}`;
    const place = isStatic ? `${start}.static` : start;
    return kind === "index" || kind === "event" ? `${place}--${kind}-${slug}` : `${place}.${slug}`;
  };
  const usual = usualSlug(name, kind);
  const plain = (step: string): string =>
    usualSlug(step, kind) ?? (ORDINARY.test(step) ? withoutDollars(step) : hashedSlug(step));
  const anchor = joined(owner.anchor, usual ?? pathSteps(name).map(plain).join("."));
  const isAsBefore = usual !== undefined && owner.anchor === owner.hashed;
  return { anchor, hashed: isAsBefore ? anchor : joined(owner.hashed, usual ?? hashedSlug(name)) };
}

/** The anchors that an entry or a member had, or has, at an address. */
export function anchorsAt(address: Address): Anchors {
  const { owner, exported } = address;
  const { kind, name } = owner ?? address;
  const entry = entryAnchors(
    kind,
    lastName(exported && lastName(exported.name) !== "default" ? exported.name : name),
  );
  return owner ? memberAnchors(entry, address) : entry;
}

/** Five characters, the first a digit, that tell apart names with the same slug. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  const spread = (hash >>> 0) % (10 * 36 ** 4);
  return spread.toString(36).padStart(5, "0");
}

/** A name in kebab case, if the name can be told from that. */
function usualSlug(name: string, kind: Entry["kind"]): string | undefined {
  const capitalised = CAPITALISED_KINDS.has(kind);
  if (!capitalised && name.length <= LONGEST_SLUG && /^[a-z]+$/.test(name)) return name;
  const uncapitalised = name.charAt(0).toLowerCase() + name.slice(1);
  if (/^[A-Z]/.test(name) !== capitalised || !CAMEL_CASE.test(uncapitalised)) return undefined;
  const slug = kebabCase(uncapitalised);
  return slug.length <= LONGEST_SLUG ? slug : undefined;
}

function hashedSlug(name: string): string {
  const words = kebabCase(name).match(/[a-z\d]+/g) ?? [];
  return `${words.join("-").slice(0, LONGEST_SLUG)}--${shortHash(name)}`;
}

function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])/g, "-").toLowerCase();
}

/** Shells and Markdown's mathematics give a dollar sign a meaning, so it is spelled out. */
function withoutDollars(name: string): string {
  return name.includes("$") ? name.split(/(\$)/).filter(Boolean).join("-").replaceAll("$", "dollar") : name;
}
