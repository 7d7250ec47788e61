import type { DeclarationGroup } from "@podstage/compiler";
import { initializerOf, partsOf, printExpression } from "@podstage/compiler";
import type * as ast from "typescript/ast";
import { isPrefixUnaryExpression, SyntaxKind } from "typescript/ast";
import { type Comment, emptyComment } from "../comments/comment.ts";
import { mergeComments } from "../comments/reader.ts";
import type { ComputedMembers } from "../members/computed-members.ts";
import { type Layout, sequence } from "../print/layout.ts";
import { printType } from "../print/type-printer.ts";
import type { Context } from "./context.ts";
import { type Body, callableDraft, type Draft, type DraftSignature, overloadsOf } from "./draft.ts";
import { type Callable, writtenCalls } from "./inference.ts";
import { initialValueOf } from "./initial-value.ts";
import { objectFields } from "./object-fields.ts";
import { assignedMembers, valueMembers } from "./value-members.ts";
import { vueComponentName } from "./vue.ts";
import { writtenFunction } from "./wrapped.ts";

const VUE_COMPONENT = { from: "vue", name: "DefineComponent" };
const LITERALS = new Set([
  SyntaxKind.StringLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.NumericLiteral,
  SyntaxKind.BigIntLiteral,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
]);

export function functionBody(context: Context, group: DeclarationGroup, name: string): Body {
  const { nodes } = group;
  const { calls, comment } = overloadsOf(context, nodes);
  const members = assignedMembers(context, group, nodes[0]);
  return {
    kind: "function",
    draft: callableDraft(context, nodes, comment, calls, `function ${name}`),
    members,
  };
}

/** A constant that can be called is a function. */
export function variableBody(
  context: Context,
  computed: ComputedMembers,
  group: DeclarationGroup,
  name: string,
  comment: Comment | undefined,
): Body {
  const { inference } = context;
  const { kind, nodes } = group;
  const [node] = nodes;
  const written = kind === "const" ? writtenCalls(node) : undefined;
  const calls = written ?? (kind === "const" ? inference.inferred(node).calls : []);
  const { tags = [], ...inside } = valueMembers(
    context,
    computed,
    group,
    { isCalled: calls.length > 0, isWritten: written !== undefined },
    comment,
  );
  if (calls.length > 0)
    return { kind: "function", draft: functionDraft(context, nodes, comment, calls, name), ...inside };
  const describe: DraftSignature["describe"] = (scope) => {
    const value = initializerOf(node);
    // A property may change, as package.json's version does.
    const isFixed = kind === "const" && node.kind !== SyntaxKind.PropertyAssignment;
    if (isFixed && value && !partsOf(node).type && isLiteral(value)) {
      return { layout: `const ${name} = ${printExpression(value)}`, fields: [] };
    }
    const type = inference.typeOf(node);
    const hasMembers = inside.members.length > 0 || inside.membersFrom !== undefined;
    // Its twenty arguments tell a reader nothing that the props do not.
    const isShortened = type !== undefined && vueComponentName(type) === VUE_COMPONENT.name;
    const printed = (): Layout => (type ? printType(type, scope) : "any");
    const layout = isShortened
      ? `${context.names.markedAs(VUE_COMPONENT.name, VUE_COMPONENT)}</* … */>`
      : printed();
    return {
      layout: sequence(`${kind === "const" ? "const" : "let"} ${name}: `, layout),
      fields: hasMembers ? [] : objectFields(context, type, scope, "field", ""),
      ...(!hasMembers && initialValueOf(context, node, layout)),
    };
  };
  const whole =
    tags.length === 0 || comment?.tags.some(({ tag }) => tag === "slot")
      ? comment
      : mergeComments([comment, { ...emptyComment(), tags }]);
  return { kind, draft: { nodes, comment: whole, signatures: [{ at: node, describe }] }, ...inside };
}

/** A constant that is called, with what the function behind it adds: a comment, if it has none, and defaults. */
function functionDraft(
  context: Context,
  nodes: DeclarationGroup["nodes"],
  own: Comment | undefined,
  calls: readonly Callable[],
  name: string,
): Draft {
  const { syntax: written, declarations = [] } = writtenFunction(context.compiler, nodes[0]) ?? {};
  const comment = own ?? declarations.map((node) => context.comments.of(node)).find(Boolean);
  const implemented = calls.map((call) => (calls.length === 1 ? { ...call, written } : call));
  const draft = callableDraft(context, nodes, comment, implemented, `function ${name}`);
  return { ...draft, written: written === calls[0]?.syntax ? undefined : written };
}

function isLiteral(value: ast.Node): boolean {
  const isNegative = isPrefixUnaryExpression(value) && value.operator === SyntaxKind.MinusToken;
  return LITERALS.has((isNegative ? value.operand : value).kind);
}
