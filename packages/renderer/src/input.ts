import type { ProjectFiles } from "@podstage/catalog";
import type { Format, HostSite, Manifest, ModuleChoices, Page, Relocation } from "@podstage/model";
import type { PageSummary } from "./publication/page-summary.ts";

export type MarkdownFlavor = "github" | "github-wiki" | HostSite["generator"];

export interface RenderSettings extends ModuleChoices {
  /** What gets a page. Without it, each entry does on the site, and each module in the other formats. */
  pagePer?: "module" | "symbol" | "file" | "group";
  /** A pattern for the paths of entries' pages, such as `reference/{folder}/{name}`. It overrules `pagePer`. */
  pagePath?: string | undefined;
  /** Where the Markdown will be read. The default is the site that it goes into, or else `github`. */
  markdownFlavor?: MarkdownFlavor;
  /** Whether math can be shown there. */
  markdownMath?: boolean;
  /** Whether the site has a Markdown twin of each page, and llms-full.txt. By default it does. */
  twins?: boolean;
  /** The default is the package's name. */
  title?: string;
  /** Where the site is published. With it come a sitemap and canonical links. */
  siteUrl?: string;
  /** A source file's address, holding `{path}` and perhaps `{version}`. The default comes from the repository. */
  sourceUrl?: string | false;
  /** By a dependency's name, the address of its types, which may hold `{name}`. */
  typeUrls?: Record<string, string>;
  /** What the site makes of an image on another host. By default, it shows it. */
  remoteImages?: "show" | "link";
  /** The language of the prose. The default is `en`. */
  lang?: string;
}

/** A user's template or style sheet. */
export interface TemplateOverride {
  /** Its path in the templates folder, with forward slashes: `html/entry.hbs`. */
  name: string;
  /** How messages name it. */
  file: string;
  text: string;
}

export interface RenderInput {
  /** stage2 as `publishedPage` gives it, guides included. */
  pages: readonly Page[];
  /** Of each of those pages, by its path. */
  summaries: ReadonlyMap<string, PageSummary>;
  /** What entries and members were called, and where they stood, so that their old addresses still lead to them. */
  relocations?: readonly Relocation[];
  /** The paths of the pages whose entries the author has put in an order of their own. */
  ordered?: ReadonlySet<string>;
  /** The project's own copy of Mermaid, as a script. */
  mermaid?: { digest: string; bytes: Uint8Array } | undefined;
  manifest: Manifest;
  /** The packages of a workspace. `manifest` is then its root's. */
  packages?: readonly Manifest[];
  readme?: string;
  /** Those of a workspace's packages, as guides that only the site has. They are in `summaries` too. */
  packageReadmes?: readonly Page[];
  formats: readonly Format[];
  templates: readonly TemplateOverride[];
  settings: RenderSettings;
  files: ProjectFiles;
  hostSite?: HostSite | undefined;
  /** The date of man pages, as `2031-12-24`. */
  date?: string;
  /** Prints a self-contained HTML document. The `pdf` format needs it. */
  printPdf?: ((html: string) => Promise<Uint8Array>) | undefined;
}

/** A file to write. */
export interface Output {
  /** Relative to the docs folder: `stage3/…` or `html/…`. */
  path: string;
  /** A digest of everything in the input that the content depends on. The caller adds podstage's version. */
  key: string;
  /** The outputs of one group share work if they are rendered one after the other. */
  group?: string | undefined;
  render(): Promise<string | Uint8Array>;
  /** What `render` joins, for a caller that has some of it already. It is cheapest after all other outputs. */
  parts?: readonly Part[];
}

export interface Part {
  /** As an output's. No two parts have the same. */
  key: string;
  render(): Promise<Uint8Array>;
}

export interface PlannedOutput extends Output {
  /** The formats that need it. Those that share a folder also share its images. */
  formats: Format[];
}
