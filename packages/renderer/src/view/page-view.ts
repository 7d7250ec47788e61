import { type ProseFile, repositoryUrl, sourceOf } from "@podstage/catalog";
import { findHeadings, frontMatterOf, headingTitles, slugOf } from "@podstage/markdown";
import { remember, type Target, textsOf, titleOf } from "@podstage/model";
import type { Topic } from "../publication/layout.ts";
import { isReadme } from "../publication/navigation.ts";
import type { Publication } from "../publication/publication.ts";
import type { SidebarNode } from "../publication/sidebar.ts";
import { entryView } from "./entry-view.ts";
import { importOfModule } from "./import-lines.ts";
import { badgesOfTarget, indexGroups, summaryOf } from "./index-view.ts";
import { moduleTexts, sectionViews } from "./sections.ts";
import type {
  Link,
  ModuleListing,
  ModuleView,
  NavNode,
  OutlineListing,
  PageView,
  SiteView,
} from "./types.ts";

/** The view of a guide's, a module's or an entry's page. Formats share it, so it must not be changed. */
export function pageView(publication: Publication, topic: Topic): PageView {
  const { work } = publication;
  if (work.view?.topic !== topic) work.view = { topic, page: buildPageView(publication, topic) };
  return work.view.page;
}

function buildPageView(publication: Publication, topic: Topic): PageView {
  const page = blankPage(publication, topic.kind, topic.path, topic.title);
  switch (topic.kind) {
    case "guide": {
      // The names in a package's README are first that package's.
      const scope = publication.catalog.modules.find(
        (module) => publication.layout.readmeOf(module) === topic,
      );
      const free = freePage(topic.guide.doc.description, topic.guide, scope);
      return { ...page, ...free, summary: free.body };
    }
    case "module":
      return { ...page, module: moduleView(publication, topic), summary: summaryOf(topic.module) };
    case "entry": {
      const [, ...others] = publication.layout.itemsOn(topic);
      const moreEntries = others.map((item) => entryView(publication, item, 2));
      return {
        ...page,
        entry: entryView(publication, topic.item, 1),
        moreEntries,
        summary: summaryOf(topic.item),
      };
    }
    case "group": {
      const moreEntries = publication.layout.itemsOn(topic).map((item) => entryView(publication, item, 2));
      return { ...page, moreEntries, summary: topic.description && { ...topic.description, level: 2 } };
    }
  }
}

/** The view of a page that only says where its entries have gone. */
export function movedView(publication: Publication, path: string): PageView {
  return blankPage(publication, "moved", path, "Moved");
}

/** The view of the page that lists every guide and module. */
export function contentsView(publication: Publication, path: string): PageView {
  const modules = new Map(
    publication.catalog.modules.map((module) => [publication.layout.pathOf(module), module]),
  );
  const listings = (nodes: readonly NavNode[]): ModuleListing[] =>
    nodes.flatMap(({ title, link, children }) => {
      const module = modules.get(link.page);
      return module ? [{ title, link, summary: summaryOf(module), children: listings(children) }] : [];
    });
  return {
    ...blankPage(publication, "contents", path, "Contents"),
    modules: listings(publication.navigation.modules),
    outline:
      publication.arrangement.outline.nodes.length > 0
        ? outlineListings(publication, publication.sidebar())
        : [],
  };
}

/** The sidebar without the entries that the outline does not name, which their modules list. */
function outlineListings(publication: Publication, nodes: readonly SidebarNode[]): OutlineListing[] {
  return nodes.flatMap(({ title, link, target, children }) => {
    const isApi = target !== undefined && "is" in target;
    if (isApi && target.is === "item" && !publication.arrangement.outline.of.has(target)) return [];
    const below = outlineListings(publication, children);
    return link || below.length > 0
      ? { title, link, summary: isApi ? summaryOf(target) : null, children: below }
      : [];
  });
}

/** The view of the site's landing page: the README, or without one the contents. */
export function homeView(publication: Publication): PageView {
  const { readme = "" } = publication.input;
  const page = blankPage(publication, "home", "index", siteView(publication).title);
  if (readme.trim() === "") {
    const { modules, outline } = contentsView(publication, "index");
    return { ...page, modules, outline };
  }
  return { ...page, ...freePage(readme.slice(frontMatterOf(readme).length), "readme") };
}

const siteViews = new WeakMap<Publication, SiteView>();

export function siteView(publication: Publication): SiteView {
  return remember(siteViews, publication, () => describeSite(publication));
}

function describeSite({
  input: { manifest, packages = [], settings },
  navigation,
  arrangement,
  layout,
}: Publication): SiteView {
  const linkTo = (name: string): Link | undefined =>
    navigation.modules.find(({ title }) => `${title}/`.startsWith(`${name}/`))?.link;
  const readmes = layout.topics.filter(isReadme);
  const readmeOf = (name: string): Link | null => linkToTopic(readmes.find(({ title }) => title === name));
  return {
    title: settings.title || manifest.name || "API reference",
    name: manifest.name,
    version: manifest.version,
    description: manifest.description,
    repository: repositoryUrl(manifest),
    url: settings.siteUrl ? new URL(settings.siteUrl).href.replace(/\/?$/, "/") : "",
    lang: settings.lang ?? "en",
    home: { page: "index", anchor: "" },
    contents: { page: "modules", anchor: "" },
    packages: packages.flatMap(({ name, version, description }) =>
      [linkTo(name) ?? []]
        .flat()
        .map((link) => ({ name, version, description, link, readme: readmeOf(name) })),
    ),
    guides: navigation.guides,
    guideGroups: [...new Set(navigation.guides.map(({ group }) => group))].map((title) => ({
      title,
      guides: navigation.guides.filter(({ group }) => group === title),
    })),
    modules: navigation.modules,
    hasOutline: arrangement.outline.nodes.length > 0,
  };
}

function linkToTopic(topic: Topic | undefined): Link | null {
  return topic ? { page: topic.path, anchor: "" } : null;
}

function blankPage(publication: Publication, kind: PageView["kind"], path: string, title: string): PageView {
  const trail = publication.navigation.trails.get(path)?.slice(0, -1) ?? [];
  const link = { page: path, anchor: "" };
  return {
    site: siteView(publication),
    kind,
    title,
    link,
    summary: null,
    trail,
    module: null,
    entry: null,
    moreEntries: [],
    body: null,
    bodyTitled: false,
    modules: [],
    outline: [],
    moved: publication.forwarding.movedFrom(path),
  };
}

function freePage(markdown: string, file: ProseFile, scope?: Target): Pick<PageView, "body" | "bodyTitled"> {
  const bodyTitled =
    findHeadings(markdown).some(({ level, nested }) => level === 1 && !nested) || /^\s*<h1\b/m.test(markdown);
  return { body: { markdown, level: 1, context: { file, scope } }, bodyTitled };
}

function moduleView(publication: Publication, topic: Topic & { kind: "module" }): ModuleView {
  const { layout, arrangement } = publication;
  const { module } = topic;
  const items = layout.itemsOn(topic);
  const entries = items.map((item) => entryView(publication, item, 3));
  const groups = layout.groupsOf(module);
  const sections = sectionViews(
    module,
    publication.manifestOf(module),
    groups.map(({ title }) => title),
  );
  const headings =
    items.length < module.items.length
      ? moduleTexts(module).flatMap(({ doc }) => textsOf(doc).flatMap(headingTitles))
      : [];
  const taken = [
    ...[...sections.leading, ...sections.trailing, ...items].map(({ anchor }) => anchor),
    ...headings.map(slugOf),
  ];
  const own = module.pages.find(({ kind }) => kind === "module") ?? module.declaration?.page;
  const entriesTitle = entries.every(({ kind }) => kind === "function") ? "FUNCTIONS" : "EXPORTS";
  const outlined = new Map<Target, string>(
    groups
      .toReversed()
      .flatMap(({ isOutlined, title, rows }) =>
        isOutlined ? rows.map(({ target }) => [target, title] as const) : [],
      ),
  );
  const parts: ModuleView["parts"] = [];
  for (const [index, item] of items.entries()) {
    const title =
      outlined.get(arrangement.ownTypes.userOf.get(item) ?? item) ||
      (parts.every((part) => part.title === entriesTitle) ? entriesTitle : `OTHER ${entriesTitle}`);
    if (parts.at(-1)?.title !== title) parts.push({ title, entries: [] });
    parts.at(-1)?.entries.push(...entries.slice(index, index + 1));
  }
  return {
    name: titleOf(module.name),
    kind: module.name.name === "" || module.isGlobals ? "module" : "namespace",
    import: importOfModule(module),
    source: publication.sourceUrl(own ? sourceOf(own) : ""),
    readme: linkToTopic(layout.readmeOf(module)),
    aliases: module.names.slice(1).flatMap(({ from, name }) => (name === "" ? from : [])),
    badges: badgesOfTarget(module),
    ...sections,
    index: indexGroups(publication, topic, taken),
    entriesTitle,
    entries,
    parts,
  };
}
