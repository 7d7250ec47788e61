import { type Comment, emptyComment } from "../comments/comment.ts";
import { inherit } from "../comments/reader.ts";
import type { Context } from "./context.ts";
import type { Draft } from "./draft.ts";
import { memberDraft } from "./member.ts";
import type { MemberSource } from "./member-sources.ts";
import { parameterNamesOf } from "./parameter-tags.ts";

/**
 * A member has the prose of the one that it overrides or implements if it has no comment, a comment of tags alone, or a
 * bare `@inheritDoc`.
 * @param overridden - The candidates, nearest first.
 */
export function withOverriddenProse(context: Context, draft: Draft, overridden: () => MemberSource[]): Draft {
  const comments = commentsOf(draft);
  const isAsked = comments.some(({ inheritDoc }) => inheritDoc === "");
  if (!isAsked && !comments.every(hasOnlyTags)) return draft;
  // Constructors and call signatures override nothing, so only `@inheritDoc` gives them another's prose.
  const sources = overridden()
    .filter(({ name }) => isAsked || name !== "")
    .map((member) => memberDraft(context, member));
  const hasText = (comment: Comment): boolean => !hasOnlyTags(comment);
  const isOwn = ({ inheritDoc }: Comment): boolean => inheritDoc !== "";
  const commentIn = (source: Draft): Comment | undefined => commentsOf(source).find(isOwn);
  const theirs =
    sources.find((source) => commentsOf(source).filter(isOwn).some(hasText)) ?? sources.find(commentIn);
  if (!theirs) return draft;

  const first = commentIn(theirs);
  const isParallel = comments.length === 0 && theirs.signatures.length === draft.signatures.length;
  const inheritFor = (
    own: Comment | undefined,
    source: Comment | undefined,
    index: number,
  ): Comment | undefined => {
    const isWanted = isAsked ? own?.inheritDoc === "" : own !== undefined || comments.length === 0;
    if (!source || !isWanted) return own;
    const [from, to] = [theirs, draft].map(({ signatures }) =>
      parameterNamesOf(signatures[index]?.node).map((name) => name ?? ""),
    );
    return inherit(own ?? badgesOf(source), withParametersRenamed(source, from ?? [], to ?? []));
  };
  return {
    ...draft,
    comment: inheritFor(draft.comment, isParallel ? theirs.comment : first, 0),
    signatures: draft.signatures.map((signature, index) => ({
      ...signature,
      comment: isParallel
        ? inheritFor(undefined, theirs.signatures[index]?.comment, index)
        : inheritFor(signature.comment, signature.comment && first, 0),
    })),
  };
}

function hasOnlyTags({ summary, remarks }: Comment): boolean {
  return summary === "" && remarks === "";
}

function commentsOf({ comment, signatures }: Draft): Comment[] {
  return [comment, ...signatures.map((signature) => signature.comment)].filter((each) => each !== undefined);
}

/** What an override has in common with its original even when it has no comment at all. */
function badgesOf({ tags }: Comment): Comment {
  return { ...emptyComment(), tags: tags.filter(({ tag }) => tag !== "since") };
}

/** An override may give a parameter another name, such as `_id`. It is then known by its position. */
function withParametersRenamed(comment: Comment, from: readonly string[], to: readonly string[]): Comment {
  const rename = (name: string): string => {
    const other = to[from.indexOf(name)];
    return other && !to.includes(name) && !from.includes(other) ? other : name;
  };
  const params = comment.params.map((tag) => ({ ...tag, name: tag.name.replace(/^[^.]+/, rename) }));
  return { ...comment, params };
}
