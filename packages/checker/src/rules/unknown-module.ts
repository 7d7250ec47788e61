import { fitsPattern, positionAt, scopeOf, titleOf } from "@podstage/model";
import { report } from "../report.ts";
import type { ProjectContext, Report, Rule } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

const CONFIG = "podstage.config.json";

export const unknownModule: Rule = {
  id: "unknown-module",
  severity: "warning",
  summary: "A setting names a module that the package does not have.",
  *checkProject({ input, read }: ProjectContext): Iterable<Report> {
    const written = Object.entries(input.modules).flatMap(([key, patterns = []]) =>
      patterns.map((pattern: string) => ({ key, pattern })),
    );
    if (written.length === 0) return;
    const scopes = input.pages.flatMap(({ scopes, entries }) => [
      ...scopes,
      ...entries.flatMap(({ exports }) => exports.map(scopeOf)),
    ]);
    const titles = [...new Set([...scopes.map(titleOf), ...(input.siteModules ?? [])])];
    const text = read(CONFIG) ?? "";
    for (const { key, pattern } of written.filter(
      ({ pattern }) => !titles.some((title) => fitsPattern(title, pattern)),
    )) {
      const offset = text.indexOf(JSON.stringify(pattern), text.indexOf(key));
      // A package of a workspace may have its settings from the root, where they are checked.
      if (offset === -1) continue;
      const message = `\`${pattern}\` in render.${key} matches no module.${didYouMean(pattern, titles) || " Give an import path, perhaps with *."}`;
      yield report({ file: CONFIG, key, ...positionAt(text, offset) }, message, pattern);
    }
  },
};
