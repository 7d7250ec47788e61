import { namedParams } from "../reading/parameters.ts";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const duplicateParam: Rule = {
  id: "duplicate-param",
  severity: "error",
  summary: "A parameter has two @param items.",
  *check({ overloads }: Context): Iterable<Report> {
    for (const overload of overloads) {
      const seen = new Set<string>();
      for (const { name, at } of namedParams(overload.signature.doc)) {
        if (seen.has(name)) {
          const message = `parameter \`${name}\` of \`${overload.checked.label}\` is listed twice. Merge the two items.`;
          yield report(movedTo(overload, at), message, name);
        }
        seen.add(name);
      }
    }
  },
};
