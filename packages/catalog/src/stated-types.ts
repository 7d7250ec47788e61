// Whether the type that a usage fence states can stand for a declared one. It may be shorter than that, but not another.
import type { Catalog } from "@podstage/model";
import {
  codeKey,
  isOpenEnded,
  oneLine,
  outerTokens,
  readReference,
  splitType,
  typeKey,
} from "@podstage/tokenizer";
import { primitiveOf } from "./contradictions.ts";

interface Scope {
  catalog: Catalog;
  /** The declared signature's, each with its constraint. */
  typeParameters: ReadonlyMap<string, string>;
  /** Those that the fence declares. */
  own: ReadonlyMap<string, string>;
}

const PRIMITIVE = /^(?:string|number|boolean|bigint|symbol|null|undefined|void|never)$/;
const DEEPEST = 5;

/** Each variant that is stated has to be one of the declared type's. What cannot be worked out fits. */
export function fitsType(stated: string, declared: string, scope: Scope, depth = 0): boolean {
  if (depth > DEEPEST || typeKey(stated) === typeKey(declared)) return true;
  const real = formsOf(declared, scope, 0);
  return variantsOf(stated).every((variant) => {
    const isVague =
      /^(?:any|unknown|undefined|…|\.\.\.)$/.test(variant) ||
      scope.own.has(variant) ||
      scope.typeParameters.has(variant);
    if (isVague || real.some((form) => form === undefined || fitsForm(variant, form, scope, depth)))
      return true;
    const alias = aliasOf(variant, scope.catalog);
    return alias !== undefined && fitsType(alias, declared, scope, depth + 1);
  });
}

function variantsOf(type: string): string[] {
  const text = oneLine(type)
    .replace(/^readonly /, "")
    .trim();
  if (isOpenEnded(text)) return [text];
  return splitType(text, "|").flatMap((variant) =>
    variant.startsWith("(") && outerTokens(variant).length === 2
      ? variantsOf(variant.slice(1, -1))
      : variant.replace(/^readonly /, ""),
  );
}

/** The variants of a type, and what its aliases, type parameters and intersections stand for. One that is not known is undefined. */
function formsOf(type: string, scope: Scope, depth: number): (string | undefined)[] {
  if (type === "" || depth > DEEPEST) return [undefined];
  return variantsOf(type).flatMap((variant) => {
    const constraint = scope.typeParameters.get(variant);
    if (constraint !== undefined) return formsOf(constraint, scope, depth + 1);
    const parts = isOpenEnded(variant) ? [] : splitType(variant, "&");
    if (parts.length > 1) return parts.flatMap((part) => formsOf(part, scope, depth + 1));
    const alias = aliasOf(variant, scope.catalog);
    if (alias !== undefined) return [variant, ...formsOf(alias, scope, depth + 1)];
    const { name = "", args = [] } = readReference(variant) ?? {};
    if (/^(?:Partial|Required|Readonly|Omit|Pick|NoInfer|NonNullable|Exclude)$/.test(name))
      return [variant, ...formsOf(args[0] ?? "", scope, depth + 1)];
    const isComputed =
      /^(?:any|unknown|keyof .*|typeof .*|Awaited<.*|Extract<.*|ReturnType<.*|.*[^[]\])$/s.test(variant) &&
      !variant.startsWith("[");
    // A name that no entry has, inside an alias, may be the alias's own type parameter.
    const isOpen =
      depth > 0 && /^[A-Z]/.test(name) && !scope.catalog.named.has(name) && !(name in globalThis);
    return isComputed || isOpen || (isOpenEnded(variant) && shapeOf(variant) !== "function")
      ? [undefined]
      : [variant];
  });
}

function aliasOf(type: string, { named }: Catalog): string | undefined {
  const entry = named.get(readReference(type)?.name ?? "")?.find((item) => item.entry.kind === "type")?.entry;
  const text = entry?.signatures[0]?.text ?? "";
  const equals = outerTokens(text).find((token) => token.text === "=");
  return equals && text.slice(equals.start + 1);
}

function fitsForm(stated: string, real: string, scope: Scope, depth: number): boolean {
  const [ours, theirs] = [shapeOf(stated), shapeOf(real)];
  if (ours === "primitive" || theirs === "primitive") {
    const [a, b] = [codeKey(stated), codeKey(real)];
    const widened = (type: string): string =>
      /^(?:true|false)$/.test(type) ? "boolean" : type.startsWith("`") ? "string" : primitiveOf(type);
    const isEnum = scope.catalog.named
      .get(real.split(".")[0] ?? "")
      ?.some(({ entry }) => entry.kind === "enum");
    return (
      a === b ||
      widened(a) === b ||
      a === widened(b) ||
      (b.startsWith("`") && widened(a) === "string") ||
      isEnum === true
    );
  }
  if (/^[Oo]bject$/.test(stated) || real === "object") return true;
  if (ours === "array" && theirs === "array") {
    const [a, b] = [elementOf(stated), elementOf(real)];
    return a === undefined || b === undefined || fitsType(a, b, scope, depth + 1);
  }
  if (ours === "array") return /^(?:Iterable|ArrayLike)\b/.test(real);
  const [a, b] = [readReference(stated), readReference(real)];
  if (ours === "named" && theirs === "named" && a && b)
    return (
      a.name.split(".").at(-1) === b.name.split(".").at(-1) &&
      (a.args.length !== b.args.length ||
        a.args.every((argument, index) => fitsType(argument, b.args[index] ?? "", scope, depth + 1)))
    );
  // An object or a function that is written out may be what any name stands for.
  return (
    ours === theirs ||
    (ours !== "named" && theirs === "named") ||
    (ours === "function" && theirs === "object")
  );
}

function shapeOf(type: string): "primitive" | "function" | "array" | "object" | "named" {
  if (
    /^[Ff]unction$/.test(type) ||
    (/^(?:new |abstract )?[(<]/.test(type) && outerTokens(type).some(({ text }) => text === "=>"))
  )
    return "function";
  if (type.endsWith("]") || /^(?:Readonly)?Array\b/.test(type)) return "array";
  if (PRIMITIVE.test(type) || /^(?:["'`\d-]|true$|false$)/.test(type)) return "primitive";
  return readReference(type) && !type.startsWith("Record<") ? "named" : "object";
}

/** Nothing for a tuple. */
export function elementOf(type: string): string | undefined {
  return (/^(?:readonly )?(.+)\[\]$/s.exec(type) ?? /^(?:Readonly)?Array<(.*)>$/s.exec(type))?.[1];
}
