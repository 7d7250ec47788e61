import { headingsIn, pageSlugger, textOf } from "@podstage/markdown";
import type { Publication } from "../../publication/publication.ts";
import { type Helpers, raw } from "../../templates/engine.ts";
import { codeTokens } from "../../view/code-tokens.ts";
import { type Linker, openingOf, resolveProse, summarize } from "../../view/prose.ts";
import type { Code, EntryView, Link, PageView, Prose } from "../../view/types.ts";
import { escapeHtml, highlight, highlightTokens } from "./highlight.ts";
import { inlineHtml, type ProseOptions, proseHtml } from "./prose-html.ts";

/** How a page is placed: in a site of many files, or in one document for print. */
export interface PageLinker extends Linker, ProseOptions {
  /** The id that an anchor of this page has. */
  id(anchor: string): string;
  /** An entry's own address, where `page` would stay on a page that shows it too. */
  permalink?(link: Link): string;
}

/** The helpers of the HTML templates, for one page. */
export function htmlHelpers(publication: Publication, page: PageView, pageLinker: PageLinker): Helpers {
  const slug = pageSlugger(anchorsOn(page));
  const headingId = (text: string): string => pageLinker.id(slug(text) || slug("section"));
  const linked = (code: Code): string => highlightTokens(codeTokens(publication, code), pageLinker.page);
  return {
    href: (link: Link) => pageLinker.page(link),
    permalink: (link: Link) => (pageLinker.permalink ?? pageLinker.page)(link),
    first: (list: unknown[], count: number) => list.slice(0, count),
    id: (anchor: string) => pageLinker.id(anchor),
    h: (level: number) => `h${Math.min(6, level)}`,
    prose: (prose: Prose) =>
      raw(proseHtml(resolveProse(publication, prose, pageLinker), headingId, pageLinker)),
    summary: (prose: Prose | null) => raw(prose ? inlineHtml(summarize(publication, prose)) : ""),
    opening: (prose: Prose | null) => raw(prose ? inlineHtml(openingOf(publication, prose, pageLinker)) : ""),
    plain: (prose: Prose | null) => (prose ? summarize(publication, prose).map(textOf).join("") : ""),
    code: (text: string) => raw(highlight(text, "ts")),
    type: (code: Code) => raw(linked(code)),
    signature: (code: Code) => raw(linked(code)),
    breakable: (name: string, { hash: { owner } }: Handlebars.HelperOptions) => {
      const prefix = owner === undefined ? "" : (/^[\p{ID_Continue}$.]+\./u.exec(name)?.[0] ?? "");
      return raw(
        (prefix && `<span class="owner">${breakable(prefix)}</span><wbr>`) +
          breakable(name.slice(prefix.length)),
      );
    },
    sentenceCase: (title: string) =>
      /^[A-Z ]{4,}$/.test(title) ? title.charAt(0) + title.slice(1).toLowerCase() : title,
    headings: (prose: Prose) => outlineOf(publication, prose, pageLinker),
  };
}

/** Lets a long name wrap between its words on a narrow screen. */
function breakable(name: string): string {
  return name.length < 16
    ? escapeHtml(name)
    : escapeHtml(name).replace(/(?<=[a-z]{4})(?=[A-Z].)|(?<=[A-Za-z][_/.])(?=..)/g, "<wbr>");
}

/** A page's outline: the second- and third-level headings, with the ids that `prose` gives the first of each title on a page. */
function outlineOf(
  publication: Publication,
  prose: Prose,
  linker: Linker,
): { title: string; anchor: string; level: number }[] {
  const slug = pageSlugger();
  return headingsIn(resolveProse(publication, prose, linker))
    .map((heading) => ({ title: textOf(heading), anchor: slug(textOf(heading)), level: heading.depth }))
    .filter(({ anchor, level }) => anchor !== "" && (level === 2 || level === 3));
}

/** The anchors that a heading in prose must not take. */
function anchorsOn({ module, entry, moreEntries }: PageView): string[] {
  const within = ({ anchor, formerAnchors, members }: EntryView): string[] => [
    anchor,
    ...formerAnchors,
    ...members.flatMap(within),
  ];
  if (!module) return [entry ?? [], moreEntries].flat().flatMap(within);
  return [
    ...[...module.leading, ...module.index, ...module.trailing].map(({ anchor }) => anchor),
    ...module.entries.flatMap(within),
  ];
}
