import { isJavaScript, partsOf } from "@podstage/compiler";
import { type Doc, type Entry, emptyDoc, FACT_TAGS, remember } from "@podstage/model";
import { isIdentifier, type Node, SyntaxKind } from "typescript/ast";
import { CommentReader } from "../comments/reader.ts";
import { flat } from "../print/layout.ts";
import type { Bindings } from "../print/scope.ts";
import type { Context } from "./context.ts";
import { memberEntry } from "./member.ts";
import type { MemberSource } from "./member-sources.ts";

const wordsOfMembers = new WeakMap<MemberSource, ReadonlySet<string> | undefined>();

class NoComments extends CommentReader {
  override of(): undefined {
    return undefined;
  }
}

/** Inherited members without their prose. Most are the same for many heirs, and are made once. */
export class InheritedFacts {
  private readonly made = new Map<MemberSource, Map<string, Entry>>();
  private readonly dependents = new Map<MemberSource, boolean>();
  /** Reads no comments, so that the heir's page does not depend on them. */
  private readonly detached: Context;

  constructor(private readonly context: Context) {
    this.detached = { ...context, comments: new NoComments(context.compiler, context.names), warnings: [] };
  }

  of(member: MemberSource, all: Bindings): Entry {
    const declarations = [
      ...member.nodes,
      ...(member.made?.calls?.flatMap(({ declaration }) => declaration ?? []) ?? []),
    ];
    const dependsOnComments = remember(this.dependents, member, () => declarations.some(hasFactsInComments));
    const bindings = usedBindings(member, all);
    const make = (context: Context): Entry => withoutProse(memberEntry(context, member, bindings));

    if (dependsOnComments) return make({ ...this.context, warnings: [] });
    const key = [...bindings].map(([name, { layout }]) => `${name}=${flat(layout)}`).join("\n");
    const byKey = remember(this.made, member, () => new Map());
    return remember(byKey, key, () => make(this.detached));
  }
}

/** The bindings that a member's types use. An unused one could make it rename a type parameter of its own needlessly. */
export function usedBindings(member: MemberSource, bindings: Bindings): Bindings {
  if (bindings.size === 0) return bindings;
  const words = remember(wordsOfMembers, member, () => wordsOf(member));
  return words ? new Map([...bindings].filter(([name]) => words.has(name))) : bindings;
}

/** The names in a member's types, if all of them are written. */
function wordsOf({ nodes, made }: MemberSource): Set<string> | undefined {
  if (made || !nodes.every((node) => partsOf(node).type && !isJavaScript(node))) return undefined;
  const words = new Set<string>();
  const visit = (node: Node): void => {
    if (isIdentifier(node)) words.add(node.text);
    else if (node.kind !== SyntaxKind.Block) node.forEachChild(visit);
  };
  nodes.forEach(visit);
  return words;
}

/** Comments name destructured parameters, and give the defaults of fields. In JavaScript they hold all types. */
function hasFactsInComments(node: Node): boolean {
  const isDestructured = (inner: Node): boolean =>
    inner.kind === SyntaxKind.ObjectBindingPattern ||
    inner.kind === SyntaxKind.ArrayBindingPattern ||
    (inner.kind !== SyntaxKind.Block && inner.forEachChild(isDestructured) === true);
  return isJavaScript(node) || node.getText().includes("/**") || isDestructured(node);
}

function withoutProse(entry: Entry): Entry {
  const factsOf = ({ fields }: Doc): Doc => ({
    ...emptyDoc(),
    fields: fields.filter(({ tag }) => FACT_TAGS.includes(tag)).map((field) => ({ ...field, text: "" })),
  });
  return {
    ...entry,
    doc: emptyDoc(),
    signatures: entry.signatures.map(({ text, doc }) => ({ text, doc: factsOf(doc) })),
  };
}
