import { type DeclarationGroup, groupsOf, NAMELESS, readJson, stringIn } from "@podstage/compiler";
import { compareText, type Finding, nameKey, type Page, type PublicName, remember } from "@podstage/model";
import type { SourceFile } from "typescript/ast";
import type { Context } from "../entries/context.ts";
import { EntryBuilder } from "../entries/entry.ts";
import { fileNarrative, moduleNarrative } from "./module-page.ts";
import { type PagePlace, placePages } from "./page-paths.ts";

/** A source file that has a page. */
export interface PagePlan extends PagePlace {
  /** Absolute. */
  fileName: string;
}

/** What the next extraction needs to know of a page. */
export interface PageMemo {
  path: string;
  /** The files whose comments, or the lack of them, went into the page. */
  consulted: string[];
  warnings: Finding[];
}

/** The pages that there are, sorted by path. */
export function planPages({ surface, files, compiler }: Context): PagePlan[] {
  const sources = new Set([
    ...[...surface.modules.keys()].flatMap((path) => compiler.program.getSourceFile(path) ?? []),
    ...surface.publicSymbols.flatMap(groupsOf).map(({ nodes }) => nodes[0].getSourceFile()),
  ]);
  const places = placePages(
    files,
    Array.from(sources, ({ fileName }) => fileName),
  );
  return [...places]
    .map(([fileName, place]) => ({ ...place, fileName }))
    .sort((a, b) => compareText(a.path, b.path));
}

export function* buildPages(
  context: Context,
  plans: readonly PagePlan[],
): Generator<{ page: Page; memo: PageMemo }> {
  const { surface, files, comments, compiler } = context;
  const pages = plans.map(({ path, source, fileName }) => {
    const file = compiler.program.getSourceFile(fileName);
    if (!file) throw new Error(`The program has lost ${fileName}.`);
    const groups = surface
      .publicSymbolsIn(file)
      .flatMap(groupsOf)
      .filter(({ nodes }) => nodes[0].getSourceFile() === file);
    return { place: { path, source }, file, groups: groups.sort((a, b) => a.nodes[0].pos - b.nodes[0].pos) };
  });
  const builder = new EntryBuilder(context);
  builder.prepare(pages.flatMap(({ groups }) => groups));
  for (const { place, file, groups } of pages) {
    comments.reset();
    comments.consulted.add(file);
    const page = {
      ...frame(context, file, place, groups),
      entries: groups.map((group) => builder.build(group)),
    };
    const consulted = [...comments.consulted].map((source) => files.relative(source.fileName));
    yield { page, memo: { path: place.path, consulted, warnings: context.warnings.splice(0) } };
  }
}

/** All of a page but its entries. */
function frame(
  context: Context,
  source: SourceFile,
  place: PagePlace,
  groups: readonly DeclarationGroup[],
): Omit<Page, "entries"> {
  const module = context.surface.moduleOf(source);
  const [name] = module?.names ?? [];
  if (!module || !name) {
    return {
      ...place,
      kind: "file",
      scopes: commonScopes(groups),
      doc: fileNarrative(context, source),
      sections: [],
    };
  }
  const manifest =
    name.name === "" ? readJson(context.files, `${context.files.root}/package.json`) : undefined;
  const isMain = name.from === (stringIn(manifest, "name") ?? NAMELESS);
  const description = isMain ? stringIn(manifest, "description") : undefined;
  const narrative = moduleNarrative(context, source, name, module.aliases, description);
  return { ...place, kind: "module", scopes: module.names, ...narrative };
}

/** The modules that most of a file's declarations are exported from. */
function commonScopes(groups: readonly DeclarationGroup[]): PublicName[] {
  const votes = new Map<string, { scopes: PublicName[]; count: number }>();
  for (const { publicSymbol } of groups) {
    const scopes = new Map(publicSymbol.routes.map(({ scope }) => [nameKey(scope), scope]));
    remember(votes, [...scopes.keys()].join("\n"), () => ({ scopes: [...scopes.values()], count: 0 }))
      .count++;
  }
  const [best] = [...votes].sort(([aKey, a], [bKey, b]) => b.count - a.count || compareText(aKey, bKey));
  return best?.[1].scopes ?? [];
}
