import type { Compiler, CompilerSymbol } from "@podstage/compiler";
import type { Checker, Type } from "typescript/sync";

/** The properties that a dotted path leads to: one for each variant of a union that has it. */
export function propertiesAt({ checker }: Compiler, type: Type, path: string): CompilerSymbol[] {
  let properties: CompilerSymbol[] | undefined;
  for (const key of path.match(/"(?:[^"\\]|\\.)*"|[^.]+/g) ?? []) {
    const name = /^".*"$/.test(key) ? key.slice(1, -1).replace(/\\(.)/g, "$1") : key;
    const holders = properties?.map((property) => checker.getTypeOfSymbol(property)) ?? [type];
    properties = [...new Set(holders.flatMap((holder) => propertiesNamed(checker, holder, name)))];
  }
  return properties ?? [];
}

/** As in a list of fields, an array stands for its items and a promise for its value. */
function propertiesNamed(
  checker: Checker,
  type: Type,
  name: string,
  seen = new Set<Type>(),
): CompilerSymbol[] {
  if (seen.has(type)) return [];
  seen.add(type);
  const apparent = checker.getApparentType(type);
  const own = apparent.isUnionType() ? undefined : checker.getPropertyOfType(apparent, name);
  const isArray = apparent.isTypeReference() && checker.isArrayType(apparent);
  if (own && !isArray) return [own];
  const inner = apparent.isUnionType()
    ? apparent.getTypes()
    : isArray
      ? checker.getTypeArguments(apparent)
      : [checker.getAwaitedType(apparent) ?? type];
  const found = inner.flatMap((each) => propertiesNamed(checker, each, name, seen));
  return found.length === 0 && own ? [own] : found;
}
