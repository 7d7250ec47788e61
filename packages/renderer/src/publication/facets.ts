// Most outputs depend on no more of a stage2 file than one of these.
import { type Doc, docsOf, type Entry, type Page, traitOf } from "@podstage/model";
import { digest } from "./digest.ts";

export interface Facets {
  /** A digest of the file's names, and of all else that decides where they are published. */
  names: string;
  /** A digest of what it says about modules, as against their entries. */
  narrative: string;
}

export function facetsOf({ path, kind, scopes, doc, sections, entries }: Page): Facets {
  const namespaces = entries.filter((entry) => entry.kind === "namespace").flatMap(docsOf);
  return {
    names: digest([path, kind, scopes, entries.map(namesIn)]),
    narrative: digest([
      [doc, ...namespaces].map(wordsOf),
      sections.map(({ title, text, trailing }) => [title, text, trailing]),
    ]),
  };
}

/** An inherited member is shown in full or listed by name, as it has prose of its own or not. */
function namesIn(entry: Entry): unknown {
  const { kind, name, exports, inherited, members } = entry;
  const origin = inherited && [inherited.from, inherited.see, traitOf(entry, "described")];
  return [kind, name, entry.static, exports, origin, members.map(namesIn)];
}

/** A doc without its positions, which an edit anywhere above it changes. */
function wordsOf({ description, fields, notes }: Doc): unknown {
  return [description, fields.map(({ at: _at, passages: _passages, ...field }) => field), notes];
}
