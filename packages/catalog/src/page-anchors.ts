import { frontMatterOf, headingTitle, headingTitles, htmlIds, pageSlugger, slugOf } from "@podstage/markdown";
import type { Item, Page, Section, Target } from "@podstage/model";
import { docsOf, HEADING_TAGS, textsOf, titleOf } from "@podstage/model";

/** A place in the published documents: a guide, a module, an entry or the README, and perhaps an anchor in its prose. */
export interface PageAnchor {
  target: Page | Target | "readme";
  anchor: string;
  /** The number of one of an entry's overloads. */
  overload?: number;
}

/**
 * Where each fragment of a link to a stage2 file leads. A fragment is one that works on GitHub, which numbers the file's
 * own headings, or an entry's published anchor.
 * @param top - What the file as a whole stands for.
 */
export function pageAnchors(
  page: Page,
  top: PageAnchor["target"],
  items: readonly Item[],
): Map<string, PageAnchor> {
  const anchors = new Map<string, PageAnchor>();
  const slug = pageSlugger();
  const [scope] = page.scopes;
  const title = page.kind === "module" && scope ? titleOf(scope) : page.source;
  if (page.kind !== "guide") anchors.set(slug(`@${page.kind}: ${title}`), { target: top, anchor: "" });
  const addSection = ({ title, text }: Section): void => {
    const anchor = slug(headingTitle(title));
    anchors.set(anchor, { target: top, anchor });
    addProse(anchors, slug, text, top);
  };

  for (const text of textsOf(page.doc)) addProse(anchors, slug, text, top);
  page.sections.filter(({ trailing }) => !trailing).forEach(addSection);
  for (const item of items.flatMap((each) => [each, ...each.members])) {
    const { kind, name, static: isStatic } = item.entry;
    const heading = `@${HEADING_TAGS[kind]}${name && `: ${isStatic ? "static " : ""}${name}`}`;
    for (const fragment of [slug(heading), item.anchor, item.hashedAnchor])
      if (!anchors.has(fragment)) anchors.set(fragment, { target: item, anchor: "" });
    for (const text of docsOf(item.entry).flatMap(textsOf)) addProse(anchors, slug, text, item, true);
  }
  page.sections.filter(({ trailing }) => trailing).forEach(addSection);
  return anchors;
}

export function readmeAnchors(readme: string): Map<string, PageAnchor> {
  const anchors = new Map<string, PageAnchor>();
  addProse(anchors, pageSlugger(), readme.slice(frontMatterOf(readme).length), "readme");
  return anchors;
}

/** @param renumbered - The published page also has other files' entries, so a repeated heading leads to its entry instead. */
function addProse(
  anchors: Map<string, PageAnchor>,
  slug: (title: string) => string,
  text: string,
  target: PageAnchor["target"],
  renumbered = false,
): void {
  for (const title of headingTitles(text)) {
    const fragment = slug(title);
    anchors.set(fragment, { target, anchor: renumbered && fragment !== slugOf(title) ? "" : fragment });
  }
  // The sanitiser prefixes ids, as GitHub does.
  for (const id of htmlIds(text))
    if (!anchors.has(id)) anchors.set(id, { target, anchor: `user-content-${id}` });
}
