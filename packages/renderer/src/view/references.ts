// Where the names in a signature lead.
import { asSeenFrom, dependencyUrl, globalUrl, ownPageOf, proseOwnerOf } from "@podstage/catalog";
import type { Reference, Target } from "@podstage/model";
import type { Publication } from "../publication/publication.ts";

/**
 * What is published for a reference: a module, an entry or a member, or else an address on the web.
 * @param reader - What the page shows at that place.
 */
export function destinationOf(
  { catalog, input }: Publication,
  reference: Reference,
  reader: Target,
): Target | string | undefined {
  const page = reader.is === "item" ? ownPageOf(reader) : reader.pages[0];
  switch (reference.kind) {
    case "entry": {
      const { target } = reference;
      if (target.is === "module") return target;
      const item = page ? asSeenFrom(page, target) : target;
      return item.published || (item.owner && proseOwnerOf(item).shownAt) ? item : undefined;
    }
    case "global": {
      const own = catalog.named
        .get(reference.name)
        ?.find(
          (item) =>
            item.published &&
            item.entry.addsTo === "global" &&
            item.page.package?.name === page?.package?.name,
        );
      return globalUrl(reference.name) ?? own;
    }
    case "dependency":
      return dependencyUrl(reference.from, reference.name, input.settings.typeUrls);
    case "unexported":
    case "typeParameter":
      return undefined;
  }
}
