// What Vue's `defineComponent` declares in its options, and its type does not keep.
import { initializerOf, isSynthesized, memberName, printExpression } from "@podstage/compiler";
import {
  isCallExpression,
  isImportTypeNode,
  isObjectLiteralExpression,
  isTypeReferenceNode,
  type Node,
} from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Comment } from "../comments/comment.ts";
import { mergeComments } from "../comments/reader.ts";
import type { Context } from "./context.ts";
import type { Draft } from "./draft.ts";
import { commentFromTag } from "./member.ts";

const VUE_COMPONENT = /\bDefine(?:SetupFn)?Component$/;

/** The name of a type that Vue's `defineComponent` gives: for options, or for a setup function. */
export function vueComponentName(type: Node): string | undefined {
  const name = isImportTypeNode(type)
    ? type.qualifier
    : isTypeReferenceNode(type)
      ? type.typeName
      : undefined;
  return isSynthesized(type) && name ? VUE_COMPONENT.exec(printExpression(name))?.[0] : undefined;
}

/** A prop with the default that stands beside its type, as in `count: { type: Number, default: 1 }`, or with its event's comment. */
export function withPropOptions(context: Context, draft: Draft, name: string, component: Node): Draft {
  const value = valueAt(draft.nodes[0] && initializerOf(draft.nodes[0]), "default");
  if (value && !draft.comment?.tags.some(({ tag }) => tag === "default")) {
    const given = commentFromTag({ name: "", text: "", default: printExpression(value) });
    return { ...draft, comment: mergeComments([draft.comment, given]) };
  }
  const call = initializerOf(component);
  const emits = call && isCallExpression(call) ? valueAt([...call.arguments].at(-1), "emits") : undefined;
  const event = propertiesOf(emits).find(
    (each) => unquoted(name).toLowerCase() === `on${unquoted(memberName(each))}`.toLowerCase(),
  );
  return event && !draft.comment ? { ...draft, comment: context.comments.of(event) } : draft;
}

/** A `@slot` tag for each slot that a component's instance declares. */
export function slotTags({ compiler: { checker }, comments }: Context, instance: Type): Comment["tags"] {
  const slots = checker.getPropertyOfType(instance, "$slots");
  return (slots ? checker.getPropertiesOfType(checker.getTypeOfSymbol(slots)) : []).map((slot) => ({
    tag: "slot",
    text: [slot.name, comments.ofProperty(slot)?.summary].filter(Boolean).join(" - "),
  }));
}

function propertiesOf(node: Node | undefined): Node[] {
  return node && isObjectLiteralExpression(node) ? [...node.properties] : [];
}

function valueAt(node: Node | undefined, name: string): Node | undefined {
  const property = propertiesOf(node).find((each) => memberName(each) === name);
  return property && initializerOf(property);
}

function unquoted(name: string): string {
  return name.replace(/^"(.*)"$/, "$1");
}
