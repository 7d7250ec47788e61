import { proseOwnerOf } from "@podstage/catalog";
import type { Catalog, Item, Page, PublicModule, PublicName, Target } from "@podstage/model";
import { oncePer, titleOf } from "@podstage/model";
import type { Link } from "../view/types.ts";
import type { PlacedGuide } from "./guides.ts";
import { type ExportGroup, exportGroups } from "./index-groups.ts";
import { assignPaths, compareNames, fileName } from "./page-names.ts";

/** What one published page is about. Its path has no extension. */
export type Topic = { path: string; title: string } & (
  | { kind: "guide"; guide: Page; group: string }
  | { kind: "module"; module: PublicModule }
  | { kind: "entry"; item: Item; group: string }
);

/** Beyond this many, the members from a base that is not exported are listed by name, like those from one that is. */
const MOST_REPEATED_MEMBERS = 12;

/** The bytes of HTML beyond which a module's entries get pages of their own. */
const LARGEST_PAGE = 300_000;

export interface LayoutOptions {
  guides: readonly PlacedGuide[];
  pagePerSymbol: boolean;
  /** Set for the site, whose entries stand in the order of the index. */
  site?: {
    /** The paths of the stage2 files whose entries the author has put in order. */
    ordered: ReadonlySet<string>;
    /** If this is set, a module that is too large for one page is split. */
    sizeOf: ((item: Item) => number) | undefined;
  };
}

/** Which pages there are, and where on them everything stands. */
export class Layout {
  /** Guides, then each module followed by its entries' own pages. */
  readonly topics: Topic[] = [];
  readonly #paths: Map<Page | PublicModule, string>;
  readonly #options: LayoutOptions;
  /** The paths of the modules that were split for their size. */
  readonly #oversized = new Set<string>();

  constructor(catalog: Catalog, options: LayoutOptions) {
    this.#options = options;
    this.#paths = assignPaths([...catalog.guides, ...catalog.modules], wantedPath);
    for (const { guide, title, group } of options.guides)
      this.topics.push({ kind: "guide", path: this.pathOf(guide), title, guide, group });
    for (const module of catalog.modules) {
      const path = this.pathOf(module);
      this.topics.push({ kind: "module", path, title: titleOf(module.name), module });
      if (this.#isTooLarge(module)) this.#oversized.add(path);
      for (const [item, group] of this.#isSplit(path) ? this.#inOrder(module) : [])
        this.topics.push({
          kind: "entry",
          path: this.linkAt(path, undefined, item.anchor).page,
          title: item.name,
          item,
          group,
        });
    }
  }

  pathOf(shown: Page | PublicModule): string {
    return this.#paths.get(shown) ?? "index";
  }

  /** Whether a module's entries have pages only because one page would be too large. */
  isOversized(module: PublicModule): boolean {
    return this.#oversized.has(this.pathOf(module));
  }

  readonly groupsOf: (module: PublicModule) => ExportGroup[] = oncePer((module: PublicModule) =>
    exportGroups(module, this.#options.site !== undefined),
  );

  /** The entries that a page shows in full. */
  itemsOn(topic: Topic): Item[] {
    if (topic.kind === "entry") return [topic.item];
    return topic.kind === "module" && !this.#isSplit(topic.path)
      ? [...this.#inOrder(topic.module).keys()]
      : [];
  }

  /** A module's entries, each with the title of its group. Those that the index lacks come last. */
  readonly #inOrder = oncePer((module: PublicModule): Map<Item, string> => {
    const { site } = this.#options;
    const items = shownItems(module);
    if (!site || items.some(({ page }) => site.ordered.has(page.path)))
      return new Map(items.map((item) => [item, ""]));
    const unplaced = new Set<Target>(items);
    const placed = new Map<Item, string>();
    for (const { title, exports } of this.groupsOf(module))
      for (const { name, target } of exports)
        if (target.is === "item" && target.name === name && unplaced.delete(target))
          placed.set(target, title);
    for (const item of items
      .filter((each) => unplaced.has(each))
      .sort((a, b) => compareNames(a.name, b.name)))
      placed.set(item, "Not exported");
    return placed;
  });

  #isSplit(page: string): boolean {
    return this.#options.pagePerSymbol || this.#oversized.has(page);
  }

  #isTooLarge(module: PublicModule): boolean {
    const sizeOf = this.#options.site?.sizeOf;
    const items = shownItems(module);
    if (!sizeOf || items.length < 2) return false;
    let size = 0;
    return items.some((item) => {
      for (const each of [item, ...this.membersShownIn(item)]) size += sizeOf(each);
      return size > LARGEST_PAGE;
    });
  }

  linkTo(target: Target): Link {
    if (target.is === "module") return { page: this.pathOf(target), anchor: "" };
    if (target.contents) return this.linkTo(target.contents);
    const shown = target.published ? target : placeOf(proseOwnerOf(target));
    const item = (shown.owner && this.shownElsewhere(shown.owner).get(shown)) ?? shown;
    return this.linkAt(this.pathOf(item.module), item.owner?.anchor, item.anchor);
  }

  /** Where an entry with this anchor stands, or a member of `owner`, in the module with this page. */
  linkAt(page: string, owner: string | undefined, anchor: string): Link {
    if (!this.#isSplit(page)) return { page, anchor };
    return { page: `${page}/${owner ?? anchor}`, anchor: owner ? anchor : "" };
  }

  /** Every address that it may have been published at: in a module that was split, also the one from before. */
  addressesAt(page: string, owner: string | undefined, anchor: string): Link[] {
    return [this.linkAt(page, owner, anchor), ...(this.#oversized.has(page) ? [{ page, anchor }] : [])];
  }

  /** The members that an entry shows in full. */
  membersShownIn(owner: Item): Item[] {
    if (owner.members.length === 0) return [];
    const elsewhere = this.shownElsewhere(owner);
    return owner.members.filter((member) => !elsewhere.has(member));
  }

  /** The inherited members that an entry only lists, each with the member that is shown in full. */
  readonly shownElsewhere: (owner: Item) => ReadonlyMap<Item, Item> = oncePer((owner: Item) => {
    const places = new Map<Item, Item>();
    const fromUnexported: Item[] = [];
    for (const member of owner.members) {
      const proseOwner = proseOwnerOf(member);
      const place = placeOf(proseOwner);
      const ancestor = proseOwner.owner ?? proseOwner;
      const isHidden = !proseOwner.published && !ancestor.entry.notExported && ancestor !== owner;
      // A call has no name to be listed by.
      if (
        place === member ||
        member.entry.kind === "call" ||
        !proseOwner.owner ||
        (isHidden && place !== ancestor && place.entry.kind !== "member")
      )
        continue;
      places.set(member, place);
      if (ancestor.entry.notExported ? ancestor !== owner : proseOwner.entry.inherited)
        fromUnexported.push(member);
    }
    const isValue = !["class", "interface", "type"].includes(owner.entry.kind);
    if (isValue || fromUnexported.length <= MOST_REPEATED_MEMBERS)
      for (const member of fromUnexported) places.delete(member);
    for (const member of fromUnexported) if (proseOwnerOf(member).shownAt === member) places.delete(member);
    return places;
  });
}

/** Where a member's prose is shown in full. */
function placeOf(proseOwner: Item): Item {
  const { published, shownAt } = proseOwner;
  return published || !shownAt ? proseOwner : placeOf(shownAt);
}

/** A namespace that holds something is a page, not an entry on its module's. */
export function shownItems(module: PublicModule): Item[] {
  return module.items.filter((item) => item.contents?.declaration !== item);
}

/** The path that a module's page has, unless another wants the same. */
export function modulePath({ from, name }: PublicName): string {
  return fileName(`${from} ${name}`);
}

function wantedPath(shown: Page | PublicModule): { wanted: string; identity: string } {
  if ("is" in shown) {
    const { from, name } = shown.name;
    return { wanted: modulePath(shown.name), identity: `${name === "" ? 0 : 1} ${from} ${name}` };
  }
  const { name, path = shown.path } = shown.package ?? {};
  const steps = path.replace(/^guides\//, "").replace(/\.[^./]*$/, "");
  return {
    wanted: [
      "guides",
      ...(name && path !== shown.path ? [fileName(name)] : []),
      ...steps.split("/").map(fileName),
    ].join("/"),
    identity: shown.path,
  };
}
