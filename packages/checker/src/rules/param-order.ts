import { listNames, parametersOf } from "../reading/parameters.ts";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const paramOrder: Rule = {
  id: "param-order",
  severity: "error",
  summary: "The @param items are in another order than the parameters.",
  *check({ overloads }: Context): Iterable<Report> {
    for (const overload of overloads) {
      const real = parametersOf(overload.fresh.doc);
      const listed = parametersOf(overload.signature.doc).filter(
        (field, index, all) =>
          real.some(({ name }) => name === field.name) &&
          all.findIndex(({ name }) => name === field.name) === index,
      );
      const wanted = real.filter((field) => listed.some(({ name }) => name === field.name));
      const misplaced = listed.find(({ name }, index) => name !== wanted[index]?.name);
      if (misplaced)
        yield report(
          movedTo(overload, misplaced.at),
          `\`${overload.checked.label}\` takes its parameters in the order ${listNames(real)}. Run \`podstage sync\`.`,
        );
    }
  },
};
