import { type Address, lastName } from "@podstage/model";
import {
  addFields,
  blocksOf,
  type EntryNode,
  fieldsOf,
  joinBlocks,
  printField,
  printHeading,
  readField,
} from "@podstage/stage-format";
import { clearGuess } from "../guesses.ts";
import type { Pair } from "../match/align.ts";
import { withoutName } from "../match/wording.ts";
import type { Memory } from "../memory/memory.ts";
import { earlierStates } from "../memory/steps.ts";
import { bodyOf, editBlocks, ownText, readEntry, withOwnText } from "../nodes.ts";
import type { Subject } from "../subjects.ts";
import { withUnreleased } from "../unreleased.ts";
import { itemsNamed, takeProse } from "./move-prose.ts";
import type { Source } from "./slots.ts";

/** A living subject's prose, made into an orphan. */
export interface Detached {
  /** The entry or the member, and the orphaned entry that it is or that holds it. */
  copy: Record<"base" | "edited", EntryNode>;
  orphan: Pair<EntryNode>;
  subjects: Subject[];
}

/**
 * Makes an orphan of a living subject's prose, and leaves the subject with the source's.
 * @param isWhole - The prose was never this subject's, so its version and its members' prose go too.
 */
export function detach({ subject, pair }: Source, isWhole: boolean): Detached {
  const { edited, base = edited } = pair;
  const textOf = (node: EntryNode): string => (isWhole ? joinBlocks(blocksOf(node)) : ownText(node));
  const copy = { base: readEntry(textOf(base), base), edited: readEntry(textOf(edited), edited) };
  const blank = readEntry(textOf(base), edited);
  const versions = fieldsOf(bodyOf(edited), "since").filter(({ raw }) => !ownText(base).includes(raw));
  if (isWhole) Object.assign(edited, withUnreleased(blank));
  else {
    const holder = blank.signatures[0] ?? blank;
    holder.body = addFields(holder.body, versions);
    Object.assign(edited, blank, { members: edited.members });
    editBlocks(copy.edited, (block) => (versions.some(({ raw }) => raw === block.raw) ? [] : block));
  }
  return orphanOf(copy, subject, subject.owner?.node);
}

/** @param owner - The entry under which a member is to stand. */
function orphanOf(
  copy: Record<"base" | "edited", EntryNode>,
  subject: Subject,
  owner: EntryNode | undefined,
): Detached {
  const within = (member: EntryNode): EntryNode =>
    owner ? { ...owner, body: [], signatures: [], members: [member] } : member;
  const orphan = { base: within(copy.base), edited: within(copy.edited) };
  const subjects = [orphan.base, orphan.edited].map((node) => ({ ...(subject.owner ?? subject), node }));
  return { copy, orphan, subjects };
}

/** Puts prose that followed a rename among the orphans, under its former name. */
export function takeBack(
  source: Source,
  former: string,
  { names = [], params = [], steps = [] }: Memory,
): Detached[] {
  const { pair, parameter } = source;
  const states = pair.base
    ? earlierStates(steps, { base: ownText(pair.base), edited: ownText(pair.edited) })
    : [];
  clearGuess(pair.edited, parameter);
  if (parameter !== undefined) {
    const name = params.findLast(({ from }) => former.endsWith(from))?.from ?? former;
    const [item] = itemsNamed(pair.edited, parameter);
    const text = joinBlocks(takeProse(pair, parameter).edited);
    const holder = pair.edited.signatures[0] ?? pair.edited;
    if (item) holder.body = addFields(holder.body, [readField(printField({ ...item.field, name, text }))]);
    return [];
  }
  const detached = detach(source, true);
  const address = names.findLast(({ name }) => former.endsWith(name));
  if (!address) return [detached];
  // If nobody has edited it since, the orphan is the subject as it was, so that it knows that one again.
  const state = states.find(({ base, edited }) => edited && base.startsWith(`${printHeading(address)}\n`));
  const { copy } = detached;
  for (const side of ["base", "edited"] as const) {
    const text = state?.[side] ?? renamedText(copy[side], address);
    copy[side] = {
      ...withOwnText(copy[side], text),
      exports: address.exported && !address.owner ? [address.exported] : [],
    };
    editBlocks(copy[side], (block) => (block.kind === "field" && block.field.tag === "export" ? [] : block));
  }
  const { owner, exported } = address;
  const holder = owner && {
    ...readEntry(printHeading(owner), copy.edited),
    exports: exported ? [exported] : [],
  };
  return [orphanOf(copy, source.subject, holder)];
}

function renamedText(node: EntryNode, address: Address): string {
  return ownText(node)
    .replace(node.heading.raw, () => printHeading(address))
    .replace(/^```ts signature\n.*/gm, (line) =>
      withoutName(line, lastName(node.name)).replace("$$", () => lastName(address.name)),
    );
}
