import { namesAt } from "@podstage/catalog";
import type { Item } from "@podstage/model";
import type { Publication } from "../../publication/publication.ts";
import { codeTokens } from "../../view/code-tokens.ts";
import { summaryOf } from "../../view/index-view.ts";
import { shownName } from "./highlight.ts";
import { dataScript } from "./navigation-script.ts";
import { addressOf, firstSentence } from "./search-index.ts";

const TYPES = new Set(["class", "interface", "type", "enum"]);
const LONGEST_SIGNATURE = 400;

/** What previews.js shows of each type, by its addresses: its signature and its summary. */
export function typesScript(publication: Publication): string {
  const { arrangement, catalog, layout } = publication;
  const types = catalog.modules.flatMap(({ items }) => items).filter(({ entry }) => TYPES.has(entry.kind));
  const rows = types.flatMap((item) => {
    const text = headOf(publication, item);
    const signature = text.length > LONGEST_SIGNATURE ? `${text.slice(0, LONGEST_SIGNATURE)}…` : text;
    const preview = [signature, firstSentence(summaryOf(item)?.markdown ?? "")];
    const link = layout.linkTo(item);
    // A function links to the copy of its own type that is on its page.
    const user = arrangement.ownTypes.userOf.get(item);
    const links = user ? [link, layout.nearLinks(layout.linkTo(user).page)(link)] : [link];
    return links.map((each) => [addressOf(each), preview]);
  });
  return dataScript("types", JSON.stringify(Object.fromEntries(rows)));
}

/** A type's signature with the names that its page shows. They differ only where stage2 says what a name means. */
function headOf(publication: Publication, item: Item): string {
  const text = item.entry.signatures[0]?.text ?? item.name;
  if (!item.entry.namesFrom?.some(({ name, source }) => name !== source.name)) return text;
  return codeTokens(publication, { text, context: { scope: item, names: namesAt(item) } })
    .map(shownName)
    .join("");
}
