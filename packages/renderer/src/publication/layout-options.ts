// The layout that the settings ask for, as far as the user's templates can draw it.
import type { Catalog, PublicModule } from "@podstage/model";
import type { RenderInput, TemplateOverride } from "../input.ts";
import { placeGuides, placeReadmes } from "./guides.ts";
import type { LayoutOptions } from "./layout.ts";
import { patternOf } from "./page-paths.ts";

export function layoutOptions(input: RenderInput, { guides }: Catalog, isSite: boolean): LayoutOptions {
  const { settings, templates } = input;
  const isChosen = settings.pagePer !== undefined || settings.pagePath !== undefined;
  const splitsByDefault = isSite && !isChosen && !templates.some(drawsModule);
  const pattern = patternOf(splitsByDefault ? { pagePer: "symbol" } : settings);
  return {
    guides: [...placeGuides(guides, input), ...(isSite ? placeReadmes(input) : [])],
    // No size counts here, or a module's growth would change its addresses.
    patternFor: (module) => (splitsByDefault && holdsHelpers(module) ? undefined : pattern),
    repeatsOwnTypes: !templates.some(drawsPage),
    site: isSite ? { ordered: input.ordered ?? new Set() } : undefined,
  };
}

/** A `namespace` block mostly holds a few types for the entry of its name, which read best on one page. */
function holdsHelpers({ declaration }: PublicModule): boolean {
  return declaration !== undefined;
}

/** A user's templates that draw the entries or the index themselves count on one page for a module. */
function drawsModule({ name, text }: TemplateOverride): boolean {
  return name === "html/index.hbs" || (/^html\/.*\.hbs$/.test(name) && /\{\{[^}]*\bentries\b/.test(text));
}

/** One that draws a page's entry itself may draw no other there. */
function drawsPage({ name, text }: TemplateOverride): boolean {
  return (
    /\/(?:page|layout)\.hbs$/.test(name) &&
    !/\bmoreEntries\b|\{\{~?> *(?:page|default\/(?:page|layout))\b/.test(text)
  );
}
