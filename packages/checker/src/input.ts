import type { LinkSurroundings, ProjectFiles } from "@podstage/catalog";
import type { Finding, FormerName, ModuleChoices, Page, Relocation } from "@podstage/model";
import type { Report } from "./report.ts";

export type Severity = Finding["severity"] | "off";

/** All that a check reads. Paths are relative to the project, with forward slashes, and texts have LF line ends. */
export interface CheckInput {
  /** The stage2 folder. */
  stage2: string;
  /**
   * stage2 as `publishedPage` gives it, guides and orphans included. Those with a `package` are the pages of the siblings
   * that it re-exports from, and are not checked.
   */
  pages: readonly Page[];
  /** One of the package's own pages as it is written, with its places. */
  written(path: string): { page: Page; text: string };
  /** In a workspace, whether a `{@link}` target, or a path from the project, leads to something in another package. */
  isElsewhere?: ((link: { name: string } | { path: string }, files: ProjectFiles) => boolean) | undefined;
  /** In a workspace, the modules of all its packages. */
  siteModules?: readonly string[] | undefined;
  /** The paths of the pages that the extractor makes of the sources now, each of those, and what it warns of. */
  freshPaths: readonly string[];
  fresh(path: string): Page | undefined;
  warnings: readonly Finding[];
  /** The pages that a sync would write or, with null, remove. */
  pending: ReadonlyMap<string, string | null>;
  /** The repository's web address, or "", and the package's folder in it. */
  repository: { url: string; directory: string };
  /** The package's version, or "". */
  version: string;
  /** The settings that choose among the modules. */
  modules: ModuleChoices;
  severities: Readonly<Partial<Record<string, Severity>>>;
  /** The project's own tags, without the at-sign. */
  tags: readonly string[];
  /** What renamed parameters were called, by their place in `fresh`. Of two for one name, the later holds. */
  formerNames: readonly FormerName[];
  /** The same for entries and members. */
  relocations: readonly Relocation[];
  /** What links may lead to. */
  surroundings: LinkSurroundings;
}

/** The way to what one page's findings depend on, besides that page and the facts of all. The caller notes what is asked. */
export interface Outside {
  /** The text of a source file. */
  read(path: string): string | undefined;
  /** What links may lead to. */
  files: ProjectFiles;
  /** To be called for another file of stage2 whose prose is looked at. */
  dependOn(file: string): void;
}

export interface KeyedFinding extends Finding {
  /** What the finding is about, in words that stay the same when lines move or a message is reworded. */
  key: string;
  fix?: Report["fix"];
  cause?: Report["cause"];
}

/** A page's path from the project's folder. */
export function fileOf({ stage2 }: CheckInput, { path }: Page): string {
  return `${stage2}/${path}`;
}
