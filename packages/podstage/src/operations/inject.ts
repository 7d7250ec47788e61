import { join, resolve } from "node:path";
import { planInjection } from "@podstage/injector";
import { conflictsIn, parsePage } from "@podstage/stage-format";
import { readBytes } from "../files/disk.ts";
import { readPublished } from "../files/stage.ts";
import { encodeLike } from "../files/text-file.ts";
import { replaceFiles } from "../files/write.ts";
import type { InjectOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { InjectResult } from "../results.ts";

export async function inject(options: InjectOptions): Promise<InjectResult> {
  const project = await openProject(options);
  const { root, cwd, config } = project;
  const stage2 = readPublished(project, "inject");
  project.progress("Reading the declarations");
  const { texts, comments, warnings } = planInjection({
    root,
    tsconfig: config.tsconfig,
    pages: [...stage2.texts].map(([path, text]) => parsePage(text, path, `${stage2.label}/${path}`)),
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
