import { docsOf } from "@podstage/model";
import type { Context } from "../context.ts";
import { hasWords } from "../reading/mask.ts";
import { namedParams, parametersOf } from "../reading/parameters.ts";
import { hasDescription, ownsProse } from "../reading/subjects.ts";
import { moved, type Report, type Rule, report } from "../rule.ts";

export const undescribedParam: Rule = {
  id: "undescribed-param",
  severity: "warning",
  summary: "A parameter of a described function has no description.",
  *check({ overloads }: Context): Iterable<Report> {
    for (const overload of overloads.filter(({ subject }) => ownsProse(subject) && hasDescription(subject))) {
      const { subject, signature, shown } = overload;
      // Overloads repeat their parameters, and it is enough to ask for each once.
      const earlier = subject.entry.signatures
        .slice(0, subject.entry.signatures.indexOf(signature))
        .flatMap(({ doc }) => namedParams(doc));
      const described = [shown, ...docsOf(subject.entry)]
        .flatMap(namedParams)
        .filter(({ text }) => hasWords(text));
      const bare = parametersOf(signature.doc).filter(
        ({ name }) =>
          !earlier.some((other) => other.name === name) &&
          !described.some((other) => other.name.split(".", 1)[0] === name),
      );
      for (const { name, at } of bare)
        yield report(
          moved(overload, at),
          `parameter \`${name}\` of \`${subject.label}\` has no description. Write one under this item.`,
          name,
        );
    }
  },
};
