import type { Finding, Page } from "@podstage/model";
import type { PageSummary } from "@podstage/renderer";

/** One page of stage2, read once for every command that needs it. */
export interface Unit {
  /** As readers get it, and without places in the file. */
  page: Page;
  summary: PageSummary;
  /** Of the whole file, which may have prose that is not published yet. */
  digest: string;
  /** Its open conflicts, with paths from its package's folder. */
  conflicts: Finding[];
  /** Whether the author has put its entries in another order than the source has. */
  isReordered: boolean;
  hasDiagram: boolean;
}
