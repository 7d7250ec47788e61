// Arranging a library's pages takes all of its names, but little of its prose. An outline holds just that much, so that
// a page need not be parsed until something of it is shown.
import { docsOf, isHidden } from "./doc.ts";
import type { Entry, Page } from "./page.ts";
import { publishedEntry } from "./published.ts";
import { hasProse } from "./shared-prose.ts";

export interface PageOutline extends Omit<Page, "entries"> {
  entries: EntryOutline[];
}

/** Members far outnumber entries and few are needed, so their outlines stay JSON text until they are. */
type EntryOutline = [identity: Identity, traits: number, members?: string];

type Identity = Omit<Entry, "members" | "doc" | "signatures"> & Partial<Entry>;

/** What arranging pages asks about an entry's docs. */
const TRAITS = {
  hidden: { bit: 1, of: isHidden },
  /** It or one of its members is hidden. */
  hiding: { bit: 2, of: (entry: Entry): boolean => isHidden(entry) || entry.members.some(isHidden) },
  /** It has something that is not for readers, such as a review mark. */
  marked: { bit: 4, of: (entry: Entry): boolean => publishedEntry(entry) !== entry },
  /** It has any prose. */
  described: { bit: 8, of: (entry: Entry): boolean => docsOf(entry).some(hasProse) },
} as const;

const ALL_TRAITS = Object.values(TRAITS);

/** An outlined entry's traits, and the way to the rest of it. A copy of the entry does not take it along. */
const SKETCH = Symbol("sketch");

interface Sketched extends Entry {
  [SKETCH]: { outline: EntryOutline; whole(): Entry | undefined; members?: Entry[] };
}

const DEFERRED_MEMBERS = { members: { enumerable: true, get: deferredMembers } };
const DEFERRED = {
  ...DEFERRED_MEMBERS,
  doc: { enumerable: true, get: deferred("doc") },
  signatures: { enumerable: true, get: deferred("signatures") },
};

/** One of an entry's traits, which for an outlined entry takes no parsing. */
export function traitOf(entry: Entry, name: keyof typeof TRAITS): boolean {
  const traits = (entry as Partial<Sketched>)[SKETCH]?.outline[1];
  return traits === undefined ? TRAITS[name].of(entry) : (traits & TRAITS[name].bit) !== 0;
}

/** A page's outline, which is plain JSON. */
export function outlineOf(page: Page): PageOutline {
  return { ...page, entries: page.entries.map(outlineOfEntry) };
}

/** A page that stands for the one it is the outline of. Reading an entry's `doc` or `signatures` calls `load`, once. */
export function pageFromOutline(outline: PageOutline, load: () => Page): Page {
  let loaded: Page | undefined;
  const whole = (): Entry[] => {
    loaded ??= load();
    return loaded.entries;
  };
  return {
    ...outline,
    entries: outline.entries.map((entry, index) => entryFromOutline(entry, () => whole()[index])),
  };
}

function outlineOfEntry(entry: Entry): EntryOutline {
  const { kind, name, exports, inherited, members } = entry;
  const identity: Identity = { kind, name, exports };
  if (entry.static) identity.static = true;
  if (inherited) identity.inherited = inherited;
  // Every list of modules shows a namespace's summary.
  if (kind === "namespace") Object.assign(identity, { doc: entry.doc, signatures: entry.signatures });
  const traits = ALL_TRAITS.reduce((bits, { bit, of }) => (of(entry) ? bits | bit : bits), 0);
  return members.length === 0
    ? [identity, traits]
    : [identity, traits, JSON.stringify(members.map(outlineOfEntry))];
}

function entryFromOutline(outline: EntryOutline, whole: () => Entry | undefined): Entry {
  const [identity] = outline;
  const entry = Object.defineProperty({ ...identity }, SKETCH, { value: { outline, whole } });
  return Object.defineProperties(entry, identity.doc ? DEFERRED_MEMBERS : DEFERRED) as Entry;
}

function deferredMembers(this: Sketched): Entry[] {
  const sketch = this[SKETCH];
  sketch.members ??= (JSON.parse(sketch.outline[2] ?? "[]") as EntryOutline[]).map((member, index) =>
    entryFromOutline(member, () => sketch.whole()?.members[index]),
  );
  return sketch.members;
}

function deferred(key: "doc" | "signatures"): (this: Sketched) => unknown {
  return function () {
    return this[SKETCH].whole()?.[key];
  };
}
