import { sourceLinker } from "@podstage/catalog";
import type { CheckInput } from "@podstage/checker";
import { extract } from "@podstage/extractor";
import { parsePage, printPage } from "@podstage/stage-format";
import { planSync } from "@podstage/syncer";
import { linkedFiles, readReadme } from "../../files/linked-files.ts";
import { readManifest } from "../../files/manifest.ts";
import { readStage } from "../../files/stage.ts";
import { readText } from "../../files/view.ts";
import { sourceHistory } from "../../git/history.ts";
import type { Project } from "../../project.ts";
import { requestOf } from "./stage1.ts";

/** Reads the sources and stage2 for the checker, and works out what a sync would do. */
export function checkInputOf(project: Project, severities: CheckInput["severities"]): CheckInput {
  const { config } = project;
  const extraction = extract(requestOf(project));
  project.progress("Checking stage2");
  const [stage2, base] = [readStage(project, "stage2"), readStage(project, ".base")];
  const plan = planSync({
    fresh: new Map(extraction.pages.map((page) => [page.path, printPage(page)])),
    edited: stage2.texts,
    base: base.texts,
    folders: { stage2: stage2.label, base: base.label },
    sources: sourceHistory(project, base),
  });
  const manifest = readManifest(project);
  return {
    stage2: stage2.label,
    pages: [...stage2.texts].map(([path, text]) => parsePage(text, path, `${stage2.label}/${path}`)),
    texts: stage2.texts,
    fresh: extraction.pages,
    warnings: extraction.warnings,
    pending: plan.stage2,
    formerNames: plan.formerNames,
    relocations: plan.relocations,
    version: manifest.version,
    severities,
    tags: config.check?.tags ?? [],
    surroundings: {
      files: linkedFiles(project),
      readme: readReadme(project),
      sourceUrl: sourceLinker(manifest, config.render?.sourceUrl),
    },
    read: (path) => readText(project, path),
  };
}
