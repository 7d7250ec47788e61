import { attachedComment, partsOf, printName, withoutBrackets, withoutHidden } from "@podstage/compiler";
import { type Doc, type Entry, emptyDoc, type Field, OVERLOAD_TAGS, overloadDocs } from "@podstage/model";
import type * as ast from "typescript/ast";
import { SyntaxKind } from "typescript/ast";
import { commentBody } from "./doc-comment.ts";

/** What a declaration's comment is to say. */
export interface Placement {
  node: ast.Node;
  /** Empty where the comment is to go, because another declaration of the same thing has its words. */
  body: string;
  /** Whether it is a field of an object type, for which stage2 has prose but no tags. */
  isField?: boolean;
}

const OVERLOADS = new Set([
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.MethodSignature,
  SyntaxKind.Constructor,
  SyntaxKind.CallSignature,
  SyntaxKind.ConstructSignature,
]);

/** Shares an entry's prose out among its declarations. Gives nothing if they have other overloads than it has. */
export function placeEntry(entry: Entry, nodes: readonly ast.Node[]): Placement[] | undefined {
  const docs = overloadDocs(entry);
  for (const index of entry.hiddenOverloads ?? []) docs.splice(index, 0, emptyDoc());
  const perOverload = (overloads: readonly ast.Node[]): Placement[] =>
    overloads.flatMap((node, index) => place(node, [entry.doc, docs[index] ?? emptyDoc()]));
  if (nodes.every(({ kind }) => OVERLOADS.has(kind)))
    return nodes.length === docs.length || docs.length === 0 ? perOverload(nodes) : undefined;
  const [first, ...others] = nodes;
  if (!first) return [];
  const calls = withoutHidden(membersIn(partsOf(first).type)).filter(
    ({ kind }) => kind === SyntaxKind.CallSignature,
  );
  const hasCalls = calls.length === docs.length && !entry.members.some(({ kind }) => kind === "call");
  const whole = place(first, [entry.doc, ...(hasCalls || docs.length < 2 ? [firstOf(docs)] : allOf(docs))]);
  const body = whole.find(({ node }) => node === first)?.body;
  const isAccessor = ({ kind }: ast.Node): boolean =>
    kind === SyntaxKind.GetAccessor || kind === SyntaxKind.SetAccessor;
  return [
    ...whole,
    ...(body ? others.map((node) => ({ node, body: isAccessor(node) ? body : "" })) : []),
    ...(hasCalls ? perOverload(calls) : []),
  ];
}

/** The object types that a type is made of, where they are written in place. */
export function literalsIn(type: ast.Node | undefined): ast.Node[] {
  const inner = type && withoutBrackets(type);
  switch (inner?.kind) {
    case SyntaxKind.TypeLiteral:
      return [inner];
    case SyntaxKind.UnionType:
    case SyntaxKind.IntersectionType:
      return Array.from((inner as ast.UnionTypeNode).types).flatMap(literalsIn);
    case SyntaxKind.ArrayType:
      return literalsIn((inner as ast.ArrayTypeNode).elementType);
    case SyntaxKind.TypeOperator:
      return literalsIn(partsOf(inner).type);
    case SyntaxKind.TypeReference:
      return literalsIn((inner as ast.TypeReferenceNode).typeArguments?.[0]);
    default:
      return [];
  }
}

function membersIn(type: ast.Node | undefined): ast.Node[] {
  return literalsIn(type).flatMap((literal) => Array.from(partsOf(literal).members ?? []));
}

/** One overload's tag, such as its deprecation, must not mark the name that they all share. */
function allOf(docs: readonly Doc[]): Doc[] {
  const isOfAll = ({ tag }: Field): boolean =>
    !OVERLOAD_TAGS.includes(tag) || docs.every(({ fields }) => fields.some((field) => field.tag === tag));
  return docs.map((doc) => ({ ...doc, fields: doc.fields.filter(isOfAll) }));
}

function firstOf(docs: readonly Doc[]): Doc {
  return allOf(docs)[0] ?? emptyDoc();
}

/** A comment on a declaration, and on each described field of the object types in it. */
function place(node: ast.Node, docs: readonly Doc[]): Placement[] {
  const fields = docs.flatMap((doc) => doc.fields).filter(({ tag }) => tag === "param" || tag === "field");
  const placed = new Set<string | undefined>();
  const onField = (member: ast.Node, path: string): Placement => {
    const description = fields.find((field) => field.name === path)?.text ?? "";
    placed.add(path);
    return { node: member, body: commentBody([{ ...emptyDoc(), description }]), isField: true };
  };
  const inType = (type: ast.Node | undefined, prefix: string): Placement[] =>
    withoutHidden(membersIn(type)).flatMap((member) => {
      const { name, type: inner } = partsOf(member);
      const path = name && prefix + printName(name);
      return path ? [onField(member, path), ...inType(inner, `${path}.`)] : [];
    });
  const { parameters, type } = callableIn(node);
  const names = fields.flatMap(({ tag, name = "" }) =>
    tag === "param" && !name.includes(".") ? [name] : [],
  );
  const nested = [
    ...Array.from(parameters?.length === names.length ? parameters : []).flatMap((parameter, index) => [
      // A parameter's own comment would be shown instead of its tag.
      ...(attachedComment(parameter) ? [onField(parameter, names[index] ?? "")] : []),
      ...inType(parameter.type, `${names[index]}.`),
    ]),
    ...inType(type, parameters ? "return." : ""),
  ];
  const orListed = (field: Field): Field =>
    field.tag === "field" && field.text !== "" && !placed.has(field.name)
      ? { tag: "property", text: `${field.name} - ${field.text}` }
      : field;
  const body = commentBody(docs.map((doc) => ({ ...doc, fields: doc.fields.map(orListed) })));
  return [{ node, body }, ...nested].filter((placement) => placement.body !== "");
}

/** A declaration, or the function type that it has. Only what can be called has parameters. */
function callableIn(node: ast.Node): Partial<ast.FunctionTypeNode> {
  const { type } = partsOf(node);
  return (
    type?.kind === SyntaxKind.FunctionType && !OVERLOADS.has(node.kind) ? type : node
  ) as ast.FunctionTypeNode;
}
