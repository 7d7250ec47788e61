import { type Doc, docsOf, type Entry } from "@podstage/model";
import type { Comment, Part } from "./typedoc.ts";

/** Tags that podstage keeps as a field of the same or of another name, whatever their text. */
const FLAGS: Readonly<Record<string, string>> = {
  "@deprecated": "deprecated",
  "@alpha": "alpha",
  "@beta": "beta",
  "@experimental": "experimental",
};

/** Letters and digits only, so that markup and wrapping make no difference. */
export function squash(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function docProse({ description, fields, notes }: Doc): string {
  return [
    description,
    ...fields.map(({ tag, text, default: value }) => `${tag} ${text} ${value ?? ""}`),
    notes,
  ].join("\n");
}

export function entryProse(entry: Entry): string {
  return docsOf(entry).map(docProse).join("\n");
}

/** The lines of one of TypeDoc's comments that are not in podstage's squashed prose. */
export function missingLines(comment: Comment, prose: string): string[] {
  const tags = comment.blockTags ?? [];
  const flags = [...(comment.modifierTags ?? []), ...tags.map(({ tag }) => tag)].flatMap(
    (tag) => FLAGS[tag] ?? [],
  );
  const lines = [...comment.summary, ...tags.flatMap(({ content }) => content)].flatMap(linesOf);
  return [...flags, ...tags.flatMap(({ tag, name }) => (tag === "@example" && name) || []), ...lines].filter(
    (line) => !prose.includes(squash(line)),
  );
}

function linesOf({ kind, text }: Part): string[] {
  // A link's target may have been given its public name, which ends as the written one does.
  if (kind === "inline-tag") return text.split(/[\s|]+/).map((word) => word.split(/[.:]/).at(-1) ?? word);
  // TypeDoc adds a language to fences that have none.
  return text.split("\n").filter((line) => !/^\s*```\w*$/.test(line));
}
