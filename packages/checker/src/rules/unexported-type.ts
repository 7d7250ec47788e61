import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const unexportedType: Rule = {
  id: "unexported-type",
  severity: "off",
  summary: "A public signature uses a type that is not exported.",
  *check({ overloads }: Context): Iterable<Report> {
    const seen = new Set<string>();
    for (const overload of overloads.filter(
      ({ checked }) => !checked.entry.inherited && !(checked.owner ?? checked).entry.notExported,
    )) {
      const { checked, fresh } = overload;
      for (const type of fresh.origin?.unexported ?? []) {
        const key = `${(checked.owner ?? checked).key} ${type}`;
        if (seen.has(key)) continue;
        seen.add(key);
        const message = `\`${checked.label}\` uses \`${type}\`, which readers cannot import.`;
        yield report(overload, message, type);
      }
    }
  },
};
