import {
  type Doc,
  docsOf,
  type Field,
  type Passage,
  type Position,
  type Section,
  type Target,
} from "@podstage/model";
import { moved, type Spot } from "../rule.ts";
import type { Sheet } from "./sheets.ts";
import type { Subject } from "./subjects.ts";

/** Unbroken prose, and what it is part of. */
export interface Prose {
  passage: Passage;
  sheet: Sheet;
  /** Where its names are looked up. */
  scope: Target | undefined;
  subject?: Subject;
  section?: Section;
  field?: Field;
}

const lineStarts = new WeakMap<Passage, number[]>();

export function proseOf(sheets: readonly Sheet[], subjects: readonly Subject[]): Prose[] {
  const narrative = sheets
    .filter(({ published }) => published)
    .flatMap((sheet) => {
      const place = { sheet, scope: sheet.module };
      const sections = sheet.page.sections.flatMap((section) =>
        (section.passages ?? []).map((passage) => ({ ...place, section, passage })),
      );
      return [...passagesOf(sheet.page.doc, place), ...sections];
    });
  const entries = subjects.flatMap((subject) => {
    const { sheet, item, entry } = subject;
    return item ? docsOf(entry).flatMap((doc) => passagesOf(doc, { sheet, scope: item, subject })) : [];
  });
  return [...narrative, ...entries];
}

/** The place in the file of an offset in the prose. */
export function spotIn({ passage, subject, sheet }: Prose, offset: number): Spot {
  const { line, column } = positionIn(passage, offset);
  const margin = line === 1 ? passage.column - 1 : passage.indent;
  return moved(subject ?? sheet, { line: passage.line + line - 1, column: column + margin });
}

/** Every field that is published, with its place. */
export function publishedFields(
  sheets: readonly Sheet[],
  subjects: readonly Subject[],
): { field: Field; spot: Spot }[] {
  const inDoc = (doc: Doc, owner: Spot): { field: Field; spot: Spot }[] =>
    doc.fields.map((field) => ({ field, spot: moved(owner, field.at) }));
  return [
    ...sheets.flatMap((sheet) =>
      sheet.published && sheet.page.kind !== "guide" ? inDoc(sheet.page.doc, sheet) : [],
    ),
    ...subjects.flatMap((subject) =>
      subject.item ? docsOf(subject.entry).flatMap((doc) => inDoc(doc, subject)) : [],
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

/** A guide is one passage, which may be long and have many findings, so its lines are found once. */
function positionIn(passage: Passage, offset: number): Position {
  const starts = lineStarts.get(passage) ?? [
    0,
    ...[...passage.text.matchAll(/\n/g)].map(({ index }) => index + 1),
  ];
  lineStarts.set(passage, starts);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}
