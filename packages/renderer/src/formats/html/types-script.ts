import type { Publication } from "../../publication/publication.ts";
import { summaryOf } from "../../view/index-view.ts";
import { dataScript } from "./navigation-script.ts";
import { addressOf, firstSentence } from "./search-index.ts";

const TYPES = new Set(["class", "interface", "type", "enum"]);
const LONGEST_SIGNATURE = 400;

/** What previews.js shows of each type, by its address: its signature and its summary. */
export function typesScript({ catalog, layout }: Publication): string {
  const types = catalog.modules.flatMap(({ items }) => items).filter(({ entry }) => TYPES.has(entry.kind));
  const rows = types.map((item) => {
    const text = item.entry.signatures[0]?.text ?? item.name;
    const signature = text.length > LONGEST_SIGNATURE ? `${text.slice(0, LONGEST_SIGNATURE)}…` : text;
    return [addressOf(layout.linkTo(item)), [signature, firstSentence(summaryOf(item)?.markdown ?? "")]];
  });
  return dataScript("types", JSON.stringify(Object.fromEntries(rows)));
}
