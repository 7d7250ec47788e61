import { attachedComment, splitBlocks } from "@podstage/compiler";
import { tagNames } from "@podstage/model";
import MagicString from "magic-string";
import { type Node, SyntaxKind } from "typescript/ast";
import { delimited } from "./doc-comment.ts";
import type { Placement } from "./placement.ts";

/** Offsets are into the text as it was, the end exclusive. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

const MODIFIERS = tagNames(({ modifier }) => modifier);

/** The change that gives a declaration its comment, unless it has it already. */
export function editFor({ node, body, isField }: Placement): Edit | undefined {
  const host = hostOf(node);
  const source = host.getSourceFile();
  const { text } = source;
  const declared = host.getStart(source);
  const attached = attachedComment(host);
  const found = attached === undefined ? -1 : text.lastIndexOf(attached, declared);
  const old = found >= host.pos ? attached : undefined;
  // A directive to the compiler works only right above its line.
  if (old && /@ts-(?:ignore|expect-error)/.test(old)) return undefined;
  const directive =
    /\/\/+\s*@ts-(?:ignore|expect-error).*\s*$/.exec(text.slice(host.pos, declared))?.[0] ?? "";
  const start = old === undefined ? declared - directive.length : found;
  const end = start + (old?.length ?? 0);
  const before = text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
  const margin = /^[ \t]*/.exec(before)?.[0] ?? "";
  if (body === "") {
    const gap = /^\s*/.exec(text.slice(end, declared))?.[0] ?? "";
    return old === undefined ? undefined : { start, end: end + gap.length, text: "" };
  }
  const kept = keptTags(old, isField ? [...MODIFIERS, "deprecated"] : MODIFIERS).filter(
    (tag) => !body.split("\n").includes(tag),
  );
  const comment = delimited([body, ...kept].join("\n"), margin);
  // A first comment that reads like a licence is not taken for the declaration's, even if it was put there.
  if (text.slice(host.pos, declared).includes(comment)) return undefined;
  // The compiler takes a comment that follows code on its line to be about that code.
  const opening = before === margin ? "" : `\n${margin}`;
  return { start, end, text: opening + comment + (old === undefined ? `\n${margin}` : "") };
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const edited = new MagicString(text);
  for (const { start, end, text: replacement } of edits)
    edited.remove(start, end).appendRight(end, replacement);
  return edited.toString();
}

/** The node that a comment must stand before. That of a statement's first variable is the statement. */
function hostOf(node: Node): Node {
  if (node.kind !== SyntaxKind.VariableDeclaration) return node;
  return node.parent.forEachChild((child) => child) === node ? node.parent.parent : node;
}

function keptTags(comment: string | undefined, names: readonly string[]): string[] {
  return splitBlocks(comment ?? "/** */").flatMap(({ tag }) => (names.includes(tag) ? [`@${tag}`] : []));
}
