import { docsOf } from "@podstage/model";
import { hasDescription, hasWords, ownsProse } from "../reading/entries.ts";
import { namedParams, parametersOf } from "../reading/parameters.ts";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const undescribedParam: Rule = {
  id: "undescribed-param",
  severity: "warning",
  summary: "A parameter of a described function has no description.",
  *check({ overloads }: Context): Iterable<Report> {
    for (const overload of overloads.filter(({ checked }) => ownsProse(checked) && hasDescription(checked))) {
      const { checked, signature, shown } = overload;
      // Overloads repeat their parameters, and it is enough to ask for each once.
      const earlier = checked.entry.signatures
        .slice(0, checked.entry.signatures.indexOf(signature))
        .flatMap(({ doc }) => namedParams(doc));
      const described = [shown, ...docsOf(checked.entry)]
        .flatMap(namedParams)
        .filter(({ text }) => hasWords(text));
      const bare = parametersOf(signature.doc).filter(
        ({ name }) =>
          !earlier.some((other) => other.name === name) &&
          !described.some((other) => other.name.split(".", 1)[0] === name),
      );
      for (const { name, at } of bare) {
        const message = `parameter \`${name}\` of \`${checked.label}\` has no description. Write one under this item.`;
        yield report(movedTo(overload, at), message, name);
      }
    }
  },
};
