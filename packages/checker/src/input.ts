import type { LinkSurroundings } from "@podstage/catalog";
import type { Finding, FormerName, Page, Relocation } from "@podstage/model";
import type { Report } from "./report.ts";

export type Severity = Finding["severity"] | "off";

/** All that a check reads. Paths are relative to the project, with forward slashes, and texts have LF line ends. */
export interface CheckInput {
  /** The stage2 folder. */
  stage2: string;
  /** stage2, guides and orphans included. */
  pages: readonly Page[];
  /** The pages of the siblings that some entries have their home in. */
  lenders?: readonly Page[];
  /** In a workspace, whether a `{@link}` target, or a path from the project, leads to something in another package. */
  isElsewhere?(link: { name: string } | { path: string }): boolean;
  /** The text of each of those pages, by its path inside stage2. */
  texts: ReadonlyMap<string, string>;
  /** What the extractor makes of the sources now, and what it warns of. */
  fresh: readonly Page[];
  warnings: readonly Finding[];
  /** The pages that a sync would write or, with null, remove. */
  pending: ReadonlyMap<string, string | null>;
  /** The repository's web address, or "", and the package's folder in it. */
  repository: { url: string; directory: string };
  /** The package's version, or "". */
  version: string;
  severities: Readonly<Partial<Record<string, Severity>>>;
  /** The project's own tags, without the at-sign. */
  tags: readonly string[];
  /** What renamed parameters were called, by their place in `fresh`. Of two for one name, the later holds. */
  formerNames: readonly FormerName[];
  /** The same for entries and members. */
  relocations: readonly Relocation[];
  /** What links may lead to. */
  surroundings: LinkSurroundings;
  /** The text of a source file. */
  read(path: string): string | undefined;
}

export interface KeyedFinding extends Finding {
  /** What the finding is about, in words that stay the same when lines move or a message is reworded. */
  key: string;
  fix?: Report["fix"];
  cause?: Report["cause"];
}
