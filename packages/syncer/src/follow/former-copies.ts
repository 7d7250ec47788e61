// Another branch, or a rollback, may have left an entry or a member in stage2 under a name that the base has given up.
import { idOnPage } from "@podstage/model";
import type { EntryNode } from "@podstage/stage-format";
import type { Link } from "../match/links.ts";
import { withMembers } from "../nodes.ts";
import { type Stages, subjectsFor } from "../stages.ts";
import { type Entries, wasCalled } from "./candidates.ts";
import type { Renames } from "./renames.ts";
import type { Arrival, Transfers } from "./transfers.ts";

/** Those that have kept their owner are linked to the subject, and the others go to it. */
export function findFormerCopies(
  stages: Stages,
  { base, edited }: Entries,
  { freshOf, editedOf, around }: Renames,
): { links: Link[]; transfers: Transfers } {
  const [links, arrivals]: [Link[], Arrival[]] = [[], []];
  const paired = new Set(editedOf.values());
  const remembering = withMembers(base).filter((node) => stages.memories.get(node)?.names);
  const strays: EntryNode[] =
    remembering.length > 0 ? withMembers(edited).filter((node) => !paired.has(node)) : [];
  for (const stray of subjectsFor(stages, strays)) {
    const original = remembering.find(
      (node) => wasCalled(stages, node, stray, around) || hadHeading(stages, node, stray.node),
    );
    const [was, fresh] = [original && stages.subjects.get(original), original && freshOf.get(original)];
    if (!original || !fresh || !was) continue;
    if (stages.tombstones.withKey(idOnPage(stray.node)).length > 0 && stray.node.name !== original.name)
      continue;
    const isSameOwner = stray.owner
      ? was.owner?.node.name === stray.owner.node.name ||
        (was.owner && wasCalled(stages, was.owner.node, stray.owner, around))
      : !was.owner;
    if (isSameOwner) links.push([fresh, original, editedOf.get(original), stray.node]);
    else arrivals.push({ to: fresh, base: original, edited: stray.node });
  }
  return { links, transfers: { arrivals, departed: new Set(arrivals.map((each) => each.edited)) } };
}

/** A name that was saved half-way through a rename is no former name, but an old buffer may have it. */
function hadHeading({ memories }: Stages, node: EntryNode, { heading }: EntryNode): boolean {
  return (memories.get(node)?.steps ?? []).some(({ via = [] }) => via.some(([line]) => line === heading.raw));
}
