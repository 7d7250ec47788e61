// What the names that a person gives to `podstage move` stand for.
import { codeSpan } from "@podstage/markdown";
import { HEADING_TAGS, livePath, PodstageError } from "@podstage/model";
import type { EntryNode } from "@podstage/stage-format";
import type { Pair } from "../match/align.ts";
import type { Memory } from "../memory/memory.ts";
import { labelOf } from "../nodes.ts";
import { fullLabel, type Subject } from "../subjects.ts";
import { itemsNamed } from "./move-prose.ts";

/** An entry or a member, or one of its parameters. */
export interface Slot {
  subject: Subject;
  parameter: string | undefined;
}

export interface Source extends Slot {
  pair: Pair<EntryNode>;
}

/** @param memoryOf - With it, the name is looked for among the former ones. */
export function slotsNamed(
  written: string,
  subjects: readonly Subject[],
  memoryOf?: (subject: Subject) => Memory,
): Slot[] {
  const {
    page,
    tag,
    name = "",
  } = /^(?:(?<page>.+\.md):)?(?:(?<tag>[a-z]+):)?(?<name>.*)$/s.exec(written)?.groups ?? {};
  const wanted = name
    .replace(/\(\)$/, "")
    .replace(/\((.+)\)$/, ".$1")
    .replace("#", ".");
  return subjects.flatMap((subject): Slot[] => {
    const { node, owner } = subject;
    const path = livePath(subject.page.path);
    if (
      (page && !`/${page}`.endsWith(`/${path}`)) ||
      (tag && tag !== HEADING_TAGS[node.kind] && tag !== node.kind)
    )
      return [];
    const { names = [], params = [] } = memoryOf?.(subject) ?? {};
    const present = [
      fullLabel(subject),
      ...(owner?.node ?? node).exports.map((each) => (owner ? `${each.name}.${labelOf(node)}` : each.name)),
    ];
    const former = names.map((each) => (each.owner ? `${each.owner.name}.${each.name}` : each.name));
    if ((memoryOf ? former : present).includes(wanted)) return [{ subject, parameter: undefined }];
    return [...new Set([...present, ...former])].flatMap((label) => {
      const rest = wanted.startsWith(`${label}.`) ? wanted.slice(label.length + 1) : "";
      const parameter =
        params.findLast(({ from }) => from === rest)?.to ?? (memoryOf && present.includes(label) ? "" : rest);
      return parameter !== "" && itemsNamed(node, parameter).length > 0 ? [{ subject, parameter }] : [];
    });
  });
}

/** Several orphans of one subject count as one. */
export function only<T extends Slot>(name: string, slots: readonly T[], ifNone: string): T {
  const spelled = ({ subject, parameter }: Slot): string =>
    `${livePath(subject.page.path)}:${HEADING_TAGS[subject.node.kind]}:${fullLabel(subject)}${parameter === undefined ? "" : `.${parameter}`}`;
  const [[first], meanings] = [slots, [...new Set(slots.map(spelled))]];
  if (!first) throw new PodstageError(ifNone);
  if (meanings.length > 1)
    throw new PodstageError(
      `${codeSpan(name)} can mean more than one thing. Choose from ${meanings.join(", ")}.`,
    );
  return first;
}
