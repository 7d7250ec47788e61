import {
  type FunctionSyntax,
  isSynthesized,
  partsOf,
  printExpression,
  printName,
  sourceText,
  withoutBrackets,
} from "@podstage/compiler";
import { listOf, opensWithBlock } from "@podstage/markdown";
import { type Field, joinProse } from "@podstage/model";
import { joinTypes } from "@podstage/tokenizer";
import type * as ast from "typescript/ast";
import {
  isIdentifier,
  isIntersectionTypeNode,
  isLiteralTypeNode,
  isUnionTypeNode,
  SyntaxKind,
} from "typescript/ast";
import type { Comment } from "../comments/comment.ts";
import { isPresent } from "../members/references.ts";
import { flat } from "../print/layout.ts";
import { withoutMarks } from "../print/marks.ts";
import { isMarkedOptional } from "../print/parameters.ts";
import type { PrintScope } from "../print/scope.ts";
import { printSignature, printType } from "../print/type-printer.ts";
import type { Context } from "./context.ts";

/** Generic types whose values still have, or lead straight to, the fields of their argument. */
const SEE_THROUGH = new Set([
  "Readonly",
  "Partial",
  "Required",
  "NoInfer",
  "Promise",
  "Array",
  "ReadonlyArray",
]);

interface Walk {
  context: Context;
  scope: PrintScope;
  tag: "param" | "field";
  fields: Map<string, Field>;
}

/**
 * The fields of the object types that are written in place in a type, with dotted names.
 * Those that lie deeper, as in a callback's parameter, are listed only if they have a comment.
 */
export function objectFields(
  context: Context,
  type: ast.Node | undefined,
  scope: PrintScope,
  tag: Walk["tag"],
  prefix: string,
): Field[] {
  if (!type || !/\{|\/\*\*/.test(sourceText(type) ?? "{")) return [];
  const walk: Walk = { context, scope, tag, fields: new Map() };
  visit(walk, type, prefix, { everything: true, optional: false });
  return [...walk.fields.values()];
}

/** A field, with the comment that stands on its own declaration. */
export function describedField(field: Omit<Field, "text">, comment: Comment | undefined): Field {
  if (!comment) return { ...field, text: "" };
  const value = comment.tags.find(({ tag, text }) => tag === "default" && /^`[^`]+`$/.test(text));
  const fallback = field.default ?? value?.text.slice(1, -1);
  const text = joinProse([
    comment.summary,
    comment.remarks,
    listOf([...comment.typeParams, ...comment.params, ...comment.properties]),
    comment.returns && `Returns: ${comment.returns}`,
    ...comment.tags.filter((tag) => tag !== value).map(({ tag, text }) => labelled(tag, text)),
    ...comment.examples,
  ]);
  return { ...field, ...(fallback === undefined ? {} : { default: fallback }), text };
}

export function labelled(tag: string, text: string): string {
  const label = tag.charAt(0).toUpperCase() + tag.slice(1);
  return text === "" ? `${label}.` : `${label}:${opensWithBlock(text) ? "\n\n" : " "}${text}`;
}

function visit(
  walk: Walk,
  node: ast.Node,
  prefix: string,
  how: { everything: boolean; optional: boolean },
): void {
  if (node.kind === SyntaxKind.TypeLiteral) {
    for (const member of partsOf(node).members ?? [])
      if (walk.scope.shows(member)) addMember(walk, member, prefix, how);
    return;
  }
  if (how.everything && isUnionTypeNode(node) && node.parent?.kind !== SyntaxKind.TypeAliasDeclaration) {
    visitUnion(walk, [...node.types], prefix, how);
    return;
  }
  const wrapper =
    node.kind === SyntaxKind.TypeReference && how.everything
      ? seeThrough(node as ast.TypeReferenceNode)
      : undefined;
  const everything = how.everything && (wrapper !== undefined || isTransparent(node));
  if (!everything && !mayHaveComments(node)) return;
  const { name } = partsOf(node);
  const isParameter = node.kind === SyntaxKind.Parameter;
  const path = isParameter ? join(prefix, name && isIdentifier(name) ? name.text : "options") : prefix;
  const comment = isParameter ? walk.context.comments.of(node) : undefined;
  if (comment)
    add(walk, describedField({ tag: walk.tag, name: path, type: typeText(node, walk.scope) }, comment));
  node.forEachChild((child) => visit(walk, child, path, { everything, optional: wrapper === "Partial" }));
}

/** A field that only some variants have says which. What a named variant has, its syntax does not tell. */
function visitUnion(
  walk: Walk,
  types: readonly ast.Node[],
  prefix: string,
  how: { everything: boolean; optional: boolean },
): void {
  const variants = types
    .filter((node) => isPresent({ node }))
    .map((node) => {
      const fields = new Map<string, Field>();
      visit({ ...walk, fields }, node, prefix, how);
      return { node, fields };
    });
  const isKnown = variants.every(({ node }) => !hasNames(node));
  for (const { fields } of variants) {
    for (const [name, field] of fields) {
      const holders = variants.filter((each) => each.fields.has(name));
      const parent = name.slice(0, Math.max(0, name.lastIndexOf(".")));
      const rivals = variants.filter((each) => parent === prefix || each.fields.has(parent));
      const only =
        isKnown && holders.length < rivals.length
          ? [...new Set(holders.map(({ node }) => variantName(node, walk.scope)))].join(" | ")
          : field.only;
      add(walk, { ...field, ...(only && { only }) });
    }
  }
}

function hasNames(type: ast.Node): boolean {
  const inner = withoutBrackets(type);
  return (
    inner.kind === SyntaxKind.TypeReference ||
    inner.kind === SyntaxKind.ImportType ||
    (isIntersectionTypeNode(inner) && inner.types.some(hasNames))
  );
}

/** An object goes by its first literal field, or else by its first field, so that its name outlasts changes to the rest. */
export function variantName(type: ast.Node, scope: PrintScope): string {
  const object = withoutBrackets(type);
  const fields =
    object.kind === SyntaxKind.TypeLiteral ? Array.from(partsOf(object).members ?? [], partsOf) : [];
  const tag = fields.find((field) => field.name && field.type && isLiteralTypeNode(field.type));
  if (tag?.name && tag.type) return `{ ${printName(tag.name)}: ${flat(printType(tag.type, scope))} }`;
  const first = fields.find((field) => field.name)?.name;
  return first ? `{ ${printName(first)} }` : withoutMarks(flat(printType(type, scope)));
}

function addMember(
  walk: Walk,
  member: ast.Node,
  prefix: string,
  how: { everything: boolean; optional: boolean },
): void {
  const { name, type } = partsOf(member);
  const comment = walk.context.comments.of(member);
  const label = name ? printName(name) : comment && unnamedLabel(member);
  const path = label ? join(prefix, label) : prefix;
  if (label && (how.everything || comment)) {
    const optional = how.optional || isMarkedOptional(member);
    const field = {
      tag: walk.tag,
      name: path,
      type: typeText(member, walk.scope),
      ...(optional ? { optional } : {}),
    };
    add(walk, describedField(field, comment));
  }
  if (type && member.kind === SyntaxKind.PropertySignature)
    visit(walk, type, path, { ...how, optional: false });
  else if (mayHaveComments(member))
    member.forEachChild((child) => visit(walk, child, path, { everything: false, optional: false }));
}

function add({ fields }: Walk, field: Field): void {
  const known = fields.get(field.name ?? "");
  fields.set(field.name ?? "", known ? mergeField(known, field) : field);
}

/** The branches of a union may have a field of one name. */
export function mergeField(first: Field, field: Field): Field {
  const known = { ...first };
  if (known.type !== field.type) known.type = joinTypes([known.type ?? "", field.type ?? ""], "|");
  if (field.optional) known.optional = true;
  if (!known.text.includes(field.text)) known.text = joinProse([known.text, field.text]);
  return known;
}

function typeText(member: ast.Node, scope: PrintScope): string {
  const { type } = partsOf(member);
  const isSignature = [
    SyntaxKind.MethodSignature,
    SyntaxKind.CallSignature,
    SyntaxKind.ConstructSignature,
  ].includes(member.kind);
  if (isSignature) return flat(printSignature(member as FunctionSyntax, scope, " => "));
  const written =
    member.kind === SyntaxKind.SetAccessor ? (member as FunctionSyntax).parameters[0]?.type : type;
  return written ? flat(printType(written, scope)) : "any";
}

function unnamedLabel({ kind }: ast.Node): string {
  return kind === SyntaxKind.IndexSignature ? "[key]" : kind === SyntaxKind.CallSignature ? "call" : "new";
}

function seeThrough({ typeName, typeArguments }: ast.TypeReferenceNode): string | undefined {
  const name = typeArguments?.length === 1 ? printExpression(typeName) : "";
  return SEE_THROUGH.has(name) ? name : undefined;
}

function isTransparent(node: ast.Node): boolean {
  switch (node.kind) {
    case SyntaxKind.ParenthesizedType:
    case SyntaxKind.UnionType:
    case SyntaxKind.IntersectionType:
    case SyntaxKind.ArrayType:
    case SyntaxKind.JSDocOptionalType:
    case SyntaxKind.JSDocNullableType:
      return true;
    case SyntaxKind.TypeOperator:
      return (node as ast.TypeOperatorNode).operator === SyntaxKind.ReadonlyKeyword;
    default:
      return false;
  }
}

/** Syntax that the checker made has the comments of the properties that it stands for. In a type argument, it repeats them. */
function mayHaveComments(node: ast.Node): boolean {
  return isSynthesized(node) ? !("typeArguments" in node && node.typeArguments) : hasComments(node);
}

export function hasComments(node: ast.Node): boolean {
  return sourceText(node)?.includes("/**") === true;
}

function join(prefix: string, name: string): string {
  return prefix === "" ? name : `${prefix}.${name}`;
}
