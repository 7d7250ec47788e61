import type { Context } from "../context.ts";
import { namedParams } from "../reading/parameters.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const missingParam: Rule = {
  id: "missing-param",
  severity: "error",
  summary: "A parameter has no @param item.",
  *check({ overloads }: Context): Iterable<Report> {
    for (const overload of overloads) {
      const listed = new Set(namedParams(overload.signature.doc).map(({ name }) => name));
      for (const { name } of namedParams(overload.fresh.doc)) {
        if (!listed.has(name))
          yield report(
            overload,
            `parameter \`${name}\` of \`${overload.subject.label}\` has no @param item. Run \`podstage sync\`.`,
            name,
          );
      }
    }
  },
};
