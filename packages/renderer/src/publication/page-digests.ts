// Digests of parts of a stage2 file. Most outputs depend only on those parts, so an edit to an entry renders few again.
import { type Doc, docsOf, type Entry, hasProse, type Page } from "@podstage/model";
import { digest } from "./digest.ts";

/** Of a file's names, and of all else that decides where they are published. */
export function namesDigest({ path, kind, scopes, entries }: Page): string {
  return digest([path, kind, scopes, entries.map(namesIn)]);
}

/** Of what a file says about modules, as against their entries. */
export function narrativeDigest({ doc, sections, entries }: Page): string {
  const namespaces = entries.filter((entry) => entry.kind === "namespace").flatMap(docsOf);
  return digest([
    [doc, ...namespaces].map(wordsOf),
    sections.map(({ title, text, trailing }) => [title, text, trailing]),
  ]);
}

/** Whether an inherited member has prose of its own counts too, as that decides where it is shown in full. */
function namesIn(entry: Entry): unknown {
  const { kind, name, exports, inherited, members } = entry;
  const origin = inherited && [inherited.from, inherited.see, docsOf(entry).some(hasProse)];
  const { membersFrom, notExported, typeOnly, addsTo, home } = entry;
  const fields =
    membersFrom && [entry, ...members].flatMap(docsOf).flatMap((doc) => doc.fields.map((each) => each.name));
  return [
    kind,
    name,
    entry.static,
    exports,
    origin,
    members.map(namesIn),
    [membersFrom, fields, notExported, typeOnly, addsTo, home && [home, entry.signatures.length]],
  ];
}

/** A doc without its positions, which an edit anywhere above it changes. */
function wordsOf({ description, fields, notes }: Doc): unknown {
  return [description, fields.map(({ at: _at, passages: _passages, ...field }) => field), notes];
}
