import Slugger, { slug } from "github-slugger";
import { parseProse } from "./parse/prose.ts";
import { headingsIn, textOf } from "./parse/tree.ts";
import { findHeadings } from "./scan/blocks.ts";
import { findSpans } from "./scan/spans.ts";

/** A heading's anchor, as GitHub makes it from the words that readers see. */
export function slugOf(title: string): string {
  return slug(title);
}

/** Gives the anchors of one page's headings, in order. As on GitHub, one that is taken gets a number: `usage-1`. */
export function pageSlugger(taken: Iterable<string> = []): (title: string) => string {
  const slugger = new Slugger();
  for (const anchor of taken) slugger.occurrences[anchor] = 0;
  return (title) => slugger.slug(title);
}

/** The words that readers see of a heading's Markdown. */
export function headingTitle(text: string): string {
  // The closing hash keeps any at the end of the text from being taken for one.
  return headingsIn(parseProse(`# ${text} #`)).map(textOf)[0] ?? text;
}

/** The titles of a text's headings, in order. Those that are written in HTML count too. */
export function headingTitles(text: string): string[] {
  const hasHeadings = findHeadings(text).length > 0 || /<h[1-6]\b/i.test(text);
  return hasHeadings ? headingsIn(parseProse(text)).map(textOf) : [];
}

/** The ids and names that a text's HTML gives to elements. */
export function htmlIds(text: string): string[] {
  return text.includes("=") ? findSpans(text).flatMap((span) => (span.kind === "id" ? span.id : [])) : [];
}
