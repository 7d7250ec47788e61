import {
  catalogOfPublished,
  InheritedLists,
  inheritanceChain,
  isValue,
  Links,
  type ProseFile,
  Resolver,
  sourceLinker,
  typesOf,
} from "@podstage/catalog";
import type { Item, Manifest, PublicModule } from "@podstage/model";
import {
  type Catalog,
  digestOf,
  docsOf,
  isOrphanPath,
  once,
  oncePer,
  type Page,
  type Target,
} from "@podstage/model";
import type { Output, RenderInput } from "../input.ts";
import type { Link } from "../view/types.ts";
import { Addresses } from "./addresses.ts";
import { Arrangement } from "./arrangement.ts";
import { Forwarding } from "./forwarding.ts";
import { categoriesIn } from "./groups.ts";
import { Layout, type Topic } from "./layout.ts";
import { layoutOptions } from "./layout-options.ts";
import { ModuleWork } from "./module-work.ts";
import { buildNavigation, type Navigation } from "./navigation.ts";
import { isLarge } from "./page-size.ts";
import { summaryIn } from "./page-summary.ts";
import { buildSidebar, calledMembers, type SidebarNode } from "./sidebar.ts";
import { findTypeUses, type TypeUses } from "./type-uses.ts";

/** What every format publishes from: the catalog, its pages, where links lead, and what each page depends on. */
export class Publication {
  readonly input: RenderInput;
  readonly catalog: Catalog;
  readonly resolver: Resolver;
  readonly lists: InheritedLists;
  readonly work: ModuleWork;
  readonly arrangement: Arrangement;
  readonly layout: Layout;
  readonly navigation: Navigation;
  readonly addresses: Addresses;
  readonly forwarding: Forwarding;
  /** The web address of a file in the project, or "". */
  readonly sourceUrl: (path: string) => string;
  /** Only the site has any. */
  readonly typeUses: ReadonlyMap<Item, TypeUses>;
  /** A digest of the settings, the templates and every name. */
  readonly #names: string;
  /** A digest of what any output may depend on: those, and the pages that there are. */
  readonly #common: string;

  /** @param documents - If this is given, the publication is the site's, which has the same content on pages of its own. */
  constructor(input: RenderInput, documents?: Publication) {
    this.input = input;
    const { settings, relocations = [] } = input;
    this.catalog = documents?.catalog ?? catalogOfPublished(input.pages, settings);
    this.resolver = documents?.resolver ?? new Resolver(this.catalog);
    this.lists = documents?.lists ?? new InheritedLists(this.catalog);
    this.work = documents?.work ?? new ModuleWork();
    this.arrangement = documents?.arrangement ?? new Arrangement(this.catalog, this.resolver);
    this.layout = new Layout(
      this.catalog,
      this.arrangement,
      layoutOptions(input, this.catalog, documents !== undefined),
    );
    this.typeUses = documents ? findTypeUses(this.catalog) : new Map();
    const wasSplit = (module: PublicModule): boolean =>
      settings.pagePer === "symbol" ||
      (documents !== undefined &&
        settings.pagePer !== "module" &&
        isLarge(module, this.arrangement.members, this.lists));
    this.forwarding = new Forwarding(this.catalog, this.arrangement, this.layout, {
      relocations,
      wasSplit: oncePer(wasSplit),
      wasWhole: settings.pagePer !== "symbol",
      isSite: documents !== undefined,
    });
    this.navigation = buildNavigation(this.layout.topics, this.arrangement, documents !== undefined);
    this.sourceUrl = sourceLinker(input.manifest, settings.sourceUrl);
    this.#names = documents ? documents.#names : this.#digestOfNames();
    const pages = this.layout.topics.map((topic) => [
      topic.path,
      topic.title,
      topic.kind === "module" ? "" : topic.group,
      topic.kind !== "module" && topic.items.length > 1
        ? topic.items.map(({ anchor }) => anchor)
        : topic.kind,
    ]);
    this.#common = digestOf([this.#names, pages, documents && [...(input.ordered ?? [])]]);
    const links = new Links(this.catalog, this.resolver, {
      files: input.files,
      readme: input.readme,
      typeUrls: input.settings.typeUrls,
      sourceUrl: this.sourceUrl,
    });
    this.addresses = new Addresses(links, this.layout, input);
    this.#common += this.catalog.outlines.map(this.#links).join();
  }

  readonly sidebar: () => SidebarNode[] = once(() => buildSidebar(this.layout, this.arrangement));

  /** That of the package which a module is in. */
  manifestOf({ name: { from } }: PublicModule): Manifest {
    const { manifest, packages = [] } = this.input;
    return packages.find(({ name }) => `${from}/`.startsWith(`${name}/`)) ?? manifest;
  }

  /** The key of an output that reads the prose of `files`, what `summarised` say about modules, and nothing else. */
  keyFor(files: Iterable<ProseFile>, summarised: Iterable<Page> = []): string {
    const narratives = [...new Set(summarised)].map((page) => [
      page.path,
      summaryIn(this.input.summaries, page).narrative,
      this.#links(page),
    ]);
    return digestOf([this.#common, [...new Set(files)].map(this.#stamp), narratives]);
  }

  /** The key of a topic's page, in any format. It reads its own files, and those of what it summarises, inherits or spreads out. */
  readonly keyOf: (topic: Topic) => string = oncePer((topic: Topic) => {
    const [files, summarised] = [new Set(this.filesOf(topic)), [] as Page[]];
    for (const target of topic.kind === "module" ? [...topic.module.exports.values()].flat() : []) {
      if (target.is === "module") summarised.push(...filesOfTarget(target));
      else {
        const called = isValue(target.entry) || target.entry.instance ? target.members : [];
        for (const { page } of [target, ...called.flatMap((member) => inheritanceChain({ member }))])
          files.add(page);
      }
    }
    const [items, uses] = [this.layout.itemsOn(topic), [] as Link[][]];
    for (const item of items) {
      const isListing = item.entry.kind !== "class" && item.entry.kind !== "interface";
      for (const shown of [
        item,
        ...(isListing ? item.members : this.arrangement.members.withHeadings(item)),
      ]) {
        for (const page of this.lists.pagesBehind(shown)) files.add(page);
        for (const { type } of isValue(item.entry) ? typesOf(shown) : [])
          for (const { page } of [type, ...type.members.flatMap((member) => inheritanceChain({ member }))])
            files.add(page);
      }
      const { subtypes, returnedBy } = this.typeUses.get(item) ?? {};
      for (const users of [subtypes, returnedBy])
        if (users) uses.push(users.map((user) => this.layout.linkTo(user)));
    }
    const { userOf } = this.arrangement.ownTypes;
    const listed = topic.kind === "module" ? topic.module.items : items;
    const own = listed.flatMap((item) => (userOf.has(item) ? [item.anchor, userOf.get(item)?.anchor] : []));
    const [first] = files;
    const key =
      first && files.size === 1 && summarised.length === 0
        ? this.#keyOfFile(first)
        : this.keyFor(files, summarised);
    return uses.length + own.length === 0 ? key : digestOf([uses, own, key]);
  });

  /** Most entries read only the file that they are in. */
  readonly #keyOfFile = oncePer((file: Page): string => this.keyFor([file]));

  /** The key of an output that reads every page. */
  readonly keyOfAll: () => string = once(() =>
    this.keyFor([...this.#files(), ...[...this.catalog.named.values()].flat().map(({ page }) => page)]),
  );

  /** The key of a page that summarises every module, and the entries that an outline names. */
  readonly keyOfContents: () => string = once(() =>
    this.catalog.outlines.length > 0
      ? this.keyOfAll()
      : this.keyFor([], this.catalog.modules.flatMap(filesOfTarget)),
  );

  /** The key of the sidebar. Of an entry, that reads only its categories and which of its members are called. */
  keyOfSidebar(): string {
    const entries = this.catalog.modules.map(({ items }) =>
      items.map((item) => [
        categoriesIn(docsOf(item.entry)).map(({ text }) => text),
        isValue(item.entry) && calledMembers(item, this.arrangement).map(({ anchor }) => anchor),
      ]),
    );
    return digestOf([this.#common, entries]);
  }

  /** The stage2 files that hold what a topic's page is about. */
  readonly filesOf: (topic: Topic) => Page[] = oncePer((topic: Topic) => {
    if (topic.kind === "guide") return [topic.guide];
    const files = new Set(topic.kind === "entry" ? [] : filesOfTarget(topic.module));
    for (const item of this.layout.itemsOn(topic)) {
      files.add(item.page);
      for (const member of this.arrangement.members.withHeadings(item))
        for (const { page } of inheritanceChain({ member })) files.add(page);
    }
    return [...files];
  });

  /** One output for each guide, module and, if they have their own pages, entry. */
  pageOutputs(pathOf: (page: string) => string, render: (topic: Topic) => Promise<string>): Output[] {
    return this.layout.topics.map((topic) => {
      const module = topic.kind === "guide" ? undefined : topic.module;
      return {
        path: pathOf(topic.path),
        key: this.keyOf(topic),
        group: module ? this.layout.pathOf(module) : "",
        render: () => {
          this.work.turnTo(module);
          return render(topic);
        },
      };
    });
  }

  /** One output for each page that is gone, and whose entries are on others now. */
  movedOutputs(pathOf: (page: string) => string, render: (page: string) => Promise<string>): Output[] {
    const key = this.keyFor([]);
    return this.forwarding
      .gonePages()
      .map((page) => ({ path: pathOf(page), key, render: () => render(page) }));
  }

  /** Copies into `folder` of the images and other files that these files' prose links to. */
  media(folder: string, files: readonly ProseFile[] = this.#files()): Output[] {
    return files.flatMap((file) =>
      this.addresses.in(file).flatMap((destination) => {
        if (destination?.kind !== "media") return [];
        const render = async (): Promise<Uint8Array> =>
          this.input.files.read(destination.source) ?? new Uint8Array();
        return [{ path: `${folder}/${destination.path}`, key: destination.digest, render }];
      }),
    );
  }

  /** The stage2 files that publish something. */
  readonly #files = once((): Page[] => {
    const targets = this.catalog.modules.flatMap((module) => [module, ...module.items]);
    const bases = [...this.catalog.named.values()]
      .flat()
      .filter(({ members }) => members.some(({ shownAt }) => shownAt));
    return [
      ...new Set([
        ...this.catalog.guides,
        ...this.catalog.outlines,
        ...[...targets, ...bases].flatMap(filesOfTarget),
      ]),
    ];
  });

  #digestOfNames(): string {
    const { input, catalog } = this;
    const named = input.pages.filter(({ kind, path }) => kind !== "guide" && !isOrphanPath(path));
    return digestOf([
      [input.settings, input.manifest, input.packages, input.relocations, input.mermaid?.digest],
      input.templates.map(({ name, text }) => [name, text]),
      named.map((page) => [page.path, page.package, summaryIn(input.summaries, page).names]),
      [...catalog.hiding, ...catalog.outlines].map(this.#identity),
      this.arrangement.digest,
      catalog.modules.map(({ items }) =>
        items.flatMap(({ exports, anchor, page }) => (exports.length === 0 ? [anchor, page.path] : [])),
      ),
    ]);
  }

  readonly #identity = (page: Page): string => `${summaryIn(this.input.summaries, page).digest} ${page.path}`;

  readonly #links = oncePer((file: ProseFile): string => JSON.stringify(this.addresses.in(file)));

  readonly #stamp = oncePer(
    (file: ProseFile): string =>
      (file === "readme" ? digestOf(this.input.readme ?? "") : this.#identity(file)) + this.#links(file),
  );
}

/** The stage2 files that hold a module's narrative or an entry. */
function filesOfTarget(target: Target): Page[] {
  if (target.is === "item") return [target.page];
  return target.declaration ? [...target.pages, target.declaration.page] : target.pages;
}
