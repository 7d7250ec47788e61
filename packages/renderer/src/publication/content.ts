// What the site and the documents have in common, though each has pages of its own.
import { catalogOfPublished, InheritedLists, overloadNumbers, Resolver } from "@podstage/catalog";
import { type Catalog, digestOf, isOrphanPath, type Page } from "@podstage/model";
import type { RenderInput } from "../input.ts";
import { Arrangement } from "./arrangement.ts";
import { ModuleWork } from "./module-work.ts";
import { linksOverload, summaryIn } from "./page-summary.ts";

export interface Content {
  input: RenderInput;
  catalog: Catalog;
  resolver: Resolver;
  lists: InheritedLists;
  work: ModuleWork;
  arrangement: Arrangement;
  /** A digest of the settings, the templates and every name. */
  names: string;
}

export function contentOf(input: RenderInput): Content {
  const catalog = catalogOfPublished(input.pages, input.settings);
  const resolver = new Resolver(catalog);
  const arrangement = new Arrangement(catalog, resolver);
  const named = input.pages.filter(({ kind, path }) => kind !== "guide" && !isOrphanPath(path));
  const names = digestOf([
    [
      input.settings,
      input.manifest,
      input.packages,
      input.relocations,
      input.mermaid?.digest,
      input.hostSite,
    ],
    input.templates.map(({ name, text }) => [name, text]),
    named.map((page) => [page.path, page.package, summaryIn(input.summaries, page).names]),
    [...catalog.hiding, ...catalog.outlines].map((page) => identityOf(input, page)),
    arrangement.digest,
    linkedOverloads(input),
    catalog.modules.map(({ items }) =>
      items.flatMap(({ exports, anchor, page }) => (exports.length === 0 ? [anchor, page.path] : [])),
    ),
  ]);
  const [lists, work] = [new InheritedLists(catalog), new ModuleWork()];
  return { input, catalog, resolver, lists, work, arrangement, names };
}

/** Which overloads there are. Adding one then renders every page, so it counts only in a project that links to some. */
function linkedOverloads({ pages, summaries, readme = "" }: RenderInput): unknown {
  const isLinked = linksOverload(readme) || [...summaries.values()].some((each) => each.linksOverload);
  return (
    isLinked &&
    pages.flatMap(({ entries }) => entries.flatMap((entry) => [entry, ...entry.members])).map(overloadNumbers)
  );
}

/** Changes with a stage2 file's path and with any of its text. */
export function identityOf({ summaries }: RenderInput, page: Page): string {
  return `${summaryIn(summaries, page).digest} ${page.path}`;
}
