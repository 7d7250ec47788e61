// Pages for prose whose item is gone. The base keeps a counterpart of each, so that an item's return is
// an ordinary three-way merge.
import { isOrphanPath, nameKey, ORPHANS } from "@podstage/model";
import type { Block, EntryNode, PageTree } from "@podstage/stage-format";
import {
  exportField,
  FORMAT_COMMENT,
  fieldsOf,
  printField,
  printTree,
  readField,
  readTree,
} from "@podstage/stage-format";
import type { Pair } from "../match/align.ts";
import { sectionsOf } from "../nodes.ts";
import { basesOf } from "./leftovers.ts";

/** What one orphan page is to hold. */
export interface OrphanPage {
  /** The page whose title and sections are kept, if a person wrote any. */
  narrative?: Pair<PageTree>;
  entries: Pair<EntryNode>[];
}

const NOTICE: Block = {
  kind: "prose",
  raw: "> The source no longer has what this prose is about. It is not published, and it goes back if its\n> subject returns. Give it to another subject with `podstage move`, or delete it.",
};

export function orphanPath(path: string): string {
  return isOrphanPath(path) ? path : `${ORPHANS}/${path}`;
}

/** An orphan page, and its counterpart for the base. */
export function printOrphanPage(
  path: string,
  { narrative, entries }: OrphanPage,
): { edited: string; base: string } {
  const blank = readTree(`${FORMAT_COMMENT}\n\n# @file: \`${path.slice(ORPHANS.length + 1)}\`\n`, path);
  const print = (page: PageTree, nodes: readonly EntryNode[]): string => {
    const noticed = page.body.some(({ raw }) => raw.startsWith(NOTICE.raw.slice(0, 30)));
    const body = noticed ? page.body : [NOTICE, ...page.body];
    return printTree({
      ...page,
      title: page.title ?? blank.title,
      body,
      items: [...sectionsOf(page), ...nodes.map(withExports)],
    });
  };
  return {
    edited: print(
      narrative?.edited ?? blank,
      entries.map(({ edited }) => edited),
    ),
    base: print(narrative?.base ?? blank, basesOf(entries)),
  };
}

/** Away from its page, an entry has to state its own public names. */
function withExports(entry: EntryNode): EntryNode {
  const stated = fieldsOf(entry.body, "export").map(({ field }) =>
    nameKey({ from: field.type ?? "", name: field.name ?? "" }),
  );
  const missing = entry.exports.filter((name) => !stated.includes(nameKey(name)));
  return {
    ...entry,
    body: [...entry.body, ...missing.map((name) => readField(printField(exportField(name))))],
  };
}
