import {
  catalogOfPublished,
  inheritanceChain,
  Links,
  type ProseFile,
  Resolver,
  sourceLinker,
} from "@podstage/catalog";
import type { Item, Manifest, PublicModule } from "@podstage/model";
import { type Catalog, digestOf, isOrphanPath, once, oncePer, type Page, type Target } from "@podstage/model";
import type { Output, RenderInput, TemplateOverride } from "../input.ts";
import type { Link } from "../view/types.ts";
import { Addresses } from "./addresses.ts";
import { type Forwarding, findForwarding } from "./forwarding.ts";
import { placeGuides } from "./guides.ts";
import { InheritedLists } from "./inherited-lists.ts";
import { Layout, type Topic } from "./layout.ts";
import { ModuleWork } from "./module-work.ts";
import { buildNavigation, type Navigation } from "./navigation.ts";
import { htmlSize } from "./page-size.ts";
import { summaryIn } from "./page-summary.ts";
import { findTypeUses, type TypeUses } from "./type-uses.ts";

/** What every format publishes from: the catalog, its pages, where links lead, and what each page depends on. */
export class Publication {
  readonly input: RenderInput;
  readonly catalog: Catalog;
  readonly resolver: Resolver;
  readonly lists: InheritedLists;
  readonly work: ModuleWork;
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
    this.catalog = documents?.catalog ?? catalogOfPublished(input.pages);
    this.resolver = documents?.resolver ?? new Resolver(this.catalog);
    this.lists = documents?.lists ?? new InheritedLists(this.catalog);
    this.work = documents?.work ?? new ModuleWork();
    const sizeOf = (item: Item): number => htmlSize(item, this.lists);
    this.layout = new Layout(this.catalog, {
      guides: placeGuides(this.catalog.guides, input),
      pagePerSymbol: input.settings.pagePer === "symbol",
      ...(documents && {
        site: { ordered: input.ordered ?? new Set(), sizeOf: maySplit(input) ? sizeOf : undefined },
      }),
    });
    this.typeUses = documents ? findTypeUses(this.catalog) : new Map();
    this.forwarding = findForwarding(this.catalog, this.layout, input.relocations ?? []);
    this.navigation = buildNavigation(this.layout.topics, documents !== undefined);
    this.sourceUrl = sourceLinker(input.manifest, input.settings.sourceUrl);
    this.#names = documents ? documents.#names : this.#digestOfNames();
    const pages = this.layout.topics.map((topic) => [
      topic.path,
      topic.title,
      topic.kind === "module" ? "" : topic.group,
    ]);
    this.#common = digestOf([this.#names, pages, documents && [...(input.ordered ?? [])]]);
    const links = new Links(this.catalog, this.resolver, {
      files: input.files,
      readme: input.readme,
      typeUrls: input.settings.typeUrls,
      sourceUrl: this.sourceUrl,
    });
    this.addresses = new Addresses(links, this.layout, input);
  }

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
      if (target.is === "item") files.add(target.page);
      else summarised.push(...filesOfTarget(target));
    }
    const uses: Link[][] = [];
    for (const item of this.layout.itemsOn(topic)) {
      const members = ["type", "const"].includes(item.entry.kind)
        ? item.members
        : this.layout.membersShownIn(item);
      for (const shown of [item, ...members])
        for (const page of this.lists.pagesBehind(shown)) files.add(page);
      const { subtypes, returnedBy } = this.typeUses.get(item) ?? {};
      for (const users of [subtypes, returnedBy])
        if (users) uses.push(users.map((user) => this.layout.linkTo(user)));
    }
    return (uses.length === 0 ? "" : digestOf(uses)) + this.keyFor(files, summarised);
  });

  /** The key of an output that reads every page. */
  readonly keyOfAll: () => string = once(() =>
    this.keyFor([...this.#files(), ...[...this.catalog.named.values()].flat().map(({ page }) => page)]),
  );

  /** The key of a page that summarises every module. */
  readonly keyOfContents: () => string = once(() =>
    this.keyFor([], this.catalog.modules.flatMap(filesOfTarget)),
  );

  /** The stage2 files that hold what a topic's page is about. */
  readonly filesOf: (topic: Topic) => Page[] = oncePer((topic: Topic) => {
    if (topic.kind === "guide") return [topic.guide];
    const files = new Set(topic.kind === "module" ? filesOfTarget(topic.module) : []);
    for (const item of this.layout.itemsOn(topic)) {
      files.add(item.page);
      for (const member of this.layout.membersShownIn(item))
        for (const { page } of inheritanceChain({ member })) files.add(page);
    }
    return [...files];
  });

  /** One output for each guide, module and, if they have their own pages, entry. */
  pageOutputs(pathOf: (page: string) => string, render: (topic: Topic) => Promise<string>): Output[] {
    return this.layout.topics.map((topic) => {
      const module =
        topic.kind === "guide" ? undefined : topic.kind === "module" ? topic.module : topic.item.module;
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
    const present = new Set(this.layout.topics.map(({ path }) => path));
    const gone = [...this.forwarding.moved.keys()].filter((page) => !present.has(page));
    return gone.map((page) => ({ path: pathOf(page), key: this.keyFor([]), render: () => render(page) }));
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
    return [...new Set([...this.catalog.guides, ...[...targets, ...bases].flatMap(filesOfTarget)])];
  });

  #digestOfNames(): string {
    const { input, catalog } = this;
    const named = input.pages.filter(({ kind, path }) => kind !== "guide" && !isOrphanPath(path));
    return digestOf([
      [input.settings, input.manifest, input.packages, input.relocations, input.mermaid?.digest],
      input.templates.map(({ name, text }) => [name, text]),
      named.map((page) => [page.path, page.package, summaryIn(input.summaries, page).names]),
      catalog.hiding.map(this.#identity),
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

/** A user's templates that draw the entries or the index themselves count on one page for a module. */
function maySplit({ settings, templates }: RenderInput): boolean {
  const drawsModule = ({ name, text }: TemplateOverride): boolean =>
    name === "html/index.hbs" || (/^html\/.*\.hbs$/.test(name) && /\{\{[^}]*\bentries\b/.test(text));
  return settings.pagePer === undefined && !templates.some(drawsModule);
}

/** The stage2 files that hold a module's narrative or an entry. */
function filesOfTarget(target: Target): Page[] {
  if (target.is === "item") return [target.page];
  return target.declaration ? [...target.pages, target.declaration.page] : target.pages;
}
