// Typed text that sync or `resolve` replaces is put on the shelf: a free page among the orphans, which sync only ever adds to.
import { codeFence } from "@podstage/markdown";
import { livePath, SHELF } from "@podstage/model";

const INTRODUCTION =
  "# Shelved text\n\nThis was typed in stage2, and then replaced. It is not published. Copy back what you still want, and delete this file.\n";

/** Adds a text from a page to that page's shelf in `stage2`, unless it is there already. */
export function shelve(stage2: Map<string, string>, path: string, text: string): void {
  const shelf = `${SHELF}/${livePath(path)}`;
  const [before, fence] = [stage2.get(shelf) ?? INTRODUCTION, codeFence("text", text.trim())];
  if (text.trim() !== "" && !before.includes(fence)) stage2.set(shelf, `${before.trimEnd()}\n\n${fence}\n`);
}
