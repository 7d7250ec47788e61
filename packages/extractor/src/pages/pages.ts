import { compareText, nameKey, type Page, type PublicName } from "@podstage/model";
import type { SourceFile } from "typescript/ast";
import { remember } from "../api/remember.ts";
import type { Context } from "../entries/context.ts";
import { EntryBuilder, type Unit, unitsOf } from "../entries/entry.ts";
import { NAMELESS } from "../project/entry-points.ts";
import { readJson, stringIn } from "../project/json.ts";
import type { PageMemo } from "./memo.ts";
import { fileNarrative, moduleNarrative } from "./module-page.ts";
import { type PagePlace, placePages } from "./page-paths.ts";

/** A page, unless it was not built again, and what the next extraction needs to know of it. */
export interface BuiltPage {
  path: string;
  page?: Page;
  memo: PageMemo;
}

/**
 * Builds the pages, sorted by path.
 * @param kept - Gives the memo of a page that need not be built again.
 */
export function buildPages(context: Context, kept: (place: PagePlace) => PageMemo | undefined): BuiltPage[] {
  const { surface, files, comments } = context;
  const units = [...surface.subjects.values()].flatMap(unitsOf);
  const bySource = new Map<SourceFile, Unit[]>([...surface.modules.keys()].map((source) => [source, []]));
  for (const unit of units) remember(bySource, unit.nodes[0].getSourceFile(), () => []).push(unit);
  const places = placePages(
    files,
    [...bySource.keys()].map(({ fileName }) => fileName),
  );
  const plans = [...bySource]
    .flatMap(([source, own]) => {
      const place = places.get(source.fileName);
      return place
        ? [{ source, place, memo: kept(place), units: own.sort((a, b) => a.nodes[0].pos - b.nodes[0].pos) }]
        : [];
    })
    .sort((a, b) => compareText(a.place.path, b.place.path));
  const builder = new EntryBuilder(context, units);
  builder.prepare(plans.flatMap((plan) => (plan.memo ? [] : plan.units)));
  return plans.map((plan) => {
    const { path, source } = plan.place;
    if (plan.memo) return { path, memo: plan.memo };
    comments.reset();
    comments.consulted.add(plan.source);
    const page = {
      ...frame(context, plan.source, plan.place, plan.units),
      entries: plan.units.map((unit) => builder.build(unit)),
    };
    const consulted = [...comments.consulted].map(({ fileName }) => files.relative(fileName));
    return { path, page, memo: { source, consulted, warnings: context.warnings.splice(0) } };
  });
}

/** All of a page but its entries. */
function frame(
  context: Context,
  source: SourceFile,
  place: PagePlace,
  units: readonly Unit[],
): Omit<Page, "entries"> {
  const module = context.surface.modules.get(source);
  const [name] = module?.names ?? [];
  if (!module || !name) {
    return {
      ...place,
      kind: "file",
      scopes: commonScopes(units),
      doc: fileNarrative(context, source),
      sections: [],
    };
  }
  const manifest =
    name.name === "" ? readJson(context.files, `${context.files.root}/package.json`) : undefined;
  const isMain = name.from === (stringIn(manifest, "name") ?? NAMELESS);
  const narrative = moduleNarrative(
    context,
    source,
    name,
    module.aliases,
    isMain ? stringIn(manifest, "description") : undefined,
  );
  return { ...place, kind: "module", scopes: module.names, ...narrative };
}

/** The modules that most of a file's declarations are exported from. */
function commonScopes(units: readonly Unit[]): PublicName[] {
  const votes = new Map<string, { scopes: PublicName[]; count: number }>();
  for (const { subject } of units) {
    const scopes = new Map(subject.routes.map(({ scope }) => [nameKey(scope), scope]));
    remember(votes, [...scopes.keys()].join("\n"), () => ({ scopes: [...scopes.values()], count: 0 }))
      .count++;
  }
  const [best] = [...votes].sort(([aKey, a], [bKey, b]) => b.count - a.count || compareText(aKey, bKey));
  return best?.[1].scopes ?? [];
}
