import { readOutline } from "@podstage/catalog";
import { isOutline } from "@podstage/model";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const brokenOutline: Rule = {
  id: "broken-outline",
  severity: "error",
  summary: "An item of the outline leads nowhere, or cannot be followed.",
  *check({ stageFile, catalog, resolver, input, files, exportedNames, dependOn }: Context): Iterable<Report> {
    const { page } = stageFile;
    if (!isOutline(page) || page.problems?.some(({ kind }) => kind === "conflict")) return;
    // A link may give a guide's title.
    for (const { path } of catalog.guides) dependOn(`${input.stage2}/${path}`);
    const linesAbove = (page.doc.passages?.[0]?.line ?? 1) - 1;
    for (const { line, column, message, name } of readOutline(page, catalog, resolver).problems) {
      if (name !== undefined && input.isElsewhere?.({ name }, files)) continue;
      const advice = resolver.isExported(name ?? "")
        ? ` Several modules export it, so put it under one, or write \`module!${name}\`.`
        : name && (didYouMean(name, exportedNames()) || " Correct the name, or remove the item.");
      yield report(
        movedTo(stageFile, { line: line + linesAbove, column }),
        message + (advice ?? ""),
        name ?? message,
      );
    }
  },
};
