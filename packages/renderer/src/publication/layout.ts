import { authorOf } from "@podstage/catalog";
import { findHeadings, headingTitle } from "@podstage/markdown";
import type { Catalog, Item, Page, PublicModule, PublicName, Target } from "@podstage/model";
import { oncePer, titleOf } from "@podstage/model";
import type { Link } from "../view/types.ts";
import { assignPaths, fileName } from "./page-names.ts";

/** What one published page is about. Its path has no extension. */
export type Topic = { path: string; title: string } & (
  | { kind: "guide"; guide: Page }
  | { kind: "module"; module: PublicModule }
  | { kind: "entry"; item: Item }
);

/** Beyond this many, the members from a base that is not exported are listed by name, like those from one that is. */
const MOST_REPEATED_MEMBERS = 12;

/** Which pages there are, and where on them everything stands. */
export class Layout {
  /** Guides, then each module followed by its entries' own pages. */
  readonly topics: Topic[] = [];
  readonly #paths: Map<Page | PublicModule, string>;
  readonly #pagePerSymbol: boolean;

  constructor(catalog: Catalog, pagePerSymbol: boolean) {
    this.#pagePerSymbol = pagePerSymbol;
    this.#paths = assignPaths([...catalog.guides, ...catalog.modules], wantedPath);
    for (const guide of catalog.guides) {
      this.topics.push({ kind: "guide", path: this.pathOf(guide), title: guideTitle(guide), guide });
    }
    for (const module of catalog.modules) {
      this.topics.push({ kind: "module", path: this.pathOf(module), title: titleOf(module.name), module });
      for (const item of pagePerSymbol ? shownItems(module) : []) {
        this.topics.push({ kind: "entry", path: this.linkTo(item).page, title: item.name, item });
      }
    }
  }

  pathOf(shown: Page | PublicModule): string {
    return this.#paths.get(shown) ?? "index";
  }

  /** The entries that a page shows in full. */
  itemsOn(topic: Topic): Item[] {
    if (topic.kind === "entry") return [topic.item];
    return topic.kind === "module" && !this.#pagePerSymbol ? shownItems(topic.module) : [];
  }

  linkTo(target: Target): Link {
    if (target.is === "module") return { page: this.pathOf(target), anchor: "" };
    if (target.contents) return this.linkTo(target.contents);
    const shown = target.published ? target : placeOf(authorOf(target));
    const item = (shown.owner && this.shownElsewhere(shown.owner).get(shown)) ?? shown;
    return this.linkAt(this.pathOf(item.module), item.owner?.anchor, item.anchor);
  }

  /** Where an entry with this anchor stands, or a member of `owner`, in the module with this page. */
  linkAt(page: string, owner: string | undefined, anchor: string): Link {
    if (!this.#pagePerSymbol) return { page, anchor };
    return { page: `${page}/${owner ?? anchor}`, anchor: owner ? anchor : "" };
  }

  /** The members that an entry shows in full. */
  membersShownIn(owner: Item): Item[] {
    const elsewhere = this.shownElsewhere(owner);
    return owner.members.filter((member) => !elsewhere.has(member));
  }

  /** The inherited members that an entry only lists, each with the member that is shown in full. */
  readonly shownElsewhere: (owner: Item) => ReadonlyMap<Item, Item> = oncePer((owner: Item) => {
    const places = new Map<Item, Item>();
    const fromUnexported: Item[] = [];
    for (const member of owner.members) {
      const author = authorOf(member);
      const place = placeOf(author);
      const lender = author.owner ?? author;
      const isHidden = !author.published && !lender.entry.notExported && lender !== owner;
      // A call has no name to be listed by.
      if (
        place === member ||
        member.entry.kind === "call" ||
        !author.owner ||
        (isHidden && place !== lender && place.entry.kind !== "member")
      )
        continue;
      places.set(member, place);
      if (lender.entry.notExported ? lender !== owner : author.entry.inherited) fromUnexported.push(member);
    }
    const isValue = !["class", "interface", "type"].includes(owner.entry.kind);
    if (isValue || fromUnexported.length <= MOST_REPEATED_MEMBERS)
      for (const member of fromUnexported) places.delete(member);
    for (const member of fromUnexported) if (authorOf(member).shownAt === member) places.delete(member);
    return places;
  });
}

/** Where a member's prose is shown in full. */
function placeOf(author: Item): Item {
  const { published, shownAt } = author;
  return published || !shownAt ? author : placeOf(shownAt);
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

/** A guide's top heading, or else its file's name. */
function guideTitle({ doc, path }: Page): string {
  const top = findHeadings(doc.description).find(({ level, nested }) => level === 1 && !nested);
  return (
    (top && headingTitle(top.text).trim()) || path.slice(path.lastIndexOf("/") + 1).replace(/\.[^.]*$/, "")
  );
}
