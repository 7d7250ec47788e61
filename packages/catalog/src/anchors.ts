import { type Address, ENTRY_TAGS, type Entry, lastName } from "@podstage/model";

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

/**
 * The anchor of an entry that its module exports as `name`: `func-combine-latest`. It is lower-case ASCII, and
 * depends on the kind and the name alone, so neither reordering nor a new neighbour changes it.
 */
export function entryAnchor(kind: Entry["kind"], name: string): string {
  const tags: Partial<Record<string, string>> = ENTRY_TAGS;
  return `${tags[kind] ?? kind}-${slugOf(name, CAPITALISED_KINDS.has(kind))}`;
}

/** The anchor of a member, given its owner's: `class-range.of`, `class-range.static.of`, `class-range--constructor`. */
export function memberAnchor(owner: string, member: Pick<Entry, "kind" | "name" | "static">): string {
  const slug = slugOf(member.name, CAPITALISED_KINDS.has(member.kind));
  if (member.name === "") return `${owner}--${member.kind}`;
  const place = member.static ? `${owner}.static` : owner;
  return member.kind === "index" || member.kind === "event"
    ? `${place}--${member.kind}-${slug}`
    : `${place}.${slug}`;
}

/** The anchor that an entry or a member had, or has, at an address. */
export function anchorOf(address: Address): string {
  const { owner, exported } = address;
  const { kind, name } = owner ?? address;
  const entry = entryAnchor(
    kind,
    lastName(exported && lastName(exported.name) !== "default" ? exported.name : name),
  );
  return owner ? memberAnchor(entry, address) : entry;
}

/** Five characters, the first a digit, that tell apart names with the same slug. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  const spread = (hash >>> 0) % (10 * 36 ** 4);
  return spread.toString(36).padStart(5, "0");
}

/** A name in kebab case. Where the name cannot be told from that, such as `tick$` or `HALF`, a hash follows. */
function slugOf(name: string, capitalised: boolean): string {
  if (!capitalised && name.length <= LONGEST_SLUG && /^[a-z]+$/.test(name)) return name;
  const uncapitalised = name.charAt(0).toLowerCase() + name.slice(1);
  const usual =
    /^[A-Z]/.test(name) === capitalised && /^[a-zA-Z]/.test(name) && CAMEL_CASE.test(uncapitalised);
  const slug = (usual ? uncapitalised : name).replace(/(?<=[a-z\d])(?=[A-Z])/g, "-").toLowerCase();
  if (usual && slug.length <= LONGEST_SLUG) return slug;
  const words = slug.match(/[a-z\d]+/g)?.join("-") ?? "";
  return `${words.slice(0, LONGEST_SLUG)}--${shortHash(name)}`;
}
