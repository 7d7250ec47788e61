// A file's own prose follows its entries to another file, or waits among the orphans. When a file is again as it was while
// the prose stood on its page, the prose goes back there.
import { idOnPage, livePath } from "@podstage/model";
import type { PageTree } from "@podstage/stage-format";
import { entriesOf } from "../nodes.ts";
import { digest } from "./delta.ts";
import type { FormerPage } from "./memory.ts";

export function isAsItWas(page: PageTree, { path, entries }: FormerPage): boolean {
  return path === page.path && entries === entriesDigest(page);
}

/**
 * It keeps the first state and those in which the prose left a file, so that branches which add entries write the same.
 * @param was - The base's page that the prose stood on, unless it was among the orphans.
 * @param now - The fresh page that has it now, unless it is among the orphans.
 */
export function nextFormerPages(
  pages: readonly FormerPage[],
  was: PageTree | undefined,
  now: PageTree | undefined,
): FormerPage[] {
  const known = pages.findIndex((page) => now && isAsItWas(now, page));
  if (known !== -1) return pages.slice(0, known);
  if (was?.kind !== "file") return [...pages];
  const state = { path: livePath(was.path), entries: entriesDigest(was) };
  const isKept = now?.path !== state.path || (pages.length === 0 && !isAsItWas(now, state));
  return isKept ? [...pages, state] : [...pages];
}

function entriesDigest(page: PageTree): string {
  return digest(
    entriesOf(page)
      .map((entry) => idOnPage(entry))
      .sort()
      .join("\n"),
  );
}
