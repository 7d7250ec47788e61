import type { Page } from "@podstage/model";
import { parsePage } from "@podstage/stage-format";

/** The last text that each path had in this process, which under `serve` and `--watch` outlives a build. */
const parsed = new Map<string, { text: string; page: Page }>();

/**
 * A page that is shared with every other reader of the same text, and so must not be changed.
 * @param file - How an error names it.
 */
export function sharedPage(text: string, path: string, file = path): Page {
  const known = parsed.get(path);
  if (known?.text === text) return known.page;
  const page = parsePage(text, path, file);
  parsed.set(path, { text, page });
  return page;
}
