import { createRequire } from "node:module";
import { join } from "node:path";
import { digestOf, type Finding, PodstageError } from "@podstage/model";
import { emptyStage, type FileView, readText, relativePath, statOf } from "@podstage/project";
import type { RenderInput, TemplateOverride } from "@podstage/renderer";
import { linkedFiles } from "../linked-files.ts";
import type { Snapshot } from "../snapshot.ts";
import { publishedBy } from "../units/published.ts";
import { hasDiagram } from "../units/read-unit.ts";
import { freePagesOf } from "./free-pages.ts";
import type { RenderRequest } from "./request.ts";

/** Reads what the renderer needs. */
export async function renderInputOf(
  snapshot: Snapshot,
  request: RenderRequest,
): Promise<{ input: RenderInput; findings: Finding[] }> {
  const { files } = snapshot;
  const { workspace, verb, formats, hostSite, date } = request;
  const { root, config } = workspace.root;
  const {
    units: staged,
    findings,
    ...published
  } = await publishedBy(snapshot, workspace, verb === undefined);
  if (verb !== undefined && published.packages?.length === 0 && findings.length === 0)
    throw new PodstageError(`no package has anything to ${verb}. Run \`podstage sync\` first.`);
  if (verb !== undefined && workspace.isLone && staged.length === 0) throw emptyStage(workspace.root, verb);
  const packages = published.packages?.map(({ name }) => name) ?? [];
  const { units, readme, packageReadmes, ...free } = freePagesOf(files, request, staged, packages);
  const all = [...units, ...packageReadmes];
  const input = {
    ...{ ...published, formats, hostSite, date, readme },
    pages: units.map(({ page }) => page),
    packageReadmes: packageReadmes.map(({ page }) => page),
    summaries: new Map(all.map(({ page, summary }) => [page.path, summary])),
    ordered: new Set(units.filter(({ isReordered }) => isReordered).map(({ page }) => page.path)),
    // It is large, so there is none unless some prose has a diagram.
    mermaid:
      hasDiagram(readme ?? "") || all.some((unit) => unit.hasDiagram)
        ? installedMermaid(files, root)
        : undefined,
    templates: request.templates ? readTemplates(files, root, request.templates) : [],
    settings: { twins: !request.isSiteHosted, ...config.render },
    files: linkedFiles(files, workspace.root),
  };
  return { input, findings: [...findings, ...free.findings] };
}

function installedMermaid(files: FileView, root: string): RenderInput["mermaid"] {
  for (const folder of createRequire(join(root, "package.json")).resolve.paths("mermaid") ?? []) {
    const bytes = files.read(join(folder, "mermaid/dist/mermaid.min.js"));
    if (bytes) return { digest: digestOf(bytes), bytes };
  }
  return undefined;
}

function readTemplates(files: FileView, root: string, folder: string): TemplateOverride[] {
  if (!files.exists(folder) || !statOf(folder)?.isDirectory()) {
    const cause = "this templates folder does not exist. Create it, or correct the path.";
    throw new PodstageError(cause, { file: relativePath(root, folder) });
  }
  return files
    .list(folder, "")
    .filter((name) => /\.(?:hbs|css|js)$/.test(name))
    .map((name) => ({
      name,
      file: relativePath(root, join(folder, name)),
      text: readText(files, root, join(folder, name)) ?? "",
    }));
}
