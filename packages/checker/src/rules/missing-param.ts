import { namedParams } from "../reading/parameters.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const missingParam: Rule = {
  id: "missing-param",
  severity: "error",
  summary: "A parameter has no @param item.",
  *check({ overloads }: Context): Iterable<Report> {
    for (const overload of overloads) {
      const listed = new Set(namedParams(overload.signature.doc).map(({ name }) => name));
      for (const { name } of namedParams(overload.fresh.doc)) {
        if (!listed.has(name)) {
          const message = `parameter \`${name}\` of \`${overload.checked.label}\` has no @param item. Run \`podstage sync\`.`;
          yield report(overload, message, name);
        }
      }
    }
  },
};
