import { isSynthesized } from "@podstage/compiler";
import type { MemberList } from "@podstage/model";
import { SyntaxKind } from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Context } from "../entries/context.ts";
import { flat } from "../print/layout.ts";
import { printSignature } from "../print/type-printer.ts";
import { hasUnsafeCalls } from "./instantiated.ts";
import { printList } from "./member-list.ts";
import { variantsOf } from "./properties.ts";
import {
  argumentsOf,
  isPresent,
  meaningOf,
  operandsOf,
  textOf,
  unwrapped,
  type Written,
} from "./references.ts";
import { KEEPING } from "./sources.ts";

const COMPUTED = new Set([SyntaxKind.TypeQuery, SyntaxKind.IndexedAccessType, SyntaxKind.IntersectionType]);

/** Where a property's call signatures are, if its type does not spell them out: an entry, or else the checker's own. */
export function callsBehind(context: Context, whole: Written, typeOf: () => Type): MemberList | undefined {
  const { compiler, inference, lists, names, types } = context;
  const type = unwrapped(whole);
  const variants =
    type.node.kind === SyntaxKind.UnionType ? operandsOf(type).filter(isPresent).map(unwrapped) : [type];
  const [written] = variants;
  if (!written || variants.length > 1) return undefined;
  const meaning = meaningOf(context, written);
  if (meaning?.kind === "entry" && !lists.dependsOnArguments(meaning.named)) {
    const { named } = meaning;
    const args = argumentsOf(written).map((each) => textOf(context, each));
    const isCalled = named.group.kind !== "class" && lists.isCalled(named) && lists.hasMembers(named);
    if (!isCalled) return undefined;
    if (!hasUnsafeCalls(named, argumentsOf(written))) return printList({ kind: "entry", named, args }, types);
  }
  const isComputed = meaning
    ? meaning.kind === "entry" ||
      (meaning.kind === "standard" && KEEPING.has(meaning.name)) ||
      (meaning.kind === "other" && isSynthesized(written.node))
    : COMPUTED.has(written.node.kind);
  if (!isComputed) return undefined;
  const [at] = written.at;
  const calls = compiler
    .runAll(variantsOf(compiler, typeOf()), (variant) => inference.callTypesOf(variant, at))
    .flat();
  const texts = calls.map((call) =>
    flat(printSignature(call.syntax, names.scopeAt(call.at, written.bindings), ": ")),
  );
  return texts.length > 0 ? `{ ${texts.join("; ")} }` : undefined;
}
