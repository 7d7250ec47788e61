import type { ExampleFault, ExampleSource, Finding, Page } from "@podstage/model";

export type Severity = Finding["severity"] | "off";

/** All that a check reads. Paths are relative to the project, with forward slashes, and texts have LF line ends. */
export interface CheckInput {
  /** The stage2 folder. */
  stage2: string;
  /** stage2, guides and orphans included. */
  pages: readonly Page[];
  /** The text of each of those pages, by its path inside stage2. */
  texts: ReadonlyMap<string, string>;
  /** What the extractor makes of the sources now, and what it warns of. */
  fresh: readonly Page[];
  warnings: readonly Finding[];
  /** The pages that a sync would write or, with null, remove. */
  pending: ReadonlyMap<string, string | null>;
  /** The package's version, or "". */
  version: string;
  severities: Readonly<Partial<Record<string, Severity>>>;
  /** The project's own tags, without the at-sign. */
  tags: readonly string[];
  /** Whether there is a file or a folder. */
  exists(path: string): boolean;
  read(path: string): string | undefined;
  /** Looks up the value of an `include` mark. A string says why it leads nowhere. */
  include(mark: string, copy: string): Inclusion | string;
  /** Compiles and runs examples, and gives the faults of each. Without it, examples are not tried. */
  tryExamples?: ((examples: ExampleSource[]) => Promise<ExampleFault[][]>) | undefined;
}

/** A named part of a file. */
export interface Region {
  file: string;
  linesBefore: number;
  /** Its lines as they stand in the file. */
  code: string;
  /** As stage2 is to hold it: without its indentation and the markers of other regions. */
  shown: string;
}

export interface Inclusion {
  region: Region;
  /** Whether stage2's copy differs from it. */
  stale: boolean;
}

export interface KeyedFinding extends Finding {
  /** What the finding is about, in words that stay the same when lines move or a message is reworded. */
  key: string;
}
