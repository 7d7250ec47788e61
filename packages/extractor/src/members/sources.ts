// Finds the entries whose members a computed type passes on with their types unchanged, and the arguments that it gives them.
import { partsOf, printExpression } from "@podstage/compiler";
import type * as ast from "typescript/ast";
import {
  isConditionalTypeNode,
  isIndexedAccessTypeNode,
  isMappedTypeNode,
  isTypeQueryNode,
  isTypeReferenceNode,
} from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import { inferredNames } from "../print/type-printer.ts";
import type { NamedType } from "./named-types.ts";
import {
  argumentsOf,
  bodyOf,
  meaningOf,
  operandsOf,
  textOf,
  UNKNOWN,
  unwrapped,
  type Written,
} from "./references.ts";
import type { TypeContext } from "./type-context.ts";

/** The standard library's generic types that keep the types of their first argument's properties. */
export const KEEPING: ReadonlySet<string> = new Set(
  "Omit Pick Partial Required Readonly NonNullable NoInfer Extract Exclude Awaited".split(" "),
);

/** Ends a loop of aliases, and a lattice of them whose paths are too many to walk. */
const MOST_STEPS = 400;

export interface Sources {
  /** Outermost first. An entry that is reached with different arguments, or with unknown ones, has `undefined` for them. */
  sources: Map<NamedType, string[] | undefined>;
  /** Whether another way leads through a type that may map the same properties to other types. */
  mayChangeTypes: boolean;
}

export function sourcesOf(context: TypeContext, start: Written): Sources {
  let mayChangeTypes = false;
  const sources = new Map<NamedType, string[] | undefined>();
  const add = (named: NamedType, given: readonly Written[]): boolean => {
    const args = given.map((each) => textOf(context, each));
    const isRepeat = sources.get(named)?.join() === args.join();
    const isKnown = !args.join().includes(String(UNKNOWN.layout)) && (isRepeat || !sources.has(named));
    const isNew = !sources.has(named) || sources.get(named) !== undefined;
    sources.set(named, isKnown ? args : undefined);
    return !isRepeat && isNew;
  };
  const pending = [start];
  for (const [step, each] of pending.entries()) {
    if (step > MOST_STEPS)
      return {
        sources: new Map([...sources.keys()].map((named) => [named, undefined])),
        mayChangeTypes: true,
      };
    const written = unwrapped(each);
    const meaning = meaningOf(context, written);
    const args = argumentsOf(written);
    let inner: (Written | undefined)[] = [];
    if (!meaning) inner = passedOnBy(written);
    else if (meaning.kind === "parameter") inner = [meaning.type];
    else if (meaning.kind === "entry")
      inner = add(meaning.named, args) ? [bodyOf(context, meaning.named, args)] : [];
    else if (meaning.kind === "standard" && (KEEPING.has(meaning.name) || meaning.name === "Promise"))
      inner = [args[0]];
    else if (meaning.kind === "standard" && meaning.name === "InstanceType" && args[0]) {
      const named = classIn(context, args[0]);
      if (named) add(named, argumentsOf(args[0]));
    }
    const isOpaque = meaning
      ? meaning.kind === "dependency" || meaning.kind === "other"
      : isMappedTypeNode(written.node) && inner.length === 0;
    mayChangeTypes ||= isOpaque && (!meaning || args.length > 0);
    pending.push(...inner.filter((part) => part !== undefined));
  }
  return { sources, mayChangeTypes };
}

/** Whether a type is such as `Omit<T, "id">`, whose properties the checker takes from the constraint of `T`. */
export function isOverConstraint(context: TypeContext, whole: Written): boolean {
  const written = unwrapped(whole);
  const meaning = meaningOf(context, written);
  if (meaning?.kind === "parameter") return meaning.isConstraint === true;
  const [first] = meaning?.kind === "standard" && KEEPING.has(meaning.name) ? argumentsOf(written) : [];
  return first !== undefined && isOverConstraint(context, first);
}

/** The class in `typeof Class`. */
export function classIn({ names, types }: TypeContext, { node, at }: Written): NamedType | undefined {
  const parts = isTypeQueryNode(node) ? printExpression(node.exprName).split(".") : [];
  const symbol = names.nameLookup.lookUp(parts, at[0], SymbolFlags.Class)[parts.length - 1];
  return symbol && types.ofSymbol(symbol, at[0]);
}

function passedOnBy(written: Written): Written[] {
  const { node } = written;
  if (isConditionalTypeNode(node)) {
    const inferred = inferredNames(node.extendsType, []).map((name) => [name, UNKNOWN] as const);
    const bindings = new Map([...written.bindings, ...inferred]);
    return [
      { ...written, node: node.trueType, bindings },
      { ...written, node: node.falseType },
    ];
  }
  // `{ [K in keyof T]: T[K] }`
  const value: ast.Node | undefined = isMappedTypeNode(node) ? partsOf(node).type : undefined;
  const isCopied =
    isMappedTypeNode(node) &&
    value &&
    isIndexedAccessTypeNode(value) &&
    isTypeReferenceNode(value.indexType) &&
    printExpression(value.indexType.typeName) === node.typeParameter.name.text;
  return isCopied ? [{ ...written, node: value.objectType }] : operandsOf(written);
}
