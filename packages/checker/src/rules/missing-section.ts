import { type Section, titleOf } from "@podstage/model";
import { fileOf } from "../input.ts";
import { hasWords } from "../reading/entries.ts";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

const WANTED: Readonly<Record<string, string>> = {
  NAME: "its name, a dash and a one-line summary",
  SYNOPSIS: "a short example of its use",
  DESCRIPTION: "what it is for",
};

export const missingSection: Rule = {
  id: "missing-section",
  severity: "warning",
  summary: "A module's page has no NAME, SYNOPSIS or DESCRIPTION.",
  *check({ stageFile, input, dependOn }: Context): Iterable<Report> {
    const { page, module } = stageFile;
    if (page.kind !== "module" || !module) return;
    for (const each of module.pages) dependOn(fileOf(input, each));
    for (const [title, content] of Object.entries(WANTED)) {
      const isTitled = (section: Section): boolean => section.title.toUpperCase() === title;
      const texts = module.pages.flatMap(({ sections }) => sections.filter(isTitled).map(({ text }) => text));
      // Prose under the title is published as the DESCRIPTION.
      if (title === "DESCRIPTION") texts.push(...module.pages.map(({ doc }) => doc.description));
      const message = `module \`${titleOf(module.name)}\` has no ${title}. Under \`## ${title}\`, write ${content}.`;
      if (!texts.some(hasWords))
        yield report(movedTo(stageFile, page.sections.find(isTitled)?.at), message, title);
    }
  },
};
