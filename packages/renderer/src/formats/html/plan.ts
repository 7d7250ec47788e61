import { once, PodstageError } from "@podstage/model";
import type { Output } from "../../input.ts";
import { fileName } from "../../publication/page-names.ts";
import type { Publication } from "../../publication/publication.ts";
import { contentsView, homeView, movedView, pageView, siteView } from "../../view/page-view.ts";
import { hasTwins, planTwins, type SitePage } from "../llms/twins.ts";
import { navigationScript } from "./navigation-script.ts";
import { searchShards } from "./search-index.ts";
import { typesScript } from "./types-script.ts";
import { type HtmlWriter, htmlWriter, printDocument } from "./writer.ts";

/** The site: its pages and their twins, the files that they share, and the search index. */
export function planHtml(publication: Publication): Output[] {
  const shards = searchShards(publication);
  const writer = once(() => htmlWriter(publication, shards.length));
  const output = (path: string, key: string, write: (writer: HtmlWriter) => string): Output => ({
    path: `html/${path}`,
    key,
    render: async () => write(await writer()),
  });
  const common = publication.keyFor([]);
  const asset = (name: string): Output => output(`assets/${name}`, common, ({ file }) => file(name));
  const pages = sitePages(publication);
  const { twins = [], full } = hasTwins(publication) ? planTwins(publication, pages) : {};
  const { mermaid } = publication.input;
  const diagrams = mermaid
    ? [
        { path: "html/assets/mermaid.js", key: mermaid.digest, render: async () => mermaid.bytes },
        asset("diagrams.js"),
      ]
    : [];
  const sitemap = output("sitemap.xml", common, ({ sitemap }) => sitemap());
  return [
    // A twin follows its page, whose view it shares.
    ...pages.flatMap(({ path, key, group, view }, index) => [
      { path: `html/${path}.html`, key, group, render: async () => (await writer()).page(view()) },
      ...twins.slice(index, index + 1),
    ]),
    ...(full ? [full] : []),
    output("assets/site.css", common, ({ styles }) => styles()),
    output("assets/site.js", common, ({ script }) => script()),
    ...["search.js", "search-ranking.js", "minisearch.js", "previews.js", "math.css"].map(asset),
    output("assets/navigation.js", publication.keyOfSidebar(), () => navigationScript(publication)),
    output("assets/types.js", publication.keyOfAll(), () => typesScript(publication)),
    ...shards,
    ...diagrams,
    ...(publication.input.settings.siteUrl ? [sitemap] : []),
    ...publication.media("html"),
    ...publication.media("html", ["readme"]),
  ];
}

function sitePages(publication: Publication): SitePage[] {
  const hasReadme = Boolean(publication.input.readme?.trim());
  const [contents, common] = [publication.keyOfContents(), publication.keyFor([])];
  return [
    {
      path: "index",
      key: hasReadme ? publication.keyFor(["readme"]) : contents,
      view: () => homeView(publication),
      isIndex: !hasReadme,
    },
    { path: "modules", key: contents, view: () => contentsView(publication, "modules"), isIndex: true },
    ...publication.layout.topics.map((topic) => ({
      path: topic.path,
      key: publication.keyOf(topic),
      group: publication.groupOf(topic),
      view: () => {
        publication.turnTo(topic);
        return pageView(publication, topic);
      },
      isIndex: false,
    })),
    ...publication.forwarding
      .gonePages()
      .map((path) => ({ path, key: common, view: () => movedView(publication, path), isIndex: true })),
  ];
}

/** The guides and the reference as one document, printed by the host's browser. */
export function planPdf(publication: Publication): Output[] {
  const { printPdf } = publication.input;
  if (!printPdf) throw new PodstageError("the pdf format needs a browser to print with.");
  const render = async (): Promise<Uint8Array> => printPdf(await printDocument(publication));
  const path = `stage3/${fileName(siteView(publication).name || "reference")}.pdf`;
  return [{ path, key: publication.keyOfAll(), render }];
}
