// Whether a link leads to the declaration that its name resolves to, in a package that the reader has.
import { type Node, SyntaxKind } from "typescript/ast";
import { type Checker, type Symbol as CompilerSymbol, SymbolFlags } from "typescript/sync";
import { type Module, type Package, type Published, packageOf, pathIn, type Reference } from "./published.ts";

/** Gives the function that says what is wrong with an address on a package's pages, if anything is. */
export function addressChecker(
  published: Published,
): (reader: Package, url: string, reference?: Reference) => string | undefined {
  const places = new Map<string, { owner: Package; names: Set<string> }>();
  const pages = new Map(published.modules.map((module) => [module.url.replace(/\.md$/, ""), module]));
  const note = (module: Module, url: string, name: string): void => {
    const owner = pages.get(url.split(/[#/]|\.md/)[0] ?? "");
    const place = places.get(url) ?? { owner: packageOf(published, owner ?? module), names: new Set() };
    places.set(url, place);
    place.names.add(name);
  };
  for (const module of published.modules) {
    note(module, module.url, `${module.from}!${module.name === module.from ? "" : module.name}`);
    for (const entry of [...module.entries, ...(module.unexported ?? [])])
      for (const name of [pathIn(module, entry), pathIn(module, { ...entry, defaultExport: undefined })]) {
        note(module, entry.url, `${module.from}!${name}`);
        for (const member of entry.members) note(module, member.url, `${module.from}!${name}.${member.name}`);
      }
  }
  return (reader, url, reference) => {
    const place = places.get(url);
    if (!place) return `nothing is published at ${url}`;
    if (reference?.from !== undefined && !place.names.has(`${reference.from}!${reference.as}`))
      return `${url} is not about ${reference.as}`;
    const reached = new Set([reader]);
    for (const { dependencies } of reached)
      for (const each of published.packages) if (dependencies.includes(each.name)) reached.add(each);
    return reached.has(place.owner)
      ? undefined
      : `${url} is in ${place.owner.name}, which ${reader.name} does not depend on`;
  };
}

/** The symbols that the type names in some declarations resolve to. Bodies are left out. */
export function symbolsNamedIn(checker: Checker, symbol: CompilerSymbol): CompilerSymbol[] {
  const names: Node[] = [];
  const visit = (node: Node): void => {
    const { typeName, expression, qualifier } = node as {
      typeName?: Node;
      expression?: Node;
      qualifier?: Node;
    };
    const name =
      typeName ??
      qualifier ??
      (node.kind === SyntaxKind.ExpressionWithTypeArguments ? expression : undefined);
    if (name) names.push(name);
    if (node.kind !== SyntaxKind.Block && node.kind !== SyntaxKind.ModuleBlock) node.forEachChild(visit);
  };
  for (const node of symbol.declarations.flatMap((handle) => handle.resolve() ?? [])) visit(node);
  return (names.length > 0 ? checker.getSymbolAtLocation(names) : []).flatMap(
    (each) => targetOf(checker, each) ?? [],
  );
}

export function targetOf(checker: Checker, symbol: CompilerSymbol | undefined): CompilerSymbol | undefined {
  return symbol && symbol.flags === SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What is wrong if a declaration names something that is called like the link's target, and never names that target. */
export function rivalOf(target: CompilerSymbol, named: readonly CompilerSymbol[]): string | undefined {
  const rivals = named.filter(
    ({ name, flags }) => name === target.name && !(flags & SymbolFlags.TypeParameter),
  );
  const placeOf = ({ declarations }: CompilerSymbol): string[] =>
    declarations.map(({ path, index }) => `${path} ${index}`);
  const isTarget = (each: CompilerSymbol): boolean =>
    placeOf(each).some((place) => placeOf(target).includes(place));
  return rivals.length === 0 || rivals.some(isTarget)
    ? undefined
    : `the source means the ${target.name} of ${rivals[0]?.declarations[0]?.path}`;
}
