// Takes out what is for authors alone: review marks, comments to the checker, and examples' marks and hidden lines.
// What has none of those is returned as it is.
import { docsOf } from "./doc.ts";
import { findFences, publishedExamples } from "./examples.ts";
import type { Doc, Entry, Page } from "./page.ts";

const IGNORE_COMMENT = /^ {0,3}<!--\s*podstage-ignore(?:(?!-->|<!--)[\s\S])*-->[ \t]*(?:\n+|$)/gm;

/** The page's own prose and its sections. Its entries stay as they are. */
export function publishedPage(page: Page): Page {
  const doc = publishedDoc(page.doc);
  const sections = page.sections.map((section) => ({ ...section, text: publishedProse(section.text) }));
  const isSame = doc === page.doc && sections.every(({ text }, index) => text === page.sections[index]?.text);
  return isSame ? page : { ...page, doc, sections };
}

/** The entry's own prose. Its members stay as they are. */
export function publishedEntry(entry: Entry): Entry {
  if (docsOf(entry).every((doc) => publishedDoc(doc) === doc)) return entry;
  const signatures = entry.signatures.map((signature) => ({
    ...signature,
    doc: publishedDoc(signature.doc),
  }));
  return { ...entry, doc: publishedDoc(entry.doc), signatures };
}

function publishedDoc(doc: Doc): Doc {
  const isClean = (text: string): boolean => publishedProse(text) === text;
  const { description, fields, notes } = doc;
  if (
    isClean(description) &&
    isClean(notes) &&
    fields.every(({ tag, text }) => tag !== "review" && isClean(text))
  )
    return doc;
  return {
    ...doc,
    description: publishedProse(description),
    fields: fields
      .filter(({ tag }) => tag !== "review")
      .map((field) => ({ ...field, text: publishedProse(field.text) })),
    notes: publishedProse(notes),
  };
}

function publishedProse(markdown: string): string {
  const text = publishedExamples(markdown.includes("podstage-ignore") ? withoutIgnores(markdown) : markdown);
  return text === markdown ? text : text.replace(/^\n+/, "").trimEnd();
}

function withoutIgnores(markdown: string): string {
  const fences = findFences(markdown);
  return markdown.replace(IGNORE_COMMENT, (comment, offset: number) =>
    fences.some(({ start, end }) => start <= offset && offset < end) ? comment : "\n",
  );
}
