// Prose that goes from a parameter to a member or an entry, or the other way.
import { lastName } from "@podstage/model";
import {
  type Block,
  type EntryNode,
  type FieldBlock,
  fieldsOf,
  joinBlocks,
  notesStart,
  printField,
  readField,
  scanBlocks,
} from "@podstage/stage-format";
import { guessesOn } from "../guesses.ts";
import { type Body, isHandField } from "../hand-prose.ts";
import type { Pair } from "../match/align.ts";
import { nameOf } from "../match/parameters.ts";
import { mentions, proseIn } from "../match/wording.ts";
import { bodyOf, editBlocks, isWritten, labelOf } from "../nodes.ts";
import type { Notice } from "../notices.ts";
import { withCopy } from "../prose/merge-prose.ts";
import type { Stages } from "../stages.ts";
import type { Renames } from "./renames.ts";
import { joinTransfers, partTransfer, type Transfers } from "./transfers.ts";

/** Gives prose to a fresh entry or member, or to one of its parameters. */
export function giveProse(fresh: EntryNode, parameter: string | undefined, prose: Pair<Body>): Transfers {
  const joined = (blocks: Body): Block[] =>
    withCopy(
      blocks.map((block) => ({ block })),
      prose.edited,
      prose.base ?? [],
    ).map(({ block }) => block);
  const edited = { ...fresh, signatures: fresh.signatures.map((signature) => ({ ...signature })) };
  const [field] = parameter === undefined ? [] : itemsNamed(fresh, parameter);
  if (field) {
    const text = joinBlocks(joined(scanBlocks(field.field.text)));
    editBlocks(edited, (block) =>
      block === field ? readField(printField({ ...field.field, text })) : block,
    );
  } else {
    const holder = (edited.signatures.length === 1 && edited.signatures[0]) || edited;
    const split = notesStart(holder.body);
    holder.body = [...joined(holder.body.slice(0, split)), ...holder.body.slice(split)];
  }
  return partTransfer({ to: fresh, base: fresh, edited });
}

/** Takes the hand-written prose of an entry, or of one of its parameters, out of stage2. What the source says stays. */
export function takeProse({ base, edited }: Pair<EntryNode>, parameter: string | undefined): Pair<Body> {
  const originals = base ? bodyOf(base) : [];
  if (parameter === undefined) {
    const taken = { base: proseIn(originals), edited: proseIn(bodyOf(edited)) };
    editBlocks(edited, (block) => (block.kind === "field" ? block : []));
    for (const [index, node] of [edited, ...edited.signatures].entries()) {
      const original = [base, ...(base?.signatures ?? [])][index]?.body ?? [];
      const split = notesStart(original);
      node.body = [...original.slice(0, split), ...node.body, ...proseIn(original.slice(split))];
    }
    return taken;
  }
  const [written, known] = [itemsNamed(edited, parameter), base ? itemsNamed(base, parameter) : []];
  editBlocks(edited, (block) => {
    const index = block.kind === "field" ? written.indexOf(block) : -1;
    return index === -1 ? block : (known[index] ?? known[0] ?? []);
  });
  const textsOf = (fields: readonly FieldBlock[]): Block[] =>
    fields.flatMap(({ field }) => scanBlocks(field.text));
  return { base: textsOf(known), edited: textsOf(written) };
}

export function itemsNamed(entry: EntryNode, name: string): FieldBlock[] {
  return fieldsOf(bodyOf(entry)).filter(
    ({ field }) => ["param", "typeParam", "field"].includes(field.tag) && field.name === name,
  );
}

/** Follows a parameter that has become a member of its function's options type, and such a member that is a parameter again. */
export function followOptions(
  { subjects }: Stages,
  { freshOf, editedOf }: Renames,
  entries: { fresh: readonly EntryNode[]; base: readonly EntryNode[] },
): { transfers: Transfers; notices: Notice[] } {
  const [transfers, notices]: [Transfers[], Notice[]] = [[], []];
  const listsOf = (node: EntryNode): string =>
    fieldsOf(bodyOf(node), "fieldsFrom")
      .flatMap(({ field }) => (field.name?.endsWith("return") ? [] : (field.type ?? "")))
      .join();
  const membersIn = (node: EntryNode, types: readonly EntryNode[]): EntryNode[] => {
    const lists = listsOf(node);
    return lists === ""
      ? []
      : types.flatMap((type) =>
          type.members.length > 0 && mentions(lists, lastName(type.name)) ? type.members : [],
        );
  };
  const only = (node: EntryNode, other: EntryNode): FieldBlock[] =>
    fieldsOf(bodyOf(node), "param").filter(
      (block) =>
        !fieldsOf(bodyOf(other), "param").some((each) => lastName(nameOf(each)) === lastName(nameOf(block))),
    );
  const tell = ({ heading }: EntryNode, name: string, where: string): void => {
    const message = `\`${name}\` is now ${where}, and its prose followed.`;
    notices.push({ rule: "rename-followed", block: heading, message });
  };

  for (const [base, fresh] of freshOf) {
    const edited = editedOf.get(base);
    if (!edited || listsOf(base) + listsOf(fresh) === "") continue;
    for (const old of only(base, fresh)) {
      const [written] = itemsNamed(edited, nameOf(old));
      const member =
        written &&
        isHandField(written, old) &&
        !guessesOn(edited).some(({ parameter }) => parameter === nameOf(old))
          ? membersIn(fresh, entries.fresh).find(({ name }) => name === lastName(nameOf(old)))
          : undefined;
      if (!member) continue;
      transfers.push(giveProse(member, undefined, takeProse({ base, edited }, nameOf(old))));
      tell(
        member,
        `${labelOf(base)}.${nameOf(old)}`,
        `a member of \`${subjects.get(member)?.owner?.node.name}\``,
      );
    }
    for (const now of only(fresh, base)) {
      const member = membersIn(base, entries.base).find(
        (each) => each.name === lastName(nameOf(now)) && !freshOf.has(each),
      );
      const written = member && editedOf.get(member);
      if (!member || !written || !isWritten({ base: member, edited: written })) continue;
      // That would publish it without its mark.
      if (guessesOn(written).length > 0) continue;
      transfers.push(giveProse(fresh, nameOf(now), takeProse({ base: member, edited: written }, undefined)));
      tell(fresh, member.name, `a parameter of \`${labelOf(fresh)}\``);
    }
  }
  return { transfers: joinTransfers(...transfers), notices };
}
