import type { FunctionSyntax } from "@podstage/compiler";
import {
  initializerOf,
  isFunctionValue,
  isImplementation,
  isOverload,
  isWithin,
  partsOf,
  placeOf,
  warningAt,
  withoutHidden,
} from "@podstage/compiler";
import type { Entry, EntryKind, Signature } from "@podstage/model";
import type { Node } from "typescript/ast";
import type { Comment } from "../comments/comment.ts";
import { inherit, mergeComments } from "../comments/reader.ts";
import type { List } from "../members/member-list.ts";
import { giveEntry } from "../members/unexported.ts";
import { sequence, wrap } from "../print/layout.ts";
import type { Bindings, PrintScope } from "../print/scope.ts";
import { thrownIn } from "./bodies.ts";
import { describeCallable, type SignatureFacts } from "./callable.ts";
import type { Context } from "./context.ts";
import { decoratorsOf } from "./decorators.ts";
import { bodyDefaults } from "./defaults.ts";
import { type Callable, callsInType } from "./inference.ts";
import { forOverloads, parameterNamesOf, statedFacts, strayParameters } from "./parameter-tags.ts";
import { coveringComment, placeComments, writeDocs } from "./prose.ts";

/** What an entry has besides its names. */
export interface Body {
  kind: EntryKind;
  draft: Draft;
  members: Entry[];
  membersFrom?: List | undefined;
}

/** An entry or a member before its prose is placed. */
export interface Draft {
  /** The declarations. The first is where it stands, and any of them may have a body. */
  nodes: readonly Node[];
  /** The comment about the whole. */
  comment: Comment | undefined;
  signatures: DraftSignature[];
  bindings?: Bindings;
  /** The function behind a constant that is typed otherwise. The comment may describe its parameters too. */
  written?: Node | undefined;
}

export interface DraftSignature {
  /** Where the names in it are looked up. */
  at: Node;
  /** Where it stands, if that is not where the first declaration does. */
  node?: Node | undefined;
  comment?: Comment | undefined;
  describe: (scope: PrintScope, comment: Comment | undefined) => SignatureFacts;
}

export type Described = Pick<Entry, "doc" | "signatures">;

export function finish(
  context: Context,
  { nodes, comment: whole, signatures, bindings, written }: Draft,
): Described {
  const implementation = nodes.find(isImplementation);
  const comment =
    whole && implementation && nodes.some(isOverload)
      ? forOverloads(whole, implementation, nodes.filter(isOverload))
      : whole;
  const own = signatures.map((signature) => signature.comment);
  const placement =
    own.length === 1
      ? placeComments(mergeComments([comment, own[0]]), [undefined])
      : placeComments(comment, own);
  const described = signatures.map(({ at, describe }, index) => {
    const scope = context.names.scopeAt(at, bindings);
    return { ...describe(scope, coveringComment(placement, index)), scope };
  });
  const docs = writeDocs(
    placement,
    described.map(({ fields }) => fields),
  );
  const [first] = nodes;
  const facts = described.map(({ fields }) => fields);
  if (first && facts.flat().some(({ tag }) => tag === "return" || tag === "param")) {
    // In `const f: Type = (a) => …`, the comment may describe the parameters of the value instead of those of the type.
    const annotated = partsOf(first).type !== undefined && withBody(first) !== first;
    const hidden = parameterNamesOf(written ?? (annotated ? withBody(first) : implementation));
    const ofOverloads =
      own.length > 1
        ? own.map((each, index) => (each && each !== comment ? strayParameters(each, facts, own, index) : []))
        : [];
    for (const [index, names] of ofOverloads.entries()) warnOfStrays(context, signatures[index]?.node, names);
    // An implementation that gathers its arguments may describe them by any names.
    const gathers =
      nodes.length > 1 &&
      (implementation as Partial<FunctionSyntax> | undefined)?.parameters?.some(
        ({ dotDotDotToken }) => dotDotDotToken,
      );
    warnOfStrays(
      context,
      implementation && context.comments.of(implementation) ? implementation : first,
      docs.strays.filter(
        (name) =>
          !gathers &&
          !hidden.some((each) => each?.replace(/^_/, "") === name.split(".")[0]?.replace(/^_/, "")) &&
          !ofOverloads.flat().includes(name),
      ),
    );
  }
  const defaults = Object.assign({}, ...nodes.map(withBody).map(bodyDefaults));
  const throws = nodes
    .map(withBody)
    .flatMap((node) => thrownIn((node as Partial<FunctionSyntax>).parameters && partsOf(node).body));
  return {
    doc: docs.entry,
    signatures: described.map(
      ({ layout, scope, fields: _fields, implemented = [], ...places }, index): Signature => {
        const signature: Signature = {
          text: wrap(layout),
          doc: docs.signatures[index] ?? docs.entry,
          ...places,
          ...(index === 0 && decoratorsOf(nodes)),
        };
        const node = signatures[index]?.node ?? first;
        for (const symbol of scope.unexported.values()) if (node) giveEntry(context, symbol, node);
        const unexported = [...new Set([...scope.unexported.keys(), ...implemented])];
        const stated = statedFacts(own.length === 1 ? placement.perSignature[0] : own[index]);
        if (node)
          signature.origin = {
            ...placeOf(context.files, node),
            throws,
            unexported,
            ...(stated.length > 0 && { stated }),
            ...(Object.keys(defaults).length > 0 && { defaults }),
          };
        return signature;
      },
    ),
  };
}

/** A declaration, or the function that is its value. */
function withBody(node: Node): Node {
  const value = initializerOf(node);
  return isFunctionValue(value) ? value : node;
}

/** The signatures of a function, a method or a constructor. An implementation's comment is about all its overloads. */
export function overloadsOf(
  context: Context,
  nodes: readonly Node[],
): { calls: Callable[]; comment: Comment | undefined } {
  const implementation = nodes.some(isOverload) ? nodes.find(isImplementation) : undefined;
  const calls = nodes
    .filter((node) => node !== implementation)
    .flatMap((node) => {
      // In JavaScript, `@type` may give a function's whole signature.
      const whole = partsOf(node).fullSignature;
      const typed = whole && (callsInType(whole, node) ?? context.inference.inferred(node).calls);
      return (typed?.length ? typed : [{ syntax: node as FunctionSyntax, at: node }]).map((call) => ({
        ...call,
        declaration: node,
        written: (implementation ?? (whole && node)) as FunctionSyntax | undefined,
      }));
    });
  return { calls, comment: implementation && context.comments.of(implementation) };
}

/** A draft of something that is called, whose signatures each start with `lead`. */
export function callableDraft(
  context: Context,
  nodes: readonly Node[],
  comment: Comment | undefined,
  calls: readonly Callable[],
  lead: string,
  returns = true,
): Draft {
  const shown = calls.filter(({ declaration }) => !declaration || withoutHidden([declaration]).length > 0);
  const signatures = (shown.length > 0 ? shown : calls).map((call): DraftSignature => {
    const { declaration } = call;
    return {
      at: call.at,
      node: declaration && isWithin(declaration, nodes) ? declaration : undefined,
      comment: declaration && context.comments.of(declaration),
      describe: (scope, covering) => {
        const facts = describeCallable(context, call, scope, covering, returns ? ": " : undefined);
        return { ...facts, layout: sequence(lead, facts.layout) };
      },
    };
  });
  const foreign = calls.find(({ declaration }) => declaration && !isWithin(declaration, nodes))?.declaration;
  if (!foreign) return { nodes, comment, signatures };
  return withSharedComments({
    nodes,
    comment: comment ?? implementationComment(context, foreign),
    signatures,
  });
}

/** A constant's signatures may be declared elsewhere. Their comments then only fill in what its own leaves out. */
function withSharedComments(draft: Draft): Draft {
  const { comment, signatures } = draft;
  if (!comment) return draft;
  const theirs = signatures[0]?.comment;
  if (!theirs || signatures.some((signature) => signature.comment !== theirs)) return draft;
  const filled = inherit(
    comment,
    comment.summary === "" ? theirs : { ...theirs, summary: "", remarks: "", examples: [] },
  );
  return {
    ...draft,
    comment: filled,
    signatures: signatures.map((signature) => ({ ...signature, comment: undefined })),
  };
}

function implementationComment(context: Context, overload: Node): Comment | undefined {
  const symbol = isOverload(overload) ? context.compiler.checker.getSymbolOfNode(overload) : undefined;
  return (
    symbol &&
    context.comments.ofAll(withoutHidden(context.compiler.declarationsOf(symbol)).filter(isImplementation))
  );
}

function warnOfStrays(context: Context, node: Node | undefined, strays: readonly string[]): void {
  if (!node || strays.length === 0 || !context.files.isOwn(node.getSourceFile().fileName)) return;
  // The fields of a parameter that is not there are the same mistake.
  for (const name of strays.filter((stray) => !strays.some((other) => stray.startsWith(`${other}.`)))) {
    const message = `the comment describes \`${name}\`, which is not a parameter. Correct the @param tag.`;
    context.warnings.push(warningAt(context.files, node, "stray-param", message));
  }
}
