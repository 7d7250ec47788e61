// An entry that is cut from its page and pasted into a guide loses the public names that the page gave it.
import { idOnPage } from "@podstage/model";
import { codeOf, entriesOf } from "../nodes.ts";
import type { Notice } from "../notices.ts";
import type { Trees } from "../stages.ts";

/** Gives those names back, in place, so that the entry's prose returns to its page. */
export function nameStrayEntries({ base, edited, fresh }: Trees): Notice[] {
  const guides = edited.filter(({ title, path }) => !title && !fresh.some((page) => page.path === path));
  return guides.flatMap(entriesOf).flatMap((entry) => {
    const namesakes = base.flatMap(entriesOf).filter((each) => idOnPage(each) === idOnPage(entry));
    const original = namesakes.find((each) => codeOf(each) === codeOf(entry)) ?? namesakes[0];
    if (!original) return [];
    if (entry.exports.length === 0) entry.exports = original.exports;
    const message = `an entry stands on the page of its source file, so \`${entry.name}\` has gone back there with its prose. A guide can link to it with {@link ${entry.name}}, and \`podstage outline\` can give it another place.`;
    return { rule: "entry-restored", block: entry.heading, message };
  });
}
