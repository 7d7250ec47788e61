// The guides and the READMEs, as the renderer gets them: with what they include.
import { join } from "node:path";
import { frontMatterOf } from "@podstage/markdown";
import { emptyDoc, type Finding, isOrphanPath, type Page } from "@podstage/model";
import { type FileView, isInside, readText, relativePath } from "@podstage/project";
import { summaryOfPage } from "@podstage/renderer";
import { hasDiagram } from "../units/read-unit.ts";
import type { Unit } from "../units/unit.ts";
import { fillIncludes } from "./includes.ts";
import type { RenderRequest } from "./request.ts";

export interface FreePages {
  /** All that were given, of which only guides may differ. */
  units: Unit[];
  readme: string | undefined;
  packageReadmes: Unit[];
  findings: Finding[];
}

/** @param packages - The names of those that are published. */
export function freePagesOf(
  files: FileView,
  request: RenderRequest,
  units: readonly Unit[],
  packages: readonly string[],
): FreePages {
  const { root, docs } = request.workspace.root;
  const stage2 = join(docs, "stage2");
  const findings: Finding[] = [];
  const filled = (file: string, markdown: string): string => {
    const included = fillIncludes(files, root, file, markdown);
    findings.push(...included.findings);
    return included.text;
  };
  const withText = (unit: Pick<Unit, "page">, head: string, markdown: string): Unit => {
    const description = filled(join(stage2, unit.page.path), markdown);
    const page = { ...unit.page, doc: { ...unit.page.doc, description } };
    const summary = summaryOfPage(page, head + description);
    return {
      conflicts: [],
      isReordered: false,
      digest: summary.digest,
      ...unit,
      page,
      summary,
      hasDiagram: hasDiagram(description),
    };
  };

  const ownReadme = request.readme && join(root, request.readme);
  const readme = ownReadme && readText(files, root, ownReadme);
  const packageReadmes = request.packageReadmes.flatMap(({ name, folder, file }): Unit[] => {
    const path = join(root, folder, file);
    const real = files.realPath(path) ?? path;
    // One that is the root's, as through a link, is the site's first page already.
    const isOwn = isInside(root, real) && real !== (ownReadme && files.realPath(ownReadme));
    const text = isOwn && packages.includes(name) ? readText(files, root, path) : undefined;
    if (!text?.trim()) return [];
    const page: Page = {
      kind: "guide",
      path: relativePath(stage2, path),
      package: { name, folder, path: file },
      source: "",
      scopes: [],
      doc: emptyDoc(),
      sections: [],
      entries: [],
    };
    return [withText({ page }, "", text.slice(frontMatterOf(text).length))];
  });
  return {
    units: units.map((unit) => {
      const { kind, path, doc } = unit.page;
      const includes = kind === "guide" && !isOrphanPath(path) && doc.description.includes("{@include");
      return includes ? withText(unit, unit.summary.frontMatter, doc.description) : unit;
    }),
    readme: readme && filled(ownReadme, readme),
    packageReadmes,
    findings,
  };
}
