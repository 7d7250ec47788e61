import { join, resolve } from "node:path";
import { sourceLinker } from "@podstage/catalog";
import { inEachPackage, type Snapshot } from "@podstage/engine";
import { linkedFiles } from "@podstage/engine/linked-files";
import { planInjection } from "@podstage/injector";
import { PodstageError } from "@podstage/model";
import { emptyStage, type Project, readBytes, readStage } from "@podstage/project";
import { readManifest } from "@podstage/project/manifest";
import { encodeLike } from "@podstage/project/text-file";
import { conflictsIn, parsePage } from "@podstage/stage-format";
import { withoutGuessedProse } from "@podstage/syncer";
import { replaceFiles } from "../files/write.ts";
import { joinReports, total } from "../join-results.ts";
import type { InjectOptions } from "../options.ts";
import type { InjectResult } from "../results.ts";
import { withSnapshot } from "../with-snapshot.ts";

export function inject(options: InjectOptions): Promise<InjectResult> {
  return withSnapshot(options, async (snapshot, workspace) => {
    if (!workspace.isLone && options.paths?.length)
      throw new PodstageError("paths are one package's. Run this in that package's folder.");
    const all = await inEachPackage(snapshot, workspace, (inside, project) =>
      injectPackage(inside, project, options),
    );
    return { ...joinReports(all), comments: total(all, ({ comments }) => comments) };
  });
}

async function injectPackage(
  { files, cwd, progress }: Snapshot,
  project: Project,
  options: InjectOptions,
): Promise<InjectResult> {
  const { root, config } = project;
  const stage2 = readStage(files, project, "stage2");
  if (stage2.texts.size === 0) throw emptyStage(project, "inject");
  const base = readStage(files, project, ".base").texts;
  progress("Reading the declarations");
  const { texts, comments, warnings } = planInjection({
    root,
    tsconfig: config.tsconfig,
    pages: [...stage2.texts]
      .map(([path, text]) =>
        parsePage(withoutGuessedProse(text, path, base.get(path)), path, { file: `${stage2.label}/${path}` }),
      )
      .map((page) => ({ ...page, entries: page.entries.filter(({ home }) => !home) })),
    paths: (options.paths ?? []).map((path) => resolve(cwd, path)),
    around: {
      files: linkedFiles(files, project),
      sourceUrl: sourceLinker(readManifest(files, root), config.render?.sourceUrl),
    },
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
