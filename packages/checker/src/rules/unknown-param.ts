import type { Context } from "../context.ts";
import { namedParams } from "../reading/parameters.ts";
import { moved, type Report, type Rule, report } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const unknownParam: Rule = {
  id: "unknown-param",
  severity: "error",
  summary: "A @param names a parameter that the signature does not have.",
  *check({ overloads, input }: Context): Iterable<Report> {
    for (const overload of overloads) {
      const real = namedParams(overload.fresh.doc).map(({ name }) => name);
      for (const { name, at } of namedParams(overload.signature.doc)) {
        // A person may describe a field of an object that the source lists no fields for.
        if (real.includes(name) || isUnlistedField(name, real)) continue;
        const message = `\`${overload.subject.label}\` has no parameter \`${name}\`.${didYouMean(name, real)} Correct the name, or run \`podstage sync\`.`;
        yield report(moved(overload, at), message, name);
      }
    }
    for (const warning of input.warnings) {
      if (warning.rule === "stray-param")
        yield report(
          { ...warning, key: warning.file },
          warning.message,
          warning.message.match(/`[^`]+`/g)?.join(" "),
        );
    }
  },
};

function isUnlistedField(name: string, real: readonly string[]): boolean {
  const owner = name.split(".", 1)[0] ?? "";
  return real.includes(owner) && !real.some((other) => other.startsWith(`${owner}.`));
}
