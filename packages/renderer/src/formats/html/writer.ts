import { oncePer } from "@podstage/model";
import { builtIns } from "../../generated/html.ts";
import { relativeUrl } from "../../publication/page-names.ts";
import type { Publication } from "../../publication/publication.ts";
import { loadTemplates, raw, type Templates } from "../../templates/engine.ts";
import { contentsView, pageView, siteView } from "../../view/page-view.ts";
import type { Link, PageView } from "../../view/types.ts";
import { hasTwins } from "../llms/twins.ts";
import { htmlHelpers, type PageLinker } from "./helpers.ts";
import { escapeHtml } from "./highlight.ts";

export interface HtmlWriter {
  page(page: PageView): string;
  sitemap(): string;
  styles(): string;
  /** The script that every page runs. */
  script(): string;
  file(name: string): string;
}

/** In the order that they are joined in. The last is empty, for users to fill. */
const STYLE_SHEETS = [
  "theme.css",
  "layout.css",
  "prose.css",
  "alerts.css",
  "images.css",
  "page.css",
  "entry.css",
  "search.css",
  "print.css",
  "custom.css",
];

/** Gives the functions that write the site's files. */
export async function htmlWriter(publication: Publication, searchShards: number): Promise<HtmlWriter> {
  const templates = await loadTemplates(builtIns, publication.input.templates, escapeHtml);
  const urlsFrom = oncePer((folder: string) =>
    oncePer((page: string) => relativeUrl(folder, `${page}.html`)),
  );
  return {
    page(page) {
      const here = page.link.page;
      const urlOf = urlsFrom(here.slice(0, here.lastIndexOf("/") + 1));
      const near = publication.layout.nearLinks(here);
      const permalink = (link: Link): string =>
        (link.page === here && link.anchor ? "" : urlOf(link.page)) + (link.anchor && `#${link.anchor}`);
      const pageLinker: PageLinker = {
        page: (link) => permalink(near(link)),
        permalink,
        media: ({ path }) => relativeUrl(here, path),
        id: (anchor) => anchor || "_top",
        keepsHtml: true,
        linksImages: publication.input.settings.remoteImages === "link",
      };
      const root = "../".repeat(here.split("/").length - 1);
      const canonical = page.site.url && page.site.url + encodeURI(`${here}.html`);
      const twin = hasTwins(publication) ? `${urlOf(here)}.md` : "";
      const helpers = htmlHelpers(publication, page, pageLinker);
      const html = templates.fill(
        "layout",
        {
          ...page,
          root,
          searchShards,
          canonical,
          twin,
          drawsDiagrams: publication.input.mermaid !== undefined,
        },
        helpers,
      );
      // Only the finished page tells whether it has math, whichever templates drew it.
      const mathStyles = `<link rel="stylesheet" href="${root}assets/math.css">\n`;
      return hasMath(html) ? html.replace("</head>", `${mathStyles}</head>`) : html;
    },
    sitemap() {
      const site = siteView(publication);
      const pages = [
        site.home.page,
        site.contents.page,
        ...publication.layout.topics.map(({ path }) => path),
      ];
      const urls = pages.map((page) => site.url + encodeURI(`${page}.html`));
      return templates.fill("sitemap", { site, urls }, {});
    },
    styles: () => stylesOf(templates),
    script: () => ["site.js", "place.js"].map(templates.file).join("\n"),
    file: templates.file,
  };
}

/** Every page in one self-contained HTML document, whose links stay inside it. */
export async function printDocument(publication: Publication): Promise<string> {
  const templates = await loadTemplates(builtIns, publication.input.templates, escapeHtml);
  const views = [
    contentsView(publication, "index"),
    ...publication.layout.topics.map((topic) => pageView(publication, topic)),
  ];
  const pages = views.map((page) => {
    const pageLinker: PageLinker = {
      page: (link) => `#${link.page}:${link.anchor}`,
      media: ({ path, source }) => dataUrl(path, publication.input.files.read(source)),
      id: (anchor) => `${page.link.page}:${anchor}`,
      keepsHtml: true,
      // Printing needs no network.
      linksImages: true,
    };
    return raw(templates.fill("page", page, htmlHelpers(publication, page, pageLinker)));
  });
  const hasFormulas = pages.some((page) => hasMath(page.toString()));
  const styles = raw((hasFormulas ? templates.file("math.css") : "") + stylesOf(templates));
  return templates.fill("print", { site: siteView(publication), pages, styles }, {});
}

function hasMath(html: string): boolean {
  return html.includes("</math>");
}

function stylesOf(templates: Templates): string {
  return STYLE_SHEETS.map(templates.file).join("\n");
}

/** Browsers tell the other kinds of image from their bytes. */
function dataUrl(path: string, bytes: Uint8Array = new Uint8Array()): string {
  return `data:image/${path.endsWith(".svg") ? "svg+xml" : "png"};base64,${Buffer.from(bytes).toString("base64")}`;
}
