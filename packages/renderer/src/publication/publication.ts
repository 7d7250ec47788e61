import {
  type InheritedLists,
  inheritanceChain,
  isValue,
  Links,
  type ProseFile,
  type Resolver,
  sourceLinker,
  typesOf,
} from "@podstage/catalog";
import {
  type Catalog,
  digestOf,
  docsOf,
  type Item,
  type Manifest,
  once,
  oncePer,
  type Page,
  type PublicModule,
  type Target,
} from "@podstage/model";
import type { Output, RenderInput } from "../input.ts";
import type { Link } from "../view/types.ts";
import { Addresses } from "./addresses.ts";
import type { Arrangement } from "./arrangement.ts";
import { type Content, identityOf } from "./content.ts";
import { isDeprecated } from "./deprecation.ts";
import { Forwarding } from "./forwarding.ts";
import { categoriesIn } from "./groups.ts";
import { Layout, type Topic } from "./layout.ts";
import { layoutOptions } from "./layout-options.ts";
import type { ModuleWork } from "./module-work.ts";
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
  /** On the site, the packages' READMEs are among them. */
  readonly guides: Page[];
  readonly navigation: Navigation;
  readonly addresses: Addresses;
  readonly forwarding: Forwarding;
  /** The web address of a file in the project, or "". */
  readonly sourceUrl: (path: string) => string;
  /** Only the site has any. */
  readonly typeUses: ReadonlyMap<Item, TypeUses>;
  /** A digest of what any output may depend on: every name, and the pages that there are. */
  readonly #common: string;

  constructor(content: Content, medium: "documents" | "site") {
    const { input } = content;
    const { settings, relocations = [] } = input;
    const isSite = medium === "site";
    this.input = input;
    this.catalog = content.catalog;
    this.resolver = content.resolver;
    this.lists = content.lists;
    this.work = content.work;
    this.arrangement = content.arrangement;
    this.layout = new Layout(this.catalog, this.arrangement, layoutOptions(input, this.catalog, isSite));
    this.guides = [...this.catalog.guides, ...((isSite && input.packageReadmes) || [])];
    this.typeUses = isSite ? findTypeUses(this.catalog) : new Map();
    const wasSplit = (module: PublicModule): boolean =>
      settings.pagePer === "symbol" ||
      (isSite && settings.pagePer !== "module" && isLarge(module, this.arrangement.members, this.lists));
    this.forwarding = new Forwarding(this.catalog, this.arrangement, this.layout, {
      relocations,
      wasSplit: oncePer(wasSplit),
      wasWhole: settings.pagePer !== "symbol",
      isSite,
    });
    this.navigation = buildNavigation(this.layout, this.arrangement, isSite);
    this.sourceUrl = sourceLinker(input.manifest, settings.sourceUrl);
    const pages = this.layout.topics.map((topic) => [
      topic.path,
      topic.title,
      topic.kind === "module" ? "" : topic.group,
      topic.kind !== "module" && topic.items.length > 1
        ? topic.items.map(({ anchor }) => anchor)
        : topic.kind,
    ]);
    this.#common = digestOf([content.names, pages, isSite && [...(input.ordered ?? [])]]);
    const links = new Links({ ...this.catalog, guides: this.guides }, this.resolver, {
      files: input.files,
      readme: input.readme,
      typeUrls: input.settings.typeUrls,
      sourceUrl: this.sourceUrl,
    });
    this.addresses = new Addresses(links, this.layout, input, isSite);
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

  /** The key of the sidebar. Of an entry, that reads only its categories, which of its members are called, and what is deprecated. */
  keyOfSidebar(): string {
    const entries = this.catalog.modules.map((module) => [
      isDeprecated(module),
      module.items.map((item) => [
        categoriesIn(docsOf(item.entry)).map(({ text }) => text),
        isDeprecated(item),
        isValue(item.entry) &&
          calledMembers(item, this.arrangement).map((member) => [member.anchor, isDeprecated(member)]),
      ]),
    ]);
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
    return this.layout.topics.map((topic) => ({
      path: pathOf(topic.path),
      key: this.keyOf(topic),
      group: this.groupOf(topic),
      render: () => {
        this.turnTo(topic);
        return render(topic);
      },
    }));
  }

  /** The group of a topic's outputs. */
  groupOf(topic: Topic): string {
    return topic.kind === "guide" ? "" : this.layout.pathOf(topic.module);
  }

  /** Drops the work that was shared by another module's pages. */
  turnTo(topic: Topic): void {
    this.work.turnTo(topic.kind === "guide" ? undefined : topic.module);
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
        ...this.guides,
        ...this.catalog.outlines,
        ...[...targets, ...bases].flatMap(filesOfTarget),
      ]),
    ];
  });

  readonly #links = oncePer((file: ProseFile): string => JSON.stringify(this.addresses.in(file)));

  readonly #stamp = oncePer(
    (file: ProseFile): string =>
      (file === "readme" ? digestOf(this.input.readme ?? "") : identityOf(this.input, file)) +
      this.#links(file),
  );
}

/** The stage2 files that hold a module's narrative or an entry. */
function filesOfTarget(target: Target): Page[] {
  if (target.is === "item") return [target.page];
  return target.declaration ? [...target.pages, target.declaration.page] : target.pages;
}
