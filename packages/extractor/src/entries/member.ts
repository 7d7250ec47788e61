import type { FunctionSyntax } from "@podstage/compiler";
import { isConstructorFunction, modifiersOf, partsOf, withoutBrackets } from "@podstage/compiler";
import { codeSpan } from "@podstage/markdown";
import type { Entry } from "@podstage/model";
import type * as ast from "typescript/ast";
import { isUnionTypeNode, ModifierFlags, SyntaxKind } from "typescript/ast";
import type { Type } from "typescript/sync";
import { type Comment, emptyComment } from "../comments/comment.ts";
import { callsBehind } from "../members/calls.ts";
import { literalOf } from "../members/computed-lists.ts";
import { NO_BINDINGS } from "../names/names.ts";
import { sequence, wrap } from "../print/layout.ts";
import { methodName, printModifiers } from "../print/modifiers.ts";
import { isMarkedOptional } from "../print/parameters.ts";
import { type Bindings, markKey } from "../print/scope.ts";
import { printIndex, printOptionalType, printType } from "../print/type-printer.ts";
import { describeCallable } from "./callable.ts";
import type { Context } from "./context.ts";
import { callableDraft, type Draft, type DraftSignature, finish, overloadsOf } from "./draft.ts";
import { type Callable, callsInType, writtenCalls } from "./inference.ts";
import { initialValueOf } from "./initial-value.ts";
import type { MemberSource } from "./member-sources.ts";
import { objectFields } from "./object-fields.ts";

/** A last chance to change a member's comments, such as by taking those of the member that it overrides. */
export type Revise = (draft: Draft) => Draft;

export function memberEntry(
  context: Context,
  member: MemberSource,
  bindings: Bindings = NO_BINDINGS,
  revise?: Revise,
): Entry {
  const { kind, ...draft } = memberDraft(context, member);
  const described = finish(context, { ...(revise ? revise(draft) : draft), bindings });
  return {
    kind,
    name: member.name,
    ...(member.static && { static: true }),
    exports: [],
    ...described,
    members: [],
  };
}

export function memberDraft(context: Context, member: MemberSource): Draft & { kind: MemberSource["kind"] } {
  const { kind, nodes, synthesized } = member;
  const [first = synthesized?.at] = nodes;
  if (!first) throw new Error(`The member ${member.name} has no declaration.`);
  if (kind === "index") {
    const type = synthesized?.type ?? partsOf(first).type;
    const describe: DraftSignature["describe"] = (scope) => ({
      layout: printIndex(first as ast.IndexSignatureDeclaration, type, scope),
      fields: objectFields(context, type, scope, "field", ""),
    });
    return {
      kind,
      nodes,
      comment: context.comments.ofAll(nodes),
      signatures: [{ at: synthesized?.at ?? first, describe }],
    };
  }
  if (kind === "property") return propertyDraft(context, member, first);
  const isWritten = nodes.every((node) => (node as Partial<FunctionSyntax>).parameters);
  const declared = isWritten
    ? overloadsOf(context, nodes)
    : { calls: synthesized ? [] : (writtenCalls(first) ?? []), comment: context.comments.ofAll(nodes) };
  // A constructor function's comment is its class's.
  if (isConstructorFunction(first)) declared.calls = declared.calls.map(({ syntax, at }) => ({ syntax, at }));
  const lead =
    kind === "method"
      ? head(context, member, methodName(member.name), ModifierFlags.Readonly)
      : unnamedLead(member);
  return {
    kind,
    ...callableDraft(
      context,
      nodes,
      declared.comment,
      synthesized?.calls ?? declared.calls,
      lead,
      kind !== "constructor",
    ),
  };
}

function propertyDraft(
  context: Context,
  member: MemberSource,
  first: ast.Node,
): Draft & { kind: MemberSource["kind"] } {
  const { nodes, synthesized } = member;
  const at = synthesized?.at ?? first;
  const comment = propertyComment(context, member);
  if (!synthesized && (first.kind === SyntaxKind.GetAccessor || first.kind === SyntaxKind.SetAccessor)) {
    return { kind: "property", nodes, comment, signatures: [accessors(context, member, first)] };
  }
  const calls = synthesized
    ? synthesized.type &&
      callsInType(synthesized.optional ? withoutUndefined(synthesized.type) : synthesized.type, at)
    : writtenCalls(first);
  const [call] = calls ?? [];
  const type = synthesized
    ? synthesized.type
    : call && !partsOf(first).type
      ? undefined
      : context.inference.typeOf(first);
  if (calls && type && isOverloadSet(synthesized?.optional ? withoutUndefined(type) : type, calls)) {
    const lead = head(context, member, methodName(member.name), ModifierFlags.Readonly);
    return { kind: "method", ...callableDraft(context, nodes, comment, calls, lead) };
  }
  const lead = `${head(context, member, member.name, ModifierFlags.None)}: `;
  const describe: DraftSignature["describe"] = (scope, covering) => {
    if (call && !call.declaration) {
      const facts = describeCallable(context, call, scope, covering, " => ");
      return { ...facts, layout: sequence(lead, facts.layout) };
    }
    const layout = type ? (isOptional(member) ? printOptionalType : printType)(type, scope) : "any";
    const fields = objectFields(context, type, scope, "field", "");
    const typeOf = (): Type => synthesized?.checked ?? context.inference.inferred(first).type;
    const callsFrom =
      type && callsBehind(context, { node: type, at: [at, first], bindings: scope.bindings }, typeOf);
    return {
      layout: sequence(lead, layout),
      fields,
      ...(callsFrom && { callsFrom }),
      ...((!synthesized || first.parent === literalOf(at) || first.kind === SyntaxKind.BinaryExpression) &&
        initialValueOf(context, first, layout)),
    };
  };
  return { kind: "property", nodes, comment, signatures: [{ at, describe }] };
}

/** A parameter property may be described by its constructor's `@param`. */
function propertyComment({ comments }: Context, { nodes, name }: MemberSource): Comment | undefined {
  const [first] = nodes;
  const own = comments.ofAll(nodes);
  if (own || first?.kind !== SyntaxKind.Parameter) return own;
  return commentFromTag(comments.of(first.parent)?.params.find((tag) => tag.name === name));
}

export function commentFromTag(tag: Comment["params"][number] | undefined): Comment | undefined {
  if (!tag || (tag.text === "" && tag.default === undefined)) return undefined;
  const tags = tag.default === undefined ? [] : [{ tag: "default", text: codeSpan(tag.default) }];
  return { ...emptyComment(), summary: tag.text, tags };
}

/** A getter and a setter are one property, on a line each. */
function accessors(context: Context, member: MemberSource, first: ast.Node): DraftSignature {
  const find = (kind: SyntaxKind): FunctionSyntax | undefined =>
    member.nodes.find((node) => node.kind === kind) as FunctionSyntax | undefined;
  const [getter, setter] = [find(SyntaxKind.GetAccessor), find(SyntaxKind.SetAccessor)];
  const modifiers = printModifiers(modifiersOf(first) & ~ModifierFlags.Readonly);
  return {
    at: first,
    describe: (scope, covering) => {
      const parts = [getter, setter].map((syntax) => {
        if (!syntax) return undefined;
        const { layout, fields } = describeCallable(
          context,
          { syntax, at: syntax },
          scope,
          covering,
          syntax === getter ? ": " : undefined,
        );
        return {
          text: wrap(
            sequence(
              `${modifiers}${syntax === getter ? "get" : "set"} ${markKey(member.name, scope)}`,
              layout,
            ),
          ),
          fields,
        };
      });
      // A property has no parameter or result to describe, unless its comment does so.
      const isSpokenOf = (tag: string): boolean =>
        tag === "return" ? !!covering?.returns : !!covering?.params.length;
      const fields = parts
        .toReversed()
        .flatMap((part) => part?.fields ?? [])
        .filter(({ tag, text }) => text !== "" || isSpokenOf(tag));
      return { layout: parts.flatMap((part) => part?.text ?? []).join("\n"), fields };
    },
  };
}

/** An object type of call signatures alone is a way to write an overloaded method. */
function isOverloadSet(type: ast.Node, calls: readonly Callable[]): boolean {
  return partsOf(withoutBrackets(type)).members?.length === calls.length;
}

function head({ names }: Context, member: MemberSource, key: string, without: ModifierFlags): string {
  const name = member.nodes[0] && key.startsWith("[") ? markKey(key, names.scopeAt(member.nodes[0])) : key;
  const declared = modifiersOf(member.nodes[0]);
  const own = member.synthesized
    ? (declared & ~ModifierFlags.Readonly) | (member.synthesized.readonly ? ModifierFlags.Readonly : 0)
    : declared;
  const flags = (own & ~ModifierFlags.Static) | (member.static ? ModifierFlags.Static : 0);
  return `${printModifiers(flags & ~without)}${name}${isOptional(member) ? "?" : ""}`;
}

function unnamedLead({ kind, nodes }: MemberSource): string {
  if (kind !== "constructor") return kind === "construct" ? "new " : "";
  return `${printModifiers(modifiersOf(nodes[0]) & ModifierFlags.Protected)}constructor`;
}

function isOptional({ synthesized, nodes }: MemberSource): boolean {
  return synthesized ? synthesized.optional : nodes.some(isMarkedOptional);
}

function withoutUndefined(type: ast.Node): ast.Node {
  const [first, second, ...rest] = isUnionTypeNode(type) ? type.types : [];
  return first && second?.kind === SyntaxKind.UndefinedKeyword && rest.length === 0 ? first : type;
}
