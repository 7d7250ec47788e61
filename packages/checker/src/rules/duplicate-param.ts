import type { Context } from "../context.ts";
import { namedParams } from "../reading/parameters.ts";
import { moved, type Report, type Rule, report } from "../rule.ts";

export const duplicateParam: Rule = {
  id: "duplicate-param",
  severity: "error",
  summary: "A parameter has two @param items.",
  *check({ overloads }: Context): Iterable<Report> {
    for (const overload of overloads) {
      const seen = new Set<string>();
      for (const { name, at } of namedParams(overload.signature.doc)) {
        if (seen.has(name))
          yield report(
            moved(overload, at),
            `parameter \`${name}\` of \`${overload.subject.label}\` is listed twice. Merge the two items.`,
            name,
          );
        seen.add(name);
      }
    }
  },
};
