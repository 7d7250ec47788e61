import { posix } from "node:path";
import type { Destination, Links, PageAnchor, ProseFile } from "@podstage/catalog";
import { decodeAddress, overloadAnchor, shortHash } from "@podstage/catalog";
import { digestOf, oncePer, type Target } from "@podstage/model";
import type { RenderInput } from "../input.ts";
import type { Link } from "../view/types.ts";
import type { Layout } from "./layout.ts";
import { fileName } from "./page-names.ts";
import { relativeLinksIn, summaryIn } from "./page-summary.ts";

/** Where a link or an image leads in the output. A media file's `path` is there, and its `source` in the project. */
export type OutputAddress =
  | { kind: "page"; link: Link }
  | { kind: "media"; path: string; source: string; digest: string }
  | { kind: "web"; url: string };

/** Turns the catalog's destinations into places in the output. One that is broken has none, and so becomes plain text. */
export class Addresses {
  constructor(
    private readonly links: Links,
    private readonly layout: Layout,
    private readonly input: RenderInput,
    /** Only the site has an anchor for each overload. */
    private readonly isSite: boolean,
  ) {}

  ofName(target: string, scope: Target | undefined): OutputAddress | undefined {
    return this.#place(this.links.toName(target, scope));
  }

  of(address: string, isImage: boolean, file: ProseFile | undefined): OutputAddress | undefined {
    const link = file === "readme" && !isImage ? this.#inMarkdown(address) : undefined;
    if (link) return { kind: "page", link };
    return this.#place(isImage ? this.links.toImage(address, file) : this.links.toAddress(address, file));
  }

  /** Where each relative address in a file leads. */
  readonly in = oncePer((file: ProseFile): (OutputAddress | undefined)[] =>
    (file === "readme"
      ? relativeLinksIn(this.input.readme ?? "")
      : summaryIn(this.input.summaries, file).links
    ).map(({ url, isImage }) => this.of(url, isImage, file)),
  );

  /** The README may link to the generated Markdown, as its regions do. That leads to the same entry here. */
  #inMarkdown(address: string): Link | undefined {
    const [, file = "", anchor = ""] = /^([^#]*)\.md(?:#(.*))?$/.exec(decodeAddress(address)) ?? [];
    const { markdown } = this.input.files;
    const topic =
      markdown === undefined
        ? undefined
        : this.layout.topicAt(posix.relative(`/${markdown}`, posix.join("/", file)));
    const items =
      topic?.kind === "module" ? topic.module.items.flatMap((item) => [item, ...item.members]) : [];
    const item = items.find((each) => each.anchor === anchor);
    return item ? this.layout.linkTo(item) : topic && { page: topic.path, anchor };
  }

  #place(destination: Destination): OutputAddress | undefined {
    if (destination.kind === "web") return destination;
    if (destination.kind === "media") return this.#media(destination.path);
    const page = destination.kind === "page" ? destination : destination.page;
    return page && { kind: "page", link: this.#linkTo(page) };
  }

  #linkTo({ target, anchor, overload }: PageAnchor): Link {
    if (target === "readme") return { page: "index", anchor };
    const link =
      "is" in target ? this.layout.linkTo(target) : { page: this.layout.pathOf(target), anchor: "" };
    if (overload !== undefined && this.isSite) {
      const topic = this.layout.topicAt(link.page);
      const own = link.anchor || (topic?.kind === "entry" ? topic.item.anchor : "");
      return { page: link.page, anchor: overloadAnchor(own, overload) };
    }
    return anchor === "" ? link : { page: link.page, anchor };
  }

  readonly #media = oncePer((source: string): OutputAddress => {
    const { name, ext } = posix.parse(source);
    const place = shortHash(posix.relative(`/${this.input.files.stage2}`, `/${source}`));
    const path = `media/${fileName(name)}-${place}${ext.toLowerCase().replace(/[^.a-z\d]/g, "")}`;
    return { kind: "media", path, source, digest: digestOf(this.input.files.read(source) ?? "") };
  });
}
