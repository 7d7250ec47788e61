// Arranging a library's pages takes all of its names, but little of its prose. An outline holds just that much, so that
// a page need not be parsed until something of it is shown.
import { docsOf, isHidden } from "./doc.ts";
import type { Doc, Entry, Page } from "./page.ts";
import { publishedEntry } from "./published.ts";
import { hasProse } from "./shared-prose.ts";

/** What arranging pages asks about an entry's docs, members apart. */
interface Traits {
  hidden: boolean;
  /** It has something that is not for readers, such as a review mark. */
  marked: boolean;
  /** It has any prose. */
  described: boolean;
  /** Those of its texts that may link to a file. */
  linking: readonly string[];
}

export interface PageOutline extends Omit<Page, "entries"> {
  entries: EntryOutline[];
}

type EntryOutline = [
  identity: Omit<Entry, "members" | "doc" | "signatures"> & Partial<Entry>,
  traits: [hidden: number, marked: number, described: number, ...linking: string[]],
  ...members: EntryOutline[],
];

const RELATIVE_ADDRESS = /(?:\][(:]|\b(?:src|href)\s*=)(?!\s*["'<]?https?:)/i;

/** For each entry that was made from an outline, its traits and the way to the rest of it. */
const sketches = new WeakMap<Entry, { traits: Traits; whole(): Entry | undefined }>();

const DEFERRED = Object.fromEntries(
  (["doc", "signatures"] as const).map((key) => {
    const descriptor = {
      enumerable: true,
      get(this: Entry): unknown {
        return sketches.get(this)?.whole()?.[key];
      },
    };
    return [key, descriptor];
  }),
);

const TRAITS: { [Name in keyof Traits]: (entry: Entry) => Traits[Name] } = {
  hidden: isHidden,
  marked: (entry) => publishedEntry(entry) !== entry,
  described: (entry) => docsOf(entry).some(hasProse),
  linking: (entry) =>
    docsOf(entry)
      .flatMap(textsOf)
      .filter((text) => text !== "" && RELATIVE_ADDRESS.test(text)),
};

/** One of an entry's traits, which for an outlined entry takes no parsing. */
export function traitOf<Name extends keyof Traits>(entry: Entry, name: Name): Traits[Name] {
  return sketches.get(entry)?.traits[name] ?? TRAITS[name](entry);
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

/** All the prose of a doc. */
export function textsOf(doc: Doc): string[] {
  return [doc.description, ...doc.fields.map(({ text }) => text), doc.notes];
}

function outlineOfEntry(entry: Entry): EntryOutline {
  const { kind, name, exports, inherited, members } = entry;
  const { hidden, marked, described, linking } = TRAITS;
  const identity = {
    kind,
    name,
    exports,
    ...(entry.static && { static: entry.static }),
    ...(inherited && { inherited }),
    // Every list of modules shows a namespace's summary.
    ...(kind === "namespace" && { doc: entry.doc, signatures: entry.signatures }),
  };
  return [
    identity,
    [Number(hidden(entry)), Number(marked(entry)), Number(described(entry)), ...linking(entry)],
    ...members.map(outlineOfEntry),
  ];
}

function entryFromOutline(
  [identity, [hidden, marked, described, ...linking], ...rest]: EntryOutline,
  whole: () => Entry | undefined,
): Entry {
  const members = rest.map((member, index) => entryFromOutline(member, () => whole()?.members[index]));
  const entry = Object.defineProperties(
    Object.assign({ members }, identity),
    identity.doc ? {} : DEFERRED,
  ) as Entry;
  sketches.set(entry, {
    traits: { hidden: hidden === 1, marked: marked === 1, described: described === 1, linking },
    whole,
  });
  return entry;
}
