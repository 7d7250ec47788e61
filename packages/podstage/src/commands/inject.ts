import { join, resolve } from "node:path";
import { planInjection } from "@podstage/extractor";
import { conflictsIn, parsePage } from "@podstage/stage-format";
import { readBytes } from "../files/disk.ts";
import { replaceFiles } from "../files/replace.ts";
import { readPublished } from "../files/stage.ts";
import { encodeLike } from "../files/text-file.ts";
import type { ProjectOptions } from "../options.ts";
import { openProject } from "../project.ts";
import { count, inert, paint, say, warnOf } from "../terminal/output.ts";
import { abridge } from "../terminal/summary.ts";

export async function run(options: ProjectOptions & { paths: string[] }): Promise<number> {
  const project = await openProject(options);
  const { root, cwd, config } = project;
  const stage2 = readPublished(project, "inject");
  project.progress("Reading the declarations");
  const { texts, comments, warnings } = planInjection({
    root,
    tsconfig: config.tsconfig,
    pages: [...stage2.texts].map(([path, text]) => parsePage(text, path, `${stage2.label}/${path}`)),
    paths: options.paths.map((path) => resolve(cwd, path)),
  });
  replaceFiles(
    new Map(
      [...texts].map(([path, text]) => [join(root, path), encodeLike(readBytes(join(root, path)), text)]),
    ),
  );
  const conflicts = conflictsIn(stage2.texts, stage2.label);
  warnOf([...warnings, ...conflicts]);
  const files = [...texts.keys()].filter((path) => !path.endsWith(".map")).map((path) => `  ${inert(path)}`);
  const summary =
    comments === 0 ? "up to date" : `${count(comments, "comment")} written in ${count(files.length, "file")}`;
  say([`${paint("bold", "declarations")}: ${summary}`, ...abridge(files)].join("\n"));
  return conflicts.length === 0 ? 0 : 1;
}
