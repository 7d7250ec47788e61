import { join, resolve } from "node:path";
import { DEFAULT_FORMATS, decodeText, FORMATS, PodstageError, toLf } from "@podstage/model";
import type { RenderInput, TemplateOverride } from "@podstage/renderer";
import { outlinedPages } from "../cache/outlines.ts";
import { isInside, listFiles, readBytes, readFolder, realPath, relativePath, statOf } from "../files/disk.ts";
import type { StageTexts } from "../files/stage.ts";
import { readManifest } from "../manifest.ts";
import type { RenderOptions } from "../options.ts";
import type { Project } from "../project.ts";

export function renderInputOf(project: Project, options: RenderOptions, stage: StageTexts): RenderInput {
  const { root, cwd, docs, config } = project;
  const stage2 = relativePath(root, join(docs, "stage2"));
  const readme = readFolder(root)
    .map(({ name }) => name)
    .sort()
    .find((name) => /^readme\.(?:md|markdown)$/i.test(name));
  const templates =
    options.templates === undefined
      ? config.templates && resolve(root, config.templates)
      : resolve(cwd, options.templates);
  const unknown = options.formats?.find((format) => !FORMATS.includes(format));
  if (unknown !== undefined)
    throw new PodstageError(`"${unknown}" is not a format. Choose from ${FORMATS.join(", ")}.`);
  const published = [root, realPath(resolve(root, stage2)) ?? root];
  return {
    pages: outlinedPages(project.cache, stage, stage2),
    digests: stage.digests,
    manifest: readManifest(project),
    readme: readme && readText(root, join(root, readme)),
    formats: [...new Set(options.formats ?? config.formats ?? DEFAULT_FORMATS)],
    templates: templates ? readTemplates(root, templates) : [],
    settings: config.render ?? {},
    date: sourceDate(),
    printPdf: async (html) => (await import("../pdf/print.ts")).printPdf(html),
    files: {
      stage2,
      exists: (path) => statOf(resolve(root, path)) !== undefined,
      // A link in prose must not be able to publish a file from outside the project.
      read: (path) => {
        const real = statOf(resolve(root, path)) && realPath(resolve(root, path));
        return real && published.some((folder) => isInside(folder, real)) ? readBytes(real) : undefined;
      },
    },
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

function readTemplates(root: string, folder: string): TemplateOverride[] {
  if (!statOf(folder)?.isDirectory()) {
    throw new PodstageError("this templates folder does not exist. Create it, or correct the path.", {
      file: relativePath(root, folder),
    });
  }
  return listFiles(folder)
    .filter((name) => /\.(?:hbs|css|js)$/.test(name))
    .map((name) => ({
      name,
      file: relativePath(root, join(folder, name)),
      text: readText(root, join(folder, name)),
    }));
}

function readText(root: string, path: string): string {
  return toLf(decodeText(readBytes(path) ?? Buffer.alloc(0), relativePath(root, path)));
}
