import {
  buildCatalog,
  type Catalog,
  type Item,
  type Page,
  type PublicModule,
  Resolver,
  type Target,
} from "@podstage/model";
import type { Output, RenderInput } from "../input.ts";
import { once, oncePer } from "../once.ts";
import { Addresses, type ProseFile } from "./addresses.ts";
import { digest } from "./digest.ts";
import { Layout, type Topic } from "./layout.ts";
import { buildNavigation, type Navigation } from "./navigation.ts";
import { sourceLinker } from "./source-url.ts";

/** What every format publishes from: the catalog, its pages, where links lead, and what each page depends on. */
export class Publication {
  readonly input: RenderInput;
  readonly catalog: Catalog;
  readonly resolver: Resolver;
  readonly layout: Layout;
  readonly navigation: Navigation;
  readonly addresses: Addresses;
  /** The web address of a file in the project, or "". */
  readonly sourceUrl: (path: string) => string;
  /** A digest of what any output may depend on: the settings, the templates, and every name with its place. */
  readonly #common: string;

  constructor(input: RenderInput) {
    this.input = input;
    this.catalog = buildCatalog(input.pages);
    this.resolver = new Resolver(this.catalog);
    this.layout = new Layout(this.catalog, this.resolver, input.settings.pagePer === "symbol");
    this.navigation = buildNavigation(this.layout.topics);
    this.sourceUrl = sourceLinker(input.manifest, input.settings);
    this.addresses = new Addresses(input, this.catalog, this.layout, this.sourceUrl);
    const templates = input.templates.map(({ name, text }) => [name, text]);
    const pages = this.layout.topics.map(({ path, title }) => [path, title]);
    const names = this.catalog.modules.map((module) => this.#namesIn(module));
    const hiding = this.catalog.hiding.map((page) => input.digests.get(page.path) ?? page);
    this.#common = digest([input.settings, input.manifest, templates, pages, names, hiding]);
  }

  /** The key of an output that reads the prose of these files, and of no other. */
  keyFor(files: Iterable<ProseFile>): string {
    return digest([this.#common, [...new Set(files)].map(this.#stamp)]);
  }

  /** The key of a topic's page, in any format. */
  readonly keyOf: (topic: Topic) => string = oncePer((topic: Topic) => this.keyFor(this.filesOf(topic)));

  /** The key of an output that reads every page. */
  readonly keyOfAll: () => string = once(() => this.keyFor(this.#files()));

  /** The key of a page that summarises every module. */
  readonly keyOfContents: () => string = once(() => this.keyFor(this.catalog.modules.flatMap(filesOfTarget)));

  /** The stage2 files that a topic's page reads: its own, and those of what it summarises or inherits. */
  filesOf(topic: Topic): Page[] {
    if (topic.kind === "guide") return [topic.guide];
    const listed =
      topic.kind === "module" ? [topic.module, ...[...topic.module.exports.values()].flat()] : [];
    const shown = this.layout.itemsOn(topic);
    const origins = shown.flatMap((item) => {
      const elsewhere = this.layout.shownElsewhere(item);
      return item.members.flatMap((member) =>
        elsewhere.has(member) ? [] : (this.resolver.originOf(member) ?? []),
      );
    });
    return [...listed, ...shown, ...origins].flatMap(filesOfTarget);
  }

  /** Copies into `folder` of the images and other files that these files' prose links to. */
  media(folder: string, files: readonly ProseFile[] = this.#files()): Output[] {
    return files.flatMap((file) =>
      [...this.addresses.in(file).values()].flatMap((destination) => {
        if (destination.kind !== "media") return [];
        const render = async (): Promise<Uint8Array> =>
          this.input.files.read(destination.source) ?? new Uint8Array();
        return [{ path: `${folder}/${destination.path}`, key: destination.digest, render }];
      }),
    );
  }

  /** The stage2 files that publish something. */
  readonly #files = once((): Page[] => {
    const targets = this.catalog.modules.flatMap((module) => [module, ...module.items]);
    return [...new Set([...this.catalog.guides, ...targets.flatMap(filesOfTarget)])];
  });

  readonly #stamp = oncePer((file: ProseFile): string => {
    const text =
      file === "readme" ? this.input.readme : [file.path, this.input.digests.get(file.path) ?? file];
    return digest([text, [...this.addresses.in(file)]]);
  });

  #namesIn(module: PublicModule): string {
    const place = (target: Target): string => {
      const { page, anchor } = this.layout.linkTo(target);
      return `${page}#${anchor}`;
    };
    const withMembers = (item: Item): string => {
      const elsewhere = item.members.length > 0 ? this.layout.shownElsewhere(item) : undefined;
      let names = item.anchor;
      for (const member of item.members) {
        const { kind, inherited } = member.entry;
        names += ` ${kind} ${member.anchor} ${elsewhere?.has(member)} ${inherited?.see ?? inherited?.from}`;
      }
      return names;
    };
    const exports = [...module.exports].map(([name, targets]) => [name, targets.map(place)]);
    return digest([module.names, exports, module.items.map(withMembers)]);
  }
}

/** The stage2 files that hold a module's narrative or an entry. */
export function filesOfTarget(target: Target): Page[] {
  if (target.is === "item") return [target.page];
  return target.declaration ? [...target.pages, target.declaration.page] : target.pages;
}
