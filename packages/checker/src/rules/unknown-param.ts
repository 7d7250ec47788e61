import { baselineEntryOf } from "@podstage/model";
import type { ProjectContext } from "../context.ts";
import { namedParams } from "../reading/parameters.ts";
import { tagAbove } from "../reading/tags.ts";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const unknownParam: Rule = {
  id: "unknown-param",
  severity: "error",
  summary: "A @param names a parameter that the signature does not have.",
  *check({ overloads }: Context): Iterable<Report> {
    for (const overload of overloads) {
      const real = namedParams(overload.fresh.doc).map(({ name }) => name);
      for (const { name, at } of namedParams(overload.signature.doc)) {
        // A person may describe a field of an object that the source lists no fields for.
        if (real.includes(name) || isUnlistedField(name, real)) continue;
        const message = `\`${overload.checked.label}\` has no parameter \`${name}\`.${didYouMean(name, real)} Correct the name, or run \`podstage sync\`.`;
        yield report(movedTo(overload, at), message, name);
      }
    }
  },
  *checkProject({ input, read }: ProjectContext): Iterable<Report> {
    for (const warning of input.warnings.filter(({ rule }) => rule === "stray-param")) {
      const declaration = { ...warning, key: warning.file };
      const name = /`([^`]+)`/.exec(warning.message)?.[1] ?? "";
      const location = movedTo(declaration, tagAbove(read(warning.file) ?? "", warning.line, name));
      yield {
        ...report({ ...location, key: baselineEntryOf(warning).key }, warning.message),
        alsoAt: declaration,
      };
    }
  },
};

function isUnlistedField(name: string, real: readonly string[]): boolean {
  const owner = name.split(".", 1)[0] ?? "";
  return real.includes(owner) && !real.some((other) => other.startsWith(`${owner}.`));
}
