import { posix } from "node:path";
import {
  type Catalog,
  decodeAddress,
  docsOf,
  ENTRY_TAGS,
  type Entry,
  type Item,
  isOrphanPath,
  MEMBER_TAGS,
  type Page,
  shortHash,
  textsOf,
} from "@podstage/model";
import { slug } from "github-slugger";
import type { RenderInput } from "../input.ts";
import { once, oncePer } from "../once.ts";
import { addressesIn, headingsIn } from "../prose/scan.ts";
import type { Link } from "../view/types.ts";
import { digest } from "./digest.ts";
import type { Layout } from "./layout.ts";
import { fileName } from "./page-names.ts";

/** Where a relative link or image in prose leads once it is published. */
export type Destination =
  | { kind: "page"; link: Link }
  | { kind: "media"; path: string; source: string; digest: string }
  | { kind: "web"; url: string };

/** A file that holds prose: a page of stage2, or the README. */
export type ProseFile = Page | "readme";

/** What one stage2 file publishes. */
interface Published {
  page: Page;
  link: Link;
  items: Item[];
}

const IMAGE = /\.(?:apng|avif|bmp|gif|ico|jpe?g|png|svg|webp)$/i;
const HEADING_TAGS: Readonly<Record<string, string>> = { ...ENTRY_TAGS, ...MEMBER_TAGS };

/** Resolves the relative addresses in prose. Those that lead nowhere are left out, and so become plain text. */
export class Addresses {
  readonly #input: RenderInput;
  readonly #layout: Layout;
  readonly #sourceUrl: (path: string) => string;
  readonly #written: (page: Page) => string[];
  readonly #published: () => Map<string, Published>;

  /** @param written - Gives what `addressesOn` does. */
  constructor(
    input: RenderInput,
    catalog: Catalog,
    layout: Layout,
    sourceUrl: (path: string) => string,
    written: (page: Page) => string[],
  ) {
    this.#written = written;
    this.#input = input;
    this.#layout = layout;
    this.#sourceUrl = sourceUrl;
    this.#published = once(() => publishedPages(catalog, layout));
  }

  /** The destination of each relative address in a file, by the address as written. */
  readonly in: (file: ProseFile) => ReadonlyMap<string, Destination> = oncePer((file: ProseFile) => {
    const destinations = new Map<string, Destination>();
    for (const address of file === "readme" ? relativeIn([this.#input.readme ?? ""]) : this.#written(file)) {
      const destination = this.#resolve(address, file);
      if (destination) destinations.set(address, destination);
    }
    return destinations;
  });

  #resolve(address: string, file: ProseFile): Destination | undefined {
    const [, written = "", fragment = ""] = /^([^?#]*)[^#]*#?(.*)$/s.exec(address)?.map(decodeAddress) ?? [];
    const { stage2 } = this.#input.files;
    const own = file === "readme" ? "README.md" : posix.join(stage2, file.path);
    // An image in a source comment was written with the source file in mind.
    const bases = file === "readme" || file.source === "" ? [own] : [own, file.source];
    for (const base of bases) {
      const path =
        written === "" ? own : posix.join(written.startsWith("/") ? "." : posix.dirname(base), written);
      const destination = this.#at(path, fragment);
      if (destination) return written === "" && !hasAnchor(destination) ? undefined : destination;
    }
    return undefined;
  }

  #at(path: string, fragment: string): Destination | undefined {
    const { files, readme } = this.#input;
    if (path === "README.md" && readme !== undefined) {
      return { kind: "page", link: { page: "index", anchor: anchorIn([readme], fragment) ?? "" } };
    }
    const folder = posix.join(files.stage2, "/");
    const staged = path.startsWith(folder) ? path.slice(folder.length) : undefined;
    const published = staged === undefined ? undefined : this.#published().get(staged);
    if (published) return { kind: "page", link: this.#within(published, fragment) };
    const isPrivate =
      staged === undefined ? /^\.\.(?:\/|$)/.test(path) : isOrphanPath(staged) || /\.md$/i.test(path);
    if (isPrivate || /[\\\0]/.test(path)) return undefined;
    const media = staged !== undefined || IMAGE.test(path) ? this.#media(path) : undefined;
    const url = media || !files.exists(path) ? "" : this.#sourceUrl(path);
    return url === "" ? media : { kind: "web", url: fragment === "" ? url : `${url}#${encodeURI(fragment)}` };
  }

  readonly #media = oncePer((source: string): Destination | undefined => {
    const bytes = this.#input.files.read(source);
    if (!bytes) return undefined;
    const { name, ext } = posix.parse(source);
    const place = shortHash(posix.relative(`/${this.#input.files.stage2}`, `/${source}`));
    const path = `media/${fileName(name)}-${place}${ext.toLowerCase().replace(/[^.a-z\d]/g, "")}`;
    return { kind: "media", path, source, digest: digest(bytes) };
  });

  /** A fragment is one that works on GitHub, which slugs the stage2 file's headings, or a published anchor. */
  #within({ page, link, items }: Published, fragment: string): Link {
    if (fragment === "") return link;
    const own = anchorIn([...ownTexts(page), ...page.sections.map(({ title }) => `# ${title}`)], fragment);
    if (own) return { page: link.page, anchor: own };
    for (const item of items.flatMap((each) => [each, ...each.members])) {
      const { kind, name } = item.entry;
      const heading = slug(`@${HEADING_TAGS[kind]}: ${item.entry.static ? "static " : ""}${name}`);
      if (fragment === item.anchor || fragment === heading) return this.#layout.linkTo(item);
      const anchor = anchorIn(docsOf(item.entry).flatMap(textsOf), fragment);
      if (anchor) return { page: this.#layout.linkTo(item).page, anchor };
    }
    return link;
  }
}

/** The relative addresses in a page's prose. */
export function addressesOn(page: Page): string[] {
  const texts = ownTexts(page);
  const add = (entry: Entry): void => {
    for (const doc of docsOf(entry)) for (const text of textsOf(doc)) if (text !== "") texts.push(text);
    entry.members.forEach(add);
  };
  page.entries.forEach(add);
  return relativeIn(texts);
}

function relativeIn(texts: readonly string[]): string[] {
  return [...new Set(texts.flatMap(addressesIn))].filter(isRelative);
}

export function isRelative(address: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);
}

function publishedPages(catalog: Catalog, layout: Layout): Map<string, Published> {
  const published = new Map<string, Published>();
  const add = (page: Page, link: Link): Published => {
    const known = published.get(page.path) ?? { page, link, items: [] };
    published.set(page.path, known);
    return known;
  };
  for (const guide of catalog.guides) add(guide, { page: layout.pathOf(guide), anchor: "" });
  for (const module of catalog.modules) {
    for (const page of module.pages) add(page, layout.linkTo(module));
  }
  for (const item of catalog.modules.flatMap(({ items }) => items))
    add(item.page, layout.linkTo(item)).items.push(item);
  return published;
}

function anchorIn(texts: readonly string[], fragment: string): string | undefined {
  if (fragment === "") return undefined;
  const wanted = fragment.toLowerCase();
  const slugs = texts.flatMap(headingsIn).map(({ text }) => slug(text));
  const [, repeated, count = 0] = /^(.*)-([1-9]\d*)$/.exec(wanted) ?? [];
  if (slugs.includes(wanted) || slugs.filter((each) => each === repeated).length > Math.max(1, Number(count)))
    return wanted;
  const declared = texts.some(
    (text) => text.includes(` id="${fragment}"`) || text.includes(` name="${fragment}"`),
  );
  return declared ? `user-content-${fragment}` : undefined;
}

function hasAnchor(destination: Destination): boolean {
  return destination.kind === "page" && destination.link.anchor !== "";
}

function ownTexts(page: Page): string[] {
  return [...textsOf(page.doc), ...page.sections.map(({ text }) => text)];
}
