// A comment's @param tags against the parameters that there are.
import type { FunctionSyntax } from "@podstage/compiler";
import type { Field, Origin } from "@podstage/model";
import { isIdentifier, type Node } from "typescript/ast";
import type { Comment } from "../comments/comment.ts";
import { fieldFor } from "./prose.ts";

/** A destructured parameter has none. */
export function parameterNamesOf(node: Node | undefined): (string | undefined)[] {
  return (
    (node as Partial<FunctionSyntax> | undefined)?.parameters?.map(({ name }) =>
      isIdentifier(name) ? name.text : undefined,
    ) ?? []
  );
}

/** An implementation's comment, in which a parameter that no overload has gives its text to those in its position. */
export function forOverloads(comment: Comment, implementation: Node, overloads: readonly Node[]): Comment {
  const [own, lists] = [parameterNamesOf(implementation), overloads.map(parameterNamesOf)];
  const described = comment.params.map(({ name }) => name);
  const params = comment.params.flatMap((tag) => {
    const position = own.indexOf(tag.name);
    if (position === -1 || lists.flat().includes(tag.name)) return tag;
    const names = [...new Set(lists.flatMap((list) => list[position] ?? []))].filter(
      (name) => !described.includes(name),
    );
    return names.length === 0 ? tag : names.map((name) => ({ name, text: tag.text }));
  });
  return params.every((tag, index) => tag === comment.params[index]) ? comment : { ...comment, params };
}

/**
 * The names in an overload's own comment that neither it, nor the uncommented ones after it, has. A comment may list the
 * parameters of all overloads, as long as it leaves out none of this one's.
 */
export function strayParameters(
  comment: Comment,
  facts: readonly Field[][],
  comments: readonly (Comment | undefined)[],
  index: number,
): string[] {
  const end = comments.findIndex((other, position) => position > index && other);
  const covered = facts.slice(index, end === -1 ? undefined : end).flat();
  const tags = comment.params.filter(({ isInherited }) => !isInherited);
  const described = tags.map(({ name }) => fieldFor(covered, "param", name));
  const isComplete = (facts[index] ?? []).every(
    (field) =>
      field.tag !== "param" ||
      field.name === "this" ||
      field.name?.includes(".") ||
      described.some((each) => each?.name === field.name),
  );
  return tags
    .filter(
      ({ name }, position) => !described[position] && !(isComplete && fieldFor(facts.flat(), "param", name)),
    )
    .map(({ name }) => name);
}

/** What a comment says in JSDoc's own syntax of things that the code says too. */
export function statedFacts(comment: Comment | undefined): NonNullable<Origin["stated"]> {
  const params =
    comment?.params.filter((tag) => !tag.isInherited && (tag.type ?? tag.default) !== undefined) ?? [];
  return [
    ...params.map(({ name, type, default: value }) => ({ name, type, default: value })),
    ...(comment?.returnType ? [{ name: "", type: comment.returnType }] : []),
  ];
}
