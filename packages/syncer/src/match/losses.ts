import { idOnPage } from "@podstage/model";
import type { EntryNode } from "@podstage/stage-format";
import { pageOf } from "../stages.ts";
import type { Alignment } from "./align.ts";
import type { Known } from "./known.ts";
import type { Loss } from "./matching.ts";

/** The entries of the base, or the members of `owner`, that the source no longer has. */
export function findLosses(
  { stages, transfers: { departed }, unreported, places, memoryOf }: Known,
  base: readonly EntryNode[],
  { versions, baseOf }: Alignment<EntryNode>,
  owner?: EntryNode,
): Loss[] {
  const freshOf = new Map(versions.map(({ previous, fresh }) => [previous, fresh]));
  const editedOf = new Map([...baseOf].map(([edited, original]) => [original, edited]));
  const staying = (node: EntryNode): EntryNode => ({
    ...node,
    members: node.members.filter((member) => !departed.has(member)),
  });
  return base.flatMap((node, index): Loss[] => {
    if (freshOf.has(node) || departed.has(node) || (unreported.has(node) && !owner)) return [];
    const [page, edited] = [pageOf(stages, node), editedOf.get(node)];
    const next = base.slice(index + 1).find((other) => freshOf.has(other) && pageOf(stages, other) === page);
    const keyed = [["", node] as const, ...node.members.map((each) => [idOnPage(each), each] as const)];
    const path = pageOf(stages, owner ?? node)?.path;
    if (path === undefined) return [];
    return [
      {
        base: staying(node),
        edited: edited && staying(edited),
        path,
        owner,
        above: next ? idOnPage(freshOf.get(next) ?? next) : "",
        memories: keyed.map(([key, each]) => [key, memoryOf(each) ?? {}]),
        place: places.get(edited ?? node),
      },
    ];
  });
}
