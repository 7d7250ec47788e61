import { type OutlineNode, proseOwnerOf, titleOfItem } from "@podstage/catalog";
import {
  type Catalog,
  type Item,
  once,
  oncePer,
  type Page,
  type PublicModule,
  remember,
  type Target,
  titleOf,
} from "@podstage/model";
import type { Link, Prose } from "../view/types.ts";
import type { Arrangement } from "./arrangement.ts";
import { type ExportGroup, exportGroups } from "./groups.ts";
import type { PlacedGuide } from "./guides.ts";
import { assignPaths, compareNames, fileName } from "./page-names.ts";
import { entryPath, type PathParts, wantedPath } from "./page-paths.ts";
import { placeOf } from "./shown-members.ts";

/** What one published page is about. Its path has no extension, and `items` are the entries whose address it is. */
export type Topic = { path: string; title: string; items: Item[] } & (
  | ({ kind: "guide" } & PlacedGuide)
  | { kind: "module"; module: PublicModule }
  | { kind: "entry"; module: PublicModule; group: string; item: Item }
  | { kind: "group"; module: PublicModule; group: string; description: Prose | null }
);

export interface LayoutOptions {
  guides: readonly PlacedGuide[];
  /** Gives the pattern for the paths of a module's entries, or nothing if they are on its page. */
  patternFor(module: PublicModule): string | undefined;
  /** Whether a function's page also shows its own types. */
  repeatsOwnTypes: boolean;
  /** Set for the site, whose entries stand in the order of the index: the stage2 files whose entries the author has put in order. */
  site: { ordered: ReadonlySet<string> } | undefined;
}

/** Which pages there are, and where on them everything stands. */
export class Layout {
  /** Guides, then each module followed by its entries' pages. Those that the outline names come first. */
  readonly topics: Topic[];
  /** The paths that guides and modules have unless the outline gives others. */
  readonly defaultPaths: ReadonlyMap<Page | PublicModule, string>;
  /** By path in lower case, as some file systems ignore it. */
  readonly #byPath = new Map<string, Topic>();
  readonly #topicOf = new Map<Page | Target | OutlineNode, Topic>();
  /** For each entry, the title of its first group. */
  readonly #groups = new Map<Item, string>();
  readonly #anchorsOn = oncePer((topic: Topic) => new Set(topic.items.map(({ anchor }) => anchor)));

  constructor(
    catalog: Catalog,
    private readonly arrangement: Arrangement,
    private readonly options: LayoutOptions,
  ) {
    const { outline } = arrangement;
    this.defaultPaths = assignPaths([...catalog.guides, ...catalog.modules], wantedPath);
    const readmes = options.guides.filter(({ readmeOf }) => readmeOf !== undefined);
    const readmePaths = assignPaths(readmes, ({ title }) => ({
      wanted: `readme/${fileName(title)}`,
      identity: title,
    }));
    const taken = new Set([...this.defaultPaths.values()].map((path) => path.toLowerCase()));
    const pathOf = (shown: Page | PublicModule): string => {
      const address = outline.of.get(shown)?.[0]?.node.address;
      return address && !taken.has(address.toLowerCase()) ? address : (this.defaultPaths.get(shown) ?? "");
    };
    for (const placed of options.guides) {
      const path = readmePaths.get(placed) ?? pathOf(placed.guide);
      this.#add(placed.guide, { kind: "guide", path, items: [], ...placed });
    }
    for (const module of catalog.modules)
      this.#add(module, {
        kind: "module",
        path: pathOf(module),
        title: titleOf(module.name),
        items: [],
        module,
      });
    for (const { node, module = catalog.modules[0], groups } of outline.pages) {
      if (!module || node.address === undefined || this.topicAt(node.address)) continue;
      const { address: path, title, description: markdown, file } = node;
      const description = markdown ? { markdown, level: 2, context: { file, scope: module } } : null;
      this.#add(node, {
        kind: "group",
        path,
        title,
        items: [],
        module,
        group: groups.at(-1)?.title ?? "",
        description,
      });
    }
    const itemsOf = new Map<PublicModule, Item[]>();
    for (const item of catalog.modules.flatMap(shownItems))
      remember(itemsOf, arrangement.moduleOf(item), () => []).push(item);
    const items = catalog.modules.flatMap((module) => this.#inOrder(module, itemsOf.get(module) ?? []));
    for (const item of items) this.#place(item);
    // A page may have been given an entry out of turn, as the host of another.
    for (const topic of this.#byPath.values()) topic.items = [];
    for (const item of this.#byOutline(items, (each) => arrangement.ownTypes.userOf.get(each) ?? each))
      this.#place(item).items.push(item);
    const ranks = new Map(catalog.modules.map((module, index) => [module, index]));
    const rankOf = (topic: Topic): number => (topic.kind === "guide" ? -1 : (ranks.get(topic.module) ?? 0));
    const all = [...this.#byPath.values()]
      .map((topic) => this.#finished(topic))
      .sort((a, b) => rankOf(a) - rankOf(b));
    this.topics = this.#byOutline(all, (topic) => (topic.kind === "guide" ? topic.guide : topic.module));
  }

  topicAt(path: string): Topic | undefined {
    return this.#byPath.get(path.toLowerCase());
  }

  /** The page that is the address of a guide, a module, an entry, or one of the outline's groups. */
  topicOf(shown: Page | Target | OutlineNode): Topic | undefined {
    return this.#topicOf.get(shown);
  }

  /** The page of the README of the package whose main module this is. */
  readmeOf(module: PublicModule): (Topic & { kind: "guide" }) | undefined {
    return this.#readmes().get(module);
  }

  readonly #readmes = once(() => {
    const entryPoints = this.topics.flatMap((topic) =>
      topic.kind === "module" && !topic.module.parent ? topic.module : [],
    );
    return new Map(
      this.topics.flatMap((topic) => {
        if (topic.kind !== "guide" || topic.readmeOf === undefined) return [];
        const own = entryPoints.filter(({ name }) => `${name.from}/`.startsWith(`${topic.readmeOf}/`));
        return [[own.find(({ name }) => name.from === topic.readmeOf) ?? own[0], topic] as const];
      }),
    );
  });

  pathOf(shown: Page | PublicModule): string {
    return this.topicOf(shown)?.path ?? "index";
  }

  readonly groupsOf: (module: PublicModule) => ExportGroup[] = oncePer((module: PublicModule) =>
    exportGroups(module, this.arrangement.outline, this.options.site !== undefined),
  );

  /** The entries that a page shows in full: its own, each followed by the types that only it uses. */
  itemsOn({ items }: Topic): Item[] {
    const { of } = this.arrangement.ownTypes;
    if (!this.options.repeatsOwnTypes || !items.some((item) => of.has(item))) return items;
    const anchors = new Set(items.map(({ anchor }) => anchor));
    return items.flatMap((item) => [
      item,
      ...(of.get(item) ?? []).filter(({ anchor }) => !anchors.has(anchor)),
    ]);
  }

  linkTo(target: Target): Link {
    if (target.is === "module") return { page: this.pathOf(target), anchor: "" };
    if (target.contents) return this.linkTo(target.contents);
    const { members } = this.arrangement;
    const shown = target.published ? target : placeOf(proseOwnerOf(target));
    const item = (shown.owner && members.elsewhere(shown.owner).get(shown)) ?? shown;
    const entry = item.owner ?? item;
    const topic = this.topicOf(entry);
    if (!topic) return { page: this.pathOf(item.module), anchor: item.anchor };
    const { anchor } = item.owner && members.withoutHeadings(entry).includes(item) ? entry : item;
    return { page: topic.path, anchor: topic.kind === "entry" && topic.item.anchor === anchor ? "" : anchor };
  }

  /** Gives the function that keeps a link on a page which also shows what it leads to. */
  nearLinks(here: string): (link: Link) => Link {
    const topic = this.topicAt(here);
    const repeated = topic ? this.itemsOn(topic).filter((item) => this.topicOf(item) !== topic) : [];
    if (repeated.length === 0) return (link) => link;
    const places = repeated.map((item) => ({ ...this.linkTo(item), own: item.anchor }));
    return (link) => {
      const found = places.find(
        ({ page, anchor, own }) =>
          page === link.page && (anchor === link.anchor || link.anchor.startsWith(`${own}.`)),
      );
      return found ? { page: here, anchor: link.anchor || found.own } : link;
    };
  }

  /** The path that the settings give the page of an entry, or of what it was called before. */
  pathByPattern(item: Item, former?: Partial<PathParts>): string | undefined {
    const module = this.arrangement.moduleOf(item);
    const pattern = this.options.patternFor(module);
    return pattern === undefined
      ? undefined
      : entryPath(pattern, { ...this.#partsOf(item, module), ...former });
  }

  #partsOf(item: Item, module: PublicModule): PathParts {
    const { name, anchor, entry, page } = item;
    const group = this.#groups.get(this.arrangement.ownTypes.userOf.get(item) ?? item) ?? "";
    return {
      module,
      modulePath: this.pathOf(module),
      name,
      kind: entry.kind,
      anchor,
      source: page.source,
      group,
    };
  }

  #add(shown: Page | Target | OutlineNode, topic: Topic): Topic {
    this.#byPath.set(topic.path.toLowerCase(), topic);
    this.#topicOf.set(shown, topic);
    return topic;
  }

  /** Puts an entry on the first page that it may be on and that has no other entry with its anchor. */
  #place(item: Item): Topic {
    const known = this.topicOf(item);
    if (known) return known;
    const { outline, ownTypes } = this.arrangement;
    const module = this.arrangement.moduleOf(item);
    const { node, host } = outline.of.get(item)?.[0] ?? {};
    const user = ownTypes.userOf.get(item);
    const paths = [
      node?.address,
      host && ("is" in host ? this.#place(host) : this.topicOf(host))?.path,
      this.pathByPattern(item) ?? (user ? this.#place(user).path : this.pathOf(module)),
    ];
    const isFree = (topic: Topic | undefined): boolean =>
      !topic || (topic.kind !== "guide" && !this.#anchorsOn(topic).has(item.anchor));
    const path =
      paths.find((each) => each !== undefined && isFree(this.topicAt(each))) ??
      `${this.pathOf(item.module)}/${item.anchor}`;
    const topic = this.topicAt(path);
    if (topic) this.#anchorsOn(topic).add(item.anchor);
    const group = this.#groups.get(item) ?? "";
    return this.#add(item, topic ?? { kind: "entry", path, title: "", items: [item], module, group, item });
  }

  /** A page that the pattern has given to entries of several names is a group's. Of a type and a value, the value leads. */
  #finished(topic: Topic): Topic {
    if (topic.kind !== "entry") return topic;
    const { outline, ownTypes } = this.arrangement;
    const leads = topic.items.filter((item) => {
      const host = ownTypes.userOf.get(item) ?? outline.of.get(item)?.[0]?.host;
      return topic.items.length === 1 || !host || this.topicOf(host) !== topic;
    });
    if (leads.every(({ name }) => name === leads[0]?.name)) {
      const item =
        leads.find(({ entry }) => !/^(?:type|interface)$/.test(entry.kind)) ?? leads[0] ?? topic.item;
      return Object.assign(topic, {
        item,
        title: titleOfItem(item),
        items: [...new Set([item, ...topic.items])],
      });
    }
    const group = this.groupsOf(topic.module).find(({ title }) => title === topic.group);
    const isGroup = group?.title && this.options.patternFor(topic.module)?.includes("{group}");
    const title = isGroup
      ? group.title
      : (topic.path
          .replace(/\/index$/, "")
          .split("/")
          .at(-1) ?? "");
    return Object.assign(topic, {
      kind: "group",
      title,
      description: isGroup ? group.description : null,
    } as const);
  }

  /** A module's entries in the order of the index or of stage2, each followed by its own types. */
  #inOrder(module: PublicModule, items: readonly Item[]): Item[] {
    const unplaced = new Set<Target>(items);
    const indexed: Item[] = [];
    const { site } = this.options;
    const needsGroups = site || this.arrangement.outline.nodes.length > 0 || this.options.patternFor(module);
    for (const { title, rows } of needsGroups ? this.groupsOf(module) : [])
      for (const { name, target } of rows) {
        if (target.is !== "item" || target.name !== name || !unplaced.delete(target)) continue;
        indexed.push(target);
        this.#groups.set(target, title);
      }
    const others = items.filter((item) => unplaced.has(item)).sort((a, b) => compareNames(a.name, b.name));
    for (const item of others) this.#groups.set(item, "Not exported");
    const followsIndex = site && !items.some(({ page }) => site.ordered.has(page.path));
    const { of, userOf } = this.arrangement.ownTypes;
    const here = new Set(items);
    return (followsIndex ? [...indexed, ...others] : items).flatMap((item) =>
      here.has(userOf.get(item) as Item)
        ? []
        : [item, ...(of.get(item) ?? []).filter((type) => here.has(type))],
    );
  }

  #byOutline<Thing>(things: Thing[], subjectOf: (thing: Thing) => Target | Page): Thing[] {
    const { of } = this.arrangement.outline;
    const rankOf = (thing: Thing): number => of.get(subjectOf(thing))?.[0]?.rank ?? Number.MAX_SAFE_INTEGER;
    return of.size === 0 ? things : things.toSorted((a, b) => rankOf(a) - rankOf(b));
  }
}

/** A namespace that holds something is a page, not an entry on its module's. */
export function shownItems(module: PublicModule): Item[] {
  return module.items.filter((item) => item.contents?.declaration !== item);
}
