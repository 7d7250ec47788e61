import type { Catalog, Doc, Field, Passage, Position, PublicModule, Section, Target } from "@podstage/model";
import { docsOf, positionsIn, remember } from "@podstage/model";
import { type Location, movedTo } from "../report.ts";
import type { CheckedEntry } from "./entries.ts";
import type { CheckedFile } from "./files.ts";

/** Unbroken prose, and what it is part of. */
export interface Prose {
  passage: Passage;
  stageFile: CheckedFile;
  /** Where its names are looked up. */
  scope: Target | undefined;
  /** The module whose exports its examples can use. For a guide, the main one. */
  module: PublicModule | undefined;
  checked?: CheckedEntry;
  section?: Section;
  field?: Field;
}

/** A guide is one passage, which may be long and have many findings, so its lines are found once. */
const positions = new WeakMap<Passage, (offset: number) => Position>();

export function proseOf(stageFile: CheckedFile, entries: readonly CheckedEntry[], catalog: Catalog): Prose[] {
  const place = { stageFile, scope: stageFile.module, module: stageFile.module ?? catalog.modules[0] };
  const sections = stageFile.page.sections.flatMap((section) =>
    (section.passages ?? []).map((passage) => ({ ...place, section, passage })),
  );
  const narrative = stageFile.published ? [...passagesOf(stageFile.page.doc, place), ...sections] : [];
  const ofEntries = entries.flatMap((checked) => {
    const { item, entry } = checked;
    return item
      ? docsOf(entry).flatMap((doc) =>
          passagesOf(doc, { stageFile, scope: item, module: item.module, checked }),
        )
      : [];
  });
  return [...narrative, ...ofEntries];
}

/** The place in the file of an offset in the prose. */
export function locationIn({ passage, checked, stageFile }: Prose, offset: number): Location {
  const { line, column } = remember(positions, passage, () => positionsIn(passage.text))(offset);
  const margin = line === 1 ? passage.column - 1 : passage.indent;
  return movedTo(checked ?? stageFile, { line: passage.line + line - 1, column: column + margin });
}

/** Every field that is published, with its place. */
export function publishedFields(
  stageFile: CheckedFile,
  entries: readonly CheckedEntry[],
): { field: Field; location: Location }[] {
  const inDoc = (doc: Doc, owner: Location): { field: Field; location: Location }[] =>
    doc.fields.map((field) => ({ field, location: movedTo(owner, field.at) }));
  return [
    ...(stageFile.published && stageFile.page.kind !== "guide" ? inDoc(stageFile.page.doc, stageFile) : []),
    ...entries.flatMap((checked) =>
      checked.item ? docsOf(checked.entry).flatMap((doc) => inDoc(doc, checked)) : [],
    ),
  ];
}

function passagesOf(doc: Doc, place: Omit<Prose, "passage">): Prose[] {
  const fields = doc.fields.filter(({ tag }) => tag !== "review");
  return [
    ...(doc.passages ?? []).map((passage) => ({ ...place, passage })),
    ...fields.flatMap((field) => (field.passages ?? []).map((passage) => ({ ...place, field, passage }))),
  ];
}
