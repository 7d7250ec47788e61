import { looseFileComment, taggedFileComment } from "@podstage/compiler";
import { opensWithBlock, sentenceEnds } from "@podstage/markdown";
import { type Doc, emptyDoc, joinProse, type PublicName, type Section, titleOf } from "@podstage/model";
import type { Node, SourceFile } from "typescript/ast";
import { type Comment, emptyComment } from "../comments/comment.ts";
import { mergeComments } from "../comments/reader.ts";
import type { Context } from "../entries/context.ts";
import { docOf } from "../entries/prose.ts";

/** The longest first sentence that serves as a module's one-line summary. */
const MAX_SUMMARY = 160;

/**
 * A module's sections and fields.
 * @param aliases - The `export * as` clauses that name it.
 * @param description - What package.json says, if this is the main module.
 */
export function moduleNarrative(
  { comments }: Context,
  source: SourceFile,
  name: PublicName,
  aliases: readonly Node[],
  description: string | undefined,
): { doc: Doc; sections: Section[] } {
  comments.filesRead.add(source);
  const read = (text: string | undefined): Comment | undefined =>
    text === undefined ? undefined : comments.read(text, source);
  const comment =
    mergeComments([read(taggedFileComment(source)), comments.ofAll(aliases)]) ??
    read(looseFileComment(source)) ??
    emptyComment();
  const summary = description?.replace(/[\s\p{Cc}]+/gu, " ").trim() || firstSentence(comment.summary);
  const section = (title: string, text: string): Section => ({ title, text, trailing: false });
  return {
    doc: { ...emptyDoc(), fields: docOf(comment, []).fields },
    sections: [
      section("NAME", [escapeTitle(titleOf(name)), summary].filter((part) => part !== "").join(" - ")),
      section("SYNOPSIS", joinProse(comment.examples)),
      section("DESCRIPTION", joinProse([comment.summary, comment.remarks])),
    ],
  };
}

/** A comment about a file that is not a module of its own. */
export function fileNarrative({ comments }: Context, source: SourceFile): Doc {
  const text = taggedFileComment(source);
  return text === undefined ? emptyDoc() : docOf({ ...comments.read(text, source), tags: [] }, []);
}

function firstSentence(text: string): string {
  const paragraph = text.split("\n\n", 1)[0] ?? "";
  if (/^[#|<]/.test(paragraph) || paragraph.split("\n").some(opensWithBlock)) return "";
  const line = paragraph.replace(/\s+/g, " ");
  const end = sentenceEnds(line).find((each) => /^ [A-Z]/.test(line.slice(each, each + 2)));
  const sentence = line.slice(0, end);
  return sentence.length <= MAX_SUMMARY && sentence.split("`").length % 2 === 1 ? sentence : "";
}

function escapeTitle(title: string): string {
  return title.replace(/[*[\]<`]|(?<![^\W_])_|_(?![^\W_])/g, "\\$&");
}
