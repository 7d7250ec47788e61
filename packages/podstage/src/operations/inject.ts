import { join, resolve } from "node:path";
import { planInjection } from "@podstage/injector";
import { PodstageError } from "@podstage/model";
import { conflictsIn, parsePage } from "@podstage/stage-format";
import { readBytes } from "../files/disk.ts";
import { readPublished } from "../files/stage.ts";
import { encodeLike } from "../files/text-file.ts";
import { replaceFiles } from "../files/write.ts";
import type { InjectOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { InjectResult } from "../results.ts";
import { inEachPackage, workspaceAt } from "../workspace/packages.ts";
import { joinReports, total } from "../workspace/results.ts";

export async function inject(options: InjectOptions): Promise<InjectResult> {
  const project = await openProject(options);
  const workspace = await workspaceAt(project);
  if (!workspace) return injectPackage(project, options);
  if (options.paths?.length)
    throw new PodstageError("paths are one package's. Run this in that package's folder.");
  const all = await inEachPackage(workspace, (each) => injectPackage(each, options));
  return { ...joinReports(all), comments: total(all, ({ comments }) => comments) };
}

async function injectPackage(project: Project, options: InjectOptions): Promise<InjectResult> {
  const { root, cwd, config } = project;
  const stage2 = readPublished(project, "inject");
  project.progress("Reading the declarations");
  const { texts, comments, warnings } = planInjection({
    root,
    tsconfig: config.tsconfig,
    pages: [...stage2.texts]
      .map(([path, text]) => parsePage(text, path, `${stage2.label}/${path}`))
      .map((page) => ({ ...page, entries: page.entries.filter(({ home }) => !home) })),
    paths: (options.paths ?? []).map((path) => resolve(cwd, path)),
  });
  replaceFiles(
    new Map(
      [...texts].map(([path, text]) => [join(root, path), encodeLike(readBytes(join(root, path)), text)]),
    ),
  );
  const conflicts = conflictsIn(stage2.texts, stage2.label);
  return {
    ok: conflicts.length === 0,
    written: [...texts.keys()],
    removed: [],
    comments,
    findings: [...warnings, ...conflicts],
  };
}
