import type { Finding, Page } from "@podstage/model";
import type { ImportedName, PageSummary } from "@podstage/renderer";

/** One page of stage2, read once for every command that needs it. */
export interface Unit {
  /** As readers get it, and without places in the file. */
  page: Page;
  summary: PageSummary;
  /** Its open conflicts, with paths from its package's folder. */
  conflicts: Finding[];
  /** Whether the author has put its entries in another order than the source has. */
  isReordered: boolean;
  hasDiagram: boolean;
  /** The names that its source imports from other packages, as far as they decide a link. */
  imports: Record<string, ImportedName>;
}

/** The addresses of dependencies' types. */
export type TypeUrls = Readonly<Record<string, string>> | undefined;
