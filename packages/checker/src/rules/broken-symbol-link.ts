import { findNameLinks } from "@podstage/markdown";
import { type Catalog, docsOf } from "@podstage/model";
import { locationIn, type Prose } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const brokenSymbolLink: Rule = {
  id: "broken-symbol-link",
  severity: "warning",
  summary: "A {@link} names nothing that is published.",
  *check({ prose, resolver, links, catalog, input, files, exportedNames }: Context): Iterable<Report> {
    for (const each of prose) {
      for (const { target, start } of findNameLinks(each.passage.text)) {
        const found = links.toName(target, each.scope);
        if (found.kind !== "broken" || isKnownElsewhere(target, each, catalog)) continue;
        if (found.cause === "anchor") {
          const message = `the link to \`${target}\` names an overload that is not published. They are counted from 1.`;
          yield report(locationIn(each, start), message, target);
          continue;
        }
        if (input.isElsewhere?.({ name: target }, files)) continue;
        const names = exportedNames();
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

/** A link to a parameter, or to a dependency that has no address set, is published as code. */
function isKnownElsewhere(target: string, { checked }: Prose, { modules }: Catalog): boolean {
  const from = /^((?:@[^/]+\/)?[^/!]+)[^!]*!/.exec(target)?.[1];
  if (from !== undefined)
    return !modules.some(({ names }) =>
      names.some((name) => `${name.from}/`.startsWith(`${from}/`) || name.name === from),
    );
  const entries = [checked?.entry, checked?.owner?.entry].flatMap((entry) => entry ?? []);
  return entries.flatMap(docsOf).some(({ fields }) => fields.some(({ name }) => name === target));
}
