// What is worked out once for each text of a page. Most outputs depend only on this, so an edit to an entry renders few again.

import { isRelative } from "@podstage/catalog";
import { findLinks, frontMatterOf } from "@podstage/markdown";
import { type Doc, digestOf, docsOf, type Entry, hasOwnProse, type Page, proseOfPage } from "@podstage/model";

export interface PageSummary {
  /** A digest of the whole text. */
  digest: string;
  /** One of its names, and of all else that decides where they are published. */
  names: string;
  /** One of what it says about modules, as against their entries. */
  narrative: string;
  links: RelativeLink[];
  frontMatter: string;
  linksOverload: boolean;
}

export interface RelativeLink {
  url: string;
  isImage: boolean;
}

/** @param page - As `publishedPage` gives it. */
export function summaryOfPage(page: Page, text: string): PageSummary {
  return {
    digest: digestOf(text),
    names: digestOf([page.kind, page.source, page.scopes, page.entries.map(namesIn)]),
    narrative: narrativeDigest(page),
    links: proseOfPage(page).flatMap(relativeLinksIn),
    frontMatter: frontMatterOf(text),
    linksOverload: linksOverload(text),
  };
}

export function summaryIn(summaries: ReadonlyMap<string, PageSummary>, { path }: Page): PageSummary {
  const summary = summaries.get(path);
  if (!summary) throw new Error(`The page ${path} has no summary.`);
  return summary;
}

export function relativeLinksIn(markdown: string): RelativeLink[] {
  return findLinks(markdown)
    .filter(({ destination }) => isRelative(destination.url))
    .map(({ destination: { url }, isImage }) => ({ url, isImage }));
}

/** Whether a text may have a `{@link}` to one overload. */
export function linksOverload(markdown: string): boolean {
  return /\{@link\w*\s+[^\s{}]*:\d+\)/i.test(markdown);
}

function narrativeDigest({ doc, sections, entries }: Page): string {
  const namespaces = entries.filter((entry) => entry.kind === "namespace").flatMap(docsOf);
  return digestOf([
    [doc, ...namespaces].map(wordsOf),
    sections.map(({ title, text, trailing }) => [title, text, trailing]),
  ]);
}

/** Whether an inherited member has prose of its own counts too, as that decides where it is shown in full. */
function namesIn(entry: Entry): unknown {
  const { kind, name, exports, inherited, members } = entry;
  const origin = inherited
    ? [inherited.from, inherited.see, hasOwnProse(entry)]
    : entry.signatures.length === 0 && hasOwnProse(entry);
  const { membersFrom, notExported, typeOnly, addsTo, home, instance } = entry;
  const fields =
    membersFrom && [entry, ...members].flatMap(docsOf).flatMap((doc) => doc.fields.map((each) => each.name));
  return [
    kind,
    name,
    entry.static,
    exports,
    origin,
    members.map(namesIn),
    [membersFrom, fields, notExported, typeOnly, addsTo, instance, home && [home, entry.signatures.length]],
  ];
}

/** A doc without its positions, which an edit anywhere above it changes. */
function wordsOf({ description, fields, notes }: Doc): unknown {
  return [description, fields.map(({ at: _at, passages: _passages, ...field }) => field), notes];
}
