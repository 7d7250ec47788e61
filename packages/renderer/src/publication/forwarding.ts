// The addresses that entries and members once had: under another name, in another layout, or in version 0.2.0.
import { anchorsAt, memberAnchors, proseOwnerOf, titleOfItem } from "@podstage/catalog";
import {
  type Catalog,
  type Item,
  idOfAddress,
  idOfItem,
  type PublicModule,
  type Relocation,
  remember,
  scopeOf,
} from "@podstage/model";
import type { Link, MovedView } from "../view/types.ts";
import type { Arrangement } from "./arrangement.ts";
import { type Layout, shownItems, type Topic } from "./layout.ts";
import { modulePath } from "./page-paths.ts";

export interface ForwardingOptions {
  relocations: readonly Relocation[];
  /** Whether a module's entries may have had pages of their own, named for their anchors. */
  wasSplit(module: PublicModule): boolean;
  /** Whether they may have been on the module's page. */
  wasWhole: boolean;
  /** The site shows what has left a page only to a reader who asks for it. A document shows it to all. */
  isSite: boolean;
}

export class Forwarding {
  /** By a page's path, the entries that have left it with their members. Most pages never list them, so that is put off. */
  readonly #left = new Map<string, Item[]>();
  readonly #moved = new Map<string, MovedView[]>();
  readonly #anchors = new Map<Item, string[]>();
  readonly #forwarded = new Set<string>();

  constructor(
    catalog: Catalog,
    private readonly arrangement: Arrangement,
    private readonly layout: Layout,
    private readonly options: ForwardingOptions,
  ) {
    for (const [shown, page] of layout.defaultPaths) {
      const { path = page, title = "" } = layout.topicOf(shown) ?? {};
      if (path !== page)
        this.#moved.set(page, [{ anchor: "", name: title, title, link: { page: path, anchor: "" } }]);
    }
    for (const item of catalog.modules.flatMap(shownItems)) this.#fromEarlierLayouts(item);
    if (options.relocations.length > 0) this.#fromEarlierNames(catalog);
  }

  /** The pages that are gone, and whose entries are on others now. */
  gonePages(): string[] {
    return [...new Set([...this.#left.keys(), ...this.#moved.keys()])].filter(
      (page) => !this.layout.topicAt(page),
    );
  }

  /** The other anchors that an entry or a member has had on the page where it is. */
  anchorsOf(item: Item): string[] {
    const { anchor, hashedAnchor, isReached } = item;
    const renamed = this.#anchors.get(item) ?? [];
    return anchor === hashedAnchor || isReached ? renamed : [hashedAnchor, ...renamed];
  }

  /** What has left a page. The rows of a module's index stand in for most of its entries, which are not among these. */
  movedFrom(page: string): MovedView[] {
    const entries = this.#left.get(page) ?? [];
    const isModule = entries.length > 0 && [...this.layout.defaultPaths.values()].includes(page);
    const left = entries.flatMap((entry) =>
      [entry, ...this.#formerMembers(entry)].map((item) => ({
        anchor: item === entry && !isModule ? "" : item.hashedAnchor,
        name: titleOfItem(item),
        title: titleOfItem(item),
        link: this.layout.linkTo(item),
      })),
    );
    return [...left, ...(this.#moved.get(page) ?? [])];
  }

  /** The entry and those of its members whose anchors its row in a module's index has to have. */
  standingInFor(item: Item, topic: Topic & { kind: "module" }): Item[] {
    return this.#hasRowIn(item, topic.module) && this.layout.topicOf(item) !== topic
      ? [item, ...this.#formerMembers(item)]
      : [];
  }

  #hasRowIn(item: Item, module: PublicModule): boolean {
    const isFirst = (item.firstModule ?? item.module) === module;
    const isInPlace = this.layout.pathOf(module) === this.layout.defaultPaths.get(module);
    return (
      this.options.wasWhole && isFirst && isInPlace && module.exports.get(item.name)?.includes(item) === true
    );
  }

  #formerMembers(entry: Item): Item[] {
    const elsewhere = this.arrangement.members.elsewhere(entry);
    return entry.members.filter(
      (member) => !member.isReached && (!elsewhere.has(member) || this.#hasLeft(member)),
    );
  }

  /** Whether a member that its owner only links to had a heading there, before values took over and shared their types' members. */
  #hasLeft(member: Item): boolean {
    const { calledAs, owner } = proseOwnerOf(member);
    const isValue = !/^(?:class|interface|type)$/.test(member.owner?.entry.kind ?? "");
    const isUnexported = owner?.entry.notExported === true;
    return !member.isReached && (calledAs ? !member.inheritedFrom || isUnexported : isValue && isUnexported);
  }

  #fromEarlierLayouts(item: Item): void {
    const { layout, options } = this;
    // Globals were with their package's main module.
    const main = options.isSite && item.module.isGlobals ? item.module.parent : undefined;
    const module = main ?? item.firstModule ?? item.module;
    const [first = "", present = ""] = [layout.defaultPaths.get(module), layout.topicOf(item)?.path];
    const leave = (page: string | undefined): void => {
      const left = page === undefined || page === present ? undefined : remember(this.#left, page, () => []);
      if (left && !left.includes(item)) left.push(item);
    };
    if (options.wasWhole && !this.#hasRowIn(item, module)) leave(first);
    const own = `${first}/${item.hashedAnchor}`;
    if (own !== present && options.wasSplit(module)) leave(own);
    if (this.arrangement.outline.of.has(item)) {
      const usual = layout.pathByPattern(item);
      if (usual !== undefined && !layout.topicAt(usual)) leave(usual);
    }
    for (const member of this.arrangement.members.elsewhere(item).keys())
      if (this.#hasLeft(member))
        this.#forward({ page: present, anchor: member.hashedAnchor }, titleOfItem(member), member);
  }

  #fromEarlierNames({ modules }: Catalog): void {
    const { layout, options } = this;
    const items = modules.flatMap((module) => module.items.flatMap((item) => [item, ...item.members]));
    const byId = new Map(items.map((item) => [idOfItem(item), item]));
    // What is there now keeps its address.
    for (const item of items) {
      const { page } = layout.linkTo(item.owner ?? item);
      for (const each of [page, layout.pathOf(item.module)])
        for (const anchor of [item.anchor, item.hashedAnchor]) this.#forwarded.add(`${each}#${anchor}`);
    }
    for (const page of [...layout.topics.map(({ path }) => path), ...this.#left.keys()])
      this.#forwarded.add(`${page}#`);
    for (const { was, now } of options.relocations.toReversed()) {
      const item = byId.get(idOfAddress(now));
      if (!item) continue;
      const entry = item.owner ?? item;
      const first = was.exported ? modulePath(scopeOf(was.exported)) : layout.pathOf(item.module);
      const { kind, name } = was.owner ?? was;
      const ofEntry = anchorsAt({ ...was, owner: undefined, kind, name });
      const source = was.path.replace(/\.md$/, ".ts");
      const pages = new Set([
        ...(options.wasWhole ? [first] : []),
        ...(options.wasSplit(entry.module) ? [`${first}/${ofEntry.hashed}`] : []),
        layout.pathByPattern(entry, { modulePath: first, kind, name, anchor: ofEntry.anchor, source }) ??
          first,
        ...(this.arrangement.outline.of.has(entry) ? [layout.linkTo(entry).page] : []),
      ]);
      const members = was.owner ? [] : this.arrangement.members.withHeadings(item);
      const subjects = [
        {
          item,
          anchors: anchorsAt(was),
          name: was.owner ? `${was.owner.name}.${was.name || was.kind}` : was.name,
        },
        ...members.map((member) => ({
          item: member,
          anchors: memberAnchors(ofEntry, member.entry),
          name: `${was.name}.${member.name || member.entry.kind}`,
        })),
      ];
      for (const page of pages)
        for (const { item: subject, anchors, name: former } of subjects) {
          const isTop = !subject.owner && page !== first && !layout.topicAt(page);
          for (const anchor of isTop ? [""] : [anchors.anchor, anchors.hashed])
            this.#forward({ page, anchor }, former, subject);
        }
    }
  }

  #forward(old: Link, name: string, item: Item): void {
    const key = `${old.page}#${old.anchor}`;
    if (this.#forwarded.has(key)) return;
    this.#forwarded.add(key);
    const link = this.layout.linkTo(item);
    const shown = (item.owner && this.arrangement.members.elsewhere(item.owner).get(item)) ?? item;
    if (link.page === old.page && old.anchor !== "")
      remember(this.#anchors, shown, () => []).push(old.anchor);
    else
      remember(this.#moved, old.page, () => []).push({
        anchor: old.anchor,
        name,
        title: titleOfItem(shown),
        link,
      });
  }
}
