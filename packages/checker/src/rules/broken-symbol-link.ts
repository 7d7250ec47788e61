import { globalUrl } from "@podstage/catalog";
import { findNameLinks } from "@podstage/markdown";
import { docsOf } from "@podstage/model";
import { locationIn, type Prose } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const brokenSymbolLink: Rule = {
  id: "broken-symbol-link",
  severity: "warning",
  summary: "A {@link} names nothing that is published.",
  *check({ prose, resolver, links, catalog, input }: Context): Iterable<Report> {
    const names = new Set(catalog.modules.flatMap(({ exports }) => [...exports.keys()]));
    for (const each of prose) {
      for (const { target, start } of findNameLinks(each.passage.text)) {
        if (links.toName(target, each.scope).kind !== "broken" || isKnownElsewhere(target, each, names))
          continue;
        if (input.isElsewhere?.({ name: target })) continue;
        const [, ownerName = "", mark = "", last = target] = /^(.+)([.#])([^.#]+)$/.exec(target) ?? [];
        const owner = ownerName === "" ? undefined : resolver.resolve(ownerName, each.scope);
        const inside = owner?.is === "item" ? owner.members.map(({ name }) => name) : owner?.exports.keys();
        const advice = names.has(target)
          ? `Several modules export it, so write \`module!${target}\`.`
          : didYouMean(last, inside ?? (ownerName === "" ? names : []), ownerName + mark).trim() ||
            "Correct the name, or make it a code span.";
        yield report(locationIn(each, start), `the link to \`${target}\` leads nowhere. ${advice}`, target);
      }
    }
  },
};

/** An editor follows a link to a parameter or to one of the language's globals, and it is published as code. */
function isKnownElsewhere(target: string, { checked }: Prose, exported: ReadonlySet<string>): boolean {
  const first = /^[\w$]*/.exec(target)?.[0] ?? "";
  const entries = [checked?.entry, checked?.owner?.entry].flatMap((entry) => entry ?? []);
  if (entries.flatMap(docsOf).some(({ fields }) => fields.some(({ name }) => name === target))) return true;
  return !exported.has(first) && globalUrl(first) !== undefined;
}
