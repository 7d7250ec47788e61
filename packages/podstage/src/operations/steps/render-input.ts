import { join, resolve } from "node:path";
import { DEFAULT_FORMATS, FORMATS, PodstageError } from "@podstage/model";
import type { RenderInput, TemplateOverride } from "@podstage/renderer";
import { listFiles, relativePath, statOf } from "../../files/disk.ts";
import { hostSiteOf } from "../../files/docs-folder.ts";
import { linkedFiles, readReadme } from "../../files/linked-files.ts";
import { outputFolder } from "../../files/outputs.ts";
import { readText } from "../../files/view.ts";
import type { RenderOptions } from "../../options.ts";
import type { Project } from "../../project.ts";
import { type PublishedStage, pagesOf } from "./published-stage.ts";
import { importedNames, installedMermaid } from "./site-surroundings.ts";

export function renderInputOf(project: Project, options: RenderOptions, stage: PublishedStage): RenderInput {
  const { root, cwd, config } = project;
  const files = linkedFiles(project);
  const templates =
    options.templates === undefined
      ? config.templates && resolve(root, config.templates)
      : resolve(cwd, options.templates);
  const unknown = options.formats?.find((format) => !FORMATS.includes(format));
  if (unknown !== undefined)
    throw new PodstageError(`"${unknown}" is not a format. Choose from ${FORMATS.join(", ")}.`);
  const pages = pagesOf(stage, files.stage2);
  const readme = readReadme(project);
  return {
    pages,
    ordered: stage.ordered,
    imports: importedNames(project, pages),
    mermaid: installedMermaid(project, [readme ?? "", ...stage.texts.values()]),
    texts: stage.texts,
    relocations: stage.relocations,
    manifest: stage.manifest,
    packages: stage.packages,
    hostSite: hostSiteOf(root, outputFolder(project, "markdown")),
    readme,
    formats: [...new Set(options.formats ?? config.formats ?? DEFAULT_FORMATS)],
    templates: templates ? readTemplates(project, templates) : [],
    settings: config.render ?? {},
    date: sourceDate(),
    printPdf: async (html) => (await import("../../pdf/print.ts")).printPdf(html),
    files,
  };
}

/** The date that reproducible builds agree on, if this is one. */
function sourceDate(): string | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH ?? "";
  if (seconds === "") return undefined;
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000).toISOString().slice(0, 10);
  throw new PodstageError(
    `SOURCE_DATE_EPOCH is ${JSON.stringify(seconds)}. Set it to a count of seconds since 1970, or unset it.`,
  );
}

function readTemplates(project: Project, folder: string): TemplateOverride[] {
  const { root } = project;
  if (!statOf(folder)?.isDirectory()) {
    const cause = "this templates folder does not exist. Create it, or correct the path.";
    throw new PodstageError(cause, { file: relativePath(root, folder) });
  }
  return listFiles(folder)
    .filter((name) => /\.(?:hbs|css|js)$/.test(name))
    .map((name) => ({
      name,
      file: relativePath(root, join(folder, name)),
      text: readText(project, join(folder, name)) ?? "",
    }));
}
