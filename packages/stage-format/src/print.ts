import { codeFence, indentOf } from "@podstage/markdown";
import type { Doc, Entry, Field, Page, PublicName } from "@podstage/model";
import { titleOf, within } from "@podstage/model";
import { printField } from "./field.ts";
import { fitProse } from "./fit-prose.ts";
import { printHeading, printTitle } from "./heading.ts";
import { entryPlaces, signaturePlaces } from "./places.ts";
import { FORMAT_COMMENT } from "./tree.ts";

/** A page as a stage file. Parsing and printing the result gives it back unchanged. */
export function printPage(page: Page): string {
  if (page.kind === "guide") return `${page.doc.description}\n`;
  const section = (trailing: boolean): string[] =>
    page.sections
      .filter((candidate) => candidate.trailing === trailing)
      .flatMap(({ title, text }) => [`## ${title}`, fitProse(text, 3)]);
  const [scope] = page.scopes;
  const parts = [
    FORMAT_COMMENT,
    printTitle(page.kind, page.kind === "module" && scope ? titleOf(scope) : page.source),
    ...printDoc(page.doc, placesOf(page), 3),
    ...section(false),
  ];
  for (const entry of page.entries) printEntry(parts, entry, page.scopes, 3);
  parts.push(...section(true));
  return `${parts.filter((part) => part !== "").join("\n\n")}\n`;
}

export function exportField({ from, name }: PublicName): Field {
  return { tag: "export", name, type: from, text: "" };
}

function placesOf({ kind, source, scopes }: Page): Field[] {
  const from = scopes.map((scope): Field => ({ tag: "from", name: scope.from, type: scope.name, text: "" }));
  if (kind !== "module") return from;
  const titled = scopes.length === 1 && scopes[0]?.name === "";
  return [{ tag: "source", name: source, text: "" }, ...(titled ? [] : from)];
}

function printEntry(parts: string[], entry: Entry, scopes: readonly PublicName[], level: number): void {
  const { exports, name } = entry;
  const isImplied = (each: PublicName, index: number): boolean => {
    const scope = scopes[index];
    return scope?.from === each.from && within(scope, name).name === each.name;
  };
  const places = exports.length === scopes.length && exports.every(isImplied) ? [] : exports.map(exportField);
  parts.push(printHeading(entry), ...printDoc(entry.doc, [...places, ...entryPlaces(entry)], level));
  for (const signature of entry.signatures) {
    const doc = printDoc(signature.doc, signaturePlaces(signature), level);
    parts.push(codeFence("ts signature", signature.text), ...doc);
  }
  for (const member of entry.members) printEntry(parts, member, [], level + 1);
}

function printDoc(doc: Doc, places: readonly Field[], level: number): string[] {
  const fields = [...places, ...doc.fields];
  if (fields.length === 0) return [fitProse(`${doc.description}\n\n${doc.notes}`, level)];
  const items = fields.map((field) =>
    printField(field.text === "" ? field : { ...field, text: fitProse(field.text, level + 1) }),
  );
  const list = items.map((item) => (item.includes("\n\n") ? `${item}\n` : item)).join("\n");
  // Prose after place items alone reads back as description, so it is printed there from the start.
  const above = doc.fields.length === 0 ? `${doc.description}\n\n${doc.notes}` : doc.description;
  const notes = doc.fields.length === 0 ? "" : fitProse(doc.notes, level);
  // Indented notes would read as part of the last field, and a comment ends the list.
  return [fitProse(above, level), list.trimEnd(), indentOf(notes) > 1 ? "<!-- -->" : "", notes];
}
