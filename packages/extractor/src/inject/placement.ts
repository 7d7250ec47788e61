import { type Doc, type Entry, emptyDoc, type Field, overloadDocs } from "@podstage/model";
import type * as ast from "typescript/ast";
import { SyntaxKind } from "typescript/ast";
import { partsOf, withoutBrackets, withoutHidden } from "../api/declarations.ts";
import { printName } from "../print/expression.ts";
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

/** One overload's deprecation must not strike out the name that they all share. */
function allOf(docs: readonly Doc[]): Doc[] {
  const isWarning = ({ tag }: Field): boolean => tag === "deprecated";
  if (docs.every(({ fields }) => fields.some(isWarning))) return [...docs];
  return docs.map((doc) => ({ ...doc, fields: doc.fields.filter((field) => !isWarning(field)) }));
}

function firstOf(docs: readonly Doc[]): Doc {
  return allOf(docs)[0] ?? emptyDoc();
}

/** A comment on a declaration, and on each described field of the object types in it. */
function place(node: ast.Node, docs: readonly Doc[]): Placement[] {
  const fields = docs.flatMap((doc) => doc.fields).filter(({ tag }) => tag === "param" || tag === "field");
  const inType = (type: ast.Node | undefined, prefix: string): Placement[] =>
    withoutHidden(membersIn(type)).flatMap((member) => {
      const { name, type: inner } = partsOf(member);
      const path = name && prefix + printName(name);
      if (!path) return [];
      const description = fields.find((field) => field.name === path)?.text ?? "";
      const body = commentBody([{ ...emptyDoc(), description }]);
      return [{ node: member, body, isField: true }, ...inType(inner, `${path}.`)];
    });
  const { type } = partsOf(node);
  const callable = (
    type?.kind === SyntaxKind.FunctionType && !OVERLOADS.has(node.kind) ? type : node
  ) as ast.FunctionTypeNode;
  const names = fields.flatMap(({ tag, name = "" }) =>
    tag === "param" && !name.includes(".") ? [name] : [],
  );
  const parameters = Array.from(callable.parameters ?? []);
  const nested = [
    ...(parameters.length === names.length ? parameters : []).flatMap((parameter, index) =>
      inType(parameter.type, `${names[index]}.`),
    ),
    ...inType(callable.type, callable.parameters ? "return." : ""),
  ];
  const isUnplaced = (field: Field): boolean =>
    field.tag === "field" &&
    !nested.some(({ body }) => body === commentBody([{ ...emptyDoc(), description: field.text }]));
  const listed = docs.map((doc) => ({
    ...doc,
    fields: doc.fields.map((field) =>
      field.text !== "" && isUnplaced(field)
        ? { tag: "property", text: `${field.name} - ${field.text}` }
        : field,
    ),
  }));
  return [{ node, body: commentBody(listed) }, ...nested].filter(({ body }) => body !== "");
}
