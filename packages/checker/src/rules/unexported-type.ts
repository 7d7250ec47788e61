import type { Context } from "../context.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const unexportedType: Rule = {
  id: "unexported-type",
  severity: "warning",
  summary: "A public signature uses a type that is not exported.",
  *check({ overloads }: Context): Iterable<Report> {
    const seen = new Set<string>();
    for (const overload of overloads.filter(({ subject }) => !subject.entry.inherited)) {
      const { subject, fresh } = overload;
      for (const type of fresh.origin?.unexported ?? []) {
        const key = `${(subject.owner ?? subject).key} ${type}`;
        if (seen.has(key)) continue;
        seen.add(key);
        const message = `\`${subject.label}\` uses \`${type}\`, which readers can neither look up nor import. Export it, or take it out of the signature in ${fresh.origin?.file}.`;
        yield report(overload, message, type);
      }
    }
  },
};
