// Where every link in prose leads. The renderer publishes these answers and the checker reports the broken ones, so the two
// cannot disagree.

import { posix } from "node:path";
import { isUrl, splitOverload } from "@podstage/markdown";
import type { Catalog, Item, Page, Target } from "@podstage/model";
import { docsOf, isOrphanPath, once, oncePer } from "@podstage/model";
import { dependencyUrl, globalUrl } from "./globals.ts";
import { sourceOf } from "./homes.ts";
import { overloadNumbers } from "./overload-numbers.ts";
import { type PageAnchor, pageAnchors, readmeAnchors } from "./page-anchors.ts";
import { resolved } from "./resolved-members.ts";
import type { Resolver } from "./resolver.ts";

/** The files that prose may link to. Paths are relative to the project, with forward slashes. */
export interface ProjectFiles {
  /** The stage2 folder. */
  stage2: string;
  /** The folder that the Markdown format is written to. */
  markdown?: string;
  /** Whether there is a file or a folder. */
  exists(path: string): boolean;
  /** A file's bytes, or nothing if it is not a file that may be published. */
  read(path: string): Uint8Array | undefined;
}

/** What lies outside stage2. */
export interface LinkSurroundings {
  files: ProjectFiles;
  readme: string | undefined;
  /** The web address of a file in the project, or "". */
  sourceUrl(path: string): string;
  /** Hears of each file whose anchors decide where a link leads. */
  onAnchors?(path: string): void;
  /** By a dependency's name, the address of its types. */
  typeUrls?: Readonly<Record<string, string>> | undefined;
}

/** A file that holds prose: a page of stage2, or the README. */
export type ProseFile = Page | "readme";

export type Destination =
  | ({ kind: "page" } & PageAnchor)
  /** A file that is copied into the output. */
  | { kind: "media"; path: string }
  | { kind: "web"; url: string }
  | BrokenLink;

/** A link that is published as its text alone or, where only the anchor is wrong, as a link to `page`. */
export interface BrokenLink {
  kind: "broken";
  /**
   * - `missing`: there is no such file or name.
   * - `unpublished`: it is a page that is hidden, orphaned or empty.
   * - `unhosted`: it is a file of the project, which has no web address.
   * - `scheme`: its kind of URL is not safe to publish.
   * - `anchor`: the page has none of that name, only `anchors`.
   */
  cause: "missing" | "unpublished" | "unhosted" | "scheme" | "anchor";
  /** What it was taken to mean, from the project's folder. */
  path: string;
  fragment?: string;
  anchors?: string[];
  page?: PageAnchor | undefined;
}

/** What one stage2 file, or the README, publishes. */
interface Published {
  top: PageAnchor;
  anchors: () => ReadonlyMap<string, PageAnchor>;
}

const README = "README.md";
const IMAGE_FILE = /\.(?:apng|avif|bmp|gif|ico|jpe?g|png|svg|webp)$/i;
const SAFE_URL = /^(?:(?:https?|ftp|mailto|tel|ircs?|xmpp):|\/\/)/i;
const INLINE_IMAGE = /^data:image\/(?:png|gif|jpeg|webp|avif|svg\+xml)[;,]/i;

export class Links {
  readonly #published: () => ReadonlyMap<string, Published>;

  constructor(
    private readonly catalog: Catalog,
    private readonly resolver: Resolver,
    private readonly around: LinkSurroundings,
    published: () => ReadonlyMap<string, Published> = once(() => publishedFiles(catalog, around)),
  ) {
    this.#published = published;
  }

  /** The same links, for a caller that watches what they look at. */
  watched(watcher: Pick<LinkSurroundings, "files" | "onAnchors">): Links {
    return new Links(this.catalog, this.resolver, { ...this.around, ...watcher }, this.#published);
  }

  /** Where a `{@link target}` leads from a place in the API. A guide is no such place. */
  toName(target: string, scope: Target | undefined): Destination {
    if (isUrl(target)) return this.toAddress(target, undefined);
    const found = this.resolver.resolve(target, scope);
    if (found) return toOverload(found, target);
    const [name = "", from] = target.split("!").reverse();
    const isParameter =
      scope?.is === "item" &&
      docsOf(scope.entry).some(({ fields }) => fields.some((field) => field.name === name));
    const isOwn = this.resolver.isExported(/^[\w$]*/.exec(name)?.[0] ?? "");
    const url =
      from === undefined
        ? !isParameter && !isOwn && globalUrl(name)
        : dependencyUrl(from, name, this.around.typeUrls);
    return url ? { kind: "web", url } : broken("missing", target);
  }

  /** Where a link's address leads from a file. Generated prose has no file. */
  toAddress(address: string, file: ProseFile | undefined): Destination {
    if (!isRelative(address))
      return SAFE_URL.test(address) ? { kind: "web", url: address } : broken("scheme", address);
    if (!file || address === "") return broken("missing", address);
    const written = decodeAddress(address.replace(/[?#].*/s, ""));
    const fragment = decodeAddress(/#(.*)/s.exec(address)?.[1] ?? "");
    const own = file === "readme" ? README : posix.join(this.around.files.stage2, file.path);
    const from = (base: string): Destination =>
      this.#toPath(posix.join(written.startsWith("/") ? "." : posix.dirname(base), written), fragment);
    if (written === "") {
      const found = this.#toPath(own, fragment);
      return found.kind === "broken" ? { ...found, page: undefined } : found;
    }
    const found = from(own);
    if (found.kind !== "broken" || found.cause === "anchor" || file === "readme" || file.source === "")
      return found;
    // A link in a source comment was written with the source file in mind.
    const besideSource = from(sourceOf(file));
    return besideSource.kind === "broken" && besideSource.cause === "missing" ? found : besideSource;
  }

  /** Where an image comes from: a file that can be copied, or a URL. */
  toImage(address: string, file: ProseFile | undefined): Destination {
    if (INLINE_IMAGE.test(address)) return { kind: "web", url: address };
    const found = this.toAddress(address, file);
    return found.kind === "media" || found.kind === "broken" || !isRelative(address)
      ? found
      : broken("missing", address);
  }

  #toPath(path: string, fragment: string): Destination {
    const { files, sourceUrl } = this.around;
    const published = this.#published().get(path);
    if (published && fragment !== "") this.around.onAnchors?.(path);
    if (published) return toAnchor(published, path, fragment);
    const folder = posix.join(files.stage2, "/");
    const staged = path.startsWith(folder) ? path.slice(folder.length) : undefined;
    const isOutside = staged === undefined && /^\.\.(?:\/|$)/.test(path);
    if (isOutside || /[\\\0]/.test(path) || !files.exists(path)) return broken("missing", path);
    if (staged !== undefined && (isOrphanPath(staged) || /\.md$/i.test(path)))
      return broken("unpublished", path);
    if ((staged !== undefined || IMAGE_FILE.test(path)) && this.#isReadable(path))
      return { kind: "media", path };
    const url = sourceUrl(path);
    return url === ""
      ? broken("unhosted", path)
      : { kind: "web", url: fragment === "" ? url : `${url}#${encodeURI(fragment)}` };
  }

  readonly #isReadable = oncePer((path: string): boolean => this.around.files.read(path) !== undefined);
}

export function isRelative(address: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);
}

/** Where a name leads, or the overload that it asks for. The only signature is the entry itself. */
function toOverload(target: Target, written: string): Destination {
  const [page, { overload }] = [{ target, anchor: "" }, splitOverload(written)];
  if (overload === undefined) return { kind: "page", ...page };
  const numbers = target.is === "item" ? overloadNumbers(resolved(target).entry) : [];
  if (!numbers.includes(overload)) return { ...broken("anchor", written), page };
  return { kind: "page", ...page, ...(numbers.length > 1 && { overload }) };
}

function toAnchor({ top, anchors }: Published, path: string, fragment: string): Destination {
  const named = fragment === "" ? top : (anchors().get(fragment) ?? anchors().get(fragment.toLowerCase()));
  // Browsers take `#top` for the top of a page that has no such anchor.
  const found = named ?? (fragment.toLowerCase() === "top" ? top : undefined);
  return found
    ? { kind: "page", ...found }
    : { ...broken("anchor", path), fragment, anchors: [...anchors().keys()], page: top };
}

/** By path from the project's folder. A page without a narrative stands for its first entry. */
function publishedFiles(
  { guides, modules }: Catalog,
  { files, readme }: LinkSurroundings,
): Map<string, Published> {
  const published = new Map<string, Published>();
  // A re-export stands for its page only if that page's own package is not published here.
  const items: Item[] = modules
    .flatMap((module) => module.items)
    .filter(({ reExport, page }) => !reExport || page.package?.isProseOnly);
  const add = (page: Page, target: PageAnchor["target"]): void => {
    const path = posix.join(files.stage2, page.path);
    const anchors = once(() =>
      pageAnchors(
        page,
        target,
        items.filter((item) => item.page === page),
      ),
    );
    if (!published.has(path)) published.set(path, { top: { target, anchor: "" }, anchors });
  };
  for (const guide of guides) add(guide, guide);
  for (const module of modules) for (const page of module.pages) add(page, module);
  for (const item of items) add(item.page, item);
  if (readme !== undefined)
    published.set(README, {
      top: { target: "readme", anchor: "" },
      anchors: once(() => readmeAnchors(readme)),
    });
  return published;
}

function broken(cause: BrokenLink["cause"], path: string): BrokenLink {
  return { kind: "broken", cause, path };
}

/** A part of an address without its percent escapes, or as it is if they are malformed. */
export function decodeAddress(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
