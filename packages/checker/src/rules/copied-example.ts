import { descriptionOf, lastName, remember, wordsInName } from "@podstage/model";
import { fileOf } from "../input.ts";
import type { CheckedEntry } from "../reading/entries.ts";
import type { CheckedExample } from "../reading/examples.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const copiedExample: Rule = {
  id: "copied-example",
  severity: "warning",
  summary: "No example of a function uses it, and one calls a sibling with a similar name instead.",
  *check({ examples, prose, resolver, input, dependOn }: Context): Iterable<Report> {
    const holders = new Map(prose.map(({ passage, checked }) => [passage, checked]));
    const byEntry = new Map<CheckedEntry | undefined, CheckedExample[]>();
    for (const example of examples) remember(byEntry, holders.get(example.passage), () => []).push(example);
    for (const [checked, own] of byEntry) {
      const [first] = own;
      if (!checked?.item || !first || !["function", "method"].includes(checked.entry.kind)) continue;
      const { item, entry, label } = checked;
      const code = own.map((example) => example.code).join("\n");
      const names = [entry.name, ...entry.exports.map(({ name }) => name)].map(lastName);
      if (
        code.split(/[^\w$]+/).some((word) => names.includes(word)) ||
        /\balias\b/i.test(descriptionOf(entry))
      )
        continue;
      const sibling = code.match(/[\w$]+(?=[(<])/g)?.find((name) => {
        const other = wordsInName(name).some((word) => wordsInName(item.name).includes(word))
          ? resolver.resolve(name, item)
          : undefined;
        if (other?.is === "item") dependOn(fileOf(input, other.page));
        return (
          other?.is === "item" &&
          other.owner === item.owner &&
          other.entry.kind === entry.kind &&
          descriptionOf(other.entry) !== descriptionOf(entry)
        );
      });
      if (sibling)
        yield report(
          first,
          `no example of \`${label}\` uses it, and this one calls \`${sibling}\`. Was it copied from there?`,
        );
    }
  },
};
